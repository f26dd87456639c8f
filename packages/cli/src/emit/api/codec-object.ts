/** Prints the codec object, and the parameters by which a generic type takes others. */
import { derives } from "../../wire/module.js";
import type { CodecPlan } from "../../wire/module.js";
import { exportsHalf } from "../code/halves.js";
import type { Printer } from "../code/printer.js";
import { camelCase, literal } from "../code/syntax.js";
import { memberName } from "../derive/family.js";
import { SCHEMAS_FUNCTION } from "../derive/json-schemas.js";
import { angled } from "./type-text.js";
import type { TypeText } from "./type-text.js";

/** The types of the codec object, and what makes it, by the halves that it has. */
const CODEC_OBJECTS = {
  both: { type: "Codec", wireType: "WireCodec", create: "createCodec" },
  read: { type: "Decoder", wireType: "WireDecoder", create: "createDecoder" },
  write: { type: "Encoder", wireType: "WireEncoder", create: "createEncoder" },
} as const;

function halvesOf({ declaration }: CodecPlan): keyof typeof CODEC_OBJECTS {
  if (!exportsHalf(declaration, "read")) return "write";
  return exportsHalf(declaration, "write") ? "both" : "read";
}

interface Signature {
  generics: string;
  parameters: string[];
}

interface Signatures {
  /** The names of the codecs for the type parameters. */
  codecs: string[];
  plain: Signature;
  /** For what mentions `jsonType`, which needs the JSON type of each argument. */
  typed: Signature;
  jsonType: string | undefined;
}

export function signaturesOf(
  printer: Printer,
  codec: CodecPlan,
  { typeParameters, typeArguments }: TypeText,
): Signatures {
  const halves = halvesOf(codec);
  const used = new Set<string>();
  const codecs = typeArguments.map((each) => printer.scope.local(`${camelCase(each)} codec`, used));
  const declare = (typeOf: (argument: string) => string): string[] =>
    typeArguments.map((each, index) => `${codecs[index]}: ${typeOf(each)}`);
  const plain = {
    generics: angled(typeParameters),
    parameters: declare((each) => `${printer.runtime(CODEC_OBJECTS[halves].type)}<${each}>`),
  };
  if (!derives(codec.declaration, "wire"))
    return { codecs, plain, typed: plain, jsonType: undefined };

  const jsonOf = (argument: string): string => printer.scope.typeParameter(`${argument}Json`);
  const jsonParameters = typeArguments.map(
    (each) => `${jsonOf(each)} = ${halves === "read" ? "unknown" : printer.runtime("JsonValue")}`,
  );
  // A codec without derive=wire fits too, and stands for any JSON.
  const parameters = declare((each) => {
    const typed = `${printer.runtime(halves === "read" ? "WireDecoder" : "WireEncoder")}<${each}, ${jsonOf(each)}>`;
    return halves === "both" ? `${printer.runtime("Decoder")}<${each}> & ${typed}` : typed;
  });
  return {
    codecs,
    plain,
    typed: { generics: angled([...typeParameters, ...jsonParameters]), parameters },
    jsonType: memberName("wire", codec.name) + angled(typeArguments.map(jsonOf)),
  };
}

/** `entries` are the exported functions that it offers, in place of general ones. */
export function printCodecObject(
  printer: Printer,
  codec: CodecPlan,
  head: Signature & Pick<Signatures, "codecs" | "jsonType"> & { type: string },
  steps: string,
  entries: readonly string[],
): string {
  const { type, jsonType, codecs, generics, parameters } = head;
  const { name, declaration } = codec;
  const halves = halvesOf(codec);
  const object = CODEC_OBJECTS[halves];
  const isGeneric = codecs.length > 0;
  const pure = isGeneric ? "" : "/* @__PURE__ */ ";
  const standards = halves === "write" ? [] : ["a Standard Schema"];

  let objectType = jsonType
    ? `${printer.runtime(object.wireType)}<${type}, ${jsonType}>`
    : `${printer.runtime(object.type)}<${type}>`;
  let made = pure + printer.call(object.create, `{ ${steps} }`, ...(isGeneric ? [] : entries));
  if (derives(declaration, "schema")) {
    const args = [literal(declaration.name ?? name), SCHEMAS_FUNCTION];
    if (isGeneric) args.push(`[${codecs.join(", ")}]`);
    made = pure + printer.call("withJsonSchema", made, ...args);
    objectType += ` & ${printer.runtime("WithJsonSchema")}`;
    standards.push("a Standard JSON Schema");
  }
  if (jsonType) made = pure + printer.call("withWireType", made);

  const also = standards.length > 0 ? `, which is also ${standards.join(" and ")}` : "";
  return `/** The functions above as one object${also}. */\n${
    isGeneric
      ? `export function ${name}Codec${generics}(${parameters.join(", ")}): ${objectType} {\nreturn ${made};\n}`
      : `export const ${name}Codec: ${objectType} = ${made};`
  }`;
}
