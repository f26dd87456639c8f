// How the fields of an object are described to `scanFields`.
import { giveUp } from "../fast/probe.js";
import { defined, takesNull } from "./scalars.js";
import type { Reader } from "./scan.js";

export interface FieldRule {
  readonly read: Reader;
  readonly isOptional?: boolean;
  readonly aliases?: readonly string[];
}

/** Gives the reader of an undeclared key's value, or nothing to skip it. It may give up. */
export type OtherKeys = (key: string) => Reader | undefined;

/** A bare reader stands for a required field. */
export function ruleOf(rule: Reader | FieldRule): FieldRule {
  return typeof rule === "function" ? { read: rule } : rule;
}

export function optional(read: Reader): FieldRule {
  return { read, isOptional: true };
}

/** An optional field, for which `null` is as good as no key. */
export function loose(read: Reader): FieldRule {
  return optional((scan) => (takesNull(scan) ? undefined : read(scan)));
}

export function aliased(rule: Reader | FieldRule, ...aliases: string[]): FieldRule {
  const { read, isOptional = false } = ruleOf(rule);
  // A loose `null` would hide that the field has been there, under another key.
  return { read: (scan) => defined(read(scan)), isOptional, aliases };
}

/** Gives up on the `reserved` keys, in any letter case. The rest go to `others`, or are skipped. */
export function othersExcept(reserved: readonly string[], others?: OtherKeys): OtherKeys {
  let refused: Set<string> | undefined;
  return (key) => {
    refused ??= new Set(reserved.map((each) => each.toLowerCase()));
    return refused.has(key.toLowerCase()) ? giveUp() : others?.(key);
  };
}
