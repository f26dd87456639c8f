import type { Shape } from "./shapes.js";

/** @codec preset=mkunion package=scene rename=PascalCase */
export type Tree<A> =
  { kind: "Branch"; left: Tree<A>; right: Tree<A> } | { kind: "Leaf"; value: A };

/** @codec bigint=number */
export type Int64 = bigint;

/** @codec bigint=number */
export type IntTree = Tree<bigint>;

/** @codec preset=mkunion package=scene rename=PascalCase */
export interface Scene {
  focus?: Shape;
  shapes: Shape[];
  byName: Record<string, Shape | null>;
  layers: Tree<Shape>;
}
