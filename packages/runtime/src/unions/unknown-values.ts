// `unknownValues=keep`: values and members that the type does not list pass through as plain JSON.
import type { Key } from "../core/error.js";
import { isObject, own } from "../core/json.js";
import type { Place, Step } from "../core/place.js";
import { countKeys } from "../core/score.js";
import { checkOneOf, choiceFromJson, choiceToJson } from "../values/choices.js";
import type { Choices } from "../values/choices.js";

/** Whether it is a string or a number that is not known, where the known ones have that kind. */
export function isNewTag(known: readonly unknown[], tag: unknown): boolean {
  return (
    (typeof tag === "string" || Number.isFinite(tag)) &&
    !known.includes(tag) &&
    known.some((each) => typeof each === typeof tag)
  );
}

/** A member of an untagged union that knows the value must win over one that only keeps it. */
function kept(value: unknown, { run }: Place): unknown {
  if (run.trial?.scores) run.trial.dropped += 0.5 + countKeys(value, run);
  return value === 0 ? 0 : value;
}

export function keepOneOf(
  literals: readonly unknown[],
  value: unknown,
  parent: Place,
  key: Key,
): unknown {
  return isNewTag(literals, value) ? kept(value, parent) : checkOneOf(literals, value, parent, key);
}

/** A value that is known on one side only would come back as another, and so is not kept. */
function isNewChoice(choices: Choices, value: unknown): boolean {
  return (
    !choices.some(([wire, known]) => value === wire || value === known) &&
    isNewTag(
      choices.map(([wire]) => wire),
      value,
    )
  );
}

export function keepChoiceFromJson(
  choices: Choices,
  json: unknown,
  parent: Place,
  key: Key,
): unknown {
  return isNewChoice(choices, json)
    ? kept(json, parent)
    : choiceFromJson(choices, json, parent, key);
}

export function keepChoiceToJson(
  choices: Choices,
  value: unknown,
  parent: Place,
  key: Key,
): unknown {
  return isNewChoice(choices, value)
    ? kept(value, parent)
    : choiceToJson(choices, value, parent, key);
}

/** `step` checks that the member is JSON. */
export function keepMember(step: Step, value: unknown, parent: Place, key: Key): unknown {
  return step(kept(value, parent), parent, key);
}

/** Whether it is an object with the `required` keys, and with none beyond `names`. */
export function hasKeys(
  value: unknown,
  required: readonly string[],
  names?: readonly string[],
): boolean {
  return (
    isObject(value) &&
    required.every((name) => name in value) &&
    Object.keys(value).every(
      (name) => !names || names.includes(name) || own(value, name) === undefined,
    )
  );
}
