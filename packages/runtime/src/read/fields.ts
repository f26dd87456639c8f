// How the fields of an object are described to `scanFields`.
import { giveUp } from "../fast/probe.js";
import { defined, takesNull } from "./scalars.js";
import type { Reader, Scan } from "./scan.js";

/** A reader, or the literals that a value may be. */
export type Expected = Reader | readonly unknown[];

export interface FieldRule {
  readonly read: Expected;
  readonly isOptional?: boolean;
  readonly aliases?: readonly string[];
}

/** Gives the reader of an undeclared key's value, or nothing to skip it. It may give up. */
export type OtherKeys = (key: string) => Reader | undefined;

/** Without a rule around it, a field is required. */
export function ruleOf(rule: Expected | FieldRule): FieldRule {
  return "read" in rule ? rule : { read: rule };
}

export function optional(read: Expected): FieldRule {
  return { read, isOptional: true };
}

/** An optional field, for which `null` is as good as no key. */
export function loose(read: Reader): FieldRule {
  return { read: (scan) => (takesNull(scan) ? undefined : read(scan)), isOptional: true };
}

export function aliased(rule: Expected | FieldRule, ...aliases: string[]): FieldRule {
  const { read, isOptional = false } = ruleOf(rule);
  // A loose `null` would hide that the field has been there, under another key.
  const once = typeof read === "function" ? (scan: Scan) => defined(read(scan)) : read;
  return { read: once, isOptional, aliases };
}

/** Gives up on the `reserved` keys, in any letter case. The rest go to `others`, or are skipped. */
export function othersExcept(reserved: readonly string[], others?: OtherKeys): OtherKeys {
  let refused: Set<string> | undefined;
  return (key) => {
    refused ??= new Set(reserved.map((each) => each.toLowerCase()));
    return refused.has(key.toLowerCase()) ? giveUp() : others?.(key);
  };
}
