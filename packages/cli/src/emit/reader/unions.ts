/** Prints how the scanner finds a union's member. */
import type { Literal } from "../../model/model.js";
import type { Definition, UnionBody } from "../../wire/shapes.js";
import type { Printer } from "../code/printer.js";
import { list, literal } from "../code/syntax.js";
import { stepOf } from "../steps/call.js";
import type { SureMember } from "./members.js";
import { routesOf } from "./routes.js";
import type { Route, TagRoute } from "./routes.js";
import { read, readByStep, readerOf } from "./values.js";

export function readUnion(printer: Printer, definition: Definition, body: UnionBody): string[] {
  const { route, isComplete } = routesOf(body);
  if (route && alwaysReturns(route)) return [printRoute(printer, definition, route)];
  const rest = isComplete
    ? printer.call("giveUp")
    : readByStep(printer, { kind: "ref", definition });
  return [...(route ? [printRoute(printer, definition, route)] : []), `return ${rest};`];
}

function alwaysReturns({ by }: Route): boolean {
  return by === "member" || by === "keys";
}

type Case = [values: readonly (Literal | undefined)[], statement: string];

/** A statement that returns the member's value, or ends if there is no route to one. */
function printRoute(printer: Printer, definition: Definition, route: Route): string {
  const next = (then: Route): string =>
    printRoute(printer, definition, then) + (alwaysReturns(then) ? "" : "\nbreak;");
  const table = (cases: readonly Case[], ...key: string[]): string => {
    const tags = cases.flatMap(([values]) => values).filter((tag) => tag !== undefined);
    const made = printer.call("tagTable", list(tags), ...key.map(literal));
    return printer.constant(printer.stemOf(definition), "TagTable", `/* @__PURE__ */ ${made}`);
  };
  switch (route.by) {
    case "member":
      return `return ${read(printer, route.shape)};`;
    case "keys": {
      const step = stepOf(printer, { kind: "ref", definition }, "fromJson");
      const members = memberTableOf(printer, definition, route.cases);
      return `return ${printer.call("scanMember", "scan", members, step)};`;
    }
    case "kind":
      return printSwitch(
        printer.call("peekKind", "scan"),
        route.cases.map(({ kind, then }) => [[kind], next(then)]),
      );
    case "soleKey": {
      const cases = route.cases.map(({ values, content }): Case => [
        values,
        `return ${printer.call("closeSoleKey", "scan", read(printer, content))};`,
      ]);
      const names = cases.flatMap(([values]) => values as Literal[]).map(literal);
      const made = `/* @__PURE__ */ ${printer.call("wordTable", ...names)}`;
      const keys = printer.constant(printer.stemOf(definition), "Keys", made);
      return printSwitch(printer.call("openSoleKey", "scan", keys), cases);
    }
    case "tag": {
      const cases = route.cases.map(({ values, then }): Case => [values, next(then)]);
      const key = typeof route.at === "object" ? [route.at.key] : [];
      return printSwitch(
        printer.call(peekerOf(definition, route), "scan", table(cases, ...key)),
        cases,
      );
    }
  }
}

function memberTableOf(
  printer: Printer,
  definition: Definition,
  members: readonly SureMember[],
): string {
  const rows = members.map(({ shape, keys, unless }) => {
    const telling = keys.filter((key) => !members.every((other) => other.keys.includes(key)));
    const parts = [
      `read: ${readerOf(printer, shape)}`,
      ...(telling.length > 0 ? [`keys: ${list(telling)}`] : []),
      ...(unless.length > 0 ? [`unless: ${list(unless)}`] : []),
    ];
    return `{ ${parts.join(", ")} }`;
  });
  const table = printer.call("memberTable", `[${rows.join(", ")}]`);
  return printer.constant(printer.stemOf(definition), "MemberTable", `/* @__PURE__ */ ${table}`);
}

function peekerOf(
  { cycle }: Definition,
  { at, mayGuess }: TagRoute,
): "peekValue" | "peekFirstItem" | "peekNestedTag" | "guessTag" | "peekTag" {
  if (typeof at === "string") return at === "self" ? "peekValue" : "peekFirstItem";
  return cycle !== undefined ? "peekNestedTag" : mayGuess ? "guessTag" : "peekTag";
}

function printSwitch(subject: string, cases: readonly Case[]): string {
  const labels = new Map<string, string[]>();
  for (const [values, statement] of cases)
    labels.set(statement, [
      ...(labels.get(statement) ?? []),
      ...values.map((value) => `case ${value === undefined ? "undefined" : literal(value)}:`),
    ]);
  const printed = [...labels].flatMap(([statement, each]) => [...each, statement]);
  return `switch (${subject}) {\n${printed.join("\n")}\n}`;
}
