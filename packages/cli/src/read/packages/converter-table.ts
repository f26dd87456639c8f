/** Reads the modules that "converters" in a package.json names, and finds the type that each converter takes. */
import { ts } from "ts-morph";
import type { Span } from "../../diagnostics/diagnostic.js";
import { display } from "../../files/paths.js";
import type { Export } from "../../model/model.js";
import type { ConverterModule } from "../../model/type-settings.js";
import { declaredTypeNodes, targetOf, typeParametersOf } from "../compiler/questions.js";
import type { Reader } from "../reader.js";
import type { Report } from "./defaults.js";

export const CONVERTER_SHAPE = "A converter is { encode(value: T): W; decode(wire: W): T }.";

export interface Converter {
  name: string;
  exported: Export;
  type: ts.Type;
  node: ts.Node;
  /** Where to report what is wrong with it. */
  span: Span;
}

/** By the class, interface, enum or alias that each takes. */
export type ConverterTable = ReadonlyMap<ts.Symbol, Converter & { valueType: ts.Type }>;

const { SymbolFlags, TypeFlags } = ts;
const NOMINAL = SymbolFlags.Class | SymbolFlags.Interface | SymbolFlags.Enum;

export function signatureOf(
  reader: Reader,
  converter: ts.Type,
  method: "encode" | "decode",
): ts.Signature | undefined {
  const property = converter.getProperty(method);
  return property && reader.checker.getTypeOfSymbol(property).getCallSignatures()[0];
}

export function readConverterTable(
  reader: Reader,
  modules: readonly ConverterModule[],
  report: Report,
): ConverterTable {
  const table = new Map<ts.Symbol, Converter & { valueType: ts.Type }>();
  const seen = new Set<ts.Symbol>();
  for (const module of modules) {
    for (const { symbol, ...converter } of convertersIn(reader, module, report)) {
      if (seen.has(symbol)) continue;
      seen.add(symbol);
      const subject = subjectOf(reader, converter, symbol);
      const rival = "symbol" in subject && table.get(subject.symbol);
      if ("problem" in subject) report(converter.span, subject.problem, subject.fix);
      else if (rival)
        report(
          converter.span,
          `${converter.name} and ${rival.name}, in ${display(rival.span.file)}, both convert ${reader.checker.typeToString(subject.valueType)}`,
          'Keep one of them in "converters", and name the other with with= where it is wanted.',
        );
      else table.set(subject.symbol, { ...converter, valueType: subject.valueType });
    }
  }
  return table;
}

function convertersIn(
  reader: Reader,
  { text, span, file }: ConverterModule,
  report: Report,
): (Converter & { symbol: ts.Symbol })[] {
  const { checker } = reader;
  const source = file === undefined ? undefined : reader.program.getSourceFile(file);
  if (!source) {
    const fix = `Give the path of a TypeScript module from this package.json, such as "./src/converters.ts".`;
    report(span, `the converters "${text}" cannot be found`, fix);
    return [];
  }
  reader.sourceFiles.add(source.fileName);
  const module = checker.getSymbolAtLocation(source);
  const found = (module ? checker.getExportsOfModule(module) : []).flatMap((exported) => {
    const symbol = reader.resolveAlias(exported);
    const node = symbol.valueDeclaration;
    if (!node) return [];
    const type = checker.getTypeOfSymbol(symbol);
    if (!type.getProperty("encode") && !type.getProperty("decode")) return [];
    const { name } = exported;
    const localName = name === "default" ? "converter" : name;
    const from: Export = { file: source.fileName, name, members: [], localName };
    return { symbol, name, type, node, span: reader.spanOf(node), exported: from };
  });
  if (found.length === 0)
    report(span, `"${text}" exports no converter`, `Export each by itself. ${CONVERTER_SHAPE}`);
  return found;
}

/** The declaration that a converter's `encode` takes. */
function subjectOf(
  reader: Reader,
  { name, type }: Converter,
  variable: ts.Symbol,
): { symbol: ts.Symbol; valueType: ts.Type } | { problem: string; fix: string } {
  const { checker } = reader;
  const [value] = signatureOf(reader, type, "encode")?.parameters ?? [];
  const [wire] = signatureOf(reader, type, "decode")?.parameters ?? [];
  if (!value || !wire) return { problem: `${name} is not a converter`, fix: CONVERTER_SHAPE };
  const taken = checker.getTypeOfSymbol(value);
  const valueType = taken.isUnion() ? checker.getNonNullableType(taken) : taken;

  // Only the syntax tells `Cents` from `number`.
  const written = [...declaredTypeNodes(value.declarations ?? []), ...typeArgumentsIn(variable)]
    .flatMap((node) => (ts.isUnionTypeNode(node) ? node.types : [node]))
    .filter((node) => [taken, valueType].includes(checker.getTypeFromTypeNode(node)))
    .map((node) => reader.referencedSymbol(node));
  const symbol = [...written, valueType.aliasSymbol, valueType.getSymbol()].find(
    (each) => each && each.flags & (NOMINAL | SymbolFlags.TypeAlias) && each.declarations,
  );
  const shown = checker.typeToString(valueType);
  if (!symbol && valueType.flags & TypeFlags.Any)
    return {
      problem: `the type that ${name}.encode takes is any, or does not resolve`,
      fix: "Give its parameter a type, and check that the type's package is installed.",
    };
  if (!symbol || isOneInstance(reader, symbol, valueType))
    return {
      problem: `${name}.encode takes ${shown}, which is no class, interface or alias of its own`,
      fix: `Declare "type Name = ${shown}", and use it here and in the fields to convert. Or move ${name} to another module, and name it with with=.`,
    };
  if (
    declaredTypeNodes(wire.declarations ?? []).some(
      (node) => reader.referencedSymbol(node) === symbol,
    )
  )
    return {
      problem: `${name} converts ${shown} to itself, and so without end`,
      fix: "Let encode return, and decode take, the type that is on the wire.",
    };
  return { symbol: behindTwin(passedOn(reader, symbol), valueType), valueType };
}

/** The `A` of `const c: Converter<A, B>`, of `satisfies Converter<A, B>` and of `make<A>(…)`. */
function typeArgumentsIn({ valueDeclaration: node }: ts.Symbol): ts.TypeNode[] {
  if (!node || !ts.isVariableDeclaration(node)) return [];
  const holders = [node.type, node.initializer, ...declaredTypeNodes([node.initializer ?? node])];
  return holders.flatMap((holder) =>
    holder && (ts.isTypeReferenceNode(holder) || ts.isCallExpression(holder))
      ? (holder.typeArguments ?? [])
      : [],
  );
}

/** `Map<string, Date>`, whose converter cannot stand for every `Map`. */
function isOneInstance(reader: Reader, symbol: ts.Symbol, type: ts.Type): boolean {
  const { checker } = reader;
  const args =
    symbol.flags & SymbolFlags.TypeAlias
      ? type.aliasTypeArguments
      : targetOf(type) !== type && checker.getTypeArguments(type as ts.TypeReference);
  return typeParametersOf(symbol).some((parameter, index) => {
    const argument = args && args[index];
    if (argument && argument.flags & (TypeFlags.Any | TypeFlags.Unknown)) return false;
    return !parameter.default || checker.getTypeFromTypeNode(parameter.default) !== argument;
  });
}

/** `type Decimal = shared.Decimal` in a namespace is an export, and the fields use the original. */
function passedOn(reader: Reader, symbol: ts.Symbol): ts.Symbol {
  const node = symbol.declarations?.find(ts.isTypeAliasDeclaration);
  if (!node || !reader.isDependency(node.getSourceFile())) return symbol;
  const original = reader.referencedSymbol(node.type);
  const isSame =
    original?.name === symbol.name &&
    original !== symbol &&
    typeParametersOf(original).length === typeParametersOf(symbol).length;
  return isSame ? passedOn(reader, original) : symbol;
}

/** A constant and an alias of one name are how packages pass a class on: the class is meant. */
function behindTwin(symbol: ts.Symbol, type: ts.Type): ts.Symbol {
  const isTwin = symbol.flags & SymbolFlags.TypeAlias && symbol.flags & SymbolFlags.Value;
  const original = type.getSymbol();
  return isTwin && original && original.flags & NOMINAL && original.name === symbol.name
    ? original
    : symbol;
}
