/** Plans a `Map`: as an object where its keys can be text, and otherwise as an array of pairs. */
import type { Type } from "../../model/model.js";
import type { ScalarName } from "../../wire/scalars.js";
import { scalar } from "../../wire/shapes.js";
import type { Body, ChoicesShape, Shape } from "../../wire/shapes.js";
import type { Inherited } from "../options/inherited.js";
import { presetOf } from "../../model/presets.js";
import { isPrimitive, membersOf } from "../resolve/members.js";
import { inside, resolveType } from "../resolve/resolve.js";
import type { Planner } from "../state/planner.js";
import type { Resolved, TypeContext } from "../state/resolved.js";
import { choicesOf, isLiteral } from "./choices.js";
import { lowerAsText, tupleBody } from "./collections.js";
import { undispatchedUnion } from "./define.js";
import { withCombinations } from "./flags.js";
import { lower, lowerPresent } from "./lower.js";

const DATE_KEYS: Record<Inherited["date"], ScalarName> = {
  iso: "date",
  naive: "naive",
  day: "day",
  unix: "quotedUnix",
  unixMs: "quotedUnixMs",
};

const BOOLEANS: ChoicesShape = {
  kind: "choices",
  choices: [false, true].map((value) => ({ value, wire: value, aliases: [] })),
};

export function mapBody(
  planner: Planner,
  type: Extract<Type, { kind: "map" }>,
  context: TypeContext,
): { build: () => Body; empty: string } {
  const head = { span: context.span };
  const asObject = (key: Shape): Body => ({
    kind: "map",
    key,
    value: lowerPresent(planner, type.value, inside(context, "[]")),
  });
  const asPairs = (): Body => {
    const items = [type.key, type.value];
    const pair = tupleBody(
      planner,
      { kind: "tuple", items, required: 2, rest: undefined, tail: [] },
      context,
    );
    return { kind: "array", element: planner.share(head, pair), collection: "Map" };
  };

  const key = resolveType(planner, type.key, context);
  const text = textKey(planner, key);
  if (text) return { empty: "{}", build: () => asObject(text) };
  const quoted = presetOf(context.options)?.quotesMapKeys && quotedKey(planner, key);
  if (!quoted) return { empty: "[]", build: asPairs };
  return {
    empty: "{}",
    build: () =>
      undispatchedUnion([
        { shape: planner.share(head, asObject(quoted)), readOnly: false, label: undefined },
        { shape: planner.share(head, asPairs()), readOnly: true, label: "pairs" },
      ]),
  };
}

/** The shape of a key that is a string or a number on the wire, as an object's key. */
function textKey(planner: Planner, key: Resolved): Shape | undefined {
  const members = membersOf(planner, key);
  if (members.length === 0) return undefined;
  if (members.every(isLiteral)) return literalKey(planner, key, ["string", "number"]);
  if (members.length === 1 && isPrimitive(key, "number", "bigint"))
    return lowerAsText(planner, key);
  const isText = members.every(
    (member) =>
      isPrimitive(member, "string") ||
      member.type.kind === "template" ||
      (isLiteral(member) && typeof member.type.value === "string"),
  );
  return isText ? lower(planner, key) : undefined;
}

/** The shape of a boolean or `Date` key, as an object's key. */
function quotedKey(planner: Planner, key: Resolved): Shape | undefined {
  if (isPrimitive(key, "Date")) return scalar(DATE_KEYS[key.context.options.date]);
  if (isPrimitive(key, "boolean")) return inQuotes(BOOLEANS);
  return literalKey(planner, key, ["string", "number", "boolean"]);
}

function literalKey(planner: Planner, key: Resolved, kinds: readonly string[]): Shape | undefined {
  const members = membersOf(planner, key);
  if (members.length === 0 || !members.every(isLiteral)) return undefined;
  const shape = choicesOf(planner, members, key);
  const literals = shape.kind === "choices" ? shape : BOOLEANS;
  const isText = literals.choices.every(({ wire }) => kinds.includes(typeof wire));
  const quoted = isText ? inQuotes(literals) : undefined;
  return quoted && withCombinations(planner, members, quoted, scalar("quotedNumber"));
}

/** The same choices as text, unless two of them would be the same. */
function inQuotes({ choices, fallback, keepsUnknown }: ChoicesShape): Shape | undefined {
  const written = new Set(choices.map(({ wire }) => String(wire)));
  if (written.size < choices.length) return undefined;
  return {
    kind: "choices",
    choices: choices.map(({ wire, aliases, ...meaning }) => ({
      ...meaning,
      wire: String(wire),
      aliases: aliases.map(String).filter((alias) => !written.has(alias)),
    })),
    ...(fallback !== undefined && { fallback }),
    ...(keepsUnknown && { keepsUnknown }),
  };
}
