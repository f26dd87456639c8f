/** typia checks brands such as `number & tags.Minimum<0>`. To us they are brands, and check nothing. */
import { ts } from "ts-morph";
import { CONSTRAINT_NAMES } from "../../model/options.js";
import { intersectionParts } from "../compiler/questions.js";
import { tagsOf } from "../origins/layer-tags.js";
import { allLayers } from "../origins/layers.js";
import type { Layer } from "../origins/layers.js";
import type { Reader } from "../reader.js";

export function warnOfTypiaTags(reader: Reader, top: Layer): void {
  const { checker } = reader;
  const { site } = reader.context;
  if (!site || !top.type.isIntersection()) return;
  const fieldOf = (type: ts.Type | undefined, name: string): ts.Type | undefined => {
    const field = type?.getProperty(name);
    return field && checker.getNonNullableType(checker.getTypeOfSymbol(field));
  };
  const textOf = (type: ts.Type | undefined): string =>
    type?.isStringLiteral() || type?.isNumberLiteral() ? String(type.value) : "";

  for (const part of intersectionParts(top.type)) {
    const tag = fieldOf(part, "typia.tag");
    // The others, such as a default or an example, only describe.
    if (!textOf(fieldOf(tag, "validate")) && !fieldOf(tag, "validate")?.getProperties().length)
      continue;
    const [kind, value] = [textOf(fieldOf(tag, "kind")), textOf(fieldOf(tag, "value"))];
    if (kind === "type" && !value.includes("int")) continue;
    const twin = CONSTRAINT_NAMES.find((name) => name === (kind === "type" ? "integer" : kind));
    if (isChecked(reader, top, twin)) continue;
    const written = twin === "integer" || twin === "uniqueItems" ? twin : `${twin} ${value}`;
    reader.diagnostics.warn(
      reader.spanOf(site),
      `typia's tag for ${kind} is not checked`,
      twin
        ? `Put /** @${written} */ on the field or the alias too.`
        : "Check it in a converter: /** @json with=<converter> */.",
    );
  }
}

/** Whether a constraint of that name stands on the way to the brand, or the user cannot put one there. */
function isChecked(reader: Reader, top: Layer, name: string | undefined): boolean {
  const origins = allLayers(reader, top).map(({ origin }) => origin);
  const brand = origins.find(
    (origin) => origin.kind === "written" && ts.isIntersectionTypeNode(origin.node),
  );
  const around: ts.Node[] = [reader.context.site as ts.Node];
  if (brand?.kind === "written") {
    if (reader.isDependency(brand.node.getSourceFile())) return true;
    for (let node: ts.Node = brand.node; ts.isTypeNode(node); node = node.parent)
      around.push(node.parent);
  }
  return [
    ...origins.map((origin) => tagsOf(reader, origin)),
    ...around.map((node) => reader.annotations.of(node)),
  ].some(({ constraints }) => constraints.some((tag) => tag.name === name));
}
