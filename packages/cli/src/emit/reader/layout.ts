/** The keys that the scanner expects in an object or envelope. */
import { reachableFrom } from "../../wire/graph.js";
import { isFlatPart } from "../../wire/objects.js";
import { bodyOf, plainKey } from "../../wire/shapes.js";
import type {
  ChoicesShape,
  Definition,
  Entry,
  EnvelopeBody,
  FlattenEntry,
  ObjectBody,
  Shape,
  TagEntry,
  WireKey,
  WireLiteral,
} from "../../wire/shapes.js";

export type ObjectEnvelope = Extract<EnvelopeBody, { container: "object" }>;

export interface Slot {
  key: WireKey;
  /** Without one, the value is skipped. */
  shape: Shape | undefined;
  need: "required" | "optional" | "loose";
  /** What the value is for, unless it is only checked. */
  use: Entry | ObjectEnvelope | undefined;
}

export interface Layout {
  slots: Slot[];
  /** What becomes of undeclared keys: a shape reads their values. */
  others: "skip" | "reject" | Shape;
  /** Undeclared keys that are like these in any case are left to the steps. */
  reserved: string[];
}

const LAYOUTS = new WeakMap<object, Layout | undefined>();

/** Nothing, where a key's field depends on more than its name. */
export function layoutOf(body: ObjectBody | ObjectEnvelope): Layout | undefined {
  if (!LAYOUTS.has(body)) {
    const layout = body.kind === "object" ? objectLayout(body) : envelopeLayout(body);
    LAYOUTS.set(body, layout && hasDistinctKeys(layout.slots) ? layout : undefined);
  }
  return LAYOUTS.get(body);
}

export function flatPartOf({ shape }: FlattenEntry): ObjectBody {
  return bodyOf(shape) as ObjectBody;
}

export function literalsShape(wires: readonly WireLiteral[]): Shape {
  return { kind: "choices", choices: wires.map((wire) => ({ wire, value: wire, aliases: [] })) };
}

/** A member with no data may have `null` for its content. */
export function contentOf({ content, hasData }: EnvelopeBody): Shape {
  return hasData ? content : { kind: "orEmpty", inner: content, empty: "{}" };
}

function objectLayout(body: ObjectBody): Layout | undefined {
  const { entries, dynamic, removed, rejectsUnknown, names, claims } = body;
  const [rest] = dynamic;
  if (dynamic.length > 1 || (rest && (rest.key.kind !== "any" || rest.keyCheck))) return undefined;
  if (
    entries.some((entry) => entry.role === "flatten" && !isFlatPart(entry.shape, entry.whenEmpty))
  )
    return undefined;
  const slots = entries.flatMap(slotsOf);
  const others = rest?.value ?? (rejectsUnknown ? "reject" : "skip");
  if (others !== "skip")
    for (const key of removed)
      slots.push({ key: plainKey(key), shape: undefined, need: "optional", use: undefined });
  const keys = new Set(slots.flatMap(({ key }) => namesOf(key)));
  const taken = rest ? [...names, ...claims.keys].filter((name) => !keys.has(name)) : [];
  return { slots, others, reserved: [...new Set([...anyCaseNames(slots), ...taken])] };
}

function slotsOf(entry: Entry): Slot[] {
  if (entry.role === "flatten") return flatPartOf(entry).entries.flatMap(slotsOf);
  if (entry.role === "tag") return [tagSlot(entry)];
  const mayBeAbsent =
    entry.role === "group"
      ? entry.optional || entry.nullIsAbsent
      : entry.presence !== "required" || entry.absent !== undefined;
  const need = !mayBeAbsent ? "required" : entry.nullIsAbsent ? "loose" : "optional";
  return [{ key: entry.key, shape: entry.shape, need, use: entry }];
}

function tagSlot({ key, value, aliases, optional }: TagEntry): Slot {
  const shape = literalsShape([value, ...aliases]);
  return { key, shape, need: optional ? "optional" : "required", use: undefined };
}

function envelopeLayout(body: ObjectEnvelope): Layout {
  const { key, tags, hasData, rejectsUnknown } = body;
  // Where the key is the tag, it must be there even without data.
  const need = hasData || tags.length === 0 ? "required" : "optional";
  const slots: Slot[] = [...tags.map(tagSlot), { key, shape: contentOf(body), need, use: body }];
  return { slots, others: rejectsUnknown ? "reject" : "skip", reserved: anyCaseNames(slots) };
}

export function namesOf({ name, aliases }: WireKey): string[] {
  return [name, ...aliases];
}

function anyCaseNames(slots: readonly Slot[]): string[] {
  return slots.flatMap(({ key }) => (key.anyCase ? namesOf(key) : []));
}

function hasDistinctKeys(slots: readonly Slot[]): boolean {
  const ignoresCase = slots.some(({ key }) => key.anyCase);
  const names = slots.flatMap(({ key }) => [
    ...new Set(namesOf(key).map((name) => (ignoresCase ? name.toLowerCase() : name))),
  ]);
  return new Set(names).size === names.length;
}

export function isClosed({ fallback, keepsUnknown }: ChoicesShape): boolean {
  return fallback === undefined && !keepsUnknown;
}

/** The layout of the object that a union's member is on the wire. */
export function layoutIn(member: Shape): Layout | undefined {
  const body = bodyOf(member);
  if (body.kind === "instance" || body.kind === "converted" || body.kind === "box")
    return layoutIn(body.inner);
  const hasKeys =
    body.kind === "object" || (body.kind === "envelope" && body.container === "object");
  return hasKeys ? layoutOf(body) : undefined;
}

export function slotsIn(member: Shape): Slot[] {
  return layoutIn(member)?.slots ?? [];
}

/** The values that a slot takes, if they can be listed. */
export function takenBy({ shape, need }: Slot): WireLiteral[] | undefined {
  const body = shape && need !== "loose" && bodyOf(shape);
  return body && body.kind === "choices" && isClosed(body)
    ? body.choices.flatMap(({ wire, aliases }) => [wire, ...aliases])
    : undefined;
}

/** The values of which a slot's own key must have one, if they can be listed. */
export function wiresOf(slot: Slot): WireLiteral[] | undefined {
  return slot.need === "required" && slot.key.aliases.length === 0 ? takenBy(slot) : undefined;
}

/** A key is compared with each name in turn, and engines are slow to optimise a long function. */
const MAX_NARROW_FIELDS = 12;

/** Whether a loop of its own can read the object. There, an undeclared key has no name. */
export function isNarrow({ slots, others, reserved }: Layout): boolean {
  return (
    slots.length > 0 &&
    slots.length <= MAX_NARROW_FIELDS &&
    slots.every(({ key }) => key.name !== "" && key.aliases.length === 0) &&
    typeof others === "string" &&
    reserved.length === 0
  );
}

const WRAPPERS = ["alias", "constrained", "instance", "converted", "box"];

/** The definitions, and what they are on the wire if they only wrap that. */
export function withWrapped(definitions: readonly Definition[]): Set<Definition> {
  return reachableFrom(definitions, ({ body }) => WRAPPERS.includes(body.kind));
}
