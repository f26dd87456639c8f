/** `Get<Row, "at">` leaves tags behind as `Row["at"]` does, but its syntax does not show from where. */
import { ts } from "ts-morph";
import { NO_ANNOTATIONS } from "../../model/model.js";
import type { Annotations, Type } from "../../model/model.js";
import { inheritedOptionsOf, withoutOptions } from "../../model/options.js";
import type { OptionName, Options } from "../../model/options.js";
import { isNullish, unionParts } from "../compiler/questions.js";
import { fieldTagsOf } from "../objects/field-tags.js";
import { takingAt } from "../origins/extractions.js";
import type { Taking } from "../origins/extractions.js";
import { tagsOf } from "../origins/layer-tags.js";
import { allLayers, layersBelow, traceMembers } from "../origins/layers.js";
import type { Layer } from "../origins/layers.js";
import type { Reader } from "../reader.js";
import { readFrom } from "./computed.js";
import { onlySubstitutes } from "./generics.js";
import { missingFrom, unsettled } from "./left-behind.js";

/** Inherited options, and the name of the type that has them. */
interface Around {
  from: string;
  options: Options;
}

/** `type` was read from the members `tops`. */
export function withTakenValuesNoted(reader: Reader, tops: readonly Layer[], type: Type): Type {
  const { site } = reader.context;
  if (!site || reader.isDependency(site.getSourceFile())) return type;
  const members = new Set(tops.map((top) => top.type));
  const present = tops.filter((top) => !isNullish(top.type));
  const losses = new Map<string, Around & { takings: Map<Layer, Taking> }>();
  for (const top of present)
    for (const taking of takingsUnder(reader, top, site, members)) {
      const above = tagsAbove(reader, taking.layer);
      if (!isSpeltAt(taking.layer, site)) warnOfFieldTags(reader, taking, site, above);
      const { from, options: all } = optionsAround(reader, taking);
      const settled = [...above.map(({ options }) => options), ...notedOn(type)];
      const options = withoutOptions(all, settled.flatMap(Object.keys) as OptionName[]);
      const key = JSON.stringify([from, options]);
      const loss = losses.get(key) ?? { from, options, takings: new Map<Layer, Taking>() };
      losses.set(key, loss);
      loss.takings.set(top, taking);
    }
  return [...losses.values()].reduce<Type>((inner, { from, options, takings }) => {
    const stray = unsettled(reader, from, options);
    if (!stray) return inner;
    // In `T["id"] | Date`, the date was never under the options of `T`.
    const types =
      takings.size === present.length
        ? [type]
        : [...takings.values()]
            .flatMap(({ layer }) =>
              layer.origin.kind === "lost" ? layer : layersBelow(reader, layer),
            )
            .map((below) => readFrom(reader, below.type, below.origin));
    const annotations = { ...NO_ANNOTATIONS, leftBehind: { ...stray, types } };
    return { kind: "annotated", annotations, type: inner };
  }, type);
}

function notedOn(type: Type): Options[] {
  return type.kind === "annotated" && type.annotations.leftBehind
    ? [type.annotations.leftBehind.options, ...notedOn(type.type)]
    : [];
}

/** Leaves out types that are read whole and so answer for themselves. */
function takingsUnder(
  reader: Reader,
  layer: Layer,
  site: ts.Node,
  members: ReadonlySet<ts.Type>,
): Taking[] {
  const { origin } = layer;
  const isWhole =
    origin.kind === "written" &&
    origin.scope.size === 0 &&
    unionParts(origin.type).every((part) => members.has(part));
  if (isWhole && !isSpeltAt(layer, site)) return [];
  const own = takingAt(reader, layer);
  // What a field's own type takes out of another is a matter for that field.
  if (own) return [own];
  return layersBelow(reader, layer).flatMap((below) => takingsUnder(reader, below, site, members));
}

function isSpeltAt({ origin }: Layer, site: ts.Node): boolean {
  return (
    origin.kind === "written" &&
    origin.scope.size === 0 &&
    ts.findAncestor(origin.node, (node) => node === site) !== undefined
  );
}

function tagsAbove(reader: Reader, layer: Layer | undefined): Annotations[] {
  return layer ? [tagsOf(reader, layer.origin), ...tagsAbove(reader, layer.above)] : [];
}

/** The fields that the value may be that of. */
function fieldsOf(reader: Reader, { layer, names }: Taking, holder: ts.Type): ts.Symbol[] {
  const { checker } = reader;
  return names
    .flatMap((name) => holder.getProperty(name) ?? [])
    .filter((field) =>
      unionParts(layer.type).some((type) =>
        checker.isTypeAssignableTo(type, checker.getTypeOfSymbol(field)),
      ),
    );
}

function warnOfFieldTags(
  reader: Reader,
  taking: Taking,
  site: ts.Node,
  above: readonly Annotations[],
): void {
  const { holder, names, isMapped } = taking;
  const [field] = isMapped || names.length !== 1 ? [] : fieldsOf(reader, taking, holder.type);
  if (!field) return;
  const tags = fieldTagsOf(reader, field);
  const missed = missingFrom(reader.annotations.of(site), tags).find((tag) =>
    above.every((place) => missingFrom(place, tags).includes(tag)),
  );
  if (missed)
    reader.diagnostics.warn(
      reader.spanOf(site),
      `this type is that of the field ${field.name} of ${reader.checker.typeToString(holder.type)}, without its ${missed}`,
      "Repeat the tag here, or move it to an alias that both use; or, to do without it, write the type out.",
    );
}

/** The inherited options that were in force where the value is taken from, the nearest winning. */
function optionsAround(reader: Reader, taking: Taking): Around {
  const around = taking.outer ? optionsAround(reader, taking.outer) : { from: "", options: {} };
  const add = (options: Options, from: () => string): void => {
    if (Object.keys(options).length === 0) return;
    around.from = from();
    Object.assign(around.options, options);
  };
  const inside = new Set(allLayers(reader, taking.layer).map(({ origin }) => origin));
  for (const top of traceMembers(reader, taking.holder)) {
    const fields = fieldsOf(reader, taking, top.type);
    const hasItems = reader.checker.getIndexInfosOfType(top.type).length > 0;
    if (taking.names.length > 0 && fields.length === 0 && !hasItems) continue;
    const name = (): string => reader.checker.typeToString(top.type);
    const visit = (layer: Layer): void => {
      const { origin, type, link } = layer;
      const isElsewhere =
        (link === "part" || link === "base") &&
        fields.length > 0 &&
        !fields.some((field) => type.getProperty(field.name));
      if (isElsewhere) return;
      const outer = takingAt(reader, layer);
      const { from, options } = outer ? optionsAround(reader, outer) : { from: "", options: {} };
      add(options, () => from);
      const isDeclared = origin.kind === "declared";
      // An argument keeps the options of where it is written.
      const isArgument =
        isDeclared &&
        origin.args.some((argument) => inside.has(argument)) &&
        onlySubstitutes(reader, origin.symbol);
      if (isArgument) return;
      add(
        inheritedOptionsOf(tagsOf(reader, origin).options),
        isDeclared ? () => origin.symbol.name : name,
      );
      layersBelow(reader, layer).forEach(visit);
    };
    visit(top);
    for (const field of fields) add(inheritedOptionsOf(fieldTagsOf(reader, field).options), name);
  }
  return around;
}
