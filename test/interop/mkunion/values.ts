import type { Tape } from "../support/tape.js";
import type { Shape } from "./shapes.js";
import type { IntTree, Scene, Tree } from "./types.js";

const shape = (t: Tape): Shape =>
  t.oneOf<Shape>(
    () => ({ kind: "Circle", radius: t.float(), ...(t.flag() && { caption: t.text() }) }),
    () => ({ kind: "Photo", id: t.uint64(), takenAt: t.time(), pixels: t.bytes() }),
    () => ({ kind: "Blank" }),
    () => ({ kind: "Label", text: t.text() }),
    () => ({ kind: "Serial", value: t.int64() }),
    () => ({ kind: "Curve", heights: t.list(() => t.float()) }),
    () => ({ kind: "Legend", entries: t.record(() => t.text()) }),
  );

function tree<A>(t: Tape, depth: number, leaf: () => A): Tree<A> {
  return depth > 0 && t.flag()
    ? { kind: "Branch", left: tree(t, depth - 1, leaf), right: tree(t, depth - 1, leaf) }
    : { kind: "Leaf", value: leaf() };
}

const intTree = (t: Tape): IntTree => tree(t, 4, () => t.int64());

export const values = {
  Shape: shape,
  IntTree: intTree,
  Tree: intTree,
  Scene: (t: Tape): Scene => ({
    ...(t.flag() && { focus: shape(t) }),
    shapes: t.list(() => shape(t)),
    byName: t.record(() => (t.flag() ? shape(t) : null)),
    layers: tree(t, 2, () => shape(t)),
  }),
};
