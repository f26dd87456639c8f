import type { Tape } from "../support/tape.js";
import type { Trash, WrappedTrash } from "./types.js";

const entry = (t: Tape, trash: Trash | WrappedTrash, depth = 2): object =>
  t.oneOf<object>(
    () => ({
      kind: "file",
      inode: t.int64(),
      content: t.bytes(),
      modified: t.time(),
      ...(t.flag() && { owner: t.text() }),
    }),
    () => ({
      kind: "link",
      target: t.text(),
      weight: t.float(),
      expires: t.day(),
      visited: t.time(),
    }),
    () => trash,
    () =>
      depth === 0
        ? trash
        : {
            kind: "folder",
            recent: t.list(() => entry(t, trash, depth - 1)),
            children: t.record(() => entry(t, trash, depth - 1)),
          },
  );

export const values = {
  Property: (t: Tape) => entry(t, { kind: "trash" }),
  WrapperObject: (t: Tape) => entry(t, { kind: "trash", body: {} }),
  WrapperArray: (t: Tape) => entry(t, { kind: "trash" }),
};
