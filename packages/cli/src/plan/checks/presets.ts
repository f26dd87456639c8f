/** Rules for what the program at the other end of a preset would make of our JSON. */
import { childTypes } from "../../model/model.js";
import type { Model, Type } from "../../model/model.js";
import { bodyOf } from "../../wire/shapes.js";
import type { Entry, Shape } from "../../wire/shapes.js";
import { PRESETS } from "../../model/presets.js";
import { hasUnionOptions, literalFieldOf } from "../resolve/members.js";
import type { Rule } from "./report.js";

/** The declarations that some union lists beside another object. */
function membersIn({ declarations }: Model): Set<unknown> {
  const members = new Set<unknown>();
  const bare = (type: Type): Type => (type.kind === "annotated" ? bare(type.type) : type);
  const visit = (type: Type): void => {
    const parts = type.kind === "union" ? type.members.map(bare) : [];
    const objects = parts.filter(({ kind }) => kind === "reference" || kind === "object");
    for (const part of objects.length > 1 ? objects : [])
      if (part.kind === "reference") members.add(declarations[part.id]);
    childTypes(type).forEach(visit);
  };
  for (const { type } of declarations) visit(type);
  return members;
}

/** An enum or interface with one variant is a union over there, but to the compiler it is just that variant. */
export function presetHasUnion(model: Model): Rule<"value"> {
  let members: Set<unknown> | undefined;
  return ({ resolved }, report) => {
    const { named } = resolved;
    const name = named?.annotations.options.preset;
    if (!named || !name || name === "lenient" || hasUnionOptions(resolved)) return;
    const field = literalFieldOf(resolved);
    if (field === undefined || (members ??= membersIn(model)).has(named)) return;
    const { style, inherited } = PRESETS[name];
    const options = Object.entries(inherited).map(([option, value]) => `${option}=${value}`);
    report.warn(
      named.annotations.spans.preset,
      `${named.name} is no union yet, so preset=${name} writes "${field}" as a plain field, and a second member may change its JSON`,
      `If it is the only member of a union, add style=${style}. If it is a plain object, write ${options.join(" ")} in place of the preset.`,
    );
  };
}

function entriesOf(shape: Shape, seen = new Set<unknown>()): readonly Entry[] {
  const body = bodyOf(shape);
  if (seen.has(body)) return [];
  seen.add(body);
  if (body.kind === "instance" || body.kind === "orEmpty") return entriesOf(body.inner, seen);
  if (body.kind === "catchAll") return entriesOf(body.content, seen);
  if (body.kind === "union") return body.members.flatMap((each) => entriesOf(each.shape, seen));
  return (body.kind === "object" ? body.entries : []).flatMap((entry) =>
    entry.role === "flatten" ? entriesOf(entry.shape, seen) : entry,
  );
}

/** Go matches keys in any case, and keeps the last that matches. */
export const tagDiffersInMoreThanCase: Rule<"finishedUnion"> = ({ body, styling }, report) => {
  const { style, preset, keys } = styling;
  if (style !== "inline" || !preset?.readsAnyCase) return;
  for (const entry of body.members.flatMap(({ shape }) => entriesOf(shape))) {
    if (entry.role !== "field" && entry.role !== "group") continue;
    const key = entry.key.name;
    const tag = keys.find(({ name }) => name !== key && name.toLowerCase() === key.toLowerCase());
    if (tag)
      report.error(
        entry.span,
        `the key "${key}" differs from the tag "${tag.name}" only in letter case, so Go would take it for the tag`,
        "Give this field another name=, or the union another tag=.",
      );
  }
};
