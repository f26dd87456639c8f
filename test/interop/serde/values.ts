import type { Tape } from "../support/tape.js";
import { Protocol, type Camel } from "./case-rules.js";
import type { Aim, External, IdOrName, Internal, Page, Queue, Tally, Upload } from "./types.js";

const aim = (t: Tape): Aim => ({ kind: "Aim", target: { x: t.float(), y: t.float() } });

const upload = (t: Tape): Upload => ({
  kind: "Upload",
  data: t.bytes(),
  sent: t.time(),
  ...(t.flag() && { note: t.text() }),
});

const command = (t: Tape) =>
  t.oneOf<External>(
    () => ({ kind: "Stop" }),
    () => ({ kind: "Seek", position: t.uint64() }),
    () => aim(t),
    () => ({ kind: "Rename", pair: [t.int64(), t.text()] }),
    () => upload(t),
    () => ({ kind: "Flush", body: {} }),
  );

const internal = (t: Tape) =>
  t.oneOf<Internal>(
    () => ({ kind: "Stop" }),
    () => aim(t),
    () => upload(t),
    () => ({ kind: "Resize", size: t.uint64() }),
  );

const renamed = (t: Tape) =>
  t.oneOf<Camel>(
    () => ({ kind: "HTTPError", statusCode: t.int32() }),
    () => ({ kind: "Utf8Text", line2Text: t.text() }),
    () => ({ kind: "UserID", id: t.uint64() }),
    () => ({ kind: "NotFound" }),
  );

export const values = {
  External: command,
  Adjacent: command,
  Untagged: command,
  Internal: internal,
  IdOrName: (t: Tape): IdOrName => (t.flag() ? t.text() : t.uint64()),
  Page: (t: Tape): Page => ({
    title: t.text(),
    paging: { offset: t.uint64(), cursor: t.flag() ? t.text() : null },
    counters: Object.fromEntries(t.list(() => [`x-${t.text()}`, t.int64()])),
  }),
  InternalJob: (t: Tape) => ({ command: internal(t), id: t.uint64() }),
  AdjacentJob: (t: Tape) => ({ command: command(t), id: t.uint64() }),
  ExternalJob: (t: Tape) => ({ command: command(t), id: t.uint64() }),
  Queue: (t: Tape): Queue => ({
    ...(t.flag() && { current: command(t) }),
    waiting: t.list(() => command(t)),
    failed: new Map(t.list(() => [t.uint64(), internal(t)])),
  }),
  Tally: (t: Tape): Tally => ({
    votes: new Map(t.list(() => [t.flag(), t.int32()])),
    history: new Map(t.flag() ? [[t.time(), t.int32()]] : []),
  }),
  CaseRules: (t: Tape) => [
    ...Array.from({ length: 7 }, () => renamed(t)),
    t.flag() ? Protocol.TLSOnly : Protocol.PlainText,
  ],
};
