import { isObject } from "@polycodegen/runtime";
import type { Fields } from "@polycodegen/runtime";
import type { Diagnostics, Span } from "../diagnostics/diagnostic.js";
import type { Disk } from "../files/disk.js";
import {
  ancestors,
  isInstalled,
  isRelative,
  relative,
  realFolder,
  absolutePath,
  withRealFolder,
} from "../files/paths.js";
import type { TypeSettings, Written } from "../model/type-settings.js";
import type { Settings } from "./settings.js";
import { CONFIG_KEY, validateSettings } from "./validate.js";

export interface Package {
  folder: string;
  manifest: Fields;
  /** From its "polycodegen" key, if it has one. */
  settings: Settings | undefined;
  /** From that key too, and of an installed package all that counts. */
  typeSettings?: TypeSettings;
}

/** Finds the package that a folder belongs to, and the settings that apply there. */
export class Packages {
  readonly #disk: Disk;
  readonly #diagnostics: Diagnostics;
  readonly #flags: Settings;
  readonly #byFolder = new Map<string, Package | undefined>();

  /** The paths in `flags` are absolute. */
  constructor(disk: Disk, flags: Settings, diagnostics: Diagnostics) {
    this.#disk = disk;
    this.#flags = flags;
    this.#diagnostics = diagnostics;
  }

  nearest(folder: string): Package | undefined {
    return this.#find(folder, () => true);
  }

  /** Flags, over the nearest package.json that has settings: a monorepo can set them at its root. */
  settingsFor(folder: string): Settings {
    const configured = this.#find(folder, ({ settings }) => !!settings);
    const settings = { ...configured?.settings };
    // A run inside one package is about that package, whatever paths the root lists.
    if (configured !== this.nearest(folder)) delete settings.paths;
    if (!settings.paths) delete settings.pathsFolder;
    return { ...settings, ...this.#flags };
  }

  /** The package.json settings and the flags, each whole, that `settingsFor` merges. */
  layersFor(folder: string): Settings[] {
    const configured = this.#find(folder, ({ settings }) => !!settings)?.settings;
    return [...(configured ? [configured] : []), this.#flags];
  }

  /** As `settingsFor`, but an installed package never has the settings of the one that installed it. */
  typeSettingsFor(folder: string): TypeSettings | undefined {
    const found = this.#find(folder, ({ typeSettings }) => !!typeSettings);
    return found && !isInstalled(`/${relative(found.folder, folder)}/`)
      ? found.typeSettings
      : undefined;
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
    const file = absolutePath(folder, "package.json");
    const text = this.#disk.read(file);
    if (text === undefined) return undefined;
    const manifest = this.#parse(file, text);
    if (!(CONFIG_KEY in manifest)) return { folder, manifest, settings: undefined };
    if (isInstalled(folder)) {
      let fault: string | undefined;
      const settings = validateSettings(manifest[CONFIG_KEY], (key, message) => {
        if (key === "defaults" || key === "converters") fault = message;
      });
      const typeSettings = { ...typeSettingsIn(settings, file, text), fault };
      return { folder, manifest, settings: undefined, typeSettings };
    }
    this.#disk.checkEncoding(file, this.#diagnostics);
    const settings = validateSettings(manifest[CONFIG_KEY], (key, message, fix) =>
      this.#diagnostics.error(keySpan(file, text, key), message, fix),
    );
    return {
      folder,
      manifest,
      settings: withAbsolutePaths(settings, folder),
      typeSettings: typeSettingsIn(settings, file, text),
    };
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

/** Makes every path among the settings absolute. */
export function withAbsolutePaths(settings: Settings, folder: string): Settings {
  const { project, outDir, runtime } = settings;
  return {
    ...settings,
    ...(settings.paths && { pathsFolder: folder }),
    ...(project && { project: withRealFolder(absolutePath(folder, project)) }),
    ...(outDir && { outDir: realFolder(absolutePath(folder, outDir)) }),
    ...(runtime && isRelative(runtime) && { runtime: absolutePath(folder, runtime) }),
  };
}

export function declaresDependency({ manifest }: Package, name: string): boolean {
  return ["dependencies", "devDependencies", "peerDependencies", "optionalDependencies"].some(
    (key) => isObject(manifest[key]) && name in manifest[key],
  );
}

function typeSettingsIn(settings: Settings, file: string, text: string): TypeSettings {
  const locate = (key: string, pieces: readonly string[]): Written[] => {
    const section = keySpan(file, text, key);
    let from = section.end;
    return pieces.map((piece) => {
      const start = text.indexOf(piece, from);
      // Escapes can hide it.
      if (start < 0) return { text: piece, span: section };
      from = start + piece.length;
      return { text: piece, span: { file, start, end: from } };
    });
  };
  return {
    file,
    defaults: locate("defaults", settings.defaults?.match(/(?:"[^"]*"|\S)+/g) ?? []),
    converters: locate("converters", settings.converters ?? []),
    fault: undefined,
  };
}

function keySpan(file: string, text: string, key: string): Span {
  const quoted = JSON.stringify(key);
  const section = text.search(new RegExp(`"${CONFIG_KEY}"\\s*:\\s*\\{`));
  const start = Math.max(0, text.indexOf(quoted, section));
  return { file, start, end: start + quoted.length };
}
