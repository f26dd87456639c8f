import type { Primitive } from "../../model/model.js";
import type { InheritedValues } from "../../model/options.js";
import type { ScalarName } from "../../wire/scalars.js";

/** The leaf that the inherited options make of a primitive. */
export function scalarFor(name: Primitive, options: InheritedValues): ScalarName {
  switch (name) {
    case "number":
      return options.number === "string" ? "quotedNumber" : options.number;
    case "bigint":
      return options.bigint === "number" ? "bareBigint" : "bigint";
    case "unknown":
      return options.bigint === "number" ? "exactUnknown" : "unknown";
    case "Date":
      return options.date === "iso" ? "date" : options.date;
    case "Uint8Array":
      return options.bytes === "array" ? "byteArray" : options.bytes;
    case "URL":
      return "url";
    case "RegExp":
      return "regExp";
    case "undefined":
      return "never";
    default:
      return name;
  }
}
