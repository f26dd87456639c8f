/** Plans `unknownValues=keep` for a union: which tags are new, and which values would pass for a member. */
import { knownTags, openKindsOf } from "../../wire/dispatch.js";
import type { Dispatch, Locator, Lookalike, UnknownMember } from "../../wire/dispatch.js";
import { fingerprint } from "../../wire/fingerprint.js";
import { subDispatches } from "../../wire/graph.js";
import type { Shape, UnionBody } from "../../wire/shapes.js";
import { alternativesOf, tagAt } from "./alternatives.js";
import type { Alternative } from "./alternatives.js";

/** The union with its `unknownMember`, if it has a tag that could be unknown. */
export function withUnknownMember(union: UnionBody, shape: Shape): UnionBody {
  const reading = keepingNewTags(union.reading);
  if (!keepsTags(reading)) return union;
  const writing = keepingNewTags(union.writing);
  if (fingerprint(tagTreeOf(reading)) === fingerprint(tagTreeOf(writing)))
    return { ...union, reading, writing, unknownMember: { shape, inMemory: undefined } };
  const inMemory = { bareNames: bareNamesOf(union), lookalikes: lookalikesOf(union) };
  return { ...union, reading, unknownMember: { shape, inMemory } };
}

function keepingNewTags(dispatch: Dispatch): Dispatch {
  if (dispatch.by === "kind") {
    const cases = dispatch.cases.map(({ kind, then }) => ({
      kind,
      then: kind === "object" || kind === "array" ? keepingNewTags(then) : then,
    }));
    return { by: "kind", cases };
  }
  if (dispatch.by !== "tag") return dispatch;
  const keeps = dispatch.other ? [] : openKindsOf(knownTags(dispatch));
  return {
    ...dispatch,
    cases: dispatch.cases.map(({ values, then }) => ({ values, then: keepingNewTags(then) })),
    absent: dispatch.absent && keepingNewTags(dispatch.absent),
    ...(keeps.length > 0 && { keeps }),
  };
}

function keepsTags(dispatch: Dispatch): boolean {
  return (dispatch.by === "tag" && !!dispatch.keeps) || subDispatches(dispatch).some(keepsTags);
}

/** The ways to an unknown tag, without the members that the other ways lead to. */
function tagTreeOf(dispatch: Dispatch): unknown {
  if (!keepsTags(dispatch)) return null;
  if (dispatch.by === "kind")
    return dispatch.cases.flatMap(({ kind, then }) =>
      keepsTags(then) ? [kind, tagTreeOf(then)] : [],
    );
  if (dispatch.by !== "tag") return null;
  const { locator, cases, absent, keeps } = dispatch;
  // In memory, a `null` tag that stands for an absent one does not occur.
  const tags = cases
    .filter(({ values }) => values.some((value) => value !== null))
    .map(({ values, then }) => [values.filter((value) => value !== null), tagTreeOf(then)]);
  return [locator, keeps, tags, absent && tagTreeOf(absent)];
}

function bareNamesOf(union: UnionBody): NonNullable<UnknownMember["inMemory"]>["bareNames"] {
  const alternatives = alternativesOf(union, "wire");
  const keys = alternatives.flatMap((each) => tagAt(each, { at: "soleKey" })?.values ?? []);
  const strings = alternatives.filter(({ signature }) => signature.kinds.includes("string"));
  if (keys.length === 0 || strings.some(({ signature }) => !signature.literals)) return undefined;
  return [...new Set([...keys, ...strings.flatMap(({ signature }) => signature.literals ?? [])])];
}

function lookalikesOf(union: UnionBody): Lookalike[] {
  const locators: Locator[] = [];
  const found = new Map<string, Lookalike>();
  for (const each of alternativesOf(union, "value", locators))
    for (const lookalike of formsOf(each, locators)) {
      const key = fingerprint({ ...lookalike, values: undefined });
      const earlier = found.get(key);
      const values = earlier?.by === "tag" ? earlier.values : [];
      found.set(
        key,
        lookalike.by === "tag"
          ? { ...lookalike, values: [...values, ...lookalike.values] }
          : lookalike,
      );
    }
  return [...found.values()];
}

function formsOf(alternative: Alternative, locators: readonly Locator[]): Lookalike[] {
  const { kinds, literals, required, names, class: info } = alternative.signature;
  if (info) return [{ by: "class", class: info }];
  return kinds.flatMap((kind): Lookalike[] => {
    if (kind === "string" && literals)
      return [{ by: "tag", locator: { at: "self" }, values: literals }];
    if (kind === "string" || kind === "array") return [{ by: "kind", kind }];
    if (kind !== "object") return [];
    const byKeys: Lookalike = { by: "keys", required, names };
    const tag = locators.map((locator) => tagAt(alternative, locator)).find(Boolean);
    if (!tag || tag.open) return [byKeys];
    return [
      { by: "tag", locator: tag.locator, values: tag.values },
      ...(tag.absent ? [byKeys] : []),
    ];
  });
}
