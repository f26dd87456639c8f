/** Finds a type's converter, by `with=` or in its package's table, and reads the wire type from its signature. */
import { ts } from "ts-morph";
import { nearest } from "../../diagnostics/suggest.js";
import { isInstalled } from "../../files/paths.js";
import { NO_ANNOTATIONS, primitive } from "../../model/model.js";
import type { Annotations, ClassInfo, Subclass, Type, ValueKind } from "../../model/model.js";
import { isErrorType } from "../compiler/internals.js";
import {
  declaredTypeNodes,
  findAll,
  intersectionParts,
  unionParts,
} from "../compiler/questions.js";
import { subclassesOf } from "../classes/class-caveats.js";
import { classDepth } from "../classes/classes.js";
import { lost, written } from "../origins/origin.js";
import type { Reader } from "../reader.js";
import { CONVERTER_SHAPE, signatureOf } from "../packages/converter-table.js";
import type { Converter } from "../packages/converter-table.js";
import { readFrom } from "../types/computed.js";
import { exportOf, isExportedAsValue } from "../names/exports.js";
import { examplesOn } from "../tags/examples.js";
import { findUnresolved, unresolved } from "../names/unresolved.js";
import { readValueForms } from "./value-forms.js";

export function readConverted(
  reader: Reader,
  { options, spans }: Annotations,
  node: ts.Node,
  valueType: ts.Type,
): Type | undefined {
  const name = options.with;
  if (name === undefined) return undefined;
  const span = spans.with ?? reader.spanOf(node);
  const found = findConverter(reader, name, node);
  if ("problem" in found) return { kind: "unsupported", ...found, span, unresolved: true };
  const [typeNode] = declaredTypeNodes([node]);
  const broken = isErrorType(valueType) && typeNode && findUnresolved(reader, typeNode);
  return broken
    ? unresolved(reader, broken)
    : convert(reader, { ...found, name, span }, valueType, [node]);
}

/** A class, interface or alias for which the package has a converter. */
export function readByConverter(reader: Reader, symbol: ts.Symbol): Type | undefined {
  const converter = reader.converters.get(symbol);
  if (!converter) return undefined;
  const { name, span, valueType } = converter;
  const head = {
    name: undefined,
    label: name,
    span,
    annotations: NO_ANNOTATIONS,
    parameters: [],
    isInstance: false,
    exported: undefined,
  };
  // Declared, since the wire type can contain the converted one.
  const id = reader.declare(
    `converted ${reader.idOf(symbol)}`,
    () => head,
    () =>
      convert(
        reader,
        converter,
        valueType,
        (symbol.declarations ?? []).filter((node) => !isInstalled(node.getSourceFile().fileName)),
      ),
  );
  return { kind: "reference", id, arguments: [] };
}

/** `sites` are the declarations, beside the converter's, whose `@example` tags are about its JSON. */
function convert(
  reader: Reader,
  found: Converter,
  valueType: ts.Type,
  sites: readonly ts.Node[],
): Type {
  const { checker } = reader;
  const { name, span } = found;
  const fail = (problem: string, fix: string): Type => ({
    kind: "unsupported",
    problem,
    fix,
    span,
    unresolved: true,
  });
  const encode = signatureOf(reader, found.type, "encode");
  const decode = signatureOf(reader, found.type, "decode");
  const [value, wire] = [encode?.parameters[0], decode?.parameters[0]];
  if (!encode || !decode || !wire) return fail(`${name} is not a converter`, CONVERTER_SHAPE);

  // `undefined`, and a `null` that the converter does not take, pass it by.
  const accepted = value ? checker.getTypeOfSymbol(value) : checker.getUnknownType();
  const takes = (part: ts.Type): boolean =>
    encode.typeParameters !== undefined || checker.isTypeAssignableTo(part, accepted);
  const bypasses = (part: ts.Type): boolean =>
    (part.flags & ts.TypeFlags.Undefined) !== 0 ||
    ((part.flags & ts.TypeFlags.Null) !== 0 && !takes(part));
  const parts = unionParts(valueType).filter((part) => !bypasses(part));
  const wireType = checker.getTypeOfSymbol(wire);
  const isGeneric = decode.typeParameters !== undefined;
  const show = (type: ts.Type): string => checker.typeToString(type);
  if (!parts.every(takes))
    return fail(`${name}.encode takes ${show(accepted)}, not ${show(valueType)}`, CONVERTER_SHAPE);
  if (!isGeneric && !checker.isTypeAssignableTo(decode.getReturnType(), valueType))
    return fail(
      `${name}.decode returns ${show(decode.getReturnType())}, not ${show(valueType)}`,
      CONVERTER_SHAPE,
    );
  if (!isGeneric && !checker.isTypeAssignableTo(encode.getReturnType(), wireType))
    return fail(
      `${name}.encode returns ${show(encode.getReturnType())}, but decode takes ${show(wireType)}`,
      CONVERTER_SHAPE,
    );

  const kinds = parts.map((part) => valueKindOf(reader, part));
  const valueClass = parts.length === 1 && parts[0] ? classOf(reader, parts[0]) : undefined;
  const [wireNode] = declaredTypeNodes(wire.declarations ?? []);
  const converted: Type = {
    kind: "converted",
    converter: found.exported,
    wire: readFrom(
      reader,
      wireType,
      wireNode ? written(reader, wireNode) : lost(wireType, wire.valueDeclaration),
    ),
    valueKinds: kinds.every((kind) => kind !== undefined) ? [...new Set(kinds)].sort() : undefined,
    ...(valueClass && parts[0] && { valueClass, subclasses: cutBy(reader, decode, parts[0]) }),
    ...examplesOn([...sites, found.node]),
    valueForms: readValueForms(reader, parts, {
      kindOf: (type) => valueKindOf(reader, type),
      classOf: (type) => classOf(reader, type),
    }),
  };
  const others = unionParts(valueType)
    .filter(bypasses)
    .map((part): Type =>
      part.flags & ts.TypeFlags.Null ? { kind: "literal", value: null } : primitive("undefined"),
    );
  return others.length > 0 ? { kind: "union", members: [converted, ...others] } : converted;
}

/** A converter may well handle subclasses. It does not if all that `decode` returns is `new Base(…)`. */
function cutBy(reader: Reader, { declaration }: ts.Signature, type: ts.Type): Subclass[] {
  const body = declaration && "body" in declaration ? declaration.body : undefined;
  const file = type.symbol.valueDeclaration?.getSourceFile();
  if (!body || !file || reader.isDependency(file)) return [];
  const results = ts.isBlock(body)
    ? findAll(body, ts.isReturnStatement).map(({ expression }) => expression)
    : [body];
  const makesBase = (node: ts.Node | undefined): boolean =>
    node !== undefined &&
    ts.isNewExpression(node) &&
    reader.checker.getTypeAtLocation(node).getSymbol() === type.symbol;
  return results.length > 0 && results.every(makesBase) ? subclassesOf(reader, type) : [];
}

function findConverter(
  reader: Reader,
  name: string,
  node: ts.Node,
): Omit<Converter, "name" | "span"> | { problem: string; fix: string } {
  const { checker } = reader;
  const [first = "", ...members] = name.split(".");
  const meaning = ts.SymbolFlags.Value | ts.SymbolFlags.Alias;
  let symbol = checker.resolveName(first, node, meaning, true);
  symbol &&= reader.resolveAlias(symbol);
  while (symbol?.declarations?.some(ts.isSourceFile) && members.length > 0) {
    symbol = checker.tryGetMemberInModuleExports(members.shift() ?? "", symbol);
    symbol &&= reader.resolveAlias(symbol);
  }
  let type = symbol?.valueDeclaration && checker.getTypeOfSymbol(symbol);
  let declaration = symbol?.valueDeclaration;
  for (const member of members) {
    const property = type?.getProperty(member);
    declaration = property?.valueDeclaration;
    type = property && checker.getTypeOfSymbol(property);
  }
  if (!symbol?.valueDeclaration || !type) {
    const guess = nearest(
      first,
      checker
        .getSymbolsInScope(node, meaning)
        .filter((each) => !reader.isBuiltin(each))
        .map((each) => each.name),
    );
    return {
      problem: `the converter ${name} is not in scope`,
      fix:
        guess && guess !== first
          ? `Did you mean "${guess}"?`
          : "Declare and export it in this file, or import it.",
    };
  }
  reader.spanOf(symbol.valueDeclaration);
  const exported = exportOf(reader, symbol);
  if (!exported)
    return {
      problem: `the converter ${name} is not exported`,
      fix: "Export it, so that generated code can import it.",
    };
  return {
    exported: { ...exported, members: [...exported.members, ...members] },
    type,
    node: declaration ?? symbol.valueDeclaration,
  };
}

function classOf(reader: Reader, type: ts.Type): ClassInfo | undefined {
  const symbol = type.getSymbol();
  const exported =
    symbol && symbol.flags & ts.SymbolFlags.Class && isExportedAsValue(reader, symbol)
      ? exportOf(reader, symbol)
      : undefined;
  return exported && { exported, parameters: [], depth: classDepth(reader, type) };
}

function valueKindOf(reader: Reader, type: ts.Type): ValueKind | undefined {
  const { TypeFlags } = ts;
  const kinds: [ts.TypeFlags, ValueKind][] = [
    [TypeFlags.StringLike, "string"],
    [TypeFlags.NumberLike, "number"],
    [TypeFlags.BooleanLike, "boolean"],
    [TypeFlags.BigIntLike, "bigint"],
    [TypeFlags.Null, "null"],
  ];
  const parts = intersectionParts(type);
  const scalar = kinds.find(([flags]) => parts.some((part) => part.flags & flags))?.[1];
  if (
    scalar ||
    !parts.every((part) => part.flags & TypeFlags.Object) ||
    type.getCallSignatures().length > 0
  )
    return scalar;
  if (reader.checker.isArrayLikeType(type)) return "array";
  const name = reader.isBuiltin(type.getSymbol())
    ? type.symbol.name.replace("Readonly", "").replace("Buffer", "Uint8Array")
    : "";
  return (
    (["Date", "Uint8Array", "URL", "RegExp", "Map", "Set"] as const).find(
      (kind) => kind === name,
    ) ?? "object"
  );
}
