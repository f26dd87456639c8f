/** A field that an operator has dropped from a type can still be in a value, and pass as an undeclared key. */
import { ts } from "ts-morph";
import { declaredFieldsOf } from "../origins/fields.js";
import { hasTags, tagsOf } from "../origins/layer-tags.js";
import { allLayers, layersBelow } from "../origins/layers.js";
import type { Layer } from "../origins/layers.js";
import type { Reader } from "../reader.js";
import { valueMarksOf } from "./bases.js";
import { fieldTagsOf } from "./field-tags.js";

/** As `hash` is for `Omit<User, "hash">`, which any `User` passes for. */
export function droppedSecretsOf(reader: Reader, top: Layer): string[] {
  // The field is not used, so its other tags get no diagnostics.
  const isSkipped = (property: ts.Symbol): boolean =>
    declaredFieldsOf(reader, property)
      .flatMap((field) => field.declarations ?? [])
      .some((node) => reader.annotations.peek(node).options.skip);
  const names = allLayers(reader, top)
    .filter(({ link }) => link === "operand" || link === "base")
    .flatMap(({ type }) => type.getProperties())
    .filter((field) => !top.type.getProperty(field.name) && isSkipped(field))
    .map(({ name }) => name);
  return [...new Set(names)];
}

/** `keyof` a type with an index signature is just `string`, so `Omit` leaves none of its fields. */
export function warnOfSwallowedFields(reader: Reader, top: Layer): void {
  const { site } = reader.context;
  if (!site || !top.type.getStringIndexType() || reader.isDependency(site.getSourceFile())) return;
  const operands = allLayers(reader, top)
    .filter(isOnlyAnIndex)
    .flatMap((layer) => layersBelow(reader, layer))
    .filter(({ link, type }) => link === "operand" && type.getStringIndexType());
  for (const operand of operands) {
    const isTagged = allLayers(reader, operand).some(({ origin }) =>
      hasTags(tagsOf(reader, origin)),
    );
    const field = operand.type.getProperties().find((each) => {
      const tags = fieldTagsOf(reader, each);
      if (top.type.getProperty(each.name) || tags.options.skip) return false;
      if (each.declarations?.every((node) => reader.isDependency(node.getSourceFile())))
        return false;
      return isTagged || hasTags(tags) || valueMarksOf(reader, each).size > 0;
    });
    if (field)
      reader.diagnostics.warn(
        reader.spanOf(site),
        `of ${reader.checker.typeToString(operand.type)}, only the index signature is left here, so the tags of fields such as ${field.name} do not apply`,
        'Keep the fields with { [K in keyof T as Exclude<K, "…">]: T[K] }; or write Record<string, …>.',
      );
  }
}

function isOnlyAnIndex({ origin, type }: Layer): boolean {
  return (
    origin.kind === "written" &&
    ts.isMappedTypeNode(origin.node) &&
    !origin.node.nameType &&
    type.getProperties().length === 0 &&
    type.getStringIndexType() !== undefined
  );
}
