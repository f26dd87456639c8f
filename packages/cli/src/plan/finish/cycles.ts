import { childrenOf } from "../../wire/graph.js";
import type { Definition } from "../../wire/shapes.js";
import type { Draft } from "../state/planner.js";

/** Sets `cycle` on the definitions that can contain themselves, by Kosaraju's algorithm. */
export function markCycles(definitions: readonly Definition[]): void {
  const parents = new Map(definitions.map((definition) => [definition, [] as Definition[]]));
  const finished: Definition[] = [];
  const seen = new Set<Definition>();
  const pending = definitions.map((definition) => ({ definition, leaving: false }));
  for (let step; (step = pending.pop());) {
    const { definition, leaving } = step;
    if (leaving) finished.push(definition);
    if (leaving || seen.has(definition)) continue;
    seen.add(definition);
    pending.push({ definition, leaving: true });
    for (const child of childrenOf(definition)) {
      parents.get(child)?.push(definition);
      if (parents.has(child)) pending.push({ definition: child, leaving: false });
    }
  }
  for (const root of finished.reverse()) {
    if (!seen.delete(root)) continue;
    const component: Draft<Definition>[] = [root];
    for (const member of component)
      component.push(...(parents.get(member) ?? []).filter((parent) => seen.delete(parent)));
    if (component.length > 1 || parents.get(root)?.includes(root))
      for (const member of component) member.cycle = root.id;
  }
}
