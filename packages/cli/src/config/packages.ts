import { isObject, type Fields } from "@polycodegen/runtime";
import type { Diagnostics, Span } from "../diagnostics/diagnostic.js";
import type { Disk } from "../files/disk.js";
import {
  ancestors,
  isInstalled,
  isRelative,
  realFolder,
  resolve,
  withRealFolder,
} from "../files/paths.js";
import type { Options } from "./options.js";
import { CONFIG_KEY, validateOptions } from "./validate.js";

export interface Package {
  folder: string;
  manifest: Fields;
  /** From its "polycodegen" key, if it has one. */
  options: Options | undefined;
}

/** Finds the package that a folder belongs to, and the options that apply there. */
export class Packages {
  readonly #disk: Disk;
  readonly #diagnostics: Diagnostics;
  readonly #flags: Options;
  readonly #byFolder = new Map<string, Package | undefined>();

  /** The paths in `flags` are absolute. */
  constructor(disk: Disk, flags: Options, diagnostics: Diagnostics) {
    this.#disk = disk;
    this.#flags = flags;
    this.#diagnostics = diagnostics;
  }

  nearest(folder: string): Package | undefined {
    return this.#find(folder, () => true);
  }

  /** Flags, over the nearest package.json that has options: a monorepo can set them at its root. */
  optionsFor(folder: string): Options {
    const configured = this.#find(folder, ({ options }) => !!options);
    const options = { ...configured?.options };
    // A run inside one package is about that package, whatever paths the root lists.
    if (configured !== this.nearest(folder)) delete options.paths;
    if (!options.paths) delete options.pathsFolder;
    return { ...options, ...this.#flags };
  }

  #find(start: string, accept: (found: Package) => boolean): Package | undefined {
    for (const folder of ancestors(start)) {
      if (!this.#byFolder.has(folder)) this.#byFolder.set(folder, this.#load(folder));
      const found = this.#byFolder.get(folder);
      if (found && accept(found)) return found;
    }
    return undefined;
  }

  #load(folder: string): Package | undefined {
    const file = resolve(folder, "package.json");
    const text = this.#disk.read(file);
    if (text === undefined) return undefined;
    const manifest = this.#parse(file, text);
    if (!(CONFIG_KEY in manifest) || isInstalled(folder)) {
      return { folder, manifest, options: undefined };
    }
    this.#disk.checkEncoding(file, this.#diagnostics);
    const options = validateOptions(manifest[CONFIG_KEY], (key, message, fix) =>
      this.#diagnostics.error(keySpan(file, text, key), message, fix),
    );
    return { folder, manifest, options: resolveOptions(options, folder) };
  }

  #parse(file: string, text: string): Fields {
    let problem = "it is not an object";
    try {
      const manifest: unknown = JSON.parse(text);
      if (isObject(manifest)) return manifest;
    } catch (error) {
      problem = (error as Error).message.replace(/\s+/g, " ");
    }
    const [, message = problem, position = 0] = /^(.*) at position (\d+)/.exec(problem) ?? [];
    const span = { file, start: Number(position), end: Number(position) + 1 };
    this.#diagnostics.error(span, `cannot read package.json: ${message}`, "Make it valid JSON.");
    return {};
  }
}

/** Makes every path among the options absolute. */
export function resolveOptions(options: Options, folder: string): Options {
  const { project, outDir, runtime } = options;
  return {
    ...options,
    ...(options.paths && { pathsFolder: folder }),
    ...(project && { project: withRealFolder(resolve(folder, project)) }),
    ...(outDir && { outDir: realFolder(resolve(folder, outDir)) }),
    ...(runtime && isRelative(runtime) && { runtime: resolve(folder, runtime) }),
  };
}

export function declaresDependency({ manifest }: Package, name: string): boolean {
  return ["dependencies", "devDependencies", "peerDependencies", "optionalDependencies"].some(
    (key) => isObject(manifest[key]) && name in manifest[key],
  );
}

function keySpan(file: string, text: string, key: string): Span {
  const quoted = JSON.stringify(key);
  const section = text.search(new RegExp(`"${CONFIG_KEY}"\\s*:\\s*\\{`));
  const start = Math.max(0, text.indexOf(quoted, section));
  return { file, start, end: start + quoted.length };
}
