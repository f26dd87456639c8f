// Values that may be `null`, whose faults say so. The commonest are one call in generated code.
import { createIssue } from "../core/error.js";
import type { Key } from "../core/error.js";
import { mismatch, pathOf } from "../core/place.js";
import type { Place } from "../core/place.js";

const LOOSE_HINT = "; with nulls=loose, an absent key reads as null";

/** Follows a step that has failed where `null` would have done, and adds that to its issue. */
export function mentionNull(parent: Place, key: Key): undefined {
  const { issues, trial } = parent.run;
  const issue = issues[issues.length - 1];
  if (trial || !issue || (issue.code !== "type" && issue.code !== "missing")) return undefined;
  const { code, path } = issue;
  if (JSON.stringify(path) !== JSON.stringify(pathOf(parent, key))) return undefined;
  let problem = issue.message.slice(createIssue(code, path, "").message.length);
  if (!/expected (?:(?!, got ).)*\bnull\b/.test(problem))
    problem = problem.replace(/expected .*?(?=, got | \(found |$)/, "$& or null");
  if (code === "missing" && !problem.endsWith(LOOSE_HINT)) problem += LOOSE_HINT;
  issues[issues.length - 1] = createIssue(code, path, problem);
  return undefined;
}

export function stringOrNullFromJson(json: unknown, parent: Place, key: Key): unknown {
  if (json === null || typeof json === "string") return json;
  return mismatch("string or null", json, parent, key, LOOSE_HINT);
}

export function stringOrNullToJson(value: unknown, parent: Place, key: Key): unknown {
  if (value === null || typeof value === "string") return value;
  return mismatch("string or null", value, parent, key);
}

export function numberOrNullFromJson(json: unknown, parent: Place, key: Key): unknown {
  if (json === null || Number.isFinite(json)) return json;
  return mismatch("number or null", json, parent, key, LOOSE_HINT);
}

export function numberOrNullToJson(value: unknown, parent: Place, key: Key): unknown {
  // Adding 0 turns -0 into 0, which is what the text would say.
  if (Number.isFinite(value)) return (value as number) + 0;
  return value === null ? null : mismatch("number or null", value, parent, key);
}

export function booleanOrNullFromJson(json: unknown, parent: Place, key: Key): unknown {
  if (json === null || typeof json === "boolean") return json;
  return mismatch("boolean or null", json, parent, key, LOOSE_HINT);
}

export function booleanOrNullToJson(value: unknown, parent: Place, key: Key): unknown {
  if (value === null || typeof value === "boolean") return value;
  return mismatch("boolean or null", value, parent, key);
}
