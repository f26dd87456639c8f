/** Prints `derive=sample`: functions that make a valid value from a stream of choices. */
import type { Literal } from "../../model/model.js";
import { flagsOf, temporalClassOf } from "../../wire/built-in-converters.js";
import { definitionIn } from "../../wire/graph.js";
import { heightsBelow } from "../../wire/samples/heights.js";
import type { HeightOf } from "../../wire/samples/heights.js";
import { examplesOf, hasGap, refTo } from "../../wire/samples/parts.js";
import { supplyOf, unwrap } from "../../wire/samples/supply.js";
import type { Body, Definition, Shape } from "../../wire/shapes.js";
import type { Printer } from "../code/printer.js";
import { list, literal } from "../code/syntax.js";
import { stepOf } from "../steps/call.js";
import { creatorOf } from "../steps/instance.js";
import type { Family } from "./family.js";
import { arraySample, mapSample, tupleSample } from "./sample-collections.js";
import { functionOf, scalarSample, supplySample, valuesSample } from "./sample-leaves.js";
import { boxSample, catchAllSample, objectSample } from "./sample-objects.js";
import { membersOf, unionSample } from "./sample-unions.js";

export class Samples {
  readonly printer: Printer;
  readonly #family: Family;
  readonly heightOf: HeightOf;
  /** The definition that is being printed. */
  #owner: Definition | undefined;

  constructor(family: Family) {
    this.#family = family;
    this.printer = family.printer;
    this.heightOf = heightsBelow(family.codecs.map(({ definition }) => definition));
  }

  printAll(): string[] {
    return this.#family.printAll((definition, name, codec) => {
      this.#owner = definition;
      const code = this.#linesOf(definition).join("\n");
      const parameters = `(random: ${this.printer.runtime("Random")})`;
      // A linter refuses a parameter that is not used.
      const declaration = /[(] ?random[,)]/.test(code)
        ? `function ${name}${parameters}: unknown {\n${code}\n}`
        : `const ${name}: ${parameters} => unknown = () => {\n${code}\n};`;
      return `${codec?.parameters.length === 0 ? "export " : ""}${declaration}`;
    });
  }

  hasValues(shape: Shape): boolean {
    return this.heightOf(shape) < Infinity;
  }

  /** The choices for parts that the type does not require, which cost more where they can lead back. */
  randomFor(...parts: Shape[]): string {
    return parts.some((part) => this.leadsBack(part))
      ? this.printer.call("nestedRandom", "random")
      : "random";
  }

  leadsBack(shape: Shape): boolean {
    const cycle = this.#owner?.cycle;
    return cycle !== undefined && definitionIn(shape)?.cycle === cycle;
  }

  /** The expression that makes a value of the shape. */
  of(aliased: Shape, random = "random"): string {
    const { printer } = this;
    const shape = this.#pastWrappers(aliased);
    switch (shape.kind) {
      case "scalar":
        return scalarSample(printer, shape.scalar, random);
      case "choices":
        return valuesSample(
          printer,
          shape.choices.map(({ value }) => value),
          random,
          shape.label,
        );
      case "nullable": {
        if (!this.hasValues(shape.inner)) return "null";
        const inner = this.of(shape.inner, random === "random" ? this.randomFor(shape) : random);
        return `${printer.call("drawsMore", "random")} ? ${inner} : null`;
      }
      case "orEmpty":
        return this.of(shape.inner, random);
      case "argument":
        return printer.call("drawArgument", random, String(shape.index));
      case "ref": {
        const { definition } = shape;
        const isInPlace = definition.label === undefined && examplesOf(definition).length === 0;
        const supply = isInPlace && supplyOf(shape);
        if (supply && supply.kind !== "values") return supplySample(printer, supply);
        return `${this.#family.nameOf(definition)}(${random})`;
      }
    }
  }

  /** The same as a function, to pass it around. */
  drawOf(shape: Shape): string {
    return functionOf(this.of(shape));
  }

  /** What is only on the wire needs no function. */
  #pastWrappers(shape: Shape): Shape {
    if (shape.kind !== "ref" || this.#family.isNamed(shape.definition)) return shape;
    const { body } = shape.definition;
    const inner = body.kind === "alias" ? body.inner : body.kind === "envelope" && body.content;
    return inner && examplesOf(shape.definition).length === 0 ? this.#pastWrappers(inner) : shape;
  }

  /** The expression that reads one of the JSON `texts`. What needs no example is still reached. */
  ofExamples(shape: Shape, texts: readonly string[]): string {
    const { printer } = this;
    if (shape.kind === "nullable")
      return `${printer.call("drawsMore", "random")} ? ${this.ofExamples(shape.inner, texts)} : null`;
    const { body } = unwrap(shape);
    if (body.kind === "template" || (body.kind === "scalar" && body.scalar === "string"))
      return valuesSample(
        printer,
        texts.map((text) => JSON.parse(text) as Literal),
      );
    const text =
      texts.length > 1 ? printer.call("drawFrom", "random", list(texts)) : literal(texts[0] ?? "");
    const read = printer.call("unmarshalWith", text, stepOf(printer, shape, "fromJson"));
    const hint = literal("no @example can be read");
    const example = printer.call("drawAccepted", "random", functionOf(read), hint);
    const others = body.kind === "union" ? membersOf(this, body) : [];
    const free = others.filter((member) => !hasGap(member) && !this.leadsBack(member));
    if (free.length === 0) return example;
    const draws = [functionOf(example), ...free.map((member) => this.drawOf(member))];
    return printer.call("drawMember", "random", `[${draws.join(", ")}]`);
  }

  #linesOf(definition: Definition): string[] {
    const { printer } = this;
    const shape = refTo(definition);
    const returning = (expression: string): string[] => [`return ${expression};`];
    const examples = examplesOf(definition);
    if (examples.length > 0) return returning(this.ofExamples(shape, examples));
    if (definition.body.kind === "alias") return returning(this.of(definition.body.inner));
    const supply = supplyOf(shape);
    if (supply) return returning(supplySample(printer, supply));

    const { body, constraints } = unwrap(shape);
    switch (body.kind) {
      case "scalar":
      case "choices":
      case "nullable":
      case "argument":
        return returning(this.of(body));
      case "template":
        throw new Error("a template without values has passed the checks");
      case "converted":
        return returning(this.#builtInSample(body));
      case "unit":
        return returning(literal(body.value));
      case "envelope":
        return returning(this.of(body.content));
      case "array":
        return returning(arraySample(this, body, constraints));
      case "tuple":
        return returning(tupleSample(this, shape, body, constraints));
      case "map":
        return returning(mapSample(this, body.key, body.value));
      case "object":
        return objectSample(this, body);
      case "box":
        return returning(boxSample(this, body));
      case "catchAll":
        return catchAllSample(this, shape, body);
      case "instance": {
        const fields = printer.call("checked", this.of(body.inner));
        const { members, localName } = body.class.exported;
        const hint = `the constructor of ${members.at(-1) ?? localName} refuses every sample; give its fields constraint tags`;
        const create = functionOf(`${creatorOf(printer, body.class)}(${fields})`);
        return returning(printer.call("drawAccepted", "random", create, literal(hint)));
      }
      case "union":
        return returning(unionSample(this, shape, body));
    }
  }

  /** Any other converter has examples. */
  #builtInSample({ converter, inner }: Extract<Body, { kind: "converted" }>): string {
    const { printer } = this;
    const [flags, temporalClass] = [flagsOf(converter), temporalClassOf(converter)];
    if (flags) return printer.call("drawFlags", "random", list(flags));
    const wire = temporalClass
      ? printer.call("drawTemporalText", "random", literal(temporalClass))
      : printer.call("checked", this.of(inner));
    return `${printer.scope.source(converter)}.decode(${wire})`;
  }
}
