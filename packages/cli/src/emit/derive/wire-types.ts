/** Prints `derive=wire`: the type of the JSON that a codec writes, in which a key is optional if reading can do without it. */
import { childrenOf, definitionIn, edgesOf } from "../../wire/graph.js";
import { upperFirst } from "../../model/case.js";
import type { CodecPlan } from "../../wire/module.js";
import { SCALARS } from "../../wire/scalars.js";
import type { ScalarName } from "../../wire/scalars.js";
import { bodyOf, keptKindsOf } from "../../wire/shapes.js";
import type { Body, ChoicesShape, Definition, Shape, TupleBody } from "../../wire/shapes.js";
import { camelCase, docComment, literal, operand } from "../code/syntax.js";
import type { Family } from "./family.js";
import { objectType, otherValues, templateType, unionText } from "./type-syntax.js";
import type { Alternatives } from "./type-syntax.js";
import {
  catchAllType,
  envelopeType,
  mapType,
  objectBodyType,
  unknownMemberType,
} from "./wire-objects.js";
import type { Siblings } from "./wire-objects.js";

/** A longer union of literals gets a name. */
const MOST_LITERALS_IN_PLACE = 8;

export class WireTypes {
  readonly #family: Family;
  readonly #repeated: Set<Definition>;
  /** Those that are being written in place. */
  readonly #open = new Set<Definition>();
  /** The names of unions of literals, by their text. */
  readonly #literalNames = new Map<string, string>();
  readonly #literalTypes: string[] = [];
  /** The type parameters of what is being printed, by index, and which of them it has used. */
  #parameterName: (index: number) => string = () => "never";
  readonly #usedParameters = new Set<number>();

  constructor(family: Family) {
    this.#family = family;
    this.#repeated = repeatedAmong(family.definitions);
    for (const { definition } of family.codecs) {
      const body = bodyOf({ kind: "ref", definition });
      if (body.kind === "choices")
        this.#literalNames.set(unionText(literalsOf(body)), family.nameOf(definition));
    }
  }

  get anyJson(): Alternatives {
    return [this.#family.printer.runtime("JsonValue")];
  }

  printAll(): { exported: string[]; internal: string[] } {
    const all = this.#family.printAll((definition, name, codec) =>
      this.#declaration(definition, name, codec),
    );
    const isInternal = (code: string): boolean => !/^export /m.test(code);
    return {
      exported: all.filter((code) => !isInternal(code)),
      internal: [...all.filter(isInternal), ...this.#literalTypes],
    };
  }

  #declaration(definition: Definition, name: string, codec: CodecPlan | undefined): string {
    const { scope } = this.#family.printer;
    this.#parameterName = (index) =>
      scope.typeParameter(`${codec?.parameters[index] ?? `Argument${index + 1}`}Json`);
    this.#usedParameters.clear();
    const { body, description } = definition;
    const isEnum = body.kind === "alias" && body.inner.kind === "choices";
    const type = isEnum ? literalsOf(body.inner) : this.#ofBody(body, undefined);
    const parameters = this.#parametersOf(definition).map(
      (index) => (this.#usedParameters.has(index) ? "" : "_") + this.#parameterName(index),
    );
    const head = `type ${name}${parameters.length > 0 ? `<${parameters.join(", ")}>` : ""}`;
    const comment = codec ? `The JSON form of \`${codec.declaration.name}\`.` : description;
    return `${docComment(comment)}${codec ? "export " : ""}${head} = ${unionText(type)};`;
  }

  #parametersOf(definition: Definition): number[] {
    const codec = this.#family.codecs.find((each) => each.definition === definition);
    return codec ? [...codec.parameters.keys()] : this.#family.argumentsOf(definition);
  }

  /** With `siblings`, the shape is flattened into an object that has those too. */
  of(aliased: Shape, siblings?: Siblings): Alternatives {
    const shape = this.#family.skipAliases(aliased);
    switch (shape.kind) {
      case "scalar":
        return siblings
          ? [objectType([], [{ key: { kind: "any" }, type: this.anyJson }])]
          : this.#ofScalar(shape.scalar);
      case "choices":
        return siblings
          ? shape.choices.map(({ wire }) => objectType([{ key: String(wire), type: ["null"] }]))
          : this.#ofChoices(shape);
      case "nullable":
        return [...this.of(shape.inner, siblings), ...(siblings ? [] : ["null"])];
      case "orEmpty":
        return this.of(shape.inner, siblings);
      case "argument":
        return [this.#parameter(shape.index)];
      case "ref":
        return this.#refer(
          shape.definition,
          siblings && !isClosedObject(shape) ? siblings : undefined,
        );
    }
  }

  #parameter(index: number): string {
    this.#usedParameters.add(index);
    return this.#parameterName(index);
  }

  #refer(definition: Definition, siblings: Siblings | undefined): Alternatives {
    const { label, body } = definition;
    // An envelope has the label of its content.
    const deservesName =
      (label !== undefined && body.kind !== "envelope") ||
      this.#repeated.has(definition) ||
      this.#family.isNamed(definition);
    if (this.#open.has(definition) || (deservesName && !siblings)) {
      const name = this.#family.nameOf(definition);
      const args = this.#parametersOf(definition).map((index) => this.#parameter(index));
      return [args.length > 0 ? `${name}<${args.join(", ")}>` : name];
    }
    this.#open.add(definition);
    const type = this.#ofBody(body, siblings);
    this.#open.delete(definition);
    return type;
  }

  #ofBody(body: Body, siblings: Siblings | undefined): Alternatives {
    switch (body.kind) {
      case "alias":
      case "constrained":
      case "box":
      case "instance":
      case "converted":
        return this.of(body.inner, siblings);
      case "template":
        return [templateType(body.texts, body.holes)];
      case "unit":
        return [siblings ? "unknown" : objectType([])];
      case "array":
        return [`${operand(unionText(this.of(body.element)))}[]`];
      case "tuple":
        return [this.#ofTuple(body)];
      case "map":
        return mapType(this, body, siblings);
      case "object":
        return objectBodyType(this, body, siblings);
      case "envelope":
        return envelopeType(this, body, siblings);
      case "catchAll":
        return catchAllType(this, body, siblings);
      case "union":
        return [
          ...body.members.flatMap(({ shape, readOnly }) =>
            readOnly ? [] : this.of(shape, siblings),
          ),
          ...unknownMemberType(this, body, siblings),
        ];
    }
  }

  #ofTuple({ items, required, rest, tail }: TupleBody): string {
    const text = (shape: Shape): string => operand(unionText(this.of(shape)));
    const places = [
      ...items.map((shape, index) => text(shape) + (index < required ? "" : "?")),
      ...(rest ? [`...${text(rest)}[]`] : []),
      ...tail.map(text),
    ];
    return `[${places.join(", ")}]`;
  }

  #ofScalar(name: ScalarName): Alternatives {
    if (name === "nonFinite") return ["number", ...["NaN", "Infinity", "-Infinity"].map(literal)];
    const { wire } = SCALARS[name];
    return wire?.map((kind) => (kind === "array" ? "number[]" : kind)) ?? this.anyJson;
  }

  #ofChoices(shape: ChoicesShape): Alternatives {
    const literals = literalsOf(shape);
    if (literals.length <= MOST_LITERALS_IN_PLACE) return literals;
    const text = unionText(literals);
    let name = this.#literalNames.get(text);
    if (name === undefined) {
      const words = shape.label ?? `${literals.slice(0, 2).join(" or ")} etc`;
      name = this.#family.printer.scope.declare(upperFirst(camelCase(words)), "Json");
      this.#literalNames.set(text, name);
      this.#literalTypes.push(`type ${name} = ${text};`);
    }
    return [name];
  }
}

function literalsOf(shape: ChoicesShape): Alternatives {
  return [
    ...shape.choices.map(({ wire }) => literal(wire)),
    ...keptKindsOf(shape).map(otherValues),
  ];
}

/** Whether its type says nothing of other keys, so that it can be intersected as it is. */
function isClosedObject(shape: Shape): boolean {
  const body = bodyOf(shape);
  if (body.kind === "union") return body.members.every((member) => isClosedObject(member.shape));
  if (body.kind === "instance") return isClosedObject(body.inner);
  if (body.kind === "envelope") return body.container === "object";
  return (
    body.kind === "object" &&
    body.dynamic.length === 0 &&
    body.entries.length > 0 &&
    body.entries.every(({ role }) => role !== "flatten")
  );
}

/** Repeating what has several parts could double the size at every level. */
function repeatedAmong(definitions: ReadonlySet<Definition>): Set<Definition> {
  const [seen, repeated] = [new Set<Definition>(), new Set<Definition>()];
  for (const { body } of definitions) {
    // A union's edges name its members again for each way to reach them.
    for (const { shape } of body.kind === "union" ? body.members : edgesOf(body)) {
      const child = definitionIn(shape);
      if (child && seen.has(child) && childrenOf(child).length > 1) repeated.add(child);
      if (child) seen.add(child);
    }
  }
  return repeated;
}
