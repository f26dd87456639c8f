import * as prettier from "prettier";
import type { Diagnostics } from "../diagnostics/diagnostic.js";
import type { Disk } from "../files/disk.js";
import { notice } from "../files/header.js";
import { ancestors, display, folderOf, absolutePath, slashes } from "../files/paths.js";

/** A file to be written. */
export interface Output {
  file: string;
  /** Undefined for the inline runtime. */
  source: string | undefined;
  text: string;
  /** Whether the text is in Prettier's default style already. */
  hasDefaultStyle?: boolean;
}

export function draftModule(file: string, source: string | undefined, code: string): Output {
  return { file, source, text: `// ${notice(file, source)}\n\n${code}` };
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
  readonly #previous = new Map<string, { input: string; configuration: string; text: string }>();

  async formatAll(
    drafts: readonly Output[],
    disk: Disk,
    diagnostics: Diagnostics,
    onProgress: (done: number) => void,
  ): Promise<Output[]> {
    await prettier.clearConfigCache();
    const configurations = new Map<string, string>();
    const outputs: Output[] = [];
    for (const draft of drafts) {
      const { file, text: input } = draft;
      const configuration =
        configurations.get(folderOf(file)) ?? (await readConfiguration(file, disk));
      configurations.set(folderOf(file), configuration);
      let known = this.#previous.get(file);
      if (known?.input !== input || known.configuration !== configuration) {
        onProgress(outputs.length);
        const style = configuration ? await resolveStyle(file, diagnostics) : {};
        if (!style) break;
        const isDone = draft.hasDefaultStyle && Object.keys(style).length === 0;
        const text = isDone
          ? input
          : await prettier.format(input, { ...withParser(file, style), filepath: file });
        this.#previous.set(file, (known = { input, configuration, text }));
      }
      outputs.push({ ...draft, text: known.text });
    }
    return outputs;
  }
}

/**
 * The names and texts of what configures Prettier in the file's folder; empty if nothing does.
 * Going through the disk also makes `--watch` follow them, and notice new ones.
 */
async function readConfiguration(file: string, disk: Disk): Promise<string> {
  const folders = ancestors(folderOf(file));
  for (const folder of folders)
    if (disk.kind(absolutePath(folder, "package.json"))) disk.list(folder);
  const configFile = await prettier.resolveConfigFile(file);
  return [
    ...(configFile ? [slashes(configFile)] : []),
    ...folders.map((folder) => absolutePath(folder, ".editorconfig")),
  ]
    .filter((config) => disk.read(config) !== undefined)
    .map((config) => JSON.stringify([config, disk.read(config)]))
    .join();
}

async function resolveStyle(
  file: string,
  diagnostics: Diagnostics,
): Promise<prettier.Options | undefined> {
  try {
    const style = (await prettier.resolveConfig(file, { editorconfig: true })) ?? {};
    // Rejects a wrong value here, where it is known to be the configuration's fault.
    await prettier.format("", withParser(file, style));
    return style;
  } catch (error) {
    const cause = (error as Error).message.trim();
    const message = `cannot use the Prettier configuration for ${display(file)}: ${cause}`;
    diagnostics.error(undefined, message, "Correct the configuration.");
    return undefined;
  }
}

function withParser(file: string, style: prettier.Options): prettier.Options {
  // babel-ts prints the same as the typescript parser, and loads and parses faster.
  return { ...style, ...FIXED, parser: file.endsWith(".json") ? "json" : "babel-ts" };
}
