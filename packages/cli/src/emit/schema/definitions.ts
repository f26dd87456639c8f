/** Decides which definitions stand under `$defs`, and by what name. The others are written in place. */
import { upperFirst } from "../../model/case.js";
import { definitionIn, edgesOf } from "../../wire/graph.js";
import type { Edge } from "../../wire/graph.js";
import type { ModulePlan } from "../../wire/module.js";
import type { Body, Definition, Shape } from "../../wire/shapes.js";
import { annotate, orNull } from "./combine.js";
import type { Schema } from "./combine.js";
import { choicesSchema, SCALAR_SCHEMAS } from "./leaves.js";

type BodyPrinter = (definitions: Definitions, body: Body) => Schema;

interface Usage {
  count: number;
  /** Words that say where it is first used. */
  place: string;
}

export class Definitions {
  readonly #printBody: BodyPrinter;
  readonly #ofArgument: (index: number) => Schema;
  readonly #usages: Map<Definition, Usage>;
  readonly #names = new Map<Definition, string>();
  readonly #taken = new Set<string>();
  /** Those that are being written in place. */
  readonly #open = new Set<Definition>();

  constructor(
    { codecs }: ModulePlan,
    printBody: BodyPrinter,
    ofArgument: (index: number) => Schema,
  ) {
    this.#ofArgument = ofArgument;
    this.#printBody = printBody;
    this.#usages = usagesOf(codecs.map(({ definition }) => definition));
    for (const { definition, declaration, name } of codecs)
      this.#name(definition, declaration.name ?? name);
    // Another file's `@codec` type has a better claim to its name than a variant of it has.
    for (const definition of this.#usages.keys()) {
      const name = definition.home?.name;
      if (name !== undefined && !this.#names.has(definition)) this.#name(definition, name);
    }
  }

  printAll(): Record<string, Schema> {
    const printed: [string, Schema][] = [];
    // Printing names more definitions, which the loop then reaches.
    for (const [definition, name] of this.#names) printed.push([name, this.#print(definition)]);
    return Object.fromEntries(printed);
  }

  of(shape: Shape): Schema {
    switch (shape.kind) {
      case "scalar":
        return SCALAR_SCHEMAS[shape.scalar];
      case "choices":
        return choicesSchema(shape);
      case "nullable":
      case "orEmpty":
        return orNull(this.of(shape.inner));
      case "argument":
        return this.#ofArgument(shape.index);
      case "ref":
        return this.#refer(shape.definition);
    }
  }

  #refer(definition: Definition): Schema {
    const name = this.#names.get(definition) ?? this.#nameIfNeeded(definition);
    if (name !== undefined) return { $ref: `#/$defs/${encodeURI(name)}` };
    this.#open.add(definition);
    const schema = this.#print(definition);
    this.#open.delete(definition);
    return schema;
  }

  #print({ body, description }: Definition): Schema {
    return annotate(this.#printBody(this, body), { description });
  }

  #nameIfNeeded(definition: Definition): string | undefined {
    const { label, body } = definition;
    const { count = 1, place = "value" } = this.#usages.get(definition) ?? {};
    const name = (label ?? place)
      .split(/[^\p{ID_Continue}$]+/u)
      .map(upperFirst)
      .join("");
    const hasOwnName = label !== undefined && body.kind !== "envelope" && !this.#taken.has(name);
    // Repeating what has several parts could double the size at every level.
    const isShared = count > 1 && partsOf(body).filter(({ shape }) => isBranch(shape)).length > 1;
    const isNeeded = hasOwnName || isShared || this.#open.has(definition);
    return isNeeded ? this.#name(definition, name) : undefined;
  }

  #name(definition: Definition, wanted: string): string {
    let name = wanted;
    for (let suffix = 2; this.#taken.has(name); suffix++) name = `${wanted}${suffix}`;
    this.#taken.add(name);
    this.#names.set(definition, name);
    return name;
  }
}

function isBranch(shape: Shape): boolean {
  return definitionIn(shape) !== undefined;
}

function partsOf(body: Body): Edge[] {
  // A union's edges name its members again for each way to reach them.
  return body.kind === "union" ? edgesOf(body).slice(0, body.members.length) : edgesOf(body);
}

function usagesOf(roots: readonly Definition[]): Map<Definition, Usage> {
  const usages = new Map(roots.map((root) => [root, { count: 1, place: "value" }]));
  for (const [{ body, label }, { place }] of usages) {
    for (const edge of partsOf(body)) {
      const child = definitionIn(edge.shape);
      if (!child) continue;
      const usage = usages.get(child) ?? { count: 0, place: `${label ?? place} ${edge.label}` };
      usage.count++;
      usages.set(child, usage);
    }
  }
  return usages;
}
