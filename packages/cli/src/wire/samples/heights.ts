/** How deep the smallest value of each type is. A sample ends by taking ever lower members. */
import { reachableFrom } from "../graph.js";
import type { Definition, Shape } from "../shapes.js";
import { examplesOf, examplesOfField, partsOf } from "./parts.js";

/** Infinite for a type without a finite value. */
export type HeightOf = (shape: Shape) => number;

export function heightsBelow(roots: readonly Definition[]): HeightOf {
  const heights = new Map<Definition, number>();
  const heightOf: HeightOf = (shape) => {
    if (shape.kind === "ref") return heights.get(shape.definition) ?? Infinity;
    if (shape.kind === "orEmpty") return heightOf(shape.inner);
    if (shape.kind === "choices") return shape.choices.length > 0 ? 0 : Infinity;
    return shape.kind === "scalar" && shape.scalar === "never" ? Infinity : 0;
  };

  let open = [...reachableFrom(roots)].map((definition) => {
    const parts = examplesOf(definition).length > 0 ? [] : partsOf(definition);
    const needed = parts.filter(
      ({ need, field }) => need !== "optional" && examplesOfField(field).length === 0,
    );
    return { definition, needed };
  });
  const isReady = ({ needed }: (typeof open)[number]): boolean =>
    needed[needed[0]?.need === "member" ? "some" : "every"](
      ({ shape }) => heightOf(shape) < Infinity,
    );
  for (let height = 1, ready; (ready = open.filter(isReady)).length > 0; height++) {
    for (const { definition } of ready) heights.set(definition, height);
    open = open.filter(({ definition }) => !heights.has(definition));
  }
  return heightOf;
}
