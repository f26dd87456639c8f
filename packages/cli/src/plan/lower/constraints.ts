/** Plans the constraint tags, such as `@minimum`, which are checked on reading. */
import { nearest } from "../../diagnostics/suggest.js";
import type { ConstraintTag } from "../../model/model.js";
import type { ConstraintName } from "../../model/options.js";
import { FORMATS } from "../../wire/constraints.js";
import type { Constraint } from "../../wire/constraints.js";
import type { Body, Shape } from "../../wire/shapes.js";
import type { Planner } from "../state/planner.js";
import type { Resolved } from "../state/resolved.js";

type ConstrainedKind = Extract<Body, { kind: "constrained" }>["subject"];

export function constrainedKindsOf(name: ConstraintName): ConstrainedKind[] {
  if (name.endsWith("Items")) return ["array", "Set"];
  return name.endsWith("Length") || name === "pattern" || name === "format"
    ? ["string"]
    : ["number", "bigint"];
}

export function constrainedKindOf({ type }: Resolved): ConstrainedKind | undefined {
  const kind =
    type.kind === "primitive"
      ? type.name
      : type.kind === "literal" || type.kind === "enumMember"
        ? typeof type.value
        : type.kind === "converted"
          ? type.isList
            ? "array"
            : type.valueKinds?.join()
          : { template: "string", tuple: "array", array: "array", set: "Set" }[type.kind as string];
  return (["number", "bigint", "string", "array", "Set"] as const).find(
    (subject) => subject === kind,
  );
}

export function suits({ name }: ConstraintTag, type: Resolved): boolean {
  return constrainedKindsOf(name).some((subject) => subject === constrainedKindOf(type));
}

/** Keeps for each member the tags that suit it. */
export function distributeConstraints(
  planner: Planner,
  { constraints: tags, context: site }: Resolved,
  members: readonly Resolved[],
  leaves: readonly Resolved[],
): Resolved[] {
  for (const tag of tags) planner.check("constraint", { tag, types: leaves }, site);
  return members.map((member) =>
    member.type.kind === "union"
      ? member
      : {
          ...member,
          constraints: member.constraints.filter(
            (tag) => !tags.includes(tag) || suits(tag, member),
          ),
        },
  );
}

/** Tags that only repeat what the type checks. */
export function isImplied({ name, text }: ConstraintTag, { type }: Resolved): boolean {
  if (type.kind !== "primitive" || name !== "format") return false;
  return (type.name === "Date" && text === "date-time") || (type.name === "URL" && text === "uri");
}

export function constrain(planner: Planner, inner: Shape, resolved: Resolved): Shape {
  if (resolved.constraints.length === 0) return inner;
  const subject = constrainedKindOf(resolved);
  const constraints = resolved.constraints.flatMap((tag) => {
    if (tag.isForFinite && resolved.context.options.number === "nonFinite") return [];
    planner.check("constraint", { tag, types: [resolved] }, resolved.context);
    const parsed = subject && suits(tag, resolved) ? parseConstraint(tag, subject) : undefined;
    return parsed && !("problem" in parsed) ? parsed : [];
  });
  if (!subject || constraints.length === 0) return inner;
  const { named, context } = resolved;
  const isOwn =
    named && resolved.constraints.every((tag) => named.annotations.constraints.includes(tag));
  const head = {
    span: context.span,
    examples: named?.annotations.examples ?? resolved.owner?.annotations.examples,
    label: isOwn ? (inner.kind === "scalar" ? named.name : `valid ${named.name}`) : undefined,
  };
  return planner.share(head, { kind: "constrained", inner, constraints, subject });
}

interface Malformed {
  problem: string;
  fix: string;
}

/** Gives nothing for a tag that asks for nothing. */
export function parseConstraint(
  tag: ConstraintTag,
  subject: ConstrainedKind,
): Constraint | Malformed | undefined {
  const { name, text } = tag;
  // Words after the value are a remark.
  const [word = ""] = text.split(/\s/);
  if (name === "integer" || name === "uniqueItems")
    return word === "false" || subject === "bigint" ? undefined : { name };
  if (name === "pattern") return parsePattern(tag);
  if (name === "format") {
    const format = word.replace(/^"(.*)"$/, "$1");
    if (Object.hasOwn(FORMATS, format)) return { name, format: format as keyof typeof FORMATS };
    const guess = nearest(format, Object.keys(FORMATS));
    return {
      problem: `"${format}" is not a known format`,
      fix: guess
        ? `Did you mean "${guess}"?`
        : `The formats are ${Object.keys(FORMATS).join(", ")}.`,
    };
  }
  const isCount = subject !== "number" && subject !== "bigint";
  const syntax = isCount
    ? /^\d+$/
    : subject === "bigint"
      ? /^-?\d+$/
      : /^[+-]?(\d+\.?\d*|\.\d+)(e[+-]?\d+)?$/i;
  if (
    syntax.test(word) &&
    Number.isFinite(Number(word)) &&
    (name !== "multipleOf" || Number(word) > 0)
  )
    return { name, limit: subject === "bigint" ? String(BigInt(word)) : String(Number(word)) };
  const wanted =
    name === "multipleOf"
      ? "a positive number"
      : subject === "number"
        ? "a number"
        : "a whole number";
  return { problem: `it needs ${wanted}`, fix: `Write it like "@${name} 1".` };
}

function parsePattern(tag: ConstraintTag): Constraint | Malformed {
  // JSON Schema asks for Unicode mode, in which many everyday patterns, such as `\-`, are not valid.
  for (const flags of tag.text ? ["u", ""] : []) {
    try {
      return { name: "pattern", source: new RegExp(tag.text, flags).source, flags };
    } catch {
      continue;
    }
  }
  return {
    problem: "it needs a valid regular expression",
    fix: 'Write it without slashes, like "@pattern ^[a-z]+$".',
  };
}
