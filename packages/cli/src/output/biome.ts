/** Makes output pass `biome check`, so that Biome's fixes never make it stale. */
import { isObject } from "@polycodegen/runtime";
import type { Fields } from "@polycodegen/runtime";
import type { Options as Style } from "prettier";
import { ts } from "ts-morph";
import type { Disk } from "../files/disk.js";
import { absolutePath, ancestors, folderOf } from "../files/paths.js";

const CONFIG_NAMES = ["biome.json", "biome.jsonc", ".biome.json", ".biome.jsonc"];

const SUPPRESSIONS = ["format", "lint", "assist"]
  .map((part) => `// biome-ignore-all ${part}: generated\n`)
  .join("");

/** Biome's configurations above a file, nearest first. Biome also runs with none, as a dependency. */
export function findBiomeConfigs(file: string, disk: Disk): Fields[] {
  return ancestors(folderOf(file)).flatMap((folder) => {
    const text = CONFIG_NAMES.map((name) => disk.read(absolutePath(folder, name))).find(Boolean);
    if (text) return [fieldsOf(ts.parseConfigFileTextToJson("biome.json", text).config)];
    return disk.read(absolutePath(folder, "package.json"))?.includes('"@biomejs/biome"')
      ? [{}]
      : [];
  });
}

/** Tells Biome to leave a module alone, below the line that marks it as generated. */
export function withSuppressions(module: string): string {
  return module.replace("\n", `\n${SUPPRESSIONS}`);
}

/** JSON can hold no suppression, so it is laid out as Biome would. */
export function jsonStyleOf(configs: readonly Fields[]): Style {
  const sections = configs.flatMap((config) => [fieldsOf(config["json"]), config]);
  const setting = (name: string): unknown =>
    sections.map(({ formatter }) => fieldsOf(formatter)[name]).find((each) => each !== undefined);
  return {
    useTabs: setting("indentStyle") !== "space",
    tabWidth: Number(setting("indentWidth") ?? 2),
    printWidth: Number(setting("lineWidth") ?? 80),
    bracketSpacing: setting("bracketSpacing") !== false,
  };
}

function fieldsOf(value: unknown): Fields {
  return isObject(value) ? value : {};
}
