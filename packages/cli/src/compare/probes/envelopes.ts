import type { Dispatch, Locator } from "../../wire/dispatch.js";
import { subDispatches } from "../../wire/graph.js";
import type { CatchAllBody, EnvelopeBody } from "../../wire/shapes.js";
import { isJsonObject, objectOf } from "../../wire/reading/json.js";
import type { Json } from "../../wire/reading/json.js";
import { UNKNOWN_NAME, UNKNOWN_NUMBER } from "../../wire/reading/unheard-of.js";
import type { Hints } from "./hints.js";
import type { Prober } from "./probes.js";

export function* envelopeProbes(prober: Prober, body: EnvelopeBody): Generator<Json, void> {
  if (body.container === "bare") return yield* [body.name];
  const content = prober.smallest(body.content);
  if (content === undefined) return;
  if (body.container !== "object") return yield* [[body.name, content]];
  const tags = objectOf(body.tags.map(({ key, value }) => [key.name, value]));
  yield body.writesContent ? { ...tags, [body.key.name]: content } : tags;
}

/** A tag that neither revision knows, and those that the other one does. */
export function* catchAllProbes(
  prober: Prober,
  body: CatchAllBody,
  hints: Hints,
): Generator<Json, void> {
  const { tags, place, hasData, raw } = body;
  const names = new Set([UNKNOWN_NAME, ...hints.tags.map(({ value }) => value)]);
  const contents =
    place.at === "inline"
      ? [...prober.written(body.content, hints)]
      : [prober.smallest(body.content)];
  for (const name of names) {
    const keys = objectOf(
      tags.flatMap(({ locator, field }, index): [string, Json][] => {
        const value = index === 0 ? name : ((field && prober.smallest(field.shape)) ?? 1);
        return locator.at === "key"
          ? [[locator.key.name, value]]
          : locator.at === "keyed"
            ? [[locator.key, value]]
            : [];
      }),
    );
    for (const own of name === UNKNOWN_NAME ? contents : contents.slice(0, 1)) {
      if (own === undefined) continue;
      const content = raw !== undefined && isJsonObject(own) ? { ...own, [UNKNOWN_NAME]: 1 } : own;
      const hasContent = hasData || raw !== undefined;
      if (place.at === "inline") yield { ...keys, ...(isJsonObject(content) && content) };
      else if (place.at === "second") yield [name, content];
      else if (place.at === "key") yield hasContent ? { ...keys, [place.key]: content } : keys;
      else
        yield !hasContent && tags[0]?.locator.at === "soleKey"
          ? name
          : { ...keys, [String(name)]: content };
    }
  }
}

/** Members with a tag that neither revision knows, which `unknownValues=keep` passes through. */
export function unknownMemberProbes(dispatch: Dispatch): Json[] {
  if (dispatch.by !== "tag") return subDispatches(dispatch).flatMap(unknownMemberProbes);
  return (dispatch.keeps ?? []).map((kind) =>
    tagged(dispatch.locator, kind === "string" ? UNKNOWN_NAME : UNKNOWN_NUMBER),
  );
}

function tagged(locator: Locator, tag: string | number): Json {
  const data = { [UNKNOWN_NAME]: 1 };
  switch (locator.at) {
    case "self":
      return tag;
    case "first":
      return [tag, data];
    case "soleKey":
      return { [tag]: data };
    case "keyed":
      return { [locator.key]: tag, [tag]: data };
    case "key":
      return {
        [locator.key.name]: locator.nested.reduceRight<Json>(
          (inner, key) => ({ [key]: inner }),
          tag,
        ),
        ...data,
      };
  }
}
