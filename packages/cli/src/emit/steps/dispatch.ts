/** Prints how a union finds its member. The steps and the fast writer differ only in what they do then. */
import type { Literal, ValueKind } from "../../model/model.js";
import { knownTags } from "../../wire/dispatch.js";
import type { Candidate, Dispatch, Locator, TagDispatch } from "../../wire/dispatch.js";
import { fingerprint } from "../../wire/fingerprint.js";
import { isPlainKey } from "../../wire/shapes.js";
import type { Shape } from "../../wire/shapes.js";
import type { Printer } from "../code/printer.js";
import { branch, list, literal } from "../code/syntax.js";
import { keyExpression } from "./keys.js";

/** Each gives statements that end in a `return`. */
export interface Outcomes {
  member(shape: Shape): string[];
  trial(candidates: readonly Candidate[]): string[];
  unknownTag(dispatch: TagDispatch): string[];
  /** `expected` names the kinds or classes that there are. */
  mismatch(expected: string): string[];
}

const KIND_TESTS = {
  array: "isArray",
  Date: "isDateObject",
  Uint8Array: "isBytes",
  URL: "isUrl",
  RegExp: "isRegExp",
  Map: "isMap",
  Set: "isSet",
  object: "isObject",
} as const;

export function kindTest(printer: Printer, kind: ValueKind, input: string): string {
  return kind === "null"
    ? `${input} === null`
    : kind in KIND_TESTS
      ? printer.call(KIND_TESTS[kind as keyof typeof KIND_TESTS], input)
      : `typeof ${input} === ${literal(kind)}`;
}

export function tagExpression(
  printer: Printer,
  locator: Locator,
  input: string,
  known: readonly Literal[],
): string {
  switch (locator.at) {
    case "self":
      return input;
    case "first":
      return `${input}[0]`;
    case "soleKey":
      return printer.call("soleKey", input);
    case "keyed":
      return printer.call(
        "keyedTag",
        input,
        literal(locator.key),
        known.length > 0 ? printer.constant("known", "Tags", list(known)) : "[]",
      );
    case "key":
      if (locator.nested.length > 0)
        return printer.call("nestedTag", input, list([locator.key.name, ...locator.nested]));
      return isPlainKey(locator.key)
        ? printer.get(input, locator.key.name)
        : printer.call("own", input, keyExpression(printer, locator.key));
  }
}

export function printDispatch(
  printer: Printer,
  dispatch: Dispatch,
  input: string,
  outcomes: Outcomes,
): string[] {
  const inner = (next: Dispatch): string[] => printDispatch(printer, next, input, outcomes);
  switch (dispatch.by) {
    case "member":
      return outcomes.member(dispatch.shape);
    case "trial":
      return outcomes.trial(dispatch.candidates);
    case "class": {
      const tests = dispatch.cases.map(({ class: info, then }) =>
        branch(`if (${input} instanceof ${printer.scope.source(info.exported)})`, inner(then)),
      );
      const names = dispatch.cases.map(
        ({ class: info }) => info.exported.members.at(-1) ?? info.exported.localName,
      );
      return [
        ...tests,
        ...(dispatch.other
          ? inner(dispatch.other)
          : outcomes.mismatch(`an instance of ${alternatives(names)}`)),
      ];
    }
    case "tag": {
      const tag = tagExpression(printer, dispatch.locator, input, knownTags(dispatch));
      const caseOf = (labels: readonly string[], lines: readonly string[]): string =>
        `${labels.map((label) => `case ${label}:`).join("\n")} ${lines.length > 1 ? `{\n${lines.join("\n")}\n}` : lines.join("")}`;
      const cases = [
        ...dispatch.cases.map(({ values, then }) => caseOf(values.map(literal), inner(then))),
        ...(dispatch.absent ? [caseOf(["undefined"], inner(dispatch.absent))] : []),
      ];
      const { other } = dispatch;
      if (other?.except)
        cases.push(caseOf(other.except.map(literal), outcomes.unknownTag(dispatch)));
      const choice = `switch (${tag}) {\n${cases.join("\n")}\n}`;
      if (other && dispatch.locator.at === "self") return [choice, ...inner(other.then)];
      const rest = other
        ? [
            branch(
              `if (${other.takes === "any" ? printer.call("isTag", tag) : `typeof ${tag} === ${literal(other.takes)}`})`,
              inner(other.then),
            ),
          ]
        : [];
      return [choice, ...rest, ...outcomes.unknownTag(dispatch)];
    }
    case "kind":
      return printKinds(printer, dispatch, input, inner, outcomes);
  }
}

function printKinds(
  printer: Printer,
  { cases }: Extract<Dispatch, { by: "kind" }>,
  input: string,
  inner: (next: Dispatch) => string[],
  outcomes: Outcomes,
): string[] {
  const testOf = (kind: ValueKind): string => kindTest(printer, kind, input);
  const mismatch = (): string[] => outcomes.mismatch(alternatives(cases.map(({ kind }) => kind)));
  // A `Date` is an object too, so plain objects come last, and the other kinds that lead to one member go together.
  const groups = new Map<string, { kinds: ValueKind[]; then: Dispatch }>();
  for (const { kind, then } of cases.filter((each) => each.kind !== "object")) {
    const key =
      then.by === "member" || (then.by === "trial" && kind !== "array") ? fingerprint(then) : kind;
    groups.set(key, { kinds: [...(groups.get(key)?.kinds ?? []), kind], then });
  }
  const lines = [...groups.values()].map(({ kinds, then }) =>
    branch(`if (${kinds.map(testOf).join(" || ")})`, inner(then)),
  );
  const object = cases.find(({ kind }) => kind === "object");
  return object
    ? [...lines, branch(`if (!${testOf("object")})`, mismatch()), ...inner(object.then)]
    : [...lines, ...mismatch()];
}

function alternatives(names: readonly string[]): string {
  return names.length > 1
    ? `${names.slice(0, -1).join(", ")} or ${names.at(-1)}`
    : (names[0] ?? "no value");
}
