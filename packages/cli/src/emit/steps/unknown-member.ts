/** Prints the test for a member with an unknown tag, which `unknownValues=keep` passes through. */
import { upperFirst } from "../../model/case.js";
import { knownTags } from "../../wire/dispatch.js";
import type { Dispatch, Lookalike, TagDispatch, UnknownMember } from "../../wire/dispatch.js";
import { fingerprint } from "../../wire/fingerprint.js";
import type { UnionBody } from "../../wire/shapes.js";
import type { Printer } from "../code/printer.js";
import { list, literal } from "../code/syntax.js";
import { HERE, INPUT, stepOf } from "./call.js";
import type { Direction } from "./call.js";
import { kindTest, tagExpression } from "./dispatch.js";

/** The statement that passes the value through if `condition` holds. */
export function keepIf(
  printer: Printer,
  condition: string,
  { shape }: UnknownMember,
  direction: Direction,
): string {
  const step = stepOf(printer, shape, direction);
  return `if (${condition}) return ${printer.call("keepMember", step, INPUT[direction], HERE)};`;
}

/** Whether the tag, which no case has, is of a kind that is kept. */
export function hasKeptKind(printer: Printer, dispatch: TagDispatch, input: string): string {
  const tag = tagExpression(printer, dispatch.locator, input, knownTags(dispatch));
  return anyOf((dispatch.keeps ?? []).map((kind) => `typeof ${tag} === ${literal(kind)}`));
}

/** The name of a function that tells an unknown member, on the wire and in memory alike. */
export function unknownMemberTest(printer: Printer, stem: string, union: UnionBody): string {
  const { bareNames, lookalikes = [] } = union.unknownMember?.inMemory ?? {};
  const key = `unknown ${fingerprint([union.reading, union.unknownMember])}`;
  return printer.helper(key, `isUnknown${upperFirst(stem)}`, "", (name) => {
    const isNewName = bareNames && `typeof json === "string" && !${isAmong(bareNames, "json")}`;
    const tests = [...newTagTests(printer, stem, union.reading), ...(isNewName ? [isNewName] : [])];
    const lines = [
      ...lookalikes.map((each) => `if (${lookalikeTest(printer, each)}) return false;`),
      `return ${tests.join(" || ")};`,
    ];
    return `function ${name}(json: unknown): boolean {\n${lines.join("\n")}\n}`;
  });
}

function anyOf(tests: readonly string[]): string {
  return tests.length > 1 ? `(${tests.join(" || ")})` : tests.join("");
}

function isAmong(values: Parameters<typeof list>[0], input: string): string {
  return `(${list(values)} as unknown[]).includes(${input})`;
}

function newTagTests(printer: Printer, stem: string, dispatch: Dispatch): string[] {
  const when = (condition: () => string, next: Dispatch | undefined): string[] => {
    const tests = next ? newTagTests(printer, stem, next) : [];
    return tests.length > 0 ? [`${condition()} && ${anyOf(tests)}`] : [];
  };
  if (dispatch.by === "kind")
    return dispatch.cases.flatMap(({ kind, then }) =>
      when(() => kindTest(printer, kind, "json"), then),
    );
  if (dispatch.by !== "tag") return [];
  const known = knownTags(dispatch);
  const tag = (): string => tagExpression(printer, dispatch.locator, "json", known);
  return [
    ...(dispatch.keeps
      ? [printer.call("isNewTag", printer.constant(stem, "Tags", list(known)), tag())]
      : []),
    ...dispatch.cases.flatMap(({ values, then }) => when(() => isAmong(values, tag()), then)),
    ...when(() => `${tag()} === undefined`, dispatch.absent),
  ];
}

function lookalikeTest(printer: Printer, lookalike: Lookalike): string {
  switch (lookalike.by) {
    case "kind":
      return kindTest(printer, lookalike.kind, "json");
    case "class":
      return `json instanceof ${printer.scope.source(lookalike.class.exported)}`;
    case "keys": {
      const { required, names } = lookalike;
      return printer.call("hasKeys", "json", list(required), ...(names ? [list(names)] : []));
    }
    case "tag": {
      const { locator, values } = lookalike;
      return isAmong(
        values,
        locator.at === "key"
          ? printer.call("nestedTag", "json", list([locator.key.name, ...locator.nested]))
          : "json",
      );
    }
  }
}
