/** `Row["at"]` and `[A, ...Items]` take a type out of another, and leave the tags that stood around it. */
import { ts } from "ts-morph";
import { NO_ANNOTATIONS } from "../../model/model.js";
import type { Annotations, StrayOptions, Type } from "../../model/model.js";
import { inheritedOptionsOf, withoutOptions } from "../../model/options.js";
import type { OptionName, Options } from "../../model/options.js";
import { fieldTagsOf } from "../objects/field-tags.js";
import { tagsOf } from "../origins/layer-tags.js";
import { allLayers, traceMembers } from "../origins/layers.js";
import type { Layer } from "../origins/layers.js";
import { written } from "../origins/origin.js";
import { spreadOf } from "../origins/parts.js";
import type { Reader } from "../reader.js";

/** The options that replace a value's form, and are not inherited. */
const VALUE_OPTIONS = ["with", "raw"] as const;

interface Extraction {
  /** What the type is taken out of. */
  holder: ts.TypeNode;
  field?: ts.IndexedAccessTypeNode;
  isSpread?: true;
}

/** `type` was read from `nodes`. Only the plan can tell if an inherited option is missed, so those are noted on it. */
export function withTagsLeftBehind(reader: Reader, nodes: readonly ts.Node[], type: Type): Type {
  const { site } = reader.context;
  if (!site || reader.isDependency(site.getSourceFile())) return type;
  const place = reader.annotations.of(site);
  const extractions = [...new Set(nodes)].flatMap((node) => extractionsIn(reader, node));
  return extractions.reduce((inner, { holder, field, isSpread }) => {
    const from = holder.getText();
    const onField = field ? fieldTagsAt(reader, field) : [];
    const onValue = isSpread ? typeTagsAt(reader, holder) : onField;
    const [missed] = onValue.flatMap((tags) => missingFrom(place, tags));
    if (missed)
      reader.diagnostics.warn(
        reader.spanOf(site),
        field
          ? `${field.getText()} is the type of that field, without its ${missed}`
          : `${from} is spread into a tuple, which does not get its ${missed}`,
        field
          ? "Repeat the tag here, or move it to an alias that both use; or, to do without it, write the type out."
          : "Give the tuple such a tag of its own; or, to do without it, write the items out.",
      );
    return leaving(reader, inner, from, optionsAround(reader, holder, onField));
  }, type);
}

export function leaving(reader: Reader, type: Type, from: string, options: Options): Type {
  const leftBehind = unsettled(reader, from, options);
  if (!leftBehind) return type;
  return { kind: "annotated", annotations: { ...NO_ANNOTATIONS, leftBehind }, type };
}

/** Those of `all` that the place where the type is written could set, and does not. */
export function unsettled(reader: Reader, from: string, all: Options): StrayOptions | undefined {
  const { site } = reader.context;
  if (!site || reader.isDependency(site.getSourceFile())) return undefined;
  const set = Object.keys(reader.annotations.of(site).options) as OptionName[];
  const options = withoutOptions(all, set);
  return Object.keys(options).length > 0 ? { from, options, span: reader.spanOf(site) } : undefined;
}

/** Those that are written at the place itself. `taken-values.ts` looks at the others. */
export function ownNodesOf(reader: Reader, top: Layer): ts.Node[] {
  return allLayers(reader, top).flatMap(({ origin }) =>
    origin.kind === "written" &&
    origin.scope.size === 0 &&
    ts.findAncestor(origin.node, (node) => node === reader.context.site)
      ? origin.node
      : [],
  );
}

function extractionsIn(reader: Reader, node: ts.Node): Extraction[] {
  if (ts.isIndexedAccessTypeNode(node)) return [{ holder: node.objectType, field: node }];
  if (ts.isTypeReferenceNode(node)) {
    // As in `ElementOf<Items>`.
    const [holder] = node.typeArguments ?? [];
    const list = holder && reader.checker.getNonNullableType(written(reader, holder).type);
    return holder && list?.getNumberIndexType() === written(reader, node).type ? [{ holder }] : [];
  }
  const elements = ts.isTupleTypeNode(node) && node.elements.length > 1 ? node.elements : [];
  return elements
    .flatMap((element) => spreadOf(element) ?? [])
    .map((holder) => ({ holder, isSpread: true }));
}

function layersAt(reader: Reader, node: ts.TypeNode): Layer[] {
  return traceMembers(reader, written(reader, node)).flatMap((top) => allLayers(reader, top));
}

function typeTagsAt(reader: Reader, node: ts.TypeNode): Annotations[] {
  return layersAt(reader, node).map(({ origin }) => tagsOf(reader, origin));
}

function fieldTagsAt(reader: Reader, node: ts.IndexedAccessTypeNode): Annotations[] {
  const key = written(reader, node.indexType).type;
  const name = key.isStringLiteral() ? key.value : undefined;
  const holder = written(reader, node.objectType).type;
  const field = name === undefined ? undefined : holder.getProperty(name);
  return field ? [fieldTagsOf(reader, field)] : [];
}

/** The inherited options in force inside `holder`, with those of `nearest` on top. */
function optionsAround(
  reader: Reader,
  holder: ts.TypeNode,
  nearest: readonly Annotations[],
): Options {
  const options: Options = {};
  for (const { origin } of layersAt(reader, holder)) {
    const node = origin.kind === "written" && origin.scope.size === 0 && origin.node;
    if (node && ts.isIndexedAccessTypeNode(node))
      Object.assign(options, optionsAround(reader, node.objectType, fieldTagsAt(reader, node)));
    Object.assign(options, inheritedOptionsOf(tagsOf(reader, origin).options));
  }
  for (const tags of nearest) Object.assign(options, inheritedOptionsOf(tags.options));
  return options;
}

/** A dependency's constraints alone are no reason for a warning. */
export function missingFrom(place: Annotations, { options, constraints }: Annotations): string[] {
  if (place.options.skip) return [];
  const hasForm = VALUE_OPTIONS.some((name) => name in place.options);
  return [
    ...VALUE_OPTIONS.filter((name) => name in options && !hasForm).map((name) => `"${name}"`),
    ...constraints
      .filter(
        ({ name, inDependency }) =>
          !inDependency && !place.constraints.some((own) => own.name === name),
      )
      .map(({ name }) => `@${name}`),
  ];
}
