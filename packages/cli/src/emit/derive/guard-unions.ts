/** The guards of unions, which find a value's member as writing does. */
import type { Candidate } from "../../wire/dispatch.js";
import { definitionIn } from "../../wire/graph.js";
import type { Definition, UnionBody } from "../../wire/shapes.js";
import { block, literal } from "../code/syntax.js";
import { printDispatch } from "../steps/dispatch.js";
import { commonLiteralKey, guardsOf } from "../steps/trial.js";
import { hasKeptKind, unknownMemberTest } from "../steps/unknown-member.js";
import { allOf, anyOf, NEVER } from "./conditions.js";
import type { Family } from "./family.js";
import { contestAmong } from "./guard-rivals.js";
import { testOf } from "./guards.js";

/** More members than this are first thinned out by their keys and literals. */
const MOST_TRIED_PLAINLY = 3;

export function unionGuard(family: Family, union: Definition, body: UnionBody): string[] {
  const { printer } = family;
  const inMemory = body.unknownMember?.inMemory;
  const stem = family.nameOf(union).replace(/^fits/, "");
  return [
    ...(inMemory ? [`if (${unknownMemberTest(printer, stem, body)}(value)) return true;`] : []),
    ...printDispatch(printer, body.writing, "value", {
      member: (shape) => [`return ${testOf(family, shape, "value")};`],
      trial: (candidates) => trialLines(family, union, candidates),
      unknownTag: (dispatch) => [
        `return ${dispatch.keeps && !inMemory ? hasKeptKind(printer, dispatch, "value") : NEVER};`,
      ],
      mismatch: () => ["return false;"],
    }),
  ];
}

function trialLines(family: Family, union: Definition, candidates: readonly Candidate[]): string[] {
  const { printer } = family;
  const { clearTest, contestedTest } = contestAmong(family, union, candidates);
  const plainly = (): string => anyOf([...candidates.map(clearTest), contestedTest()]);
  const leadBack = candidates.filter(
    ({ shape }) => union.cycle !== undefined && definitionIn(shape)?.cycle === union.cycle,
  );
  // Each of them may walk the same nested value, which would take exponential time.
  if (leadBack.length > 1)
    return [
      `return ${printer.call("judgedOnce", family.nameOf(union), "value", `() => ${plainly()}`)};`,
    ];
  if (candidates.length <= MOST_TRIED_PLAINLY) return [`return ${plainly()};`];

  const key = commonLiteralKey(candidates);
  const [cases, others] = [new Map<string, string[]>(), [] as string[]];
  for (const candidate of [...candidates].sort((a, b) => b.weight - a.weight)) {
    const [tag] = candidate.literals;
    const label = tag && tag.key === key ? literal(tag.values[0] ?? null) : undefined;
    const cheap = guardsOf(printer, { ...candidate, literals: [] }, "value");
    const test = allOf([...cheap, clearTest(candidate)]);
    if (label === undefined) others.push(test);
    else cases.set(label, [...(cases.get(label) ?? []), test]);
  }
  const lines = [...cases].map(
    ([label, tests]) => `case ${label}:\nif (${anyOf(tests)}) return true;\nbreak;`,
  );
  return [
    ...(key === undefined ? [] : [block(`switch (${printer.get("value", key)})`, lines)]),
    `return ${anyOf([...others, contestedTest()])};`,
  ];
}
