/** Prints the trial of members that no tag tells apart, with cheap tests first to leave few to try. */
import { upperFirst } from "../../model/case.js";
import type { Candidate } from "../../wire/dispatch.js";
import type { Printer } from "../code/printer.js";
import { literal } from "../code/syntax.js";
import { HERE, INPUT, stepOf } from "./call.js";
import type { Direction } from "./call.js";

/** The conditions that hold for every value that fits a candidate. */
export function guardsOf(printer: Printer, { keys, literals }: Candidate, input: string): string[] {
  return [
    ...literals.flatMap(({ key, values }) =>
      values.map((value) => `${printer.get(input, key)} === ${literal(value)}`),
    ),
    // Reading absent keys from objects of many shapes floods the engine's property cache; `in` does not.
    ...keys.map((key) => `${literal(key)} in ${input}`),
  ];
}

export function trialLines(
  printer: Printer,
  stem: string,
  candidates: readonly Candidate[],
  direction: Direction,
): string[] {
  const input = INPUT[direction];
  const steps = candidates.map(({ shape }) => stepOf(printer, shape, direction));
  const members = printer.constant(
    `${stem}Members`,
    upperFirst(direction),
    `[${steps.join(", ")}]`,
  );
  const mergeable = candidates.filter(({ merges }) => merges);
  const mergeableSteps = mergeable.map(({ shape }) => stepOf(printer, shape, direction));
  const merging =
    mergeable.length < 2
      ? []
      : [
          printer.constant(
            `${stem}Mergeable`,
            upperFirst(direction),
            `[${mergeableSteps.join(", ")}]`,
          ),
          ...(mergeable.every(({ merges }) => merges === "deep") ? ["true"] : []),
        ];
  const choose = (likely: string): string =>
    `return ${printer.call("chooseMember", members, likely, input, HERE, ...merging)};`;
  if (candidates.every(({ keys, literals }) => keys.length + literals.length === 0))
    return [choose(members)];

  const push = (candidate: Candidate): string => {
    const guards = guardsOf(printer, candidate, input);
    return `${guards.length > 0 ? `if (${guards.join(" && ")}) ` : ""}likely.push(${stepOf(printer, candidate.shape, direction)});`;
  };
  const ordered = [...candidates].sort((a, b) => b.weight - a.weight);
  const key = commonLiteralKey(candidates);
  const cases = new Map<string, string[]>();
  for (const candidate of ordered) {
    const [guard] = candidate.literals;
    const label = guard && guard.key === key ? literal(guard.values[0] ?? null) : "";
    cases.set(label, [
      ...(cases.get(label) ?? []),
      push(label ? { ...candidate, literals: [] } : candidate),
    ]);
  }
  const switched = [...cases].flatMap(([label, lines]) =>
    label ? [`case ${label}:`, ...lines, "break;"] : [],
  );
  return [
    `const likely: ${printer.runtime("Step")}[] = [];`,
    ...(key === undefined
      ? []
      : [`switch (${printer.get(input, key)}) {\n${switched.join("\n")}\n}`]),
    ...(cases.get("") ?? []),
    choose("likely"),
  ];
}

/** A literal field that enough of the candidates have to be worth a `switch`. */
export function commonLiteralKey(candidates: readonly Candidate[]): string | undefined {
  const keys = candidates.flatMap(({ literals }) => literals[0]?.key ?? []);
  return keys.find(
    (key) => keys.filter((other) => other === key).length > Math.max(3, keys.length / 2),
  );
}
