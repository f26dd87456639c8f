/** Warns of the tags on a base's field that do not reach an heir, since the field comes from elsewhere. */
import { ts } from "ts-morph";
import { declaredTypeNodes, heritageOf } from "../compiler/questions.js";
import { declaredFieldsOf } from "../origins/fields.js";
import { allLayers, traceMembers } from "../origins/layers.js";
import type { Layer } from "../origins/layers.js";
import { markOf, showsTags, restates } from "../origins/lost-tags.js";
import { written } from "../origins/origin.js";
import type { Declared } from "../origins/origin.js";
import { containerOf } from "../origins/parts.js";
import type { Reader } from "../reader.js";
import { fieldTagsOf } from "./field-tags.js";

/** `field` is a field of `owner`, as it was declared. */
export function warnOfUnusedBases(reader: Reader, owner: Layer, field: ts.Symbol): void {
  const heirs = reader.once(warnOfUnusedBases, owner, () =>
    allLayers(reader, owner).flatMap(({ origin }) =>
      origin.kind === "declared" &&
      heritageOf(origin.symbol).length > 0 &&
      !origin.nodes.some((node) => reader.isDependency(node.getSourceFile()))
        ? origin
        : [],
    ),
  );
  for (const heir of heirs) {
    const own = heir.type.getProperty(field.name);
    const [declaration] = field.declarations ?? [];
    if (!own || !declaration) continue;
    if (!declaredFieldsOf(reader, own).some((each) => each.declarations?.[0] === declaration))
      continue;
    const isRedeclared = heir.nodes.includes(containerOf(declaration) as ts.Declaration);
    for (const base of heritageOf(heir.symbol)) {
      const other = reader.checker.getTypeAtLocation(base).getProperty(field.name);
      if (!other || other.declarations?.[0] === declaration) continue;
      if ((base.parent as ts.HeritageClause).token === ts.SyntaxKind.ImplementsKeyword)
        warnOfImplemented(reader, heir, own, other, base);
      else if (!isRedeclared) warnOfSecondBase(reader, own, other, base);
    }
  }
}

/** A class takes no tags from an interface, which matters if one keeps a secret. */
function warnOfImplemented(
  reader: Reader,
  { symbol }: Declared,
  own: ts.Symbol,
  other: ts.Symbol,
  base: ts.Node,
): void {
  const { skip, name } = fieldTagsOf(reader, own).options;
  if (!fieldTagsOf(reader, other).options.skip || skip || name !== undefined) return;
  reader.diagnostics.warn(
    reader.spanOf(base),
    `${own.name} has skip in ${base.getText()}, but not in ${symbol.name}, and so is written`,
    `Repeat /** @json skip */ on the class's field; or, to write it, say /** @json name=${own.name} */.`,
  );
}

/** Of several bases that have a field, the checker takes the first one's. */
function warnOfSecondBase(reader: Reader, own: ts.Symbol, other: ts.Symbol, base: ts.Node): void {
  const [used, unused] = [fieldTagsOf(reader, own), fieldTagsOf(reader, other)];
  const marks = valueMarksOf(reader, own);
  const isKept =
    restates(used, unused) && [...valueMarksOf(reader, other)].every((mark) => marks.has(mark));
  if (isKept || used.options.skip) return;
  reader.diagnostics.warn(
    reader.spanOf(base),
    `${own.name} comes from an earlier base too, so the tags that it has in ${base.getText()} do not apply`,
    `Put ${base.getText()} first, or take "${own.name}" out of one of them with Omit.`,
  );
}

/** What tells the tags of the aliases in a field's type from others. */
export function valueMarksOf(reader: Reader, field: ts.Symbol): Set<string> {
  const declarations = declaredFieldsOf(reader, field).flatMap((each) => each.declarations ?? []);
  const marks = declaredTypeNodes(declarations)
    .flatMap((node) => traceMembers(reader, written(reader, node)))
    .map((layer) => markOf(reader, layer));
  return new Set(marks.filter(showsTags));
}
