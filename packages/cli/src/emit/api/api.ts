/** Prints what users call. */
import type { CodecPlan } from "../../wire/module.js";
import type { Shape } from "../../wire/shapes.js";
import type { Printer } from "../code/printer.js";
import { camelCase } from "../code/syntax.js";
import { hasReader } from "../fast/coverage.js";
import { hasWriter } from "../writer/coverage.js";
import { printMatch } from "./match.js";

/** A codec's exports, and the names in its type parameters, which are printed as the user wrote them. */
export function reservedNamesOf({ name, declaration }: CodecPlan): string[] {
  const written = declaration.parameters.map(({ name, bound }) => `${name} ${bound?.text ?? ""}`);
  return [
    ...["marshal", "unmarshal", "encode", "decode", "match"].map((verb) => verb + name),
    `${name}Codec`,
    ...(written.join(" ").match(/[\p{ID_Continue}$]+/gu) ?? []),
  ];
}

export function printApi(printer: Printer, codec: CodecPlan, isFast: boolean): string[] {
  const { name, definition, parameters } = codec;
  const shape: Shape = { kind: "ref", definition };
  const { type, typeParameters, typeArguments } = typeOf(printer, codec);
  const generics = typeParameters.length > 0 ? `<${typeParameters.join(", ")}>` : "";
  const used = new Set<string>();
  const codecs = parameters.map((parameter) =>
    printer.scope.local(`${camelCase(parameter)} codec`, used),
  );
  const codecParameters = codecs.map(
    (each, index) => `${each}: ${printer.runtime("Codec")}<${typeArguments[index]}>`,
  );
  const extra = codecs.length > 0 ? [`[${codecs.join(", ")}]`] : [];
  const define = (
    summary: string,
    verb: string,
    parameter: string,
    result: string,
    body: string,
  ): string =>
    `/** ${summary} */\nexport function ${verb}${name}${generics}(${[parameter, ...codecParameters].join(", ")}): ${result} {\nreturn ${body};\n}`;

  const fromJson = printer.functionOf(definition, "fromJson");
  const toJson = printer.functionOf(definition, "toJson");
  // A type parameter's codec is known only at run time, and has no fast path to join.
  const isSpecialised = isFast && codecs.length === 0;
  const marshal =
    isSpecialised && hasWriter(shape)
      ? printer.call(
          "marshalFast",
          "value",
          toJson,
          printer.functionOf(definition, "write"),
          ...(printer.contents.bulky.has(definition) || printer.contents.tables.has(definition)
            ? ["true"]
            : []),
        )
      : printer.call("marshalWith", "value", toJson, ...extra);
  const fastPath =
    isSpecialised &&
    hasReader(shape) &&
    printer.constant(
      printer.stemOf(definition),
      "FastPath",
      `/* @__PURE__ */ ${printer.call("fastPath", printer.functionOf(definition, "read"))}`,
    );
  const unmarshal = fastPath
    ? printer.call("unmarshalFast", "json", fromJson, fastPath)
    : printer.call("unmarshalWith", "json", fromJson, ...extra);

  const codecType = `${printer.runtime("Codec")}<${type}>`;
  const steps = `{ fromJson: ${fromJson}, toJson: ${toJson}${extra.map((each) => `, codecs: ${each}`).join("")} }`;
  const codecObject =
    codecs.length > 0
      ? `export function ${name}Codec${generics}(${codecParameters.join(", ")}): ${codecType} {\nreturn ${printer.call("createCodec", steps)};\n}`
      : `export const ${name}Codec: ${codecType} = /* @__PURE__ */ ${printer.call("createCodec", steps, `marshal${name}`, `unmarshal${name}`)};`;
  return [
    define(
      "Checks a value and writes it as JSON text.",
      "marshal",
      `value: ${type}`,
      "string",
      marshal,
    ),
    define(
      "Reads JSON text or bytes, or throws a `CodecError`.",
      "unmarshal",
      `json: string | ${printer.scope.globalType("Uint8Array")}`,
      type,
      unmarshal,
    ),
    define(
      "Like `marshal`, for a framework that calls `JSON.stringify` itself.",
      "encode",
      `value: ${type}`,
      printer.runtime("JsonValue"),
      printer.call("encodeWith", "value", toJson, ...extra),
    ),
    define(
      "Like `unmarshal`, for a framework that has called `JSON.parse`.",
      "decode",
      "json: unknown",
      type,
      printer.call("decodeWith", "json", fromJson, ...extra),
    ),
    ...(codec.match
      ? [printMatch(printer, codec, codec.match, { type, typeParameters, typeArguments })]
      : []),
    `/** All of the above as one object, which is also a Standard Schema. */\n${codecObject}`,
  ];
}

export interface TypeText {
  /** As in `Tree<T>`. */
  type: string;
  /** As in `T extends string`. */
  typeParameters: string[];
  typeArguments: string[];
}

function typeOf(printer: Printer, { exported, declaration }: CodecPlan): TypeText {
  const name = printer.scope.source(exported, true);
  const typeArguments = declaration.parameters.map((parameter) => parameter.name);
  const typeParameters = declaration.parameters.map(({ bound }, index) => {
    if (!bound) return typeArguments[index] ?? "";
    if (bound.text !== undefined) return `${typeArguments[index]} extends ${bound.text}`;
    // With nothing to infer from, `infer` gives a parameter's bound, which then needs no import.
    const found = printer.scope.typeParameter("Bound");
    const inferred = `${name}<${typeArguments.map((_, each) => (each === index ? `infer ${found}` : "never")).join(", ")}>`;
    return `${typeArguments[index]} extends ([] extends [${inferred}?] ? ${found} : never)`;
  });
  return {
    type: typeArguments.length > 0 ? `${name}<${typeArguments.join(", ")}>` : name,
    typeParameters,
    typeArguments,
  };
}
