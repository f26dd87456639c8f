import { isObject } from "@polycodegen/runtime";
import { DEFAULTABLE_OPTIONS } from "../model/options.js";
import { choiceHint, SETTINGS } from "./settings.js";
import type { Settings, SettingSpec } from "./settings.js";

export const CONFIG_KEY = "polycodegen";

type Report = (key: string, message: string, fix: string) => void;

const SPECS = new Map<string, SettingSpec>(Object.entries(SETTINGS));

/** The valid options among those in a package.json. Each of the others is reported. */
export function validateSettings(config: unknown, report: Report): Settings {
  if (!isObject(config)) {
    report(CONFIG_KEY, `"${CONFIG_KEY}" must be an object`, `For example: { "outDir": "out" }`);
    return {};
  }
  const valid = Object.entries(config).filter(([key, value]) => {
    const problem = findProblem(key, value);
    if (problem) report(key, ...problem);
    return !problem;
  });
  return Object.fromEntries(valid);
}

function findProblem(key: string, value: unknown): [message: string, fix: string] | undefined {
  const wrong = `${JSON.stringify(value)} is not a value for "${key}"`;
  if (key === "paths") {
    const isValid = Array.isArray(value) && value.length > 0 && value.every(isText);
    return isValid ? undefined : [wrong, `Use a list of paths, such as ["src"].`];
  }
  if (key === "converters") {
    const isValid = Array.isArray(value) && value.every(isText);
    return isValid ? undefined : [wrong, `Use a list of modules, such as ["./src/converters.ts"].`];
  }
  if (key === "defaults") {
    const fix = `Write the options as in a tag, in one string: "rename=snake_case nulls=loose".`;
    return typeof value === "string" ? undefined : [wrong, fix];
  }
  if (key === "against")
    return [
      `"against" here would keep every run from writing`,
      `Give it as a flag: --against ${String(value)}`,
    ];
  const values = SPECS.get(key)?.values;
  switch (values) {
    case undefined:
      return [`unknown option ${JSON.stringify(key)}`, hintFor(key, value)];
    case "boolean":
      return typeof value === "boolean" ? undefined : [wrong, "Use true or false."];
    case "string":
      return isText(value) ? undefined : [wrong, "Use a string that is not empty."];
    default:
      if (isText(value) && values.includes(value)) return undefined;
      return [wrong, choiceHint(JSON.stringify(value).replaceAll('"', ""), values)];
  }
}

function hintFor(key: string, value: unknown): string {
  return DEFAULTABLE_OPTIONS.includes(key)
    ? `It is an option of types. Write "defaults": "${key}=${String(value)}".`
    : choiceHint(key, ["paths", "defaults", "converters", ...SPECS.keys()]);
}

function isText(value: unknown): value is string {
  return typeof value === "string" && value !== "";
}
