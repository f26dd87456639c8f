/** How the other end of a preset spells names, where our case rules cannot know or do not agree. */
import { applyCase } from "../../model/case.js";
import type { CaseRule } from "../../model/options.js";
import type { Inherited } from "./inherited.js";
import { presetOf } from "../../model/presets.js";

/** The name of a variant that is written, and then the others that are read. */
export function variantSpellings(
  name: string,
  rule: CaseRule = "none",
  options: Inherited,
): [string, ...string[]] {
  const isSerde = presetOf(options)?.names === "serde";
  const plain = applyCase(name, rule, isSerde);
  // No capital can part two digits, so Rust's own name has this underscore, and serde keeps it.
  if (!isSerde || rule === "kebab-case" || !/\d_\d/.test(name)) return [plain];
  const kept = applyCase(name.replace(/(?<=\d)_(?=\d)/g, " "), rule, true).replaceAll(" ", "_");
  return kept === plain ? [plain] : [kept, plain];
}

/** `addressLine1` may come from `address_line1` or `address_line_1`, and `posXY` from `pos_x_y`. */
function snakeCaseSources(name: string, rule: CaseRule, atEveryCapital: boolean): string[] {
  return [name, name.replace(/(?<=\p{L})(?=\d)/gu, "_")].map((each) =>
    applyCase(each, rule, atEveryCapital),
  );
}

/** A protobuf parser takes a field's name as well as its JSON name. */
export function protobufSpellings(name: string): string[] {
  return [name, applyCase(name, "camelCase"), ...snakeCaseSources(name, "snake_case", true)];
}

/** The keys that serde may write for a field whose words we part with `rule`. */
export function serdeSpellings(name: string, rule: CaseRule): string[] {
  if (rule !== "snake_case" && rule !== "SCREAMING_SNAKE_CASE" && rule !== "kebab-case") return [];
  return [false, true].flatMap((atEveryCapital) => snakeCaseSources(name, rule, atEveryCapital));
}
