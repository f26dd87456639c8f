import { isObject } from "@polycodegen/runtime";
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
  const values = SPECS.get(key)?.values;
  switch (values) {
    case undefined:
      return [`unknown option ${JSON.stringify(key)}`, choiceHint(key, ["paths", ...SPECS.keys()])];
    case "boolean":
      return typeof value === "boolean" ? undefined : [wrong, "Use true or false."];
    case "string":
      return isText(value) ? undefined : [wrong, "Use a string that is not empty."];
    default:
      if (isText(value) && values.includes(value)) return undefined;
      return [wrong, choiceHint(JSON.stringify(value).replaceAll('"', ""), values)];
  }
}

function isText(value: unknown): value is string {
  return typeof value === "string" && value !== "";
}
