/** Picks one of several readers by a character of the text. The reader then checks all of it. */
import type { Printer } from "../code/printer.js";
import { literal } from "../code/syntax.js";
import { NUMBER } from "./prefixes.js";

export interface Option {
  prefixes: string[];
  suffix?: string | undefined;
  /** The call, and the function by itself. */
  call(): string;
  reader(): string;
}

/** `otherwise` is the expression for text that no option begins like. */
export function printChoice(
  printer: Printer,
  options: readonly Option[],
  otherwise: () => string,
  depth: string[],
): string[] {
  const inTurn = (group: readonly Option[]): string =>
    `return ${printer.call("readFirst", "input", `[${group.map((each) => each.reader()).join(", ")}]`, ...depth)};`;

  // The end of a value is known only when it is the whole text.
  const whenTied = (group: readonly Option[]): string[] => {
    if (!group.every(({ suffix }) => suffix)) return [inTurn(group)];
    const reversed = group.map((option) => ({
      ...option,
      prefixes: [option.suffix?.split("").reverse().join("") ?? ""],
    }));
    const offset = firstDifference(reversed);
    if (offset === undefined) return [inTurn(group)];
    const byEnd = printSwitch(
      reversed,
      offset,
      (at) => printer.call("peekBack", "input", String(at)),
      (tied) => [inTurn(tied)],
    );
    return [`if (input.pos === 0) {\n${byEnd}\n}`, inTurn(group)];
  };
  const peek = (offset: number): string => printer.call("peek", "input", String(offset));
  return [
    printSwitch(options, firstDifference(options) ?? 0, peek, whenTied),
    `return ${otherwise()};`,
  ];
}

function printSwitch(
  options: readonly Option[],
  offset: number,
  peek: (offset: number) => string,
  whenTied: (group: readonly Option[]) => string[],
): string {
  const cases = new Map<string, string[]>();
  for (const [char, group] of splitAt(options, offset)) {
    const next = firstDifference(group);
    const [only] = group;
    const lines =
      next !== undefined
        ? [printSwitch(group, next, peek, whenTied), "break;"]
        : only && group.length === 1
          ? [`return ${only.call()};`]
          : whenTied(group);
    const body = lines.join("\n");
    cases.set(body, [
      ...(cases.get(body) ?? []),
      ...(char === NUMBER && offset === 0 ? "-0123456789" : [char]),
    ]);
  }
  const printed = [...cases].map(([body, chars]) =>
    [...chars.map((char) => `case ${literal(char)}:`), body].join("\n"),
  );
  return `switch (${peek(offset)}) {\n${printed.join("\n")}\n}`;
}

function splitAt(options: readonly Option[], offset: number): Map<string, Option[]> {
  const groups = new Map<string, Option[]>();
  for (const option of options) {
    for (const char of new Set(option.prefixes.map((prefix) => prefix.charAt(offset))))
      groups.set(char, [
        ...(groups.get(char) ?? []),
        { ...option, prefixes: option.prefixes.filter((prefix) => prefix.charAt(offset) === char) },
      ]);
  }
  return groups;
}

/** The first place where the texts differ. It stays the same for most changes to the members. */
function firstDifference(options: readonly Option[]): number | undefined {
  const prefixes = options.flatMap((option) => option.prefixes);
  const length = Math.min(...prefixes.map((prefix) => prefix.length));
  for (let offset = 0; options.length > 1 && offset < length; offset++)
    if (new Set(prefixes.map((prefix) => prefix.charAt(offset))).size > 1) return offset;
  return undefined;
}
