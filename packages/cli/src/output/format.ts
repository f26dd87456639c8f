import * as prettier from "prettier";
import type { Diagnostics } from "../diagnostics/diagnostic.js";
import type { Disk } from "../files/disk.js";
import { ancestors, display, folderOf, resolve, slashes } from "../files/paths.js";

/** A file to be written. */
export interface Output {
  file: string;
  /** Undefined for the inline runtime. */
  source: string | undefined;
  text: string;
  /** Whether the text is in Prettier's default style already. */
  hasDefaultStyle?: boolean;
}

// What the user's configuration cannot decide. Plugins are found from the working directory and
// can read other files, so with them the output would depend on more than its sources.
const FIXED: prettier.Options = {
  plugins: [],
  requirePragma: false,
  insertPragma: false,
  rangeStart: 0,
  rangeEnd: Infinity,
};

/** Formats output in the user's Prettier style. Across runs, it formats only what has changed. */
export class Formatter {
  readonly #previous = new Map<string, { input: string; style: string; text: string }>();

  async formatAll(
    drafts: readonly Output[],
    disk: Disk,
    diagnostics: Diagnostics,
    onProgress: (done: number) => void,
  ): Promise<Output[]> {
    await prettier.clearConfigCache();
    const outputs: Output[] = [];
    for (const draft of drafts) {
      onProgress(outputs.length);
      let style: prettier.Options;
      try {
        style = await readStyle(draft.file, disk);
      } catch (error) {
        const cause = (error as Error).message.trim();
        const message = `cannot use the Prettier configuration for ${display(draft.file)}: ${cause}`;
        diagnostics.error(undefined, message, "Correct the configuration.");
        break;
      }
      const isDone = draft.hasDefaultStyle && Object.keys(style).length === 0;
      outputs.push(isDone ? draft : { ...draft, text: await this.#format(draft, style) });
    }
    return outputs;
  }

  async #format({ file, text: input }: Output, options: prettier.Options): Promise<string> {
    const style = JSON.stringify(options);
    const previous = this.#previous.get(file);
    if (previous?.input === input && previous.style === style) return previous.text;
    const text = await prettier.format(input, { ...withParser(file, options), filepath: file });
    this.#previous.set(file, { input, style, text });
    return text;
  }
}

async function readStyle(file: string, disk: Disk): Promise<prettier.Options> {
  // Prettier reads these itself; going through the disk makes --watch follow them.
  const configFile = await prettier.resolveConfigFile(file);
  if (configFile) disk.read(slashes(configFile));
  for (const folder of ancestors(folderOf(file))) {
    disk.read(resolve(folder, ".editorconfig"));
    if (disk.kind(resolve(folder, "package.json"))) disk.list(folder);
  }
  const style = (await prettier.resolveConfig(file, { editorconfig: true })) ?? {};
  // Rejects a wrong value here, where it is known to be the configuration's fault.
  if (Object.keys(style).length > 0) await prettier.format("", withParser(file, style));
  return style;
}

function withParser(file: string, style: prettier.Options): prettier.Options {
  // babel-ts prints the same as the typescript parser, and loads and parses faster.
  return { ...style, ...FIXED, parser: file.endsWith(".json") ? "json" : "babel-ts" };
}
