/** Works out which wire keys belong to which entry of an object, and reports those that clash. */
import type { Span } from "../../diagnostics/diagnostic.js";
import { claimsOfKeys, mergeClaims } from "../../wire/keys.js";
import { SCALARS } from "../../wire/scalars.js";
import { bodyOf } from "../../wire/shapes.js";
import type { Claims, Entry, ObjectBody, Shape } from "../../wire/shapes.js";
import type { Planner } from "../planner.js";

interface Keys extends Claims {
  /** `kept` takes other keys only if its parent has no use for them. */
  others: "none" | "kept" | "all";
  hasUnits: boolean;
}

const NO_KEYS: Keys = { keys: [], anyCase: [], others: "none", hasUnits: false };
const ALL_KEYS: Keys = { ...NO_KEYS, others: "all" };

function merge(parts: readonly (Keys | undefined)[]): Keys | undefined {
  if (!parts.every((part) => part !== undefined)) return undefined;
  const others =
    (["all", "kept"] as const).find((wanted) => parts.some((part) => part.others === wanted)) ??
    "none";
  return { ...mergeClaims(parts), others, hasUnits: parts.some((part) => part.hasUnits) };
}

/** The keys that a shape has on the wire, or `undefined` if it is not always an object. */
function keysOf(shape: Shape, path: readonly unknown[]): Keys | undefined {
  const body = bodyOf(shape);
  if (path.includes(body)) return undefined;
  const inner = (child: Shape): Keys | undefined => keysOf(child, [...path, body]);
  switch (body.kind) {
    case "object": {
      const others =
        body.dynamic.length === 0
          ? "none"
          : body.dynamic.every(({ kept }) => kept)
            ? "kept"
            : "all";
      const parts = merge(
        body.entries.map((entry) =>
          entry.role === "flatten"
            ? inner(entry.shape)
            : { ...NO_KEYS, ...claimsOfKeys([entry.key]) },
        ),
      );
      return (
        parts &&
        merge([
          { ...parts, hasUnits: false },
          { ...NO_KEYS, keys: body.removed, others },
        ])
      );
    }
    case "envelope":
      if (body.container === "object")
        return { ...NO_KEYS, ...claimsOfKeys([...body.tags.map(({ key }) => key), body.key]) };
      return body.container === "bare" && typeof body.name === "string"
        ? { ...NO_KEYS, hasUnits: true }
        : undefined;
    case "union":
      return merge([
        ...body.members.map((member) => inner(member.shape)),
        body.unknownMember ? { ...NO_KEYS, others: "kept" } : NO_KEYS,
      ]);
    case "catchAll":
      return body.place.at === "second" ? undefined : ALL_KEYS;
    case "box":
    case "instance":
    case "converted":
    case "orEmpty":
      return inner(body.inner);
    case "unit":
      return NO_KEYS;
    case "map":
    case "argument":
      return ALL_KEYS;
    case "scalar":
      return SCALARS[body.scalar].wire ? undefined : ALL_KEYS;
    default:
      return undefined;
  }
}

function removedIn(entry: Entry): string[] {
  const part = entry.role === "flatten" && bodyOf(entry.shape);
  return part && part.kind === "object" ? part.removed : [];
}

function describe(entry: Entry): string {
  if (entry.role === "tag") return "the union's tag";
  return entry.role === "group"
    ? `the path through "${entry.key.name}"`
    : `the field ${entry.name}`;
}

export function planClaims(planner: Planner, body: ObjectBody, span: Span): void {
  const { diagnostics } = planner;
  const spanOf = (entry: Entry): Span => (entry.role === "tag" ? span : entry.span);
  const parts = body.entries.map((entry) => {
    if (entry.role !== "flatten")
      return { entry, keys: { ...NO_KEYS, ...claimsOfKeys([entry.key]) } };
    const keys = keysOf(entry.shape, [body]);
    if (!keys)
      diagnostics.error(
        entry.span,
        `the keys of ${entry.name} cannot go into its parent: it is not always an object, or it flattens itself`,
        "Only an object or a union of objects can be flattened, or be transparent under style=inline.",
      );
    return { entry, keys: keys ?? NO_KEYS };
  });

  const owners = new Map<string, Entry>();
  for (const { entry, keys } of parts) {
    for (const key of keys.keys) {
      const owner = owners.get(key) ?? entry;
      owners.set(key, owner);
      if (body.removed.includes(key) && !removedIn(entry).includes(key))
        diagnostics.error(
          spanOf(entry),
          `${describe(entry)} has the wire key ${JSON.stringify(key)}, which is listed in removed=`,
          "Stored JSON may still have that key, with its old meaning. Use another key, with name=.",
        );
      if (owner !== entry)
        diagnostics.error(
          spanOf(entry),
          `${describe(entry)} and ${describe(owner)} both have the wire key ${JSON.stringify(key)}`,
          "Give one of them another name=.",
        );
    }
  }
  body.claims = mergeClaims([
    ...parts.map(({ keys }) => keys),
    { keys: body.removed, anyCase: [] },
  ]);

  const open = parts.filter(({ keys }) => keys.others === "all");
  const hasIndex = body.dynamic.some(({ kept }) => !kept);
  const excess = open[hasIndex ? 0 : 1];
  if (excess)
    diagnostics.error(
      spanOf(excess.entry),
      `${describe(excess.entry)} takes the keys that no field claims, and so does another part of this object`,
      "Keep one rest field, index signature or open flattened field.",
    );
  const taker =
    open[0] ??
    (body.dynamic.length === 0 ? parts.find(({ keys }) => keys.others === "kept") : undefined);
  for (const { entry, keys } of parts) {
    if (entry.role !== "flatten") continue;
    Object.assign(entry, {
      claims: { keys: keys.keys, anyCase: keys.anyCase },
      open: entry === taker?.entry,
      hasUnits: keys.hasUnits,
    });
  }
  if (taker) [body.dynamic, body.rejectsUnknown] = [[], false];
}
