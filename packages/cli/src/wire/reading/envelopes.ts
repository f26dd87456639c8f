/** Reads what a union's style puts around a member, and the member that takes unknown tags. */
import { claimsOfKeys } from "../keys.js";
import { scalar } from "../shapes.js";
import type { CatchAllBody, EnvelopeBody, Shape } from "../shapes.js";
import { isJsonArray, isJsonObject, keepKeys, textOf, valueAt } from "./json.js";
import type { Json, JsonObject, Path } from "./json.js";
import { joined, keyIn, readEntry, tagShape } from "./objects.js";
import { readingOf, refusal } from "./reading.js";
import type { Fault, Part, Read, Reading } from "./reading.js";
import { UNKNOWN_NAME } from "./unheard-of.js";
import { tagInJson } from "./unions.js";

export function readEnvelope(body: EnvelopeBody, json: Json, read: Read): Reading {
  switch (body.container) {
    case "bare": {
      const { faults, isForeign = false } = read(
        tagShape({ value: body.name, aliases: body.aliases }),
        json,
      );
      return readingOf(json, { faults, isForeign, marks: read(body.content, {}).marks });
    }
    case "array": {
      if (!isJsonArray(json)) return refusal(json, "kind", "an array");
      const [name, content] = json;
      if (name === undefined || json.length > 2 || (content === undefined && body.hasData))
        return refusal(json, "kind", "a name and its data");
      const shape = tagShape({ value: body.name, aliases: body.aliases });
      const tag: Part = { role: "tag", shape, reading: read(shape, name) };
      return joined(json, [
        { parts: new Map([[0, tag]]) },
        readContent(body, 1, content, true, read),
      ]);
    }
    case "object":
      return isJsonObject(json) ? readKeyed(body, json, read) : refusal(json, "kind", "an object");
  }
}

function readKeyed(
  body: EnvelopeBody & { container: "object" },
  json: JsonObject,
  read: Read,
): Reading {
  const key = keyIn(json, body.key);
  const content = valueAt(json, key);
  const isMissing = content === undefined && (body.hasData || body.tags.length === 0);
  const used = [key, ...body.tags.map((tag) => keyIn(json, tag.key))];
  const others = Object.keys(json).filter((each) => !used.includes(each));
  return joined(json, [
    ...body.tags.map((tag) => readEntry(tag, json, read)),
    readContent(body, key, content, body.writesContent, read),
    {
      faults: isMissing ? [{ cause: "missing", key, field: undefined }] : [],
      isForeign: key !== body.key.name,
    },
    body.rejectsUnknown
      ? { faults: others.map((each): Fault => ({ cause: "unknownKey", key: each })) }
      : { dropped: others },
  ]);
}

function readContent(
  { content: shape, hasData }: { content: Shape; hasData: boolean },
  key: Path[number],
  json: Json | undefined,
  isWritten: boolean,
  read: Read,
): Partial<Reading> {
  const reading = read(shape, hasData && json === null ? null : (json ?? {}));
  return {
    marks: reading.marks,
    removed: json === undefined ? reading.removed : [],
    isForeign: (json !== undefined) !== isWritten || (json === null && !hasData),
    parts: new Map(json === undefined ? [] : [[key, { role: "content", shape, reading }]]),
  };
}

export function readCatchAll(body: CatchAllBody, json: Json, read: Read): Reading {
  const { tags, place, raw, isFallback, known } = body;
  const values = tags.map(({ locator }) =>
    locator.at === "soleKey" && !isJsonObject(json) ? json : tagInJson(locator, json, []),
  );
  const tagParts = tags.flatMap(({ locator, field }, index): [Path[number], Part][] => {
    const item = values[index];
    const key =
      locator.at === "key" && isJsonObject(json)
        ? keyIn(json, locator.key)
        : locator.at === "keyed" && isJsonObject(json) && Object.hasOwn(json, locator.key)
          ? locator.key
          : locator.at === "first"
            ? 0
            : undefined;
    const shape = field?.shape ?? scalar("unknown");
    return key === undefined || item === undefined
      ? []
      : [[key, { role: "tag", shape, reading: read(shape, item) }]];
  });
  const tagKeys = claimsOfKeys(
    tags.flatMap(({ locator }) => (locator.at === "key" ? locator.key : [])),
  ).keys;
  const content =
    place.at === "inline"
      ? read(
          body.content,
          isJsonObject(json)
            ? keepKeys(
                json,
                (key) => !tagKeys.includes(key) && !tagParts.some(([own]) => own === key),
              )
            : json,
        )
      : readApart(body, json, values[0] ?? null, read);
  const whole = joined(json, [content, { parts: new Map(tagParts) }]);
  const isKnown = known.some((list) => list.every((tag, index) => tag === values[index]));
  const faults = values.flatMap((value, index): readonly Fault[] => {
    const { field } = tags[index] ?? {};
    if (value === undefined)
      return field || index === 0 ? [{ cause: "member", expected: "a tag" }] : [];
    return field && tagParts.length === 0 ? read(field.shape, value).faults : [];
  });
  const reading = { ...whole, faults: [...whole.faults, ...faults] };
  if (raw === undefined) {
    const others =
      isJsonObject(json) && place.at !== "inline"
        ? Object.keys(json).filter((key) => !whole.parts.has(key))
        : [];
    return {
      ...reading,
      dropped: [...whole.dropped, ...others],
      isForeign: isKnown || !!whole.isForeign,
      ...(isFallback && { fallback: "loses" }),
    };
  }
  return {
    ...reading,
    parts: new Map([...read(scalar("exactUnknown"), json).parts, ...tagParts]),
    dropped: [],
    isForeign: values[0] !== UNKNOWN_NAME,
    fallback: "keeps",
  };
}

/** The data of a member with an unknown tag, where it does not stand beside that tag. */
function readApart(body: CatchAllBody, json: Json, tag: Json, read: Read): Partial<Reading> {
  const { place, hasData, tags } = body;
  const key =
    place.at === "key"
      ? place.key
      : place.at === "second"
        ? 1
        : typeof tag === "string"
          ? tag
          : textOf(tag);
  const found = isJsonArray(json)
    ? json[1]
    : isJsonObject(json)
      ? valueAt(json, String(key))
      : undefined;
  const isWritten = hasData || (place.at !== "key" && tags[0]?.locator.at !== "soleKey");
  if (!hasData) {
    // Whatever stands there is passed over.
    const isEmpty = found === undefined || textOf(found) === "{}";
    const empty = readContent(body, key, found === undefined ? undefined : {}, isWritten, read);
    return isEmpty ? empty : { ...empty, parts: new Map(), isForeign: true };
  }
  if (found === undefined && place.at !== "tag")
    return { faults: [{ cause: "missing", key: String(key), field: undefined }] };
  const content = readContent(
    body,
    key,
    place.at === "tag" ? (found ?? {}) : found,
    isWritten,
    read,
  );
  return { ...content, isForeign: found === undefined || found === null };
}
