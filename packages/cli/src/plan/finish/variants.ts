/**
 * A type is planned once for each set of options that reaches it, since only its plan can show which
 * of them matter. The variants that come out equal are then made one.
 */
import { outlineOf } from "../../wire/fingerprint.js";
import type { Definition } from "../../wire/shapes.js";
import type { DefinitionDraft } from "../state/planner.js";

export function mergeVariants(drafts: readonly DefinitionDraft[]): DefinitionDraft[] {
  const variants = new Map<object | undefined, DefinitionDraft[]>();
  for (const draft of drafts)
    if (!draft.head.home && !variants.get(draft.head.origin)?.push(draft))
      variants.set(draft.head.origin, [draft]);
  // Those with no origin are shared by their content already, and differ only if their parts do.
  if (![...variants].some(([origin, { length }]) => origin && length > 1)) return [...drafts];

  const keys = new Map<Definition, string>();
  [...variants.values()].forEach((group, index) => {
    for (const { definition, head } of group.length > 1 ? group : [])
      keys.set(definition, JSON.stringify([index, head.label, head.description, head.examples]));
  });
  const firstEqual = firstEquals(keys);
  for (const { ref } of drafts) ref.definition = firstEqual.get(ref.definition) ?? ref.definition;
  return drafts.filter(({ definition, ref }) => ref.definition === definition);
}

/**
 * For each definition, the first with the same key and an equal body. Those that refer to one another
 * are taken to be equal until something tells them apart.
 */
export function firstEquals(keys: ReadonlyMap<Definition, string>): Map<Definition, Definition> {
  const outlines = new Map([...keys.keys()].map((each) => [each, outlineOf(each.body)]));
  const childrenOf = (each: Definition): Definition[] => outlines.get(each)?.children ?? [];
  const parents = new Map([...keys.keys()].map((each) => [each, [] as Definition[]]));
  for (const each of keys.keys())
    for (const child of childrenOf(each)) parents.get(child)?.push(each);

  const groups: Set<Definition>[] = [];
  const numbers = new Map<Definition, number>();
  const addGroup = (members: readonly Definition[]): void => {
    for (const each of members) {
      groups[numbers.get(each) ?? -1]?.delete(each);
      numbers.set(each, groups.length);
    }
    groups.push(new Set(members));
  };
  const idOf = (each: Definition): string => numbers.get(each)?.toString() ?? `#${each.id}`;
  groupsBy(keys.keys(), (each) => `${keys.get(each)} ${outlines.get(each)?.text}`).forEach(
    addGroup,
  );

  // Only those with a child that has left its group are looked at again, so a long chain stays linear.
  for (let unsure = new Set(keys.keys()); unsure.size > 0;) {
    const parts = groupsBy(unsure, (each) => [each, ...childrenOf(each)].map(idOf).join());
    unsure = new Set();
    for (const part of parts.sort((a, b) => a.length - b.length)) {
      if (groups[numbers.get(part[0]) ?? -1]?.size === part.length) continue;
      addGroup(part);
      for (const parent of part.flatMap((each) => parents.get(each) ?? [])) unsure.add(parent);
    }
  }
  return new Map(
    groupsBy(keys.keys(), idOf).flatMap((group) => group.map((each) => [each, group[0]] as const)),
  );
}

type Group = [Definition, ...Definition[]];

function groupsBy(
  definitions: Iterable<Definition>,
  keyOf: (definition: Definition) => string,
): Group[] {
  const groups = new Map<string, Group>();
  for (const definition of definitions) {
    const key = keyOf(definition);
    if (!groups.get(key)?.push(definition)) groups.set(key, [definition]);
  }
  return [...groups.values()];
}
