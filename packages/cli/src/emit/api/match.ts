import type { CodecPlan, MatchPlan, NamedMember } from "../../wire/module.js";
import { bodyOf } from "../../wire/shapes.js";
import type { Printer } from "../code/printer.js";
import { isIdentifier, list, literal, propertyName } from "../code/syntax.js";
import { stepOf } from "../steps/call.js";
import { unknownMemberTest } from "../steps/unknown-member.js";
import type { TypeText } from "./type-text.js";

export function printMatch(
  printer: Printer,
  codec: CodecPlan,
  match: MatchPlan,
  { type, typeParameters, typeArguments }: TypeText,
): string {
  const memberType = (member: NamedMember): string => {
    const { name, exported, parameters, keys, base } = member;
    if (exported && parameters === 0) return printer.scope.source(exported, true);
    if (exported && parameters === typeArguments.length && (match.by === "type" || match.isSealed))
      return `${printer.scope.source(exported, true)}<${typeArguments.join(", ")}>`;
    if (base) return `${printer.scope.globalType("Extract")}<${type}, ${base}>`;
    if (match.by === "tag" && member !== match.other)
      return match.isSealed
        ? type
        : `${printer.runtime("Tagged")}<${type}, ${literal(match.field)}, ${literal(name)}>`;
    return keys.length > 0
      ? `${printer.scope.globalType("Extract")}<${type}, { ${keys.map((key) => `${literal(key)}: unknown`).join("; ")} }>`
      : type;
  };
  const others = match.by === "tag" && match.other ? [match.other] : [];
  const members = [...match.members, ...others].map(
    (member) =>
      `${member.name === "__proto__" ? literal(member.name) : propertyName(member.name)}: ${memberType(member)};`,
  );
  const result = printer.scope.typeParameter("Result");
  const handlers = `${printer.runtime("Handlers")}<{\n${members.join("\n")}\n}, ${result}>`;
  const lines = match.by === "tag" ? byTag(printer, match) : byType(printer, codec, match);
  return [
    "/** Calls the handler of the value's member. Every member needs one, unless `_` takes the rest. */",
    `export function match${codec.name}<${[...typeParameters, result].join(", ")}>(value: ${type}, handlers: ${handlers}): ${result} {`,
    ...unknownMemberLines(printer, codec),
    ...lines,
    "}",
  ].join("\n");
}

function handle(printer: Printer, name: string): string {
  return `return ${printer.call("callHandler", "handlers", name, "value")};`;
}

/** An unknown member has no handler of its own. Its tag alone says so only in the plainest case. */
function unknownMemberLines(printer: Printer, { definition, match }: CodecPlan): string[] {
  const body = bodyOf({ kind: "ref", definition });
  if (body.kind !== "union" || !body.unknownMember) return [];
  if (match?.by === "tag" && !body.unknownMember.inMemory) return [];
  const test = unknownMemberTest(printer, printer.stemOf(definition), body);
  return [`if (${test}(value)) ${handle(printer, "undefined")}`];
}

function byTag(
  printer: Printer,
  { field, isSealed, whenAbsent, members, other }: Extract<MatchPlan, { by: "tag" }>,
): string[] {
  const tag =
    isSealed || other
      ? printer.call("nestedTag", "value", list([field]))
      : isIdentifier(field)
        ? `value.${field}`
        : `value[${literal(field)}]`;
  const name = whenAbsent === undefined ? tag : `${tag} ?? ${literal(whenAbsent)}`;
  if (!other) return [handle(printer, name)];
  const known = list(members.map((member) => member.name));
  return [
    `const name = String(${name});`,
    handle(printer, `${known}.includes(name) ? name : ${literal(other.name)}`),
  ];
}

function byType(
  printer: Printer,
  { definition }: CodecPlan,
  { members }: Extract<MatchPlan, { by: "type" }>,
): string[] {
  const classes = members
    .flatMap((member) => (member.class ? [{ name: member.name, ...member.class }] : []))
    .sort((a, b) => b.depth - a.depth);
  // Through `unknown`, since the compiler narrows classes with the same fields to `never`.
  const tests = classes.map(
    ({ name, exported }) =>
      `if (item instanceof ${printer.scope.source(exported)}) ${handle(printer, literal(name))}`,
  );
  const others = members.flatMap(({ name, shape }) => (shape ? [{ name, shape }] : []));
  const steps = (): string =>
    printer.constant(
      printer.stemOf(definition),
      "MatchSteps",
      `[${others.map(({ shape }) => stepOf(printer, shape, "toJson")).join(", ")}]`,
    );
  const name =
    others.length > 1
      ? `${list(others.map((each) => each.name))}[${printer.call("bestFitIndex", steps(), "value", printer.call("rootPlace"), "0")}]`
      : others[0]
        ? literal(others[0].name)
        : "undefined";
  return [
    ...(tests.length > 0 ? ["const item: unknown = value;"] : []),
    ...tests,
    handle(printer, name),
  ];
}
