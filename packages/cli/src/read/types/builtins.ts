/** Reads the object types that the language or the platform declares. */
import { ts } from "ts-morph";
import { primitive } from "../../model/model.js";
import type { TupleType, Type } from "../../model/model.js";
import { skipOrConvert } from "../advice/converter.js";
import { declaredTypeNodes, heritageOf, objectFlagsOf } from "../compiler/questions.js";
import { isStandardError } from "../objects/errors.js";
import { layersOf } from "../origins/underlying.js";
import type { Reader } from "../reader.js";
import { arrayLike, readBuiltinHeir } from "./array-likes.js";
import { readByConverter } from "./converters.js";
import { boundNode } from "./generics.js";
import { readPlatformType } from "./platform.js";
import { readHinted } from "./type-nodes.js";
import type { Hint } from "./type-nodes.js";
import { argumentHint } from "./types.js";
import { unsupported } from "./unsupported.js";

export function typeArgumentsOf(reader: Reader, type: ts.Type): readonly ts.Type[] {
  return objectFlagsOf(type) & ts.ObjectFlags.Reference
    ? reader.checker.getTypeArguments(type as ts.TypeReference)
    : [];
}

/** Adds the syntax under a hint, such as the `A[]` of `Readonly<A[]>`. */
function deepened(reader: Reader, hint: Hint): Hint {
  const layers = layersOf(reader, hint);
  return {
    nodes: layers.map(({ node }) => node),
    bindings: new Map([...layers.flatMap(({ bindings }) => [...bindings]), ...hint.bindings]),
  };
}

/** `Partial` and its kin add `undefined` to an array's items, where no one wrote it or can take it out. */
function gainedUndefined(reader: Reader, item: ts.Type, { nodes, bindings }: Hint): boolean {
  const hasUndefined = (type: ts.Type): boolean =>
    type.isUnion() && type.types.some(({ flags }) => flags & ts.TypeFlags.Undefined);
  const typeOf = (node: ts.TypeNode): ts.Type =>
    reader.checker.getTypeFromTypeNode(boundNode(reader, node, bindings));
  return hasUndefined(item) && nodes.length > 0 && !nodes.map(typeOf).some(hasUndefined);
}

export function readBuiltin(reader: Reader, type: ts.Type, hint: Hint): Type | undefined {
  if (reader.checker.isTupleType(type))
    return readTuple(reader, type as ts.TupleTypeReference, deepened(reader, hint));
  const symbol = type.getSymbol();
  if (!symbol || !(symbol.flags & (ts.SymbolFlags.Interface | ts.SymbolFlags.Class)))
    return undefined;
  const converted = readByConverter(reader, symbol) ?? readPlatformType(reader, symbol);
  if (converted) return converted;
  if (isStandardError(reader, symbol)) return undefined;
  if (!reader.isBuiltin(symbol))
    return readBuiltinHeir(reader, type, (item, property) =>
      property
        ? readHinted(
            reader,
            item,
            { ...hint, nodes: declaredTypeNodes(property.declarations ?? []) },
            (property.flags & ts.SymbolFlags.Optional) !== 0,
          )
        : readHinted(reader, item, argumentHint({ ...hint, nodes: heritageOf(symbol) }, 0)),
    );

  const argument = (index: number): Type => {
    const found = typeArgumentsOf(reader, type)[index];
    if (!found) return primitive("unknown");
    const written = argumentHint(deepened(reader, hint), index);
    const isOptional = reader.checker.isArrayType(type) && gainedUndefined(reader, found, written);
    return readHinted(reader, found, written, isOptional);
  };
  const { name } = symbol;
  switch (name) {
    case "Date":
    case "Uint8Array":
    case "URL":
    case "RegExp":
      return primitive(name);
    case "Array":
    case "ReadonlyArray":
      return { kind: "array", element: argument(0) };
    case "ArrayLike":
      return arrayLike(argument(0));
    case "Set":
    case "ReadonlySet":
      return { kind: "set", element: argument(0) };
    case "Map":
    case "ReadonlyMap":
      return { kind: "map", key: argument(0), value: argument(1) };
  }
  const isData =
    !(symbol.flags & ts.SymbolFlags.Value) &&
    !type.getProperties().some(({ flags }) => flags & ts.SymbolFlags.Method);
  return isData ? undefined : unsupported(`${name} has no JSON form`, skipOrConvert(reader, type));
}

function readTuple(reader: Reader, type: ts.TupleTypeReference, hint: Hint): Type {
  const { elementFlags } = type.target;
  const written = hint.nodes
    .map((node) => (ts.isTypeOperatorNode(node) ? node.type : node))
    .filter(ts.isTupleTypeNode)
    .find(({ elements }) => elements.length === elementFlags.length);
  const tuple: TupleType = { kind: "tuple", items: [], required: 0, rest: undefined, tail: [] };
  for (const [index, flags] of elementFlags.entries()) {
    if (flags & ts.ElementFlags.Variadic)
      return unsupported(
        "a tuple spreads a type parameter",
        "Put @codec on an alias with concrete arguments.",
      );
    const element = written?.elements[index];
    const itemHint = { ...hint, nodes: element ? [itemNode(element)] : [] };
    let item = readHinted(
      reader,
      typeArgumentsOf(reader, type)[index] as ts.Type,
      itemHint,
      (flags & ts.ElementFlags.Optional) !== 0,
    );
    if (element && element !== itemHint.nodes[0])
      item = { kind: "annotated", annotations: reader.annotations.of(element), type: item };
    if (flags & ts.ElementFlags.Rest) tuple.rest = item;
    else (tuple.rest ? tuple.tail : tuple.items).push(item);
    if (flags & ts.ElementFlags.Required && !tuple.rest) tuple.required = tuple.items.length;
  }
  return tuple;
}

function itemNode(element: ts.TypeNode): ts.TypeNode {
  if (
    !ts.isNamedTupleMember(element) &&
    !ts.isOptionalTypeNode(element) &&
    !ts.isRestTypeNode(element)
  )
    return element;
  const isRest =
    ts.isRestTypeNode(element) || (ts.isNamedTupleMember(element) && element.dotDotDotToken);
  return isRest && ts.isArrayTypeNode(element.type) ? element.type.elementType : element.type;
}
