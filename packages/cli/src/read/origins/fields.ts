/** Finds the declarations that a field comes from, through mapped types, intersections and `extends`. */
import { ts } from "ts-morph";
import { inheritedOptionsOf } from "../../model/options.js";
import type { Options } from "../../model/options.js";
import { computedPropertyOf } from "../compiler/internals.js";
import { findAll, unionParts } from "../compiler/questions.js";
import type { Reader } from "../reader.js";
import { tagsOf } from "./layer-tags.js";
import { allLayers, traceMembers } from "./layers.js";
import type { Layer } from "./layers.js";
import { operandsOf, valueFor } from "./mapped-types.js";
import { parametersIn, parameterSymbolOf, written } from "./origin.js";
import { containerOf } from "./parts.js";
import { syntaxOf } from "./recovery.js";

/** The fields, as they were declared, that make up a property. A key of a `Record` has none. */
export function declaredFieldsOf(reader: Reader, property: ts.Symbol): ts.Symbol[] {
  return reader.once(declaredFieldsOf, property, () => {
    const { mappedType, containingType, propertyType } = computedPropertyOf(property);
    if (propertyType) return property.declarations?.length ? [property] : [];
    const sources = mappedType
      ? mappedFields(reader, property, mappedType)
      : containingType?.types.flatMap((part) => part.getProperty(property.name) ?? []);
    if (!sources) return property.declarations?.length ? [property] : [];
    return [
      ...new Set(
        sources.flatMap((source) => (source === property ? [] : declaredFieldsOf(reader, source))),
      ),
    ];
  });
}

/** The key that a mapped type made a property for, if that is data, as the keys of a `Record` are. */
export function recordKeyOf(reader: Reader, property: ts.Symbol): ts.Type | undefined {
  const { mappedType, keyType, syntheticOrigin } = computedPropertyOf(property);
  if (syntheticOrigin) return recordKeyOf(reader, syntheticOrigin);
  if (!keyType || mappedType?.symbol.declarations?.find(ts.isMappedTypeNode)?.nameType)
    return undefined;
  const isField = declaredFieldsOf(reader, property).length > 0;
  return !isField || keyType.flags & ts.TypeFlags.EnumLike ? keyType : undefined;
}

function mappedFields(reader: Reader, property: ts.Symbol, type: ts.Type): ts.Symbol[] {
  const { keyType, syntheticOrigin } = computedPropertyOf(property);
  const origin = reader.once(mappedFields, type, () => syntaxOf(reader, type));
  const node = origin?.node;
  const known = syntheticOrigin ? [syntheticOrigin] : [];
  if (!origin || !node || !ts.isMappedTypeNode(node) || !keyType?.isLiteral()) return known;
  const objects = findAll(node.type, ts.isIndexedAccessTypeNode).map(({ objectType }) =>
    objectType.getText(),
  );
  if (syntheticOrigin && new Set(objects).size < 2) return known;

  const keyName = typeof keyType.value === "object" ? "" : String(keyType.value);
  const fieldIn = ({ type }: { type: ts.Type }): ts.Symbol[] =>
    [type.getProperty(keyName) ?? []].flat();
  // `K extends keyof B ? B[K] : A[K]` takes the field from one of them.
  const key = parameterSymbolOf(reader, node.typeParameter);
  const value =
    node.type &&
    parametersIn(reader, node.type).includes(key) &&
    valueFor(reader, origin, node, keyType);
  const [taken] = (value ? traceMembers(reader, value) : [])
    .flatMap((member) => allLayers(reader, member))
    .flatMap(({ origin: each }) =>
      each.kind === "written" &&
      ts.isIndexedAccessTypeNode(each.node) &&
      each.scope.size > 0 &&
      written(reader, each.node.indexType, each.scope).type === keyType
        ? fieldIn(written(reader, each.node.objectType, each.scope))
        : [],
    );
  if (taken ?? syntheticOrigin) return taken ? [taken, ...known] : known;
  const renamedFrom = node.nameType
    ? (type.aliasTypeArguments ?? []).map((each) => ({ type: each }))
    : [];
  return [...operandsOf(reader, origin, node), ...renamedFrom].flatMap(fieldIn).slice(0, 1);
}

/** The fields of its bases that an heir declares again with this one. */
export function overriddenFieldsOf(reader: Reader, field: ts.Symbol): ts.Symbol[] {
  const { checker } = reader;
  const container = field.declarations?.[0] && containerOf(field.declarations[0]);
  if (!container || !(ts.isInterfaceDeclaration(container) || ts.isClassLike(container))) return [];
  const owner = checker.getTypeAtLocation(container);
  const bases = owner.isClassOrInterface() ? checker.getBaseTypes(owner) : [];
  return bases.flatMap((base) => base.getProperty(field.name) ?? []);
}

/**
 * The inherited options of the types that an entry of an object comes through, the nearest to its
 * declaration winning. Those of the object itself are left out, since they are in force anyway.
 */
export function passedOptions(
  reader: Reader,
  top: Layer,
  isIn: (type: ts.Type) => boolean,
  declaration: ts.Node | undefined,
): Options {
  const optionsOf = ({ origin }: Layer): Options =>
    inheritedOptionsOf(tagsOf(reader, origin).options);
  const tagged = reader.once(passedOptions, top, () =>
    allLayers(reader, top).filter(
      (layer) => layer !== top && Object.keys(optionsOf(layer)).length > 0,
    ),
  );
  const passed = tagged.filter(({ type }) => unionParts(type).some(isIn));
  if (passed.length === 0) return {};
  const container = declaration && containerOf(declaration);
  const declares = ({ origin }: Layer): boolean =>
    origin.kind === "declared" && origin.nodes.includes(container as ts.Declaration);
  const isOverridden = ({ above }: Layer): boolean =>
    above !== undefined && (declares(above) || isOverridden(above));
  const ordered = [
    ...passed.filter(isOverridden).reverse(),
    ...passed.filter((layer) => !isOverridden(layer)),
    ...(declares(top) ? [top] : []),
  ];
  return ordered.reduce<Options>((all, layer) => ({ ...all, ...optionsOf(layer) }), {});
}
