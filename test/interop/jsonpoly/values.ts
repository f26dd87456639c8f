import type { Tape } from "../support/tape.js";
import type { Drawing, Figure, Signal } from "./types.js";

function unknownFigure(t: Tape, kind: string, dimension: number): Figure {
  const tags = `"kind":"${kind}","dimension":${dimension},`;
  const body = `"id":${t.uint64()},"scale":1.50`;
  return { kind: "unknown", json: `{${tags.repeat(t.flag() ? 2 : 1)}${body}}` };
}

const figure = (t: Tape): Figure =>
  t.oneOf<Figure>(
    () => ({ kind: "ball", dimension: 2, centre: [t.float(), t.float()], label: t.text() }),
    () => ({
      kind: "ball",
      dimension: 3,
      centre: [t.float(), t.float(), t.float()],
      texture: t.bytes(),
    }),
    () => ({
      kind: "grid",
      dimension: 2,
      cellCount: t.uint64(),
      offsets: t.list(() => t.int64()),
      drawnAt: t.time(),
      ...(t.flag() && { note: t.text() }),
    }),
    () => ({ kind: "origin", dimension: 0 }),
    () => unknownFigure(t, "knot", 3),
    () => unknownFigure(t, "ball", 4),
  );

export const values = {
  Figure: figure,
  Drawing: (t: Tape): Drawing => ({
    cover: t.flag() ? figure(t) : null,
    figures: t.list(() => figure(t)),
    byName: t.record(() => figure(t)),
  }),
  Signal: (t: Tape): Signal =>
    t.flag() ? { type: "ping", sequence: t.int64() } : { type: `x-${t.text()}` },
};
