/** Reads the built-ins that the runtime has a converter for: binary data and Temporal. */
import { ts } from "ts-morph";
import { globalValue, runtimeCall } from "../../model/exports.js";
import { NO_ANNOTATIONS, primitive } from "../../model/model.js";
import type { ConstraintTag, Export, Type, ValueKind } from "../../model/model.js";
import type { ConstraintName } from "../../model/options.js";
import type { Reader } from "../reader.js";
import { exportOf } from "../names/exports.js";

const TEMPORAL_CLASSES =
  /^(?:Instant|ZonedDateTime|Duration|Plain(?:Date|Time|DateTime|YearMonth|MonthDay))$/;

/** The least number that each rounds to infinity. */
const FLOAT_LIMITS: Record<string, number> = { 16: 65520, 32: 2 ** 128 - 2 ** 103 };

export function readPlatformType(reader: Reader, symbol: ts.Symbol): Type | undefined {
  const temporal = temporalClassOf(reader, symbol);
  if (temporal)
    return converted(runtimeCall("temporalConverter", temporal), primitive("string"), temporal);
  if (!reader.isBuiltin(symbol)) return undefined;
  const self = globalValue(symbol.name);
  const bytes = primitive("Uint8Array");
  if (symbol.name === "Buffer")
    return converted(runtimeCall("bufferConverter", self), bytes, self, "Uint8Array");
  if (symbol.name === "ArrayBuffer")
    return converted(runtimeCall("arrayBufferConverter"), bytes, self);
  const element = elementOf(reader, symbol);
  if (!element) return undefined;
  const list = converted(
    runtimeCall("typedArrayConverter", self),
    { kind: "array", element },
    self,
  );
  return { ...list, isList: true };
}

function converted(
  converter: Export,
  wire: Type,
  exported: Export,
  kind: ValueKind = "object",
): Extract<Type, { kind: "converted" }> {
  const valueClass = { exported, parameters: [], depth: 0 };
  return { kind: "converted", converter, wire, valueKinds: [kind], valueClass };
}

/** The numbers that a typed array holds without wrapping them round. */
function elementOf(reader: Reader, symbol: ts.Symbol): Type | undefined {
  const [, big, family, bits = ""] =
    /^(Big)?(Int|Uint|Float)(\d+)(?:Clamped)?Array$/.exec(symbol.name) ?? [];
  const node = symbol.declarations?.[0];
  if (!family || !node || symbol.name === "Uint8Array") return undefined;
  const tag = (name: ConstraintName, text: bigint | number | ""): ConstraintTag => ({
    name,
    text: String(text),
    span: reader.spanOf(node),
    inDependency: true,
    ...(family === "Float" && { isForFinite: true }),
  });
  const count = 2n ** BigInt(bits);
  const least = family === "Int" ? -count / 2n : 0n;
  const limit = FLOAT_LIMITS[bits];
  const constraints =
    family !== "Float"
      ? [tag("integer", ""), tag("minimum", least), tag("maximum", least + count - 1n)]
      : limit
        ? [tag("exclusiveMinimum", -limit), tag("exclusiveMaximum", limit)]
        : [];
  return {
    kind: "annotated",
    annotations: { ...NO_ANNOTATIONS, constraints },
    type: primitive(big ? "bigint" : "number"),
  };
}

/** The class of the engine's Temporal or of a polyfill's, and not of a namespace that shares the name. */
function temporalClassOf(reader: Reader, symbol: ts.Symbol): Export | undefined {
  const node = symbol.declarations?.[0];
  const namespace = node?.parent.parent;
  if (!namespace || !ts.isModuleDeclaration(namespace) || namespace.name.text !== "Temporal")
    return undefined;
  if (!TEMPORAL_CLASSES.test(symbol.name)) return undefined;
  const file = node.getSourceFile();
  const global = reader.checker.resolveName("Temporal", undefined, ts.SymbolFlags.Namespace, false);
  const isGlobal = global?.declarations?.includes(namespace) ?? false;
  if (isGlobal || (isTypesOnly(file) && !importsPolyfill(reader)))
    return globalValue("Temporal", symbol.name);
  return /\/(?:temporal-spec|temporal-polyfill|@js-temporal\/polyfill)\//.test(file.fileName)
    ? exportOf(reader, symbol)
    : undefined;
}

/** temporal-polyfill takes its types from a package that has no code. */
function isTypesOnly({ fileName }: ts.SourceFile): boolean {
  return fileName.includes("/temporal-spec/");
}

function importsPolyfill({ program }: Reader): boolean {
  return program
    .getSourceFiles()
    .some(({ fileName }) => /\/temporal-polyfill\/(?!.*(?:global|node_modules))/.test(fileName));
}
