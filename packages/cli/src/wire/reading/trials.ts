/** Chooses among members that no tag tells apart, by the rules of the runtime's `chooseMember`. */
import type { Candidate } from "../dispatch.js";
import { fingerprint } from "../fingerprint.js";
import { bodyOf } from "../shapes.js";
import type { Shape } from "../shapes.js";
import { isJsonObject } from "./json.js";
import type { Json, Path } from "./json.js";
import { refusal } from "./reading.js";
import type { Part, Reading } from "./reading.js";
import { totalsOf } from "./totals.js";

export function bestFit(
  candidates: readonly Candidate[],
  json: Json,
  readMember: (shape: Shape) => Reading,
): Reading {
  const tried = candidates
    .map(({ shape, merges }) => ({ reading: readMember(shape), merges }))
    .sort((a, b) => distanceOf(a.reading) - distanceOf(b.reading));
  const best = bestOf(tried, json);
  const contested = tried.flatMap(({ reading }) => [
    ...(reading.contested ?? []),
    ...keysAtStake(reading, best),
  ]);
  return { ...best, contested };
}

/** The keys that a rival reads in another way than the winner, and where it has all its faults. */
function keysAtStake(rival: Reading, winner: Reading): Path[number][] {
  const { faults } = totalsOf(rival);
  return [...rival.parts].flatMap(([key, { shape, reading }]) =>
    rival !== winner &&
    totalsOf(reading).faults === faults &&
    fingerprint(shape) !== fingerprint(winner.parts.get(key)?.shape)
      ? key
      : [],
  );
}

function bestOf(
  tried: readonly { reading: Reading; merges: Candidate["merges"] }[],
  json: Json,
): Reading {
  const [winner, ...others] = tried.filter(({ reading }) => totalsOf(reading).faults === 0);
  if (!winner) {
    const closest = tried[0]?.reading;
    const isStranger =
      !closest || (isJsonObject(json) && closest.parts.size === 0 && closest.dropped.length > 0);
    const failed = isStranger ? refusal(json, "member", "one of the union's members") : closest;
    return tried.some(({ reading }) => fitsItsType(reading))
      ? { ...failed, overrules: true }
      : failed;
  }
  const result = others
    .filter(({ merges }) => merges && winner.merges)
    .reduce(
      (all, { reading, merges }) =>
        merged(all, reading, merges === "deep" && winner.merges === "deep"),
      winner.reading,
    );
  const addsKeys = ({ reading, merges }: typeof winner): boolean =>
    !!merges &&
    !!winner.merges &&
    fitsItsType(reading) &&
    result.dropped.some((key) => reading.parts.has(key));
  const spoilt = tried.find(
    (each) =>
      totalsOf(each.reading).faults > 0 &&
      (isFuller(each.reading, result) === true || addsKeys(each)),
  );
  return spoilt ? { ...spoilt.reading, overrules: true } : result;
}

function fitsItsType(reading: Reading): boolean {
  if (reading.overrules || totalsOf(reading).faults === 0) return true;
  const parts = [...reading.parts.values()];
  return reading.faults.length === 0 && parts.every((part) => fitsItsType(part.reading));
}

/** A wrong literal counts most, since it is likely to be the tag of another member. */
function distanceOf(reading: Reading): number {
  const { loss, faults } = totalsOf(reading);
  return loss + faults / 2 + [...reading.parts.values()].filter(hasWrongLiteral).length * 2;
}

function hasWrongLiteral({ shape, reading }: Part): boolean {
  return reading.faults.length > 0 && bodyOf(shape).kind === "choices";
}

/** Whether a member declares more of the keys than another. `undefined`: it lacks a key or a literal, or declares fewer. */
function isFuller(member: Reading, other: Reading): boolean | undefined {
  if (
    member.faults.some(({ cause }) => cause === "missing" || cause === "member" || cause === "kind")
  )
    return undefined;
  if ([...member.parts.values()].some(hasWrongLiteral)) return undefined;
  const declares = (reading: Reading, key: string | number): boolean =>
    (reading.parts.get(key)?.role ?? "kept") !== "kept";
  let hasMore = [...member.parts.keys()].some(
    (key) => declares(member, key) && !declares(other, key),
  );
  for (const [key, { reading }] of other.parts) {
    if (!declares(other, key)) continue;
    const own = declares(member, key) ? member.parts.get(key)?.reading : undefined;
    const inner =
      own && (reading.parts.size + reading.dropped.length > 0 ? isFuller(own, reading) : false);
    if (inner === undefined) return undefined;
    hasMore ||= inner;
  }
  return hasMore;
}

/** Adds the keys that the winner drops or only keeps, and that another member reads. */
function merged(winner: Reading, other: Reading, isDeep: boolean): Reading {
  if (totalsOf(winner).loss === 0) return winner;
  const parts = new Map(winner.parts);
  for (const [key, part] of other.parts) {
    const own = parts.get(key);
    const isBetter = own
      ? own.role === "kept" && part.role !== "kept"
      : winner.dropped.includes(String(key));
    if (isBetter) parts.set(key, part);
    else if (own && isDeep)
      parts.set(key, { ...own, reading: merged(own.reading, part.reading, true) });
  }
  return { ...winner, parts, dropped: winner.dropped.filter((key) => !parts.has(key)) };
}
