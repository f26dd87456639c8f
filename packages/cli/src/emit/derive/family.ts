/** Names what one `derive=` prints for each definition of an output: a type, a guard or a sampler. */
import { upperFirst } from "../../model/case.js";
import type { Derivation } from "../../model/options.js";
import { edgesOf, reachableFrom, childrenOf } from "../../wire/graph.js";
import { derives } from "../../wire/module.js";
import type { CodecPlan, ModulePlan } from "../../wire/module.js";
import type { Definition, Shape } from "../../wire/shapes.js";
import { labelsOf } from "../code/labels.js";
import type { Printer } from "../code/printer.js";
import type { EmitSettings } from "../code/settings.js";
import { camelCase } from "../code/syntax.js";

/** What stands around a type's name. Other outputs import by these names. */
const AFFIXES = {
  wire: { prefix: "", suffix: "Json" },
  guard: { prefix: "fits", suffix: "" },
  sample: { prefix: "draw", suffix: "" },
} as const satisfies Partial<Record<Derivation, object>>;

export type FamilyName = keyof typeof AFFIXES;

export function memberName(family: FamilyName, typeName: string): string {
  return AFFIXES[family].prefix + upperFirst(typeName) + AFFIXES[family].suffix;
}

export class Family {
  readonly printer: Printer;
  /** The types of this output that ask for it. */
  readonly codecs: CodecPlan[];
  /** What they reach, short of what other outputs have. */
  readonly definitions: Set<Definition>;
  readonly #family: FamilyName;
  readonly #imported = new Map<Definition, string>();
  readonly #names = new Map<Definition, string>();
  readonly #labels: Map<Definition, string>;
  readonly #arguments: Map<Definition, Set<number>>;

  constructor(printer: Printer, plan: ModulePlan, settings: EmitSettings, family: FamilyName) {
    this.printer = printer;
    this.#family = family;
    this.codecs = plan.codecs
      .filter(({ declaration }) => derives(declaration, family))
      .map((codec) => ({ ...codec, definition: ownDefinition(codec) }));
    const roots = this.codecs.map(({ definition }) => definition);
    const isHere = (definition: Definition): boolean => {
      const { home } = definition;
      const isOffered = home && derives(home, family) && home.parameters.length === 0;
      const specifier =
        isOffered && home.span.file !== plan.file && settings.codecSpecifier(home.span.file);
      if (specifier) this.#imported.set(definition, specifier);
      return !specifier;
    };
    const reached = [...reachableFrom(roots, isHere)];
    this.definitions = new Set(reached.filter((each) => !this.#imported.has(each)));
    this.#labels = labelsOf(roots, this.definitions);
    this.#arguments = argumentsAmong([...this.definitions]);
    for (const { definition, name } of this.codecs)
      this.#names.set(definition, memberName(family, name));
  }

  /** Whether it has a name already, here or in another output. */
  isNamed(definition: Definition): boolean {
    return this.#names.has(definition) || this.#imported.has(definition);
  }

  /** Asking for a name is what gets a definition printed. */
  nameOf(definition: Definition): string {
    const { scope } = this.printer;
    const specifier = this.#imported.get(definition);
    if (specifier !== undefined) {
      const name = memberName(this.#family, definition.home?.name ?? "");
      return scope.codec(specifier, name, this.#family === "wire");
    }
    const { prefix, suffix } = AFFIXES[this.#family];
    const stem = upperFirst(camelCase(this.#labels.get(definition) ?? "value"));
    const name = this.#names.get(definition) ?? scope.declare(prefix + stem, suffix);
    this.#names.set(definition, name);
    return name;
  }

  /** The type parameters that a definition holds, by index. */
  argumentsOf(definition: Definition): number[] {
    return [...(this.#arguments.get(definition) ?? [])].sort((a, b) => a - b);
  }

  /** What an alias without a name stands for, so that nothing is printed only to pass on. */
  skipAliases(shape: Shape): Shape {
    if (shape.kind !== "ref" || this.isNamed(shape.definition)) return shape;
    const { body } = shape.definition;
    return body.kind === "alias" ? this.skipAliases(body.inner) : shape;
  }

  /** Prints each definition that has a name, parents first. */
  printAll(print: (definition: Definition, name: string, codec?: CodecPlan) => string): string[] {
    const codecs = new Map(this.codecs.map((codec) => [codec.definition, codec]));
    const printed = new Map<Definition, string>();
    // Printing names more definitions, which the loop then reaches.
    for (const [definition, name] of this.#names)
      printed.set(definition, print(definition, name, codecs.get(definition)));
    return [...this.definitions].flatMap((definition) => printed.get(definition) ?? []);
  }
}

/** A generic type's definition only passes on to the one that has its fields, and its name. */
function ownDefinition({ definition, declaration, parameters }: CodecPlan): Definition {
  const { body } = definition;
  const inner = body.kind === "alias" && body.inner.kind === "ref" && body.inner.definition;
  return parameters.length > 0 && inner && inner.label === declaration.name ? inner : definition;
}

function argumentsAmong(definitions: readonly Definition[]): Map<Definition, Set<number>> {
  const indexIn = (shape: Shape): number[] =>
    shape.kind === "argument" ? [shape.index] : "inner" in shape ? indexIn(shape.inner) : [];
  const found = new Map(
    definitions.map((each) => [
      each,
      new Set(edgesOf(each.body).flatMap(({ shape }) => indexIn(shape))),
    ]),
  );
  for (let hasGrown = [...found.values()].some(({ size }) => size > 0); hasGrown;) {
    hasGrown = false;
    for (const [definition, indexes] of [...found].reverse()) {
      const { size } = indexes;
      for (const child of childrenOf(definition))
        for (const index of found.get(child) ?? []) indexes.add(index);
      hasGrown ||= indexes.size > size;
    }
  }
  return found;
}
