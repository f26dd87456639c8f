/** What can be told of a shape's values at a glance, on the wire or in memory. Dispatch is built from this. */
import type { ClassInfo, Literal, ValueKind } from "../model/model.js";
import { keyLocator, openKindsOf } from "./dispatch.js";
import type { Locator } from "./dispatch.js";
import { SCALARS } from "./scalars.js";
import { bodyOf, isPlainKey, plainKey } from "./shapes.js";
import type {
  CatchAllBody,
  ChoicesShape,
  EnvelopeBody,
  ObjectBody,
  Restored,
  Shape,
  TagEntry,
} from "./shapes.js";

export type Side = "wire" | "value";

export interface Signature {
  kinds: readonly ValueKind[];
  /** A kind that it reads only where no other member has it. */
  alsoReads?: ValueKind;
  /** A form that is read but never written, and so gives way to a member that writes it. */
  isSecondForm?: boolean;
  /** Its values, if they can be listed. */
  literals?: Literal[];
  /** It also takes the values of its kind that `literals` does not list. */
  keepsUnknown?: boolean;
  /** Whether it is any string, or a string of some form. */
  isAnyString?: boolean;
  isAnyNumber?: boolean;
  tags: TagValues[];
  required: string[];
  /** All keys that it can have, if they can be listed. */
  keys?: readonly string[];
  /** The same in memory, where kept keys do not count. */
  names?: readonly string[];
  class?: ClassInfo;
  /** It takes the tags that no other member claims: those of any kind, or only strings. */
  catches?: "any" | "string";
  /** It is such a member, with no field for a tag. */
  lacksTag?: boolean;
}

export interface TagValues {
  locator: Locator;
  values: Literal[];
  /** Any string. */
  open: boolean;
  anyNumber?: boolean;
  absent: boolean;
  keepsUnknown?: boolean;
}

const JSON_KINDS: ValueKind[] = ["null", "boolean", "number", "string", "array", "object"];
const VALUE_KINDS: ValueKind[] = [
  ...JSON_KINDS,
  "bigint",
  "Date",
  "Uint8Array",
  "URL",
  "RegExp",
  "Map",
  "Set",
];

/** How deep a nested tag may be. */
const TAG_DEPTH = 2;

function ofKinds(...kinds: ValueKind[]): Signature {
  return { kinds, tags: [], required: [] };
}

function ofLiterals(literals: Literal[]): Signature[] {
  const kindOf = (value: Literal): ValueKind =>
    value === null ? "null" : (typeof value as ValueKind);
  return [...new Set(literals.map(kindOf))].map((kind) => ({
    ...ofKinds(kind),
    literals: literals.filter((value) => kindOf(value) === kind),
  }));
}

/** `depth` is how far to look inside objects; below zero, only kinds are wanted. */
export function signaturesOf(
  shape: Shape,
  side: Side,
  depth = -1,
  /** What is being looked into, and the unions whose members are listed already. */
  seen = new Set<unknown>(),
): Signature[] {
  const body = bodyOf(shape);
  if (seen.has(body)) return [];
  seen.add(body);
  const signatures = signaturesOfBody(body, side, depth, (child) =>
    signaturesOf(child, side, depth, seen),
  );
  if (body.kind !== "union") seen.delete(body);
  return signatures;
}

function signaturesOfBody(
  body: ReturnType<typeof bodyOf>,
  side: Side,
  depth: number,
  inner: (child: Shape) => Signature[],
): Signature[] {
  const onWire = side === "wire";
  const anything = [ofKinds(...(onWire ? JSON_KINDS : VALUE_KINDS))];
  switch (body.kind) {
    case "scalar": {
      const { wire, value, alsoReads } = SCALARS[body.scalar];
      const kinds = onWire ? wire : value;
      return kinds
        ? [
            {
              ...ofKinds(...kinds),
              ...(onWire && alsoReads && { alsoReads }),
              isAnyString: body.scalar === "string",
              isAnyNumber: body.scalar === "number",
            },
          ]
        : anything;
    }
    case "choices":
      return onWire ? choicesOnWire(body) : choicesInMemory(body);
    case "nullable":
      return [...ofLiterals([null]), ...inner(body.inner)];
    case "orEmpty":
      return inner(body.inner).map((signature) =>
        onWire ? { ...signature, alsoReads: "null" } : signature,
      );
    case "argument":
      return anything;
    case "template":
      return [ofKinds("string")];
    case "constrained":
      return inner(body.inner);
    case "array":
      return [ofKinds(onWire ? "array" : body.collection)];
    case "tuple": {
      const [first] = body.items;
      const tags =
        first && body.required > 0 && depth >= 0
          ? tagValuesOf(first, side, { at: "first" }, false)
          : [];
      return [{ ...ofKinds("array"), tags }];
    }
    case "map":
      return [ofKinds(onWire ? "object" : "Map")];
    case "unit":
      return onWire ? [ofKinds("object")] : ofLiterals([body.value]);
    case "instance":
      return inner(body.inner).map((signature) =>
        onWire || body.class.isStructural ? signature : { ...signature, class: body.class },
      );
    case "converted":
      if (onWire) return inner(body.inner);
      return body.valueKinds
        ? [{ ...ofKinds(...body.valueKinds), ...(body.valueClass && { class: body.valueClass }) }]
        : anything;
    case "box":
      return onWire
        ? inner(body.inner)
        : [
            {
              ...ofKinds("object"),
              tags: body.restored.map(restoredTag),
              required: [body.name],
              names: [body.name, ...body.restored.map(({ name }) => name)],
            },
          ];
    case "envelope":
      return onWire ? envelopeSignatures(body) : inner(body.content);
    case "catchAll":
      return onWire
        ? catchAllOnWire(body)
        : inner(body.content).map((signature) => catchAllInMemory(body, signature));
    case "object":
      return [depth < 0 ? ofKinds("object") : objectSignature(body, side, depth)];
    case "union":
      return body.members.flatMap(({ shape, readOnly }) => {
        if (!readOnly) return inner(shape);
        return onWire ? inner(shape).map((each) => ({ ...each, isSecondForm: true })) : [];
      });
  }
}

export function deepSignaturesOf(shape: Shape, side: Side): Signature[] {
  return signaturesOf(shape, side, TAG_DEPTH);
}

function choicesOnWire({ choices, fallback, keepsUnknown }: ChoicesShape): Signature[] {
  return ofLiterals(choices.flatMap(({ wire, aliases }) => [wire, ...aliases])).map((each) => ({
    ...(fallback === undefined ? each : ofKinds(...each.kinds)),
    isSecondForm: !choices.some(({ wire }) => each.literals?.includes(wire)),
    keepsUnknown: keepsUnknown === true && openKindsOf(each.literals ?? []).length > 0,
  }));
}

function choicesInMemory({ choices, keepsUnknown }: ChoicesShape): Signature[] {
  const known = ofLiterals(choices.map(({ value }) => value));
  if (!keepsUnknown) return known;
  const kept: ValueKind[] = openKindsOf(choices.flatMap(({ wire, aliases }) => [wire, ...aliases]));
  const onlyKept = kept.filter((kind) => !known.some(({ kinds }) => kinds.includes(kind)));
  return [
    ...known.map((each) => ({
      ...each,
      keepsUnknown: kept.some((kind) => each.kinds[0] === kind),
    })),
    ...onlyKept.map((kind) => ({ ...ofKinds(kind), literals: [], keepsUnknown })),
  ];
}

function restoredTag({ name, value, optional }: Restored): TagValues {
  return { locator: keyLocator(plainKey(name)), values: [value], open: false, absent: optional };
}

function wireTag({ key, value, aliases, optional }: TagEntry): TagValues {
  return { locator: keyLocator(key), values: [value, ...aliases], open: false, absent: optional };
}

function tagValuesOf(shape: Shape, side: Side, locator: Locator, absent: boolean): TagValues[] {
  const signatures = signaturesOf(shape, side).filter(({ kinds }) => kinds.length > 0);
  const listed = signatures.map(
    (each) =>
      each.literals ??
      (each.kinds.join() === "boolean"
        ? [true, false]
        : each.isAnyString || each.isAnyNumber
          ? []
          : undefined),
  );
  if (!listed.every((values) => values !== undefined)) return [];
  const open = signatures.some((each) => each.isAnyString);
  const keepsUnknown = signatures.some((each) => each.keepsUnknown);
  const anyNumber = signatures.some((each) => each.isAnyNumber);
  return [{ locator, values: listed.flat(), open, anyNumber, absent, keepsUnknown }];
}

function objectSignature(
  body: ObjectBody,
  side: Side,
  depth: number,
  path: readonly ObjectBody[] = [],
): Signature {
  const onWire = side === "wire";
  const signature: Signature = {
    ...ofKinds("object"),
    tags: onWire ? [] : body.restored.map(restoredTag),
  };
  const isClosed =
    body.dynamic.length === 0 &&
    body.claims.anyCase.length === 0 &&
    !body.entries.some((entry) => entry.role === "flatten" && entry.open);
  if (onWire && isClosed) signature.keys = body.claims.keys;
  if (!onWire && body.dynamic.every(({ kept }) => kept)) signature.names = body.names;

  for (const entry of body.entries) {
    if (entry.role === "tag") signature.tags.push(...(onWire ? [wireTag(entry)] : []));
    const part = entry.role === "flatten" && onWire && !entry.whenEmpty && bodyOf(entry.shape);
    if (part && part.kind === "object" && !path.includes(part))
      signature.tags.push(...objectSignature(part, side, depth, [...path, body]).tags);
    if (entry.role !== "field" && !(entry.role === "group" && onWire)) continue;
    const key = onWire || entry.role === "group" ? entry.key : plainKey(entry.name);
    const absent =
      entry.role === "group"
        ? entry.optional
        : entry.presence !== "required" || (onWire && entry.absent !== undefined);
    const tags = tagValuesOf(entry.shape, side, keyLocator(key), absent);
    signature.tags.push(
      ...tags.map((tag) =>
        onWire && entry.nullIsAbsent ? { ...tag, values: [...tag.values, null] } : tag,
      ),
    );
    if (absent || !isPlainKey(key)) continue;
    signature.required.push(key.name);
    if (depth === 0 || bodyOf(entry.shape).kind !== "object") continue;
    for (const tag of signaturesOf(entry.shape, side, depth - 1)[0]?.tags ?? []) {
      const { locator } = tag;
      if (
        locator.at === "key" &&
        isPlainKey(locator.key) &&
        !tag.absent &&
        !tag.open &&
        !tag.anyNumber
      )
        signature.tags.push({
          ...tag,
          locator: { at: "key", key, nested: [locator.key.name, ...locator.nested] },
        });
    }
  }
  return signature;
}

function envelopeSignatures(body: EnvelopeBody): Signature[] {
  if (body.container !== "object") {
    const values = [body.name, ...body.aliases];
    return body.container === "bare"
      ? ofLiterals(values)
      : [
          {
            ...ofKinds("array"),
            tags: [{ locator: { at: "first" }, values, open: false, absent: false }],
          },
        ];
  }
  const { identity, tags, key, hasData } = body;
  return [
    {
      ...ofKinds("object"),
      tags: identity
        ? [{ locator: identity.locator, values: [identity.name], open: false, absent: false }]
        : tags.map(wireTag),
      required: (hasData || identity) && isPlainKey(key) ? [key.name] : [],
      ...(isPlainKey(key) && { keys: [...tags.map((tag) => tag.key.name), key.name] }),
    },
  ];
}

function catchAllOnWire({ place, tags, isFallback, hasData, raw }: CatchAllBody): Signature[] {
  const catches = isFallback ? "any" : "string";
  const takesBareName = tags[0]?.locator.at === "soleKey" && (!hasData || raw !== undefined);
  return [
    { ...ofKinds(place.at === "second" ? "array" : "object"), catches },
    ...(takesBareName ? [{ ...ofKinds("string"), catches } as const] : []),
  ];
}

function catchAllInMemory({ tags, raw }: CatchAllBody, content: Signature): Signature {
  const hasOwnTag =
    content.tags.some(({ open, anyNumber, values }) => !open && !anyNumber && values.length > 0) &&
    tags[0]?.field === undefined;
  return {
    ...content,
    required: [...content.required, ...(raw === undefined ? [] : [raw])],
    ...(!hasOwnTag && { catches: "any" as const, lacksTag: tags.some(({ field }) => !field) }),
  };
}
