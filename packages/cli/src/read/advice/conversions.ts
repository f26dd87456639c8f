/** Guesses from a type's methods and constructors how to take it to JSON and back. */
import { ts } from "ts-morph";
import { intersectionParts, unionParts } from "../compiler/questions.js";
import type { Reader } from "../reader.js";
import type { Route } from "./routes.js";

/** Bodies of functions of `value` and `json`. Each is absent where the type gives no clue. */
export interface Conversion {
  wire: string;
  encode?: string;
  decode?: string;
}

const FACTORIES = ["fromJSON", "fromISO", "fromString", "from", "parse", "of", "create"];

export function guessConversion(reader: Reader, type: ts.Type, route: Route): Conversion {
  const guesses = [
    byMethod(reader, type, route, "toJSON"),
    byMethod(reader, type, route, "toISO"),
    byParameters(reader, type, route),
    byMethod(reader, type, route, "toString"),
  ].filter((guess) => guess !== undefined);
  const guess = guesses.find(({ decode }) => decode) ?? guesses[0] ?? { wire: "string" };
  const test = guess.decode && validityOf(reader, type);
  if (!test) return guess;
  const refusal = `throw new Error("not a valid ${route.typeName.replace(/^.*\.|<.*/g, "")}");`;
  const lines = [`const value = ${guess.decode};`, `if (!${test}) ${refusal}`, "return value;"];
  return { ...guess, decode: ["{", ...lines.map((line) => `      ${line}`), "    }"].join("\n") };
}

/** Date libraries return an invalid value for bad text, where others throw. */
function validityOf({ checker }: Reader, type: ts.Type): string | undefined {
  const member = type.getProperty("isValid");
  if (!member || !isPublic(member.valueDeclaration)) return undefined;
  const [call] = checker.getTypeOfSymbol(member).getCallSignatures();
  if (!call) return "value.isValid";
  return call.parameters.length === 0 ? "value.isValid()" : undefined;
}

function isPublic(node: ts.Declaration | undefined): boolean {
  return (
    !node || !(ts.getCombinedModifierFlags(node) & ts.ModifierFlags.NonPublicAccessibilityModifier)
  );
}

function requiredParameters({ checker }: Reader, { parameters }: ts.Signature): ts.Symbol[] {
  return parameters.filter(
    ({ valueDeclaration: node }) =>
      node && ts.isParameter(node) && !node.dotDotDotToken && !checker.isOptionalParameter(node),
  );
}

/** The public calls that return the type: factories before constructors, which they often guard. */
function waysToMake(
  reader: Reader,
  type: ts.Type,
  { makers }: Route,
): { callee: string; signature: ts.Signature }[] {
  const symbols = intersectionParts(type).map((part) => part.getSymbol());
  const isOfType = (made: ts.Type): boolean =>
    intersectionParts(made).some((part) => part.getSymbol() && symbols.includes(part.getSymbol()));
  const ways = makers.flatMap(({ name, type: maker }) => {
    const factories = FACTORIES.flatMap((factory) => maker.getProperty(factory) ?? []);
    const calls: [string, readonly ts.Signature[]][] = [
      ...factories.map((factory): [string, readonly ts.Signature[]] => [
        `${name}.${factory.name}`,
        reader.checker.getTypeOfSymbol(factory).getCallSignatures(),
      ]),
      [`new ${name}`, maker.getConstructSignatures()],
      [name, maker.getCallSignatures()],
    ];
    return calls.flatMap(([callee, all]) => all.map((signature) => ({ callee, signature })));
  });
  return ways.filter(
    ({ signature }) =>
      isPublic(signature.declaration) && unionParts(signature.getReturnType()).every(isOfType),
  );
}

function byMethod(
  reader: Reader,
  type: ts.Type,
  route: Route,
  name: string,
): Conversion | undefined {
  const { checker } = reader;
  const method = type.getProperties().find((each) => each.name === name);
  const signature = (method ? checker.getTypeOfSymbol(method).getCallSignatures() : []).find(
    (each) => requiredParameters(reader, each).length === 0,
  );
  // A list's toString joins its items with commas.
  if (!signature || (name === "toString" && type.getNumberIndexType())) return undefined;
  const declared = signature.getReturnType();
  const returned = checker.getBaseConstraintOfType(declared) ?? declared;
  const wire = checker.getBaseTypeOfLiteralType(checker.getNonNullableType(returned));
  const mayBeNull = checker.getNonNullableType(returned) !== returned;
  const way = waysToMake(reader, type, route).find(({ signature: each }) => {
    const [first] = each.parameters;
    return (
      first &&
      requiredParameters(reader, each).length <= 1 &&
      checker.isTypeAssignableTo(wire, checker.getTypeOfSymbol(first))
    );
  });
  const isScalar = wire.flags & (ts.TypeFlags.String | ts.TypeFlags.Number);
  return {
    wire: isScalar ? checker.typeToString(wire) : `ReturnType<${route.typeName}["${name}"]>`,
    encode: `value.${name}()${isScalar && mayBeNull ? "!" : ""}`,
    ...(way && { decode: `${way.callee}(json)` }),
  };
}

/** A type that shows, in fields or getters, each argument that it was made of. */
function byParameters(reader: Reader, type: ts.Type, route: Route): Conversion | undefined {
  const { checker } = reader;
  const isShown = (parameter: ts.Symbol): boolean => {
    const property = type.getProperty(parameter.name);
    return (
      property !== undefined &&
      isPublic(property.valueDeclaration) &&
      checker.isTypeAssignableTo(
        checker.getTypeOfSymbol(property),
        checker.getTypeOfSymbol(parameter),
      )
    );
  };
  // With more fields than arguments, as a buffer has beside its size, some content would be lost.
  const { length } = type.getProperties().filter(({ flags }) => flags & ts.SymbolFlags.Property);
  if (length === 0 || reader.isBuiltin(type.getSymbol())) return undefined;
  const way = waysToMake(reader, type, route).find(
    ({ signature: { parameters } }) => parameters.length >= length && parameters.every(isShown),
  );
  if (!way) return undefined;
  const names = way.signature.parameters.map(({ name }) => name);
  const fields = way.signature.parameters.map((parameter) => {
    const text = checker.typeToString(
      checker.getTypeOfSymbol(type.getProperty(parameter.name) ?? parameter),
    );
    // Any other type's name may need an import.
    const isPlain = /^(?:string|number|boolean|bigint)$/.test(text);
    return `${parameter.name}: ${isPlain ? text : `${route.typeName}["${parameter.name}"]`}`;
  });
  return {
    wire: `{ ${fields.join("; ")} }`,
    encode: `({ ${names.map((name) => `${name}: value.${name}`).join(", ")} })`,
    decode: `${way.callee}(${names.map((name) => `json.${name}`).join(", ")})`,
  };
}
