/**
 * A member that takes unknown tags keeps them in its tag field. Where a member has another name on
 * the wire, its tag in memory is unknown there, and a value with that tag would pass for the member.
 */
import type { Literal } from "../../model/model.js";
import { knownTags } from "../../wire/dispatch.js";
import type { Dispatch } from "../../wire/dispatch.js";
import { fingerprint } from "../../wire/fingerprint.js";
import type { UnionBody } from "../../wire/shapes.js";
import { alternativesOf } from "./alternatives.js";

/** Makes reading refuse such tags. */
export function withReservedTags(union: UnionBody): UnionBody {
  const inMemory = tagsToReserve(union);
  const cases = casesOf(union.reading).map(({ kind, then }) => {
    if (then.by !== "tag" || !then.other) return { kind, then };
    const except = inMemory.filter((tag) => !knownTags(then).includes(tag));
    return { kind, then: except.length > 0 ? { ...then, other: { ...then.other, except } } : then };
  });
  return { ...union, reading: { by: "kind", cases } };
}

function casesOf(dispatch: Dispatch): Extract<Dispatch, { by: "kind" }>["cases"] {
  return dispatch.by === "kind" ? dispatch.cases : [];
}

function tagsToReserve(union: UnionBody): Literal[] {
  const byTag = casesOf(union.writing).find(({ kind }) => kind === "object")?.then;
  if (byTag?.by !== "tag" || !byTag.other) return [];
  const keepsTag = alternativesOf(union, "value").some(({ signature }) =>
    signature.catches
      ? !signature.lacksTag
      : signature.tags.some(
          ({ locator, open }) => open && fingerprint(locator) === fingerprint(byTag.locator),
        ),
  );
  // Where a second tag follows, the first does not decide.
  return keepsTag
    ? byTag.cases.flatMap(({ values, then }) => (then.by === "tag" ? [] : values))
    : [];
}
