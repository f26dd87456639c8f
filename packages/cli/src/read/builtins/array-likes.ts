/** Reads the interfaces that are arrays in all but name, and refuses other heirs of a built-in. */
import { ts } from "ts-morph";
import { runtimeCall } from "../../model/exports.js";
import type { Type } from "../../model/model.js";
import { converterAdvice } from "../advice/converter.js";
import type { Reader } from "../reader.js";
import { skippable } from "../advice/unsupported.js";

/** Reads the type of the items, or that of one numbered item. */
export type ItemReader = (type: ts.Type, property?: ts.Symbol) => Type;

/** In memory it can be any list, such as a typed array. It is read as an array. */
export function arrayLike(element: Type): Type {
  return {
    kind: "converted",
    converter: runtimeCall("arrayLikeConverter"),
    wire: { kind: "array", element },
    valueKinds: ["Uint8Array", "array", "object", "string"],
    isList: true,
  };
}

export function readBuiltinHeir(
  reader: Reader,
  type: ts.Type,
  readItem: ItemReader,
): Type | undefined {
  const { symbol } = type;
  const properties = type.getProperties();
  const element = type.getNumberIndexType();
  const isInterface = !(symbol.flags & ts.SymbolFlags.Class);
  const [only, ...others] = properties;
  if (element && isInterface && others.length === 0 && ownerOf(reader, only) === "ArrayLike")
    return arrayLike(readItem(element));

  const inherited = properties.find(
    (property) => property.flags & ts.SymbolFlags.Method && reader.isBuiltin(property),
  );
  const base = ownerOf(reader, inherited);
  if (
    !/^(?:Readonly)?(?:Array|Map|Set)$|^(?:Date|RegExp|URL|Promise|\w*Buffer|\w+Array)$/.test(base)
  )
    return undefined;
  const isArray = element && isInterface && /^(?:Readonly)?Array$/.test(base);
  return (
    (isArray && readArray(reader, type, element, readItem)) ||
    skippable(
      `${symbol.name} extends ${base}, and cannot be rebuilt from JSON`,
      converterAdvice(reader, type),
    )
  );
}

/** The name of the built-in interface that declares a property. */
function ownerOf(reader: Reader, property: ts.Symbol | undefined): string {
  const owner = reader.isBuiltin(property) ? property?.declarations?.[0]?.parent : undefined;
  return owner && ts.isInterfaceDeclaration(owner) ? owner.name.text : "";
}

/** Numbered items and a literal `length` make it a tuple. Absent if it has what no array does. */
function readArray(
  reader: Reader,
  type: ts.Type,
  element: ts.Type,
  readItem: ItemReader,
): Type | undefined {
  const { checker } = reader;
  const added = type
    .getProperties()
    .filter((each) => !reader.isBuiltin(each) && !each.name.startsWith("__@"));
  const numbered = added.filter(({ name }) => /^(?:0|[1-9]\d?)$/.test(name));
  if (added.some((each) => !numbered.includes(each) && !(each.name in Array.prototype)))
    return undefined;
  const length = type.getProperty("length");
  const lengthType = length ? checker.getTypeOfSymbol(length) : checker.getNumberType();
  const lengths = (lengthType.isUnion() ? lengthType.types : [lengthType])
    .flatMap((each) => (each.isNumberLiteral() ? each.value : []))
    .sort((a, b) => a - b);
  const rest = readItem(element);
  if (numbered.length + lengths.length === 0) return { kind: "array", element: rest };

  const countOf = (items: readonly ts.Symbol[]): number =>
    Math.max(0, ...items.map(({ name }) => Number(name) + 1));
  const required = countOf(numbered.filter(({ flags }) => !(flags & ts.SymbolFlags.Optional)));
  const tuple = (size: number, isOpen: boolean): Type => ({
    kind: "tuple",
    items: Array.from({ length: size }, (_, index) => {
      const item = type.getProperty(String(index));
      return item ? readItem(checker.getTypeOfSymbol(item), item) : rest;
    }),
    required: isOpen ? required : size,
    rest: isOpen ? rest : undefined,
    tail: [],
  });
  const members = lengths.map((size) => tuple(size, false));
  return members.length > 1
    ? { kind: "union", members }
    : (members[0] ?? tuple(countOf(numbered), true));
}
