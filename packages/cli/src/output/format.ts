import * as prettier from "prettier";
import type { Diagnostics } from "../diagnostics/diagnostic.js";
import type { Disk } from "../files/disk.js";
import { display, folderOf } from "../files/paths.js";
import { findBiomeConfigs, jsonStyleOf, withSuppressions } from "./biome.js";
import type { Output } from "./draft.js";
import { formatInParts } from "./format-parts.js";
import { findStyleSource, StyleResolver } from "./style.js";
import type { StyleSource } from "./style.js";

// What the user's configuration cannot decide. Plugins are found from the working directory and
// can read other files, so with them the output would depend on more than its sources.
const FIXED: prettier.Options = {
  plugins: [],
  requirePragma: false,
  insertPragma: false,
  rangeStart: 0,
  rangeEnd: Infinity,
};

/** Formats output in the project's style. Across runs, it formats only what has changed. */
export class Formatter {
  readonly #previous = new Map<string, { input: string; configuration: string; text: string }>();

  async formatAll(
    drafts: readonly Output[],
    disk: Disk,
    diagnostics: Diagnostics,
    onProgress: (done: number) => void,
  ): Promise<Output[]> {
    await prettier.clearConfigCache();
    const sources = new Map<string, StyleSource>();
    const styles = new StyleResolver();
    const outputs: Output[] = [];
    try {
      for (const draft of drafts) {
        const { file } = draft;
        const source = sources.get(folderOf(file)) ?? (await findStyleSource(file, disk));
        sources.set(folderOf(file), source);
        const biome = findBiomeConfigs(file, disk);
        const configuration = source.fingerprint + JSON.stringify(biome);
        let known = this.#previous.get(file);
        if (known?.input !== draft.text || known.configuration !== configuration) {
          onProgress(outputs.length);
          const style = await checkedStyle(file, styles.resolve(file, source), diagnostics);
          if (!style) break;
          const text = await (biome.length === 0
            ? format(draft, style)
            : isJson(file)
              ? format(draft, jsonStyleOf(biome))
              : format({ ...draft, text: withSuppressions(draft.text) }, style));
          this.#previous.set(file, (known = { input: draft.text, configuration, text }));
        }
        outputs.push({ ...draft, text: known.text });
      }
    } finally {
      await styles.close();
    }
    return outputs;
  }
}

async function checkedStyle(
  file: string,
  resolving: Promise<prettier.Options>,
  diagnostics: Diagnostics,
): Promise<prettier.Options | undefined> {
  try {
    const style = await resolving;
    // Rejects a wrong value here, where it is known to be the configuration's fault.
    if (Object.keys(style).length > 0) await prettier.format("", optionsFor(file, style));
    return style;
  } catch (error) {
    const cause = (error as Error).message.trim();
    const message = `cannot use the Prettier configuration for ${display(file)}: ${cause}`;
    diagnostics.error(undefined, message, "Correct the configuration.");
    return undefined;
  }
}

async function format(draft: Output, style: prettier.Options): Promise<string> {
  if (draft.hasDefaultStyle && Object.keys(style).length === 0) return draft.text;
  return formatInParts(draft.text, optionsFor(draft.file, style));
}

function optionsFor(file: string, style: prettier.Options): prettier.Options {
  // babel-ts prints the same as the typescript parser, and loads and parses faster.
  return { ...style, ...FIXED, filepath: file, parser: isJson(file) ? "json" : "babel-ts" };
}

function isJson(file: string): boolean {
  return file.endsWith(".json");
}
