/** Writes the fix for a type that needs a converter: one to paste, and where it goes. */
import { ts } from "ts-morph";
import { display, isInstalled } from "../../files/paths.js";
import { intersectionParts, typeParametersOf } from "../compiler/questions.js";
import type { Reader } from "../reader.js";
import { guessConversion } from "./conversions.js";
import { directRoute, importedRoute, nameOf } from "./routes.js";
import type { Route } from "./routes.js";

const NEW_MODULE = "src/converters.ts";
const UNWRITTEN = `{ throw new Error("to be written"); }`;

interface Advice {
  /** What follows "Give". */
  text: string;
  /** Whether the user can edit the type. */
  isOwn: boolean;
  /** Whether both halves of the converter have a body. */
  isComplete: boolean;
}

export function converterAdvice(reader: Reader, type: ts.Type): string {
  return `Give ${adviceFor(reader, type).text}`;
}

/** `remedy` is a change to the type itself, and so is offered only to its author. */
export function remedyOrConverter(reader: Reader, type: ts.Type, remedy: string): string {
  const { text, isOwn, isComplete } = adviceFor(reader, type);
  if (!isOwn) return `Give ${text}`;
  return isComplete
    ? `${remedy}\nOr give ${text}`
    : `${remedy} Or give the type an { encode, decode } converter: /** @json with=<converter> */.`;
}

function adviceFor(reader: Reader, type: ts.Type): Advice {
  const symbol = subjectOf(reader, type);
  const file = (symbol ?? type.getSymbol())?.declarations?.[0]?.getSourceFile();
  const isOwn = file !== undefined && !reader.isDependency(file) && !reader.isBuiltinFile(file);
  if (!symbol || !file) {
    const text = "the field an { encode, decode } converter: /** @json with=<converter> */.";
    return { text, isOwn, isComplete: false };
  }
  const name = nameOf(symbol);
  const isGlobal = reader.isBuiltin(symbol);
  const imported = isOwn || isGlobal ? undefined : importedRoute(reader, symbol);
  const route = withArguments(imported ?? directRoute(reader, symbol, name), symbol);
  const converter = `${name.replace(/^[A-Z]+(?![a-z])|^[A-Z]/, (start) => start.toLowerCase())}Converter`;
  const { wire, encode, decode } = guessConversion(reader, type, route);
  const isComplete = encode !== undefined && decode !== undefined;
  const { place, then } = isOwn
    ? { place: "beside it", then: [`Then put /** @json with=${converter} */ before ${name}.`] }
    : moduleOfConverters(reader);
  const lines = [
    `${name} a converter. Paste this ${place}, and ${isComplete ? "check that it keeps all that you need" : "finish it"}:`,
    ...(route.from ? [`  import ${route.from.clause} from "${route.from.specifier}";`] : []),
    `  export const ${converter} = {`,
    `    encode: (value: ${route.typeName}): ${wire} => ${encode ?? UNWRITTEN},`,
    `    decode: (json: ${wire}): ${route.typeName} => ${decode ?? UNWRITTEN},`,
    "  };",
    ...then,
  ];
  if (route.from?.isIndirect)
    lines.push(`Depend on "${route.from.specifier}", at the version that is installed.`);
  if (!isOwn && !isGlobal && !imported && ts.isExternalModule(file))
    lines.push(`Import ${name} from ${display(file.fileName)}, which declares it.`);
  return { text: lines.join("\n"), isOwn, isComplete };
}

function moduleOfConverters(reader: Reader): { place: string; then: string[] } {
  const [existing] = reader.converters.values();
  if (existing && !isInstalled(existing.exported.file))
    return { place: `into ${display(existing.exported.file)}`, then: [] };
  return {
    place: `into ${NEW_MODULE}`,
    then: [
      "Then list that module in package.json:",
      `  "polycodegen": { "converters": ["./${NEW_MODULE}"] }`,
    ],
  };
}

/** The declaration that a converter would take. */
function subjectOf(reader: Reader, type: ts.Type): ts.Symbol | undefined {
  const named = ts.SymbolFlags.Class | ts.SymbolFlags.Interface;
  return type.aliasSymbol && !reader.isBuiltin(type.aliasSymbol)
    ? type.aliasSymbol
    : intersectionParts(type)
        .map((part) => part.getSymbol())
        .find((symbol) => symbol && symbol.flags & named);
}

/** One converter stands for every instance of a generic type. */
function withArguments(route: Route, symbol: ts.Symbol): Route {
  const args = typeParametersOf(symbol).flatMap((each) => (each.default ? [] : "any"));
  return args.length > 0 ? { ...route, typeName: `${route.typeName}<${args.join(", ")}>` } : route;
}
