import type { Diagnostics } from "../../diagnostics/diagnostic.js";
import type { CodecPlan } from "../../wire/module.js";

export function codecNamesDiffer(codecs: readonly CodecPlan[], diagnostics: Diagnostics): void {
  for (const codec of codecs)
    if (codecs.find(({ name }) => name === codec.name) !== codec)
      diagnostics.error(
        codec.declaration.span,
        `two types in this file would both get marshal${codec.name}`,
        "Rename one of them, or move it to another file.",
      );
}
