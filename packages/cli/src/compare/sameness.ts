/** Tells which shapes of two revisions are alike in every detail, and so need no probes. */
import type { Export } from "../model/model.js";
import type { Definition, Shape } from "../wire/shapes.js";
import type { Revision } from "./revision.js";

/** What has no bearing on the wire. */
const INCIDENTAL = new Set([
  "label",
  "description",
  "examples",
  "span",
  "spans",
  "valueForms",
  "writing",
]);

interface Outline {
  /** The piece of a plan without the definitions that it refers to, which are the `children`. */
  text: string;
  children: Definition[];
}

interface Pair {
  old: Definition;
  new: Definition;
  isSame: boolean;
  parents: Pair[];
}

export class Sameness {
  readonly #old: Revision;
  readonly #new: Revision;
  readonly #pairs = new Map<Definition, Map<Definition, Pair>>();

  constructor(older: Revision, newer: Revision) {
    this.#old = older;
    this.#new = newer;
  }

  /** Walks both graphs in step, and then marks what leads to a difference. */
  holds(older: Shape, newer: Shape): boolean {
    const pending: Pair[] = [];
    const different: { isSame: boolean; parents: Pair[] }[] = [];
    const childrenOf = (a: unknown, b: unknown): Pair[] | undefined => {
      const [first, second] = [outlineOf(a, this.#old), outlineOf(b, this.#new)];
      if (first.text !== second.text) return undefined;
      return first.children.map((child, index) =>
        this.#pair(child, second.children[index] as Definition, pending),
      );
    };
    const roots = childrenOf(older, newer);
    for (let pair; (pair = pending.pop());) {
      const children = childrenOf(pair.old.body, pair.new.body);
      if (!children?.every(({ isSame }) => isSame)) different.push(pair);
      for (const child of children ?? []) child.parents.push(pair);
    }
    for (let pair; (pair = different.pop());) {
      if (pair.isSame) for (const parent of pair.parents) different.push(parent);
      pair.isSame = false;
    }
    return roots?.every(({ isSame }) => isSame) ?? false;
  }

  #pair(older: Definition, newer: Definition, pending: Pair[]): Pair {
    const byNewer = this.#pairs.get(older) ?? new Map<Definition, Pair>();
    let pair = byNewer.get(newer);
    if (!pair) {
      pending.push((pair = { old: older, new: newer, isSame: true, parents: [] }));
      this.#pairs.set(older, byNewer.set(newer, pair));
    }
    return pair;
  }
}

function outlineOf(piece: unknown, revision: Revision): Outline {
  const children: Definition[] = [];
  const text = JSON.stringify(piece, (key, part: unknown) => {
    if (key === "definition") return children.push(part as Definition);
    if (key === "converter" && !(part as Export).provider) return revision.codeOf(part as Export);
    if (key === "class" && part) {
      const { exported } = part as { exported: Export };
      return [exported.localName, ...revision.constructorCodeOf(exported)];
    }
    if (INCIDENTAL.has(key)) return undefined;
    return typeof part === "bigint" ? { bigint: String(part) } : part;
  });
  return { text, children };
}
