/** Prints the rules for the keys of one object, which flattened parts may share. */
import { matchesTemplate } from "@polycodegen/runtime";
import { claimsOfKeys, mergeClaims } from "../../wire/keys.js";
import type { Claims, Dynamic, WireKey } from "../../wire/shapes.js";
import { allOf, anyOf, not, oneOfValues } from "./combine.js";
import type { Schema } from "./combine.js";
import { exactly, inAnyCase, NUMBER, template, whole } from "./patterns.js";

/** The keys that a part of an object is given: those in `only`, if that is set, less the `hidden`. */
export interface View {
  hidden: Claims;
  only?: Claims;
}

export const NO_CLAIMS: Claims = { keys: [], anyCase: [] };
export const ALL_KEYS: View = { hidden: NO_CLAIMS };

export interface SchemaProperty {
  key: WireKey;
  schema: Schema;
  required: boolean;
}

export interface KeyRules {
  properties?: SchemaProperty[];
  /** The keys of the parts that are flattened into this one. */
  delegated?: Claims;
  /** For the keys that are not claimed; the first that matches takes the key. */
  dynamic?: { key: Dynamic["key"]; schema: Schema }[];
  /** Names that a dynamic key must not have. */
  reserved?: readonly string[];
  rejectsUnknown?: boolean;
}

export function hiding(view: View, claims: Claims): View {
  return { ...view, hidden: mergeClaims([view.hidden, claims]) };
}

export function without(all: Claims, some: Claims): Claims {
  return {
    keys: all.keys.filter((key) => !some.keys.includes(key)),
    anyCase: all.anyCase.filter((key) => !some.anyCase.includes(key)),
  };
}

/** The schema of the names in `claims`. */
export function schemaOfNames({ keys, anyCase }: Claims): Schema {
  return anyOf(
    oneOfValues(keys.filter((key) => !anyCase.includes(key))),
    anyCase.length > 0 && { pattern: whole(anyCase.map(inAnyCase)) },
  );
}

export function hasKey({ name, aliases, anyCase }: WireKey, taken: Claims = NO_CLAIMS): Schema {
  const names = [name, ...aliases];
  if (!anyCase) return anyOf(...names.map((each) => ({ required: [each] })));
  const others = taken.keys.filter((key) => !names.includes(key));
  return not({ propertyNames: not({ pattern: otherSpellings(names, others) }) });
}

function isSpellingOf(names: readonly string[], key: string): boolean {
  return names.some((name) => name.toLowerCase() === key.toLowerCase());
}

function otherSpellings(names: readonly string[], exact: readonly string[]): string {
  return whole(names.map(inAnyCase), exact.filter((key) => isSpellingOf(names, key)).map(exactly));
}

export function schemaOfKeys(rules: KeyRules, view: View = ALL_KEYS): Schema {
  const { properties = [], delegated = NO_CLAIMS, dynamic = [], reserved = [] } = rules;
  const own = claimsOfKeys(properties.map(({ key }) => key));
  const foreign = mergeClaims([delegated, view.hidden]);
  const claimed = mergeClaims([own, foreign]);

  const named = new Map<string, Schema>();
  const spelt: [names: readonly string[], schema: Schema][] = [];
  const add = ({ keys, anyCase }: Claims, schema: Schema): void => {
    for (const key of keys) if (!named.has(key)) named.set(key, schema);
    if (anyCase.length > 0) spelt.push([anyCase, schema]);
  };
  for (const { key, schema } of properties) add(claimsOfKeys([key]), schema);

  const last = dynamic.find(({ key }) => key.kind !== "pattern");
  const rest = last ? last.key.kind === "any" && last.schema : !rules.rejectsUnknown;
  const seesOthers = view.only === undefined;
  if (view.only && rest === false) add(without(view.only, claimed), false);
  if (seesOthers && rest !== true) add(foreign, true);
  for (const name of reserved) {
    const isFree = !claimed.keys.includes(name) && !isSpellingOf(claimed.anyCase, name);
    const isGiven = view.only?.keys.includes(name) ?? true;
    if (isFree && isGiven && dynamic.some(({ key }) => takes(key, name))) named.set(name, false);
  }

  const exact = [...new Set([...named.keys(), ...claimed.keys])];
  const patterns = [
    ...spelt.map(([names, schema]) => [otherSpellings(names, exact), schema] as const),
    ...dynamicPatterns(dynamic, { keys: exact, anyCase: claimed.anyCase }),
  ];
  const needed = properties.filter(({ required }) => required).map(({ key }) => key);
  const plain = needed.filter(({ aliases, anyCase }) => aliases.length === 0 && !anyCase);
  return allOf(
    {
      type: "object",
      ...(named.size > 0 && { properties: Object.fromEntries(named) }),
      ...(patterns.length > 0 && { patternProperties: Object.fromEntries(patterns) }),
      ...(plain.length > 0 && { required: plain.map(({ name }) => name) }),
      ...(seesOthers && rest !== true && { additionalProperties: rest }),
    },
    ...needed.filter((key) => !plain.includes(key)).map((key) => hasKey(key, claimed)),
  );
}

function takes(key: Dynamic["key"], name: string): boolean {
  if (key.kind === "number") return new RegExp(whole([NUMBER])).test(name);
  return key.kind === "any" || matchesTemplate(name, key.texts, key.holes);
}

/** In JSON Schema every pattern that matches applies, so each leaves out what is taken before it. */
function dynamicPatterns(
  dynamic: NonNullable<KeyRules["dynamic"]>,
  claimed: Claims,
): (readonly [string, Schema])[] {
  const taken = claimed.anyCase.map(inAnyCase);
  return dynamic.flatMap(({ key, schema }) => {
    if (key.kind === "any") return [];
    const pattern = key.kind === "number" ? NUMBER : template(key.texts, key.holes);
    const matches = new RegExp(whole([pattern]), "u");
    const except = [...claimed.keys.filter((name) => matches.test(name)).map(exactly), ...taken];
    taken.push(pattern);
    return [[whole([pattern], except), schema] as const];
  });
}
