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
  const numbers = new Map<unknown, number>([...keys.keys()].map((each, index) => [each, index]));
  let firsts = firstsBy(keys.keys(), (each) => `${keys.get(each)} ${outlines.get(each)?.text}`);
  for (let count = 0; count < new Set(firsts.values()).size;) {
    const before = firsts;
    const idOf = (each: Definition): string =>
      numbers.get(before.get(each))?.toString() ?? `#${each.id}`;
    count = new Set(before.values()).size;
    firsts = firstsBy(keys.keys(), (each) =>
      [each, ...(outlines.get(each)?.children ?? [])].map(idOf).join(),
    );
  }
  return firsts;
}

function firstsBy(
  definitions: Iterable<Definition>,
  keyOf: (definition: Definition) => string,
): Map<Definition, Definition> {
  const byKey = new Map<string, Definition>();
  const firsts = new Map<Definition, Definition>();
  for (const definition of definitions) {
    const key = keyOf(definition);
    if (!byKey.has(key)) byKey.set(key, definition);
    firsts.set(definition, byKey.get(key) ?? definition);
  }
  return firsts;
}
