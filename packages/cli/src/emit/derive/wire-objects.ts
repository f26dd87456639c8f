/** The types of JSON objects, whose keys can come from several parts. */
import type { Dispatch } from "../../wire/dispatch.js";
import { subDispatches } from "../../wire/graph.js";
import { keyOfKeptBody } from "../../wire/objects.js";
import { bodyOf, keptKindsOf } from "../../wire/shapes.js";
import type {
  Body,
  CatchAllBody,
  Entry,
  EnvelopeBody,
  ObjectBody,
  UnionBody,
} from "../../wire/shapes.js";
import { literal } from "../code/syntax.js";
import { coversKey, intersection, objectType, otherValues, unionText } from "./type-syntax.js";
import type { Alternatives, Index, Property } from "./type-syntax.js";
import type { WireTypes } from "./wire-types.js";

/** The other keys of the object that a part is flattened into. The part's index signatures must allow them. */
export type Siblings = readonly Property[];

const ANY_KEY = { kind: "any" } as const;

/** TypeScript applies an index signature to every key that it covers, where a codec applies it to the rest. */
function widened(types: WireTypes, indexes: readonly Index[], siblings: Siblings = []): Index[] {
  return indexes.map(({ key, type }) => {
    const all = [
      ...type,
      ...siblings.flatMap((each) => (coversKey(key, each.key) ? each.type : [])),
      ...(key.kind === "any" ? indexes.flatMap((each) => each.type) : []),
    ];
    const isAnything = all.some((each) => /^JsonValue\d*$/.test(each));
    return { key, type: isAnything ? [...type, ...types.anyJson] : all };
  });
}

function propertyOf(types: WireTypes, entry: Exclude<Entry, { role: "flatten" }>): Property {
  const key = entry.key.name;
  if (entry.role === "tag") return { key, type: [literal(entry.value)], optional: entry.optional };
  const type = types.of(entry.shape);
  if (entry.role === "group") return { key, type, optional: entry.optional };
  const { presence, absent, description } = entry;
  return { key, type, optional: presence !== "required" || absent !== undefined, description };
}

export function objectBodyType(
  types: WireTypes,
  { entries, dynamic }: ObjectBody,
  siblings: Siblings | undefined,
): Alternatives {
  const own = entries.flatMap((entry) =>
    entry.role === "flatten" ? [] : propertyOf(types, entry),
  );
  const flattened = entries.filter((entry) => entry.role === "flatten");
  const beside = (part?: Entry): Siblings => [
    ...(siblings ?? []),
    ...own,
    ...flattened.flatMap((other) =>
      other === part || (dynamic.length === 0 && !flattened.some(({ open }) => open))
        ? []
        : other.claims.keys.map((key) => ({ key, type: types.anyJson })),
    ),
  ];
  const indexes = dynamic.map(({ key, value }) => ({ key, type: types.of(value) }));
  const parts = flattened.map((part) => {
    const nothing = part.claims.keys.map((key) => ({ key, type: [], optional: true }));
    const canBeEmpty = part.whenEmpty !== undefined && nothing.length > 0;
    return [...types.of(part.shape, beside(part)), ...(canBeEmpty ? [objectType(nothing)] : [])];
  });
  if (own.length + indexes.length > 0)
    parts.unshift([objectType(own, indexes.length > 0 ? widened(types, indexes, beside()) : [])]);
  const telling = parts.filter((part) => !part.includes("unknown"));
  return telling.length > 0 ? intersection(telling) : [siblings ? "unknown" : objectType([])];
}

export function mapType(
  types: WireTypes,
  { key, value }: Extract<Body, { kind: "map" }>,
  siblings: Siblings | undefined,
): Alternatives {
  const [keys, type] = [bodyOf(key), types.of(value)];
  if (keys.kind !== "choices" || keptKindsOf(keys).length > 0)
    return [objectType([], widened(types, [{ key: ANY_KEY, type }], siblings))];
  return [
    objectType(keys.choices.map(({ wire }) => ({ key: String(wire), type, optional: true }))),
  ];
}

export function envelopeType(
  types: WireTypes,
  body: EnvelopeBody,
  siblings: Siblings | undefined,
): Alternatives {
  const keptKey = keyOfKeptBody(body);
  const kept = keptKey === undefined ? [] : [{ key: keptKey, type: types.of(body.content) }];
  if (body.container === "object") {
    const tags = body.tags.map((tag) => propertyOf(types, tag));
    const content = body.writesContent
      ? [{ key: body.key.name, type: types.of(body.content) }]
      : kept.map((property) => ({ ...property, optional: true }));
    return [objectType([...tags, ...content])];
  }
  const name = literal(body.name);
  if (body.container === "array") return [`[${name}, ${unionText(types.of(body.content))}]`];
  return [
    siblings ? objectType([{ key: String(body.name), type: ["null"] }]) : name,
    ...kept.map((property) => objectType([property])),
  ];
}

export function catchAllType(
  types: WireTypes,
  body: CatchAllBody,
  siblings: Siblings | undefined,
): Alternatives {
  const { place, content, hasData, raw } = body;
  const anyTag = ["string", "number", "boolean"];
  const tags = body.tags.map(({ locator, field }) => ({
    locator,
    type: field && raw === undefined ? types.of(field.shape) : anyTag,
  }));
  const keys = tags.flatMap(({ locator, type }): Property[] => {
    if (locator.at === "key") return [{ key: locator.key.name, type }];
    return locator.at === "keyed" ? [{ key: locator.key, type: ["string"], optional: true }] : [];
  });
  const withOthers = (type: Alternatives): string =>
    objectType(keys, widened(types, [{ key: ANY_KEY, type }], [...(siblings ?? []), ...keys]));
  const isSoleKey = tags[0]?.locator.at === "soleKey";
  const tag = unionText(tags[0]?.type ?? anyTag);
  if (raw !== undefined) {
    if (place.at === "second") return [`[${tag}, ...${unionText(types.anyJson)}[]]`];
    return [withOthers(types.anyJson), ...(isSoleKey && !siblings ? [otherValues("string")] : [])];
  }
  switch (place.at) {
    case "inline": {
      const rest = types.of(content, [...(siblings ?? []), ...keys]);
      return intersection([[objectType(keys)], ...(rest.includes("unknown") ? [] : [rest])]);
    }
    case "key":
      return [objectType(hasData ? [...keys, { key: place.key, type: types.of(content) }] : keys)];
    case "second":
      return [`[${tag}, ${unionText(types.of(content))}]`];
    case "tag":
      if (hasData || !isSoleKey) return [withOthers(types.of(content))];
      if (siblings) return [withOthers(["null"])];
      return (tags[0]?.type ?? anyTag).map((each) =>
        each === "string" ? otherValues(each) : each,
      );
  }
}

/** What `unknownValues=keep` passes through: a tag, and any JSON beside it. */
export function unknownMemberType(
  types: WireTypes,
  { reading, unknownMember }: UnionBody,
  siblings: Siblings | undefined,
): Alternatives {
  if (!unknownMember) return [];
  const typesIn = (dispatch: Dispatch): Alternatives => {
    const below = subDispatches(dispatch).flatMap(typesIn);
    if (dispatch.by !== "tag" || !dispatch.keeps) return below;
    const { locator } = dispatch;
    const tag = dispatch.keeps.map(otherValues);
    if (locator.at === "self") return [...tag, ...below];
    if (locator.at === "first")
      return [`[${unionText(tag)}, ...${unionText(types.anyJson)}[]]`, ...below];
    const isOwnKey = locator.at === "key" && locator.nested.length === 0;
    const keys = isOwnKey ? [{ key: locator.key.name, type: tag }] : [];
    return [objectType(keys, [{ key: ANY_KEY, type: types.anyJson }]), ...below];
  };
  const hasBareNames = unknownMember.inMemory?.bareNames && !siblings;
  return [...typesIn(reading), ...(hasBareNames ? [otherValues("string")] : [])];
}
