/** Chooses how a union finds its member: by kind, by tag, by class, and as a last resort by trying. */
import type { ClassInfo, Literal } from "../../model/model.js";
import type { Dispatch, Locator } from "../../wire/dispatch.js";
import { fingerprint } from "../../wire/fingerprint.js";
import type { Definition, UnionBody } from "../../wire/shapes.js";
import type { Side } from "../../wire/signature.js";
import { alternativesOf, isSameLocator, tagAt } from "./alternatives.js";
import type { Alternative } from "./alternatives.js";
import { isMergeable, isPlainThroughout } from "./merging.js";
import { competesForNumber, competesForString } from "./open-tags.js";
import { byTrial, distinctLeaves } from "./trial.js";

export interface DispatchSettings {
  /** The union keeps unknown members, which only a tag can show. */
  needsTag?: boolean;
  /** From `style=untagged`. A `number` field then takes no tags, and competes by shape. */
  isUntagged?: boolean;
  /** See `reshapingAmong`. */
  reshaping?: ReadonlySet<Definition>;
}

export function dispatchOf(
  union: UnionBody,
  side: Side,
  { needsTag = false, isUntagged = false, reshaping = new Set() }: DispatchSettings = {},
): Dispatch {
  const preferred: Locator[] = [];
  const alternatives = alternativesOf(union, side, preferred).map((each): Alternative => {
    if (!isMergeable(each.leaf)) return each;
    return { ...each, merges: isPlainThroughout(each.leaf, reshaping) ? "deep" : "keys" };
  });
  const kinds = new Set(
    alternatives.flatMap(({ signature }) => [
      ...signature.kinds,
      ...(signature.alsoReads ? [signature.alsoReads] : []),
    ]),
  );
  const cases = [...kinds].map((kind) => {
    const readers = alternatives.filter(({ signature }) => signature.kinds.includes(kind));
    const writers = readers.filter(({ signature }) => !signature.isSecondForm);
    const group = [
      ...(writers.length > 0
        ? writers
        : alternatives.filter(({ signature }) => signature.alsoReads === kind).slice(0, 1)),
      ...readers.filter(({ signature }) => signature.isSecondForm),
    ];
    const [{ member, leaf }] = group as [Alternative];
    const isNested = member !== leaf && group.every((each) => each.member === member);
    if (isNested && !needsTag) return { kind, then: { by: "member" as const, shape: member } };
    return {
      kind,
      then:
        kind === "object" || kind === "array"
          ? byContent(group, { preferred, needsTag, isUntagged }, [])
          : byValue([...group, ...namesWithoutData(group, alternatives)]),
    };
  });
  return { by: "kind", cases };
}

/** The bare name of an `external` member that needs data is that member's error, not an unknown tag. */
function namesWithoutData(
  group: readonly Alternative[],
  all: readonly Alternative[],
): Alternative[] {
  const isName = ({ signature: { kinds, literals, catches } }: Alternative): boolean =>
    kinds.includes("string") && (literals ?? catches) !== undefined;
  if (!group.some(({ signature }) => signature.catches) && !group.every(isName)) return [];
  const listed = new Set(group.flatMap(({ signature }) => signature.literals ?? []));
  return all.flatMap((each) => {
    const names = tagAt(each, { at: "soleKey" })?.values.filter((name) => !listed.has(name)) ?? [];
    return names.length > 0 ? { ...each, signature: { ...each.signature, literals: names } } : [];
  });
}

function byValue(group: readonly Alternative[]): Dispatch {
  const listed = group.filter(({ signature }) => signature.literals);
  const rest = group.filter(({ signature }) => !signature.literals);
  if (
    distinctLeaves(group).length === 1 ||
    listed.length === 0 ||
    listed.some(({ signature }) => signature.keepsUnknown) ||
    !rest.every(({ signature }) => signature.catches)
  )
    return byTrial(group);
  const cases = groupByValue(listed, ({ signature }) => signature.literals ?? []).map(
    ({ values, members }) => ({ values, then: byTrial(members) }),
  );
  return {
    by: "tag",
    locator: { at: "self" },
    cases,
    absent: undefined,
    other: rest.length > 0 ? { takes: "string", then: byTrial(rest) } : undefined,
  };
}

/** Groups the values that lead to the same members. */
function groupByValue(
  group: readonly Alternative[],
  valuesOf: (alternative: Alternative) => readonly Literal[],
): { values: Literal[]; members: Alternative[] }[] {
  const byLiteral = new Map<Literal, Set<number>>();
  group.forEach((alternative, index) => {
    for (const value of valuesOf(alternative))
      byLiteral.set(value, (byLiteral.get(value) ?? new Set<number>()).add(index));
  });
  const cases = new Map<string, { values: Literal[]; members: Alternative[] }>();
  for (const [value, indexes] of byLiteral) {
    const key = [...indexes].join();
    const found = cases.get(key) ?? {
      values: [],
      members: [...indexes].flatMap((index) => group[index] ?? []),
    };
    cases.set(key, found);
    found.values.push(value);
  }
  return [...cases.values()];
}

interface TagWishes {
  preferred: readonly Locator[];
  needsTag: boolean;
  isUntagged: boolean;
}

function byContent(
  group: readonly Alternative[],
  wishes: TagWishes,
  used: readonly Locator[],
): Dispatch {
  const catchers = group.filter(({ signature }) => signature.catches);
  const tagged = group.filter(({ signature }) => !signature.catches);
  const locator = chooseTag(tagged, wishes, used);
  if (!locator) return byClass(tagged.length > 0 && used.length > 0 ? tagged : group);

  const next = (members: readonly Alternative[]): Dispatch =>
    byContent([...members, ...catchers], wishes, [...used, locator]);
  const having = (property: "open" | "anyNumber" | "absent"): Alternative[] =>
    tagged.filter((each) => tagAt(each, locator)?.[property]);
  const [strings, numbers, absent] = [having("open"), having("anyNumber"), having("absent")];
  const open = tagged.filter((each) => strings.includes(each) || numbers.includes(each));
  const takesAny =
    catchers.some(({ signature }) => signature.catches === "any") ||
    (numbers.length > 0 && strings.length + catchers.length > 0);
  const takes = takesAny ? "any" : numbers.length > 0 ? "number" : "string";
  const withRivals = (values: readonly Literal[], members: Alternative[]): Alternative[] => {
    const rivals = [
      ...(values.some(isNumber) ? numbers : []).filter((each) =>
        competesForNumber(each, members, locator),
      ),
      ...(values.some(isString) ? strings : []).filter((each) =>
        competesForString(each, members, locator),
      ),
    ];
    if (rivals.length === 0) return members;
    return tagged.filter((each) => members.includes(each) || rivals.includes(each));
  };
  const others = [...open, ...catchers];
  const tagless = catchers.filter(({ signature }) => signature.lacksTag);
  return {
    by: "tag",
    locator,
    cases: groupByValue(tagged, (each) => tagAt(each, locator)?.values ?? []).map(
      ({ values, members }) => ({ values, then: next(withRivals(values, members)) }),
    ),
    absent:
      tagless.length > 0
        ? byClass([...absent, ...tagless])
        : absent.length > 0
          ? next(absent)
          : undefined,
    other:
      others.length > 0
        ? { takes, then: open.length > 0 ? next(open) : byClass(catchers) }
        : undefined,
  };
}

function isNumber(value: Literal): boolean {
  return typeof value === "number";
}

function isString(value: Literal): boolean {
  return typeof value === "string";
}

/** The union's own tag if every member has it, and else the literal field that splits the members best. */
function chooseTag(
  group: readonly Alternative[],
  { preferred, needsTag, isUntagged }: TagWishes,
  used: readonly Locator[],
): Locator | undefined {
  const isShared = (locator: Locator): boolean =>
    !used.some((each) => isSameLocator(each, locator)) &&
    group.every((each) => tagAt(each, locator)) &&
    group.some((each) => tagAt(each, locator)?.values.length) &&
    (!group.some((each) => tagAt(each, locator)?.anyNumber) ||
      (!isUntagged && group.some((each) => tagAt(each, locator)?.values.some(isNumber))));
  const own = preferred.find(isShared);
  if (own || distinctLeaves(group).length < 2) return own;
  const splits = (locator: Locator): number =>
    new Set(
      group.map((each) =>
        fingerprint([
          tagAt(each, locator)?.values.map(String).sort(),
          tagAt(each, locator)?.open,
          tagAt(each, locator)?.anyNumber,
        ]),
      ),
    ).size;
  const isTagLike = (locator: Locator): boolean => {
    const lacking = group.filter((each) => tagAt(each, locator)?.absent).length;
    return lacking < 2 || (needsTag && group.length - lacking > 1);
  };
  const locators = (group[0]?.signature.tags ?? [])
    .map(({ locator }) => locator)
    .filter((locator) => isShared(locator) && isTagLike(locator) && splits(locator) > 1);
  const counts = new Map(locators.map((locator) => [locator, splits(locator)]));
  return locators.sort((a, b) => (counts.get(b) ?? 0) - (counts.get(a) ?? 0))[0];
}

function byClass(group: readonly Alternative[]): Dispatch {
  const classes = new Map<string, { info: ClassInfo; members: Alternative[] }>();
  for (const each of group) {
    const info = each.signature.class;
    if (!info) continue;
    const key = fingerprint(info.exported);
    if (!classes.get(key)?.members.push(each)) classes.set(key, { info, members: [each] });
  }
  if (classes.size === 0 || distinctLeaves(group).length === 1) return byTrial(group);
  const plain = group.filter(({ signature }) => !signature.class);
  const cases = [...classes.values()]
    .sort((a, b) => b.info.depth - a.info.depth)
    .map(({ info, members }) => ({ class: info, then: byTrial(members) }));
  return { by: "class", cases, other: plain.length > 0 ? byTrial(plain) : undefined };
}
