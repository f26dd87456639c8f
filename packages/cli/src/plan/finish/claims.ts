/** Works out which wire keys belong to which entry of an object. */
import { claimsOfKeys, mergeClaims } from "../../wire/keys.js";
import { SCALARS } from "../../wire/scalars.js";
import { bodyOf } from "../../wire/shapes.js";
import type { Claims, Entry, ObjectBody, Shape } from "../../wire/shapes.js";
import type { Draft, Planner } from "../state/planner.js";

export interface Keys extends Claims {
  /** `kept` takes other keys only if its parent has no use for them, and `flags` only if no other part has either. */
  others: "none" | "flags" | "kept" | "all";
  hasUnits: boolean;
}

const NO_KEYS: Keys = { keys: [], anyCase: [], others: "none", hasUnits: false };
const ALL_KEYS: Keys = { ...NO_KEYS, others: "all" };

function merge(parts: readonly (Keys | undefined)[]): Keys | undefined {
  if (!parts.every((part) => part !== undefined)) return undefined;
  const others =
    (["all", "kept", "flags"] as const).find((wanted) =>
      parts.some((part) => part.others === wanted),
    ) ?? "none";
  return { ...mergeClaims(parts), others, hasUnits: parts.some((part) => part.hasUnits) };
}

/** The keys that a shape has on the wire, or `undefined` if it is not always an object. */
function keysOf(
  planner: Planner,
  shape: Shape,
  known: Map<unknown, Keys | undefined>,
): Keys | undefined {
  const body = bodyOf(shape);
  if (known.has(body)) return known.get(body);
  // What flattens itself has no list of keys.
  known.set(body, undefined);
  const keys = keysOfBody(planner, body, (child) => keysOf(planner, child, known));
  known.set(body, keys);
  return keys;
}

function othersOf({ dynamic }: ObjectBody): Keys["others"] {
  if (dynamic.some(({ kept, isImplied }) => !kept && !isImplied)) return "all";
  if (dynamic.some(({ kept }) => kept)) return "kept";
  return dynamic.length > 0 ? "flags" : "none";
}

function keysOfBody(
  planner: Planner,
  body: ReturnType<typeof bodyOf>,
  inner: (child: Shape) => Keys | undefined,
): Keys | undefined {
  switch (body.kind) {
    case "object": {
      const others = othersOf(body);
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
        planner.unions.get(body)?.kept && body.wireTags.length > 0
          ? { ...NO_KEYS, others: "kept" }
          : NO_KEYS,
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

export function keysOfEntries(
  planner: Planner,
  body: ObjectBody,
): { entry: Entry; keys: Keys | undefined }[] {
  return body.entries.map((entry) => ({
    entry,
    keys:
      entry.role === "flatten"
        ? keysOf(planner, entry.shape, new Map([[body, undefined]]))
        : { ...NO_KEYS, ...claimsOfKeys([entry.key]) },
  }));
}

export function planClaims(planner: Planner, body: Draft<ObjectBody>): void {
  const parts = keysOfEntries(planner, body).map(({ entry, keys = NO_KEYS }) => ({ entry, keys }));
  body.claims = mergeClaims([
    ...parts.map(({ keys }) => keys),
    { keys: body.removed, anyCase: [] },
  ]);
  const taking = (others: Keys["others"]) => parts.find(({ keys }) => keys.others === others);
  const taker =
    taking("all") ??
    (body.dynamic.every(({ isImplied }) => isImplied)
      ? (taking("kept") ?? taking("flags"))
      : undefined);
  body.entries = parts.map(({ entry, keys: { keys, anyCase, hasUnits } }) =>
    entry.role === "flatten"
      ? { ...entry, claims: { keys, anyCase }, open: entry === taker?.entry, hasUnits }
      : entry,
  );
  if (!taker) {
    // Stored JSON has combined flags among the kept keys, with their values untouched.
    if (body.dynamic.some(({ kept }) => kept))
      body.dynamic = body.dynamic.filter(({ isImplied }) => !isImplied);
    return;
  }
  if (body.dynamic.some(({ isImplied }) => isImplied)) body.dropsCombinedFlags = true;
  body.dynamic = body.dynamic.filter(({ kept, isImplied }) => !kept && !isImplied);
  body.rejectsUnknown = false;
}
