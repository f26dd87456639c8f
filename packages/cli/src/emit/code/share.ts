/** Makes the definitions that would print equal functions into one, whatever their types are called. */
import { reachableFrom } from "../../wire/graph.js";
import { hasSamples } from "../../wire/module.js";
import type { ModulePlan } from "../../wire/module.js";
import type { Definition, FieldEntry } from "../../wire/shapes.js";
import { rootsOf } from "./roots.js";

export interface SharedPlan extends ModulePlan {
  /** For a definition that stands for several, the labels of the others. */
  otherLabels: Map<Definition, string[]>;
}

/** The properties of a plan that no step or fast path depends on. */
const INCIDENTAL = new Set(["label", "member", "description", "examples", "span", "spans"]);

export function shareEqualDefinitions(plan: ModulePlan): SharedPlan {
  const groups = groupEqual([...reachableFrom(rootsOf(plan))], hasSamples(plan));
  const otherLabels = new Map<Definition, string[]>();
  if (groups.every(({ length }) => length === 1)) return { ...plan, otherLabels };

  // Other modules have the same definitions, so this one gets copies.
  const copies = new Map<unknown, unknown>();
  const shared = groups.map((group) => {
    const [label, ...others] = labelsByFrequency(group);
    // One of a cycle can stand for one outside it, but only it has the check of the depth.
    const copy = { ...(group.find(({ cycle }) => cycle !== undefined) ?? group[0]), label };
    for (const definition of group) copies.set(definition, copy);
    otherLabels.set(copy, others);
    return copy;
  });
  for (const copy of shared) copy.body = relinked(copy.body, copies);
  const codecs = plan.codecs.map((codec) => ({
    ...codec,
    definition: relinked(codec.definition, copies),
    match: relinked(codec.match, copies),
  }));
  return { ...plan, codecs, otherLabels };
}

type Group = [Definition, ...Definition[]];

/** Two are equal when their outlines are, and what they refer to has been found equal. */
function groupEqual(definitions: readonly Definition[], usesExamples: boolean): Group[] {
  const groupOf = new Map(definitions.map((each): [Definition, Group] => [each, [each]]));
  // Children mostly come after their parents, so going backwards takes few rounds.
  const mergeable = definitions.filter(({ home }) => !home).reverse();
  for (let hasMerged = true; hasMerged;) {
    hasMerged = false;
    const seen = new Map<string, Group>();
    for (const definition of mergeable) {
      const group = groupOf.get(definition);
      if (group?.[0] !== definition) continue;
      const { text, children, examples } = outlineOf(definition);
      const key = `${children.map((child) => groupOf.get(child)?.[0].id).join()} ${text}${usesExamples ? examples : ""}`;
      const equal = seen.get(key);
      if (!equal) seen.set(key, group);
      else {
        hasMerged = true;
        equal.push(...group);
        for (const each of group) groupOf.set(each, equal);
      }
    }
  }
  return [...new Set(groupOf.values())];
}

interface Outline {
  /** The body without the definitions that it refers to, which are the `children`. */
  text: string;
  children: Definition[];
  /** Its `@example` tags and those of its fields, on which only samples depend. */
  examples: string;
}

const OUTLINES = new WeakMap<Definition, Outline>();

function outlineOf(definition: Definition): Outline {
  let outline = OUTLINES.get(definition);
  if (outline) return outline;
  const children: Definition[] = [];
  const examples: unknown[] = [definition.examples];
  const text = JSON.stringify(definition.body, (key, part: unknown) => {
    if (key === "definition") return children.push(part as Definition);
    if (key === "entries") examples.push((part as FieldEntry[]).map((entry) => entry.examples));
    if (INCIDENTAL.has(key)) return undefined;
    return typeof part === "bigint" ? { bigint: String(part) } : part;
  });
  OUTLINES.set(definition, (outline = { text, children, examples: JSON.stringify(examples) }));
  return outline;
}

function labelsByFrequency(group: Group): string[] {
  const counts = new Map<string, number>();
  for (const { label } of group)
    if (label !== undefined) counts.set(label, (counts.get(label) ?? 0) + 1);
  return [...counts]
    .sort(([a, countA], [b, countB]) => countB - countA || a.length - b.length || (a < b ? -1 : 1))
    .map(([label]) => label);
}

/** A piece of a plan with the copies in place of their definitions. A part that stood in two places still does. */
function relinked<Part>(part: Part, copies: Map<unknown, unknown>): Part {
  if (typeof part !== "object" || part === null) return part;
  if (!copies.has(part)) {
    const entries = Object.entries(part);
    const changed = entries.flatMap(([key, value]: [string, unknown]) => {
      const next = INCIDENTAL.has(key) ? value : relinked(value, copies);
      return next === value ? [] : [{ [key]: next }];
    });
    const base = Array.isArray(part) ? [] : {};
    copies.set(part, changed.length === 0 ? part : Object.assign(base, part, ...changed));
  }
  return copies.get(part) as Part;
}
