/**
 * A member does not win because a fuller one has a fault. So where a value fits one member and has
 * keys that only a rival declares, the guard leaves the verdict to writing, which ranks them.
 */
import type { Candidate } from "../../wire/dispatch.js";
import { refTo } from "../../wire/samples/parts.js";
import { bodyOf } from "../../wire/shapes.js";
import type { Definition, ObjectBody, Shape } from "../../wire/shapes.js";
import { list } from "../code/syntax.js";
import { stepOf } from "../steps/call.js";
import { allOf, anyOf, NEVER } from "./conditions.js";
import type { Family } from "./family.js";
import { testOf } from "./guards.js";

interface Contest {
  /** That the value fits the member, and has no key of a rival. */
  clearTest: (candidate: Candidate) => string;
  /** That it fits a member in spite of such a key. No member is asked by both tests. */
  contestedTest: () => string;
}

export function contestAmong(
  family: Family,
  union: Definition,
  candidates: readonly Candidate[],
): Contest {
  const { printer } = family;
  // Writing would need the codecs of the type's arguments.
  const canWrite = family.argumentsOf(union).length === 0;
  const rivalTest = (candidate: Candidate): string | undefined => {
    const keys = canWrite ? rivalKeysOf(candidate, candidates) : [];
    if (keys.length === 0) return undefined;
    return printer.call("hasAnyKey", "value", printer.constant("rival", "Keys", list(keys)));
  };
  const fits = ({ shape }: Candidate): string => testOf(family, shape, "value");
  return {
    clearTest: (candidate) => {
      const hasRival = rivalTest(candidate);
      return allOf([...(hasRival ? [`!${hasRival}`] : []), fits(candidate)]);
    },
    contestedTest: () => {
      const tests = candidates.flatMap((candidate) => {
        const hasRival = rivalTest(candidate);
        return hasRival ? allOf([hasRival, fits(candidate)]) : [];
      });
      if (tests.length === 0) return NEVER;
      const toJson = stepOf(printer, refTo(union), "toJson");
      return allOf([anyOf(tests), printer.call("isWritable", "value", toJson)]);
    },
  };
}

/** A value that is closer to another member has one of these. */
function rivalKeysOf(candidate: Candidate, candidates: readonly Candidate[]): string[] {
  const own = objectIn(candidate.shape);
  // It drops no key.
  if (!own || own.dynamic.some(({ key }) => key.kind === "any")) return [];
  const isNew = (name: string): boolean => !own.names.includes(name);
  const keys = candidates.flatMap((rival) => {
    const names = objectIn(rival.shape)?.names;
    if (!names || excludes(candidate, rival)) return [];
    if (!candidate.keys.every((key) => names.includes(key))) return [];
    return rival.keys.find(isNew) ?? names.filter(isNew);
  });
  return [...new Set(keys)];
}

function excludes(one: Candidate, other: Candidate): boolean {
  return one.literals.some(({ key, values }) =>
    other.literals.some(
      (each) => each.key === key && !each.values.some((value) => values.includes(value)),
    ),
  );
}

function objectIn(shape: Shape): ObjectBody | undefined {
  const body = bodyOf(shape);
  if (body.kind === "envelope") return objectIn(body.content);
  if (body.kind === "instance") return objectIn(body.inner);
  return body.kind === "object" ? body : undefined;
}
