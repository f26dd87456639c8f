/** Gives a computed type the tags of a type that it was made from, and warns of those that cannot follow. */
import { ts } from "ts-morph";
import { NO_ANNOTATIONS } from "../../model/model.js";
import type { Annotations, Type } from "../../model/model.js";
import {
  inheritedOptionsOf,
  MEMBER_OPTIONS,
  pickOptions,
  UNION_OPTIONS,
  withoutOptions,
} from "../../model/options.js";
import type { OptionName, Options } from "../../model/options.js";
import { unionOf } from "../compiler/internals.js";
import { isAlike, isCollection } from "../compiler/likeness.js";
import {
  intersectionParts,
  isNominal,
  isNullish,
  isObjectLike,
  unionParts,
} from "../compiler/questions.js";
import { isAbstractClass } from "../classes/classes.js";
import { convertersInside } from "../origins/converter-scope.js";
import { keyOf } from "../origins/identity.js";
import { hasTags, tagsOf } from "../origins/layer-tags.js";
import { linksTo } from "../origins/layers.js";
import type { Layer } from "../origins/layers.js";
import type { Declared, Origin, Written } from "../origins/origin.js";
import { conventionsOf } from "../packages/conventions.js";
import type { Reader } from "../reader.js";
import { readConverted } from "../converters/converters.js";
import { derivedFrom } from "./declarations.js";
import { leaving, unsettled } from "./left-behind.js";

/** Some members of a computed type, which were all made from one origin. */
export interface Derived {
  origin: Written | Declared;
  /** Each member, with the origin's member that it was made from. */
  pairs: readonly { type: ts.Type; source: Layer }[];
  /** Each of the origin's members is among the sources. */
  isWhole: boolean;
  /** The computed type. */
  root: Origin;
  /** When a lone object should have the origin's name, which a union may write. */
  wantsName: "always" | "if alike" | false;
  /** Reads the origin in their place. */
  readWhole: () => Type;
  /** Reads them without the origin's tags. */
  readInside: (isNamedUnion: boolean) => Type;
}

/** How the members relate to the origin. */
interface Relation {
  /** They hold the same data as their sources. */
  isAlike: boolean;
  isHeir: boolean;
  /** They have fields from elsewhere too. */
  isMixed: boolean;
  /** The tags where the computed type is written. */
  place: Annotations;
  warn: (what: string, fix: string) => void;
}

/** Absent if the origin has nothing to give. */
export function carryTags(reader: Reader, derived: Derived): Type | undefined {
  const { origin, pairs } = derived;
  const symbol = origin.kind === "declared" ? origin.symbol : undefined;
  // An enum's members know their enum.
  if (symbol && symbol.flags & ts.SymbolFlags.Enum) return undefined;
  const tags = tagsOf(reader, origin);
  const isObjects = pairs.some(({ type }) => isPlainObject(reader, type));
  const isInTable = symbol !== undefined && reader.converters.has(symbol);
  if (
    !hasTags(tags) &&
    !isInTable &&
    !(symbol && (tags.codec || (isObjects && mayBeNamed(derived))))
  )
    return undefined;

  const relation = relationOf(reader, derived);
  const isSealed =
    symbol !== undefined && (tags.options.sealed ?? (tags.codec && isAbstractClass(symbol)));
  if (isSealed) return carrySealed(derived, relation);
  const { path, with: converter } = tags.options;
  if (converter !== undefined || isInTable) {
    const converted = relation.isAlike && readByItsConverter(reader, derived, tags);
    if (converted) return converted;
    relation.warn(
      "converter",
      "Give this type a converter of its own, or make both from a type that has none.",
    );
    return undefined;
  }
  if (path && !relation.isAlike && !relation.place.options.path)
    relation.warn('"path"', "Repeat it here, or make both from a type that has none.");

  const annotations = keptTags(reader, derived, tags, relation);
  const original = tags.codec && relation.isAlike && !relation.isHeir && derived.readWhole();
  if (original && original.kind === "reference")
    annotations.copyOf = { id: original.id, place: relation.place.options };
  const type = readWithTags(reader, derived, annotations, relation);
  // Each field brings its type's options along, but this one is about the whole object.
  const unknownKeys = tags.options.unknownKeys ?? (tags.options.preset === "lenient" && "keep");
  if (relation.isMixed && symbol && unknownKeys)
    return leaving(reader, type ?? derived.readInside(false), symbol.name, { unknownKeys });
  const whole: Type | undefined =
    path && relation.isAlike
      ? { kind: "wrapped", path, type: type ?? derived.readInside(false) }
      : type;
  return whole && relation.isAlike && !relation.isHeir
    ? withArgumentsNoted(reader, derived, tags, whole)
    : whole;
}

/** A copy of `Page<User>` no longer shows which part was the argument, so `Page`'s options reach it. */
function withArgumentsNoted(
  reader: Reader,
  { origin, readWhole }: Derived,
  tags: Annotations,
  type: Type,
): Type {
  if (origin.kind !== "declared" || origin.args.length === 0) return type;
  const stray = unsettled(reader, origin.symbol.name, inheritedOptionsOf(tags.options));
  const original = stray && readWhole();
  if (!stray || original?.kind !== "reference") return type;
  const overArguments = { ...stray, types: original.arguments };
  return { kind: "annotated", annotations: { ...NO_ANNOTATIONS, overArguments }, type };
}

function isPlainObject(reader: Reader, type: ts.Type): boolean {
  return (
    isObjectLike(type) &&
    !intersectionParts(type).some(
      (part) =>
        isCollection(reader.checker, part) ||
        (reader.isBuiltin(part.getSymbol()) && isNominal(part)),
    )
  );
}

/** Generic types that compute are operators themselves, and lend their name to nothing. */
function mayBeNamed({ origin, pairs }: Derived): boolean {
  const links = linksTo((pairs[0] as Derived["pairs"][0]).source);
  return origin.kind === "declared" && origin.scope.size === 0 && !links.has("base");
}

function relationOf(reader: Reader, { origin, pairs, root }: Derived): Relation {
  const links = new Set(pairs.flatMap(({ source }) => [...linksTo(source)]));
  const isHeir = links.has("base");
  const isSubclass = isHeir && origin.kind === "declared" && origin.nodes.some(ts.isClassLike);
  const alike =
    !isSubclass && pairs.every(({ type, source }) => isAlike(reader.checker, type, source.type));
  const declaration =
    root.kind === "written" &&
    root.scope.size === 0 &&
    ts.findAncestor(root.node, (node) => !ts.isTypeNode(node));
  const { site } = reader.context;
  const name = origin.kind === "declared" ? origin.symbol.name : "a type";
  return {
    isAlike: alike,
    isHeir,
    isMixed:
      !alike &&
      (isHeir || links.has("part")) &&
      pairs.some(({ type }) => isPlainObject(reader, type)),
    place: declaration
      ? reader.annotations.of(declaration)
      : root.kind === "declared"
        ? tagsOf(reader, root)
        : NO_ANNOTATIONS,
    warn(what, fix) {
      if (site)
        reader.diagnostics.warn(
          reader.spanOf(site),
          `this type is made from ${name}, whose ${what} does not apply to it`,
          fix,
        );
    },
  };
}

function carrySealed(
  { pairs, readWhole }: Derived,
  { isAlike, isHeir, warn }: Relation,
): Type | undefined {
  if (isHeir) return undefined;
  if (isAlike) return readWhole();
  // One that picks some of its fields means just those.
  if (
    pairs.every(({ type, source }) =>
      source.type.getProperties().every(({ name }) => type.getProperty(name)),
    )
  )
    warn(
      "union of heirs",
      "Only the fields of the base are written. Make the type from a union of the heirs.",
    );
  return undefined;
}

function readByItsConverter(
  reader: Reader,
  { origin, pairs, isWhole, readWhole }: Derived,
  tags: Annotations,
): Type | undefined {
  if (isWhole && (origin.kind === "declared" || origin.scope.size === 0)) return readWhole();
  const node = origin.kind === "declared" ? (origin.nodes[0] as ts.Node) : origin.node;
  const valueType = unionOf(
    reader.checker,
    pairs.map(({ source }) => source.type),
  );
  const converted = readConverted(reader, tags, node, valueType);
  if (!converted || converted.kind === "unsupported") return undefined;
  const { path } = tags.options;
  return {
    kind: "annotated",
    annotations: { ...tags, codec: false },
    type: path ? { kind: "wrapped", path, type: converted } : converted,
  };
}

/** Whether the literal fields that told the source from other members are still there, with the same values. */
function keepsTagFields({ checker }: Reader, type: ts.Type, source: ts.Type): boolean {
  const literalOf = (field: ts.Symbol | undefined): ts.Type | undefined => {
    const value =
      field && !(field.flags & ts.SymbolFlags.Optional) && checker.getTypeOfSymbol(field);
    return value && unionParts(value).every(({ flags }) => flags & ts.TypeFlags.Literal)
      ? value
      : undefined;
  };
  const fields = (isObjectLike(source) ? source.getProperties() : []).filter((field) => {
    const value = literalOf(field);
    return value && !(value.flags & ts.TypeFlags.Boolean);
  });
  const kept = fields.filter(({ name }) => type.getProperty(name));
  return (
    (fields.length === 0 || kept.length > 0) &&
    kept.every((field) => {
      const [before, after] = [literalOf(field), literalOf(type.getProperty(field.name))];
      return before && after && checker.isTypeAssignableTo(after, before);
    })
  );
}

function keptTags(
  reader: Reader,
  { origin, pairs, isWhole }: Derived,
  tags: Annotations,
  relation: Relation,
): Annotations {
  const { isAlike, isHeir, isMixed, place } = relation;
  const { options } = tags;
  const isObjects = pairs.some(({ type }) => isPlainObject(reader, type));
  // Where fields come from several types, each field gets the options of its own.
  let inherited = inheritedOptionsOf(options);
  if (isMixed)
    inherited = origin.type.isUnion() ? pickOptions(inherited, ["preset", "package"]) : {};
  if (isObjects) inherited = withoutOptions(inherited, Object.keys(place.options) as OptionName[]);

  const staysMember =
    isAlike || pairs.every(({ type, source }) => keepsTagFields(reader, type, source.type));
  let structural: Options = {
    ...(isHeir && !isAlike ? {} : pickOptions(options, UNION_OPTIONS)),
    ...(isHeir ? {} : pickOptions(options, MEMBER_OPTIONS)),
  };
  const isStyled = UNION_OPTIONS.some((name) => name in structural);
  if (!staysMember) {
    if (isStyled && place.options.style === undefined)
      relation.warn(
        "style",
        'Its members have lost their tag. Keep the tag required, or say "style=untagged" here.',
      );
    structural = {};
  }
  if (structural.transparent && !isAlike && !isMixed) {
    if (!place.options.transparent)
      relation.warn('"transparent"', "Repeat it here, or make both from a type that has none.");
    structural = withoutOptions(structural, ["transparent"]);
  }
  const constraints = isMixed ? [] : tags.constraints;
  return {
    codec: false,
    options: { ...inherited, ...structural },
    spans: tags.spans,
    constraints:
      isWhole && isAlike ? constraints : constraints.map((tag) => ({ ...tag, mayBeIdle: true })),
  };
}

function readWithTags(
  reader: Reader,
  derived: Derived,
  annotations: Annotations,
  relation: Relation,
): Type | undefined {
  const { origin, pairs, root, wantsName } = derived;
  const { options } = annotations;
  const objects = pairs.filter(({ type }) => isPlainObject(reader, type)).length;
  const isOfUnion = unionParts(origin.type).filter((part) => !isNullish(part)).length > 1;
  const isStyled = [...UNION_OPTIONS, "preset"].some((name) => name in options);
  const own =
    origin.kind === "declared" && !relation.isMixed
      ? conventionsOf(reader, origin.nodes)
      : undefined;
  const conventions = own ?? reader.context.conventions;
  const readInside = (isNamedUnion: boolean): Type => {
    const scope = own && convertersInside(reader, origin);
    const type = reader.within({ conventions, ...scope }, () => derived.readInside(isNamedUnion));
    if (!isOfUnion || !isStyled) return type;
    const union = type.kind === "union" ? type : { kind: "union" as const, members: [type] };
    return derived.isWhole ? union : { ...union, partOf: derived.readWhole() };
  };

  // Presets reach only unions that have a name, and some styles write the names of members.
  const canName =
    origin.kind === "declared" &&
    (isOfUnion ? isStyled || mayBeNamed(derived) : mayBeNamed(derived));
  const needsName = isOfUnion
    ? objects > 1 || (objects === 1 && isStyled)
    : objects === 1 &&
      !origin.type.isUnion() &&
      (wantsName === "always" || (wantsName && relation.isAlike));
  if (origin.kind === "declared" && canName && needsName) {
    const key = [
      keyOf(reader, root),
      JSON.stringify([options, annotations.copyOf]),
      ...pairs.map(({ type }) => reader.idOf(type)),
    ].join(" ");
    return derivedFrom(
      reader,
      origin,
      key,
      annotations,
      isOfUnion ? undefined : pairs[0]?.type,
      () => readInside(isOfUnion),
    );
  }
  if (hasTags(annotations) || annotations.copyOf)
    return { kind: "annotated", annotations, type: readInside(false) };
  return conventions === reader.context.conventions ? undefined : readInside(false);
}
