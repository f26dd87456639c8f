// Unions of plain objects whose keys often meet, and what TypeScript's own rules say of a value of one.
import type { Random } from "../support/random.js";

export type Type =
  | { kind: "leaf"; text: string; values: unknown[]; isLiteral: boolean }
  | { kind: "array"; item: Type }
  | ObjectType
  | { kind: "union"; members: ObjectType[] };

export interface ObjectType {
  kind: "object";
  fields: { key: string; optional: boolean; type: Type }[];
}

const KEYS = ["a", "b", "c", "d", "e"];
const LEAVES: [text: string, values: unknown[], isLiteral: boolean][] = [
  ["string", ["", "text"], false],
  ["number", [2, 0.5], false],
  ["string | null", ["text", null], false],
  ["boolean", [true, false], false],
  ['"x"', ["x"], true],
  ['"x" | "y"', ["x", "y"], true],
];
const STRAY_VALUES = ["text", 2, true, null, [], {}];

export function unionType(random: Random, depth: number): Extract<Type, { kind: "union" }> {
  // Members that agree on a key's type are the ones that fit together.
  const usual = new Map(KEYS.map((key) => [key, fieldType(random, depth)]));
  const typeOf = (key: string) => (random.chance(0.6) ? usual.get(key) : fieldType(random, depth));
  const members = random.some(2, 4, () => objectType(random, typeOf));
  return KEYS.some((key) => isTag(key, members))
    ? unionType(random, depth)
    : { kind: "union", members };
}

function isTag(key: string, members: ObjectType[]): boolean {
  const types = members.map(({ fields }) => fields.find((each) => each.key === key)?.type);
  return types.every((type) => type?.kind === "leaf") && types.some((type) => type.isLiteral);
}

function objectType(random: Random, typeOf: (key: string) => Type): ObjectType {
  const keys = random.shuffled(KEYS).slice(0, 1 + random.below(3));
  return {
    kind: "object",
    fields: keys.map((key) => ({ key, optional: random.chance(0.3), type: typeOf(key) })),
  };
}

function fieldType(random: Random, depth: number): Type {
  const leaf = ([text, values, isLiteral] = random.pick(LEAVES)): Type => ({
    kind: "leaf",
    text,
    values,
    isLiteral,
  });
  if (depth === 0) return leaf();
  return random.weighted<Type>(
    [6, leaf],
    [2, () => objectType(random, () => fieldType(random, depth - 1))],
    [1, () => ({ kind: "array", item: fieldType(random, depth) })],
    [1, () => unionType(random, depth - 1)],
  );
}

export function textOf(type: Type): string {
  if (type.kind === "leaf") return type.text;
  if (type.kind === "array") return `(${textOf(type.item)})[]`;
  if (type.kind === "union") return type.members.map(textOf).join(" | ");
  const fields = type.fields.map(
    (each) => `${each.key}${each.optional ? "?" : ""}: ${textOf(each.type)}`,
  );
  return `{ ${fields.join("; ")} }`;
}

/** With `noise`, it may have the keys of several members, lack keys, and hold values of other types. */
export function valueOf(type: Type, random: Random, noise: number): unknown {
  const inner = (part: Type) => valueOf(part, random, noise);
  if (random.chance(noise / 3)) return random.pick(STRAY_VALUES);
  if (type.kind === "leaf") return random.pick(type.values);
  if (type.kind === "array") return random.some(0, 2, () => inner(type.item));
  if (type.kind === "union") {
    const [first, second] = random.shuffled(type.members).map(inner);
    return random.chance(noise * 2) ? blend(first, second) : first;
  }
  const present = type.fields.filter(({ optional }) => !random.chance(optional ? 0.4 : noise / 4));
  return {
    ...(random.chance(noise / 2) && { [random.pick(KEYS)]: random.pick(STRAY_VALUES) }),
    ...Object.fromEntries(present.map(({ key, type: each }) => [key, inner(each)])),
  };
}

function blend(first, second) {
  if (!isObject(first) || !isObject(second)) return first;
  const own = Object.keys(first).map((key) => [key, blend(first[key], second[key])]);
  return { ...second, ...Object.fromEntries(own) };
}

export function isObject(value: unknown): value is Record<string, unknown> {
  return typeof value === "object" && value !== null && !Array.isArray(value);
}

/** Keys that the type does not declare are no fault. */
export function fits(type: Type, value): boolean {
  if (type.kind === "union") return type.members.some((member) => fits(member, value));
  if (type.kind === "array")
    return Array.isArray(value) && value.every((item) => fits(type.item, item));
  if (type.kind === "leaf")
    return type.values.some((each) =>
      type.isLiteral || each === null ? each === value : typeof each === typeof value,
    );
  return (
    isObject(value) &&
    type.fields.every((each) =>
      each.key in value ? fits(each.type, value[each.key]) : each.optional,
    )
  );
}

/** The paths of the keys in `value` that the type declares. Of a union, only members that `count` do. */
export function declaredPaths(type: Type, value, counts: typeof fits, path = ""): string[] {
  if (type.kind === "union")
    return type.members.flatMap((member) =>
      counts(member, value) ? declaredPaths(member, value, counts, path) : [],
    );
  if (type.kind === "array" && Array.isArray(value))
    return value.flatMap((item, at) => declaredPaths(type.item, item, counts, `${path}.${at}`));
  if (type.kind !== "object" || !isObject(value)) return [];
  return type.fields
    .filter(({ key }) => key in value)
    .flatMap(({ key, type: each }) => [
      `${path}.${key}`,
      ...declaredPaths(each, value[key], counts, `${path}.${key}`),
    ]);
}
