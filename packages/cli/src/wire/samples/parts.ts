/** What a sample of each definition is made of, and where `@example` tags stand in for that. */
import { accepts } from "../accepts.js";
import { countsOf } from "../constraints.js";
import { definitionIn } from "../graph.js";
import { bodyOf } from "../shapes.js";
import type { Definition, FieldEntry, FlattenEntry, ObjectBody, Shape } from "../shapes.js";
import { hasEnough, supplyOf, unwrap } from "./supply.js";

export interface Part {
  shape: Shape;
  /** `member` is one of several, of which one is needed. */
  need: "required" | "optional" | "member";
  field?: FieldEntry | FlattenEntry;
}

export function refTo(definition: Definition): Shape {
  return { kind: "ref", definition };
}

/** The properties of the value in memory, wherever `path=` puts them. */
export function fieldsOf({ entries }: ObjectBody): (FieldEntry | FlattenEntry)[] {
  return entries.flatMap((entry) => {
    if (entry.role !== "group") return entry.role === "tag" ? [] : entry;
    const body = bodyOf(entry.shape);
    return body.kind === "object" ? fieldsOf(body) : [];
  });
}

export function partsOf(definition: Definition): Part[] {
  const required = (shape: Shape): Part => ({ shape, need: "required" });
  const optional = (shape: Shape): Part => ({ shape, need: "optional" });
  const { body, constraints } = unwrap(refTo(definition));
  const own = definition.body;
  if (own.kind === "alias") return [required(own.inner)];
  const [least] = countsOf(constraints);
  switch (body.kind) {
    case "scalar":
    case "choices":
    case "argument":
    case "nullable":
    case "template":
    case "unit":
      return [];
    case "converted":
      return body.converter.provider === "runtime" ? [required(body.inner)] : [];
    case "box":
    case "instance":
      return [required(body.inner)];
    case "envelope":
      return [required(body.content)];
    case "catchAll":
      return [body.content, ...body.tags.flatMap(({ field }) => field?.shape ?? [])].map(required);
    case "array":
      return [(least > 0 ? required : optional)(body.element)];
    case "map":
      return [body.key, body.value].map(optional);
    case "tuple": {
      const needed = Math.max(body.required, least - body.tail.length);
      const places = [...body.items, ...(body.rest ? [body.rest] : [])];
      return [
        ...places.map((shape, index) => (index < needed ? required : optional)(shape)),
        ...body.tail.map(required),
      ];
    }
    case "union":
      return body.members.flatMap(({ shape, readOnly }) =>
        readOnly ? [] : { shape, need: "member" },
      );
    case "object":
      return [
        ...fieldsOf(body).map((field): Part => {
          const isNeeded =
            field.role === "field" ? field.presence === "required" : !field.whenEmpty;
          return { shape: field.shape, need: isNeeded ? "required" : "optional", field };
        }),
        ...body.dynamic.flatMap(({ kept, value }) => (kept ? [] : optional(value))),
      ];
  }
}

/** Why a definition cannot be drawn without examples, whatever its parts are. */
export function obstacleOf(definition: Definition): "converter" | "constraints" | undefined {
  if (definition.body.kind === "alias") return undefined;
  const shape = refTo(definition);
  const { body, constraints } = unwrap(shape);
  // Only running it would tell which values it takes.
  if (hasUsersConverter(shape)) return "converter";
  if (body.kind === "converted") return constraints.length > 0 ? "constraints" : undefined;
  const supply = supplyOf(shape);
  if (supply)
    return supply.kind === "values" && supply.values.length === 0 ? "constraints" : undefined;
  const [least, most] = countsOf(constraints);
  if (body.kind === "tuple") {
    const isTooShort = !body.rest && least > body.items.length;
    return isTooShort || most < Math.max(least, body.required + body.tail.length)
      ? "constraints"
      : undefined;
  }
  if (body.kind !== "array") return undefined;
  const isUnique =
    body.collection !== "array" || constraints.some(({ name }) => name === "uniqueItems");
  const isShort = isUnique && least > 1 && !hasEnough(body.element, least);
  return least > most || isShort ? "constraints" : undefined;
}

/** The JSON texts that a definition's samples are read from, if they are. */
export function examplesOf(definition: Definition): string[] {
  const { body } = definition;
  const shape = refTo(definition);
  const texts = [...(definition.examples ?? [])];
  if (body.kind === "converted") texts.push(...everyText(body.inner));
  const inner = body.kind === "constrained" && definitionIn(body.inner);
  if (inner && texts.length === 0) texts.push(...examplesOf(inner));
  const fitting = textsFitting(shape, texts);
  const isWanted = (): boolean =>
    hasPattern(shape) || obstacleOf(definition) !== undefined || partsHaveGap(definition);
  return fitting.length > 0 && isWanted() ? fitting : [];
}

/** The same for one field, whose examples come before those of its type. */
export function examplesOfField(field: Part["field"]): string[] {
  if (field?.role !== "field" || !field.examples) return [];
  const { shape, examples } = field;
  const fitting = textsFitting(shape, examples);
  const present = shape.kind === "nullable" ? shape.inner : shape;
  const isWanted = (): boolean =>
    hasPattern(present) || hasUsersConverter(present) || hasGap(shape);
  return fitting.length > 0 && isWanted() ? fitting : [];
}

function hasUsersConverter(shape: Shape): boolean {
  const { body } = unwrap(shape);
  return body.kind === "converted" && body.converter.provider !== "runtime";
}

function hasPattern(shape: Shape): boolean {
  return unwrap(shape).constraints.some(({ name }) => name === "pattern");
}

/** A converter whose wire type lists its values has said that it takes them all. */
function everyText(wire: Shape): string[] {
  const body = bodyOf(wire);
  if (body.kind === "choices") return body.choices.map(({ wire }) => JSON.stringify(wire));
  return body.kind === "scalar" && body.scalar === "boolean" ? ["true", "false"] : [];
}

/** An example is JSON, or a string without its quotes. Other tools' examples are often code, and are passed over. */
function textsFitting(shape: Shape, examples: readonly string[]): string[] {
  const texts = examples.flatMap((example) => {
    const bare = example.replace(/^(['`])(.*)\1$/, "$2");
    const spellings = /\n|\w\(.*\)/.test(bare) ? [example] : [example, JSON.stringify(bare)];
    const fits = (text: string): boolean => {
      try {
        return accepts(shape, text);
      } catch {
        return false;
      }
    };
    return spellings.find(fits) ?? [];
  });
  // `null` is drawn anyway, and says nothing of the other values.
  return [...new Set(texts)].filter((text) => shape.kind !== "nullable" || text !== "null");
}

/** Whether something in a shape can be neither drawn nor taken from examples of its own. */
export function hasGap(shape: Shape, seen = new Set<Definition>()): boolean {
  const definition = definitionIn(shape);
  if (!definition || seen.has(definition)) return false;
  if (obstacleOf(definition)) return examplesOf(definition).length === 0;
  return (
    textsFitting(shape, definition.examples ?? []).length === 0 && partsHaveGap(definition, seen)
  );
}

function partsHaveGap(definition: Definition, seen = new Set<Definition>()): boolean {
  seen.add(definition);
  return partsOf(definition).some(({ shape, field }) => {
    const isCovered =
      field?.role === "field" && textsFitting(shape, field.examples ?? []).length > 0;
    return !isCovered && hasGap(shape, seen);
  });
}
