/** Reads "defaults" in a package.json: the options that each `@codec` type starts from. */
import type { Span } from "../../diagnostics/diagnostic.js";
import type { Annotations } from "../../model/model.js";
import { DEFAULTABLE_OPTIONS } from "../../model/options.js";
import type { Written } from "../../model/type-settings.js";
import { parseDefault } from "../tags/option-values.js";

export type Defaults = Pick<Annotations, "options" | "spans">;
export type Report = (span: Span, problem: string, fix: string) => void;

export function readDefaults(words: readonly Written[], report: Report): Defaults {
  const defaults: Defaults = { options: {}, spans: {} };
  for (const { text, span } of words) {
    const option = parseDefault(text, DEFAULTABLE_OPTIONS);
    if ("problem" in option) report(span, option.problem, option.fix);
    else if (option.name in defaults.options)
      report(span, `"${option.name}" is given twice`, "Keep one of them.");
    else {
      Object.assign(defaults.options, { [option.name]: option.value });
      defaults.spans[option.name] = span;
    }
  }
  return defaults;
}
