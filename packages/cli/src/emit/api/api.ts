/** Prints what users call. */
import type { CodecPlan } from "../../wire/module.js";
import { exportsHalf } from "../code/halves.js";
import type { Printer } from "../code/printer.js";
import { fastUnmarshal } from "../reader/read.js";
import { fastMarshal } from "../writer/write.js";
import { printCodecObject, signaturesOf } from "./codec-object.js";
import { derivedNamesOf } from "./derived.js";
import { printMatch } from "./match.js";
import { typeTextOf } from "./type-text.js";

/** A codec's exports, and the names in its type parameters, which are printed as the user wrote them. */
export function reservedNamesOf(codec: CodecPlan): string[] {
  const { name, declaration } = codec;
  const written = declaration.parameters.map(({ name, bound }) => `${name} ${bound?.text ?? ""}`);
  return [
    ...["marshal", "unmarshal", "encode", "decode", "match"].map((verb) => verb + name),
    `${name}Codec`,
    ...derivedNamesOf(codec),
    ...(written.join(" ").match(/[\p{ID_Continue}$]+/gu) ?? []),
  ];
}

export function printApi(printer: Printer, codec: CodecPlan, isFast: boolean): string[] {
  const { name, definition, declaration } = codec;
  const typeText = typeTextOf(printer, codec);
  const { type } = typeText;
  const [reads, writes] = [exportsHalf(declaration, "read"), exportsHalf(declaration, "write")];
  const { codecs, plain, typed, jsonType } = signaturesOf(printer, codec, typeText);
  const extra = codecs.length > 0 ? [`[${codecs.join(", ")}]`] : [];
  const define = (
    summary: string,
    verb: string,
    parameter: string,
    result: string,
    body: string,
    { generics, parameters } = plain,
  ): string =>
    `/** ${summary} */\nexport function ${verb}${name}${generics}(${[parameter, ...parameters].join(", ")}): ${result} {\nreturn ${body};\n}`;

  const fromJson = reads && printer.functionOf(definition, "fromJson");
  const toJson = writes && printer.functionOf(definition, "toJson");
  // A type parameter's codec is known only at run time, and has no fast path to join.
  const isSpecialised = isFast && codecs.length === 0 && !printer.contents.vast.has(definition);
  const steps = [
    ...(fromJson ? [`fromJson: ${fromJson}`] : []),
    ...(toJson ? [`toJson: ${toJson}`] : []),
    ...extra.map((each) => `codecs: ${each}`),
  ].join(", ");
  const encoded = (step: string): string => printer.call("encodeWith", "value", step, ...extra);
  const entries = [...(writes ? [`marshal${name}`] : []), ...(reads ? [`unmarshal${name}`] : [])];

  return [
    toJson &&
      define(
        "Checks a value and writes it as JSON text.",
        "marshal",
        `value: ${type}`,
        "string",
        (isSpecialised && fastMarshal(printer, definition)) ||
          printer.call("marshalWith", "value", toJson, ...extra),
      ),
    fromJson &&
      define(
        "Reads JSON text or bytes, or throws a `CodecError`.",
        "unmarshal",
        `json: string | ${printer.scope.globalType("Uint8Array")}`,
        type,
        (isSpecialised && fastUnmarshal(printer, definition)) ||
          printer.call("unmarshalWith", "json", fromJson, ...extra),
      ),
    toJson &&
      define(
        "Like `marshal`, for a framework that calls `JSON.stringify` itself.",
        "encode",
        `value: ${type}`,
        jsonType ?? printer.runtime("JsonValue"),
        jsonType ? printer.call("withWireType", encoded(toJson)) : encoded(toJson),
        typed,
      ),
    fromJson &&
      define(
        "Like `unmarshal`, for a framework that has called `JSON.parse`.",
        "decode",
        "json: unknown",
        type,
        printer.call("decodeWith", "json", fromJson, ...extra),
      ),
    printCodecObject(printer, codec, { type, jsonType, codecs, ...typed }, steps, entries),
    codec.match && printMatch(printer, codec, codec.match, typeText),
  ].filter((code) => typeof code === "string");
}
