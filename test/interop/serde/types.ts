export interface Point {
  x: number;
  y: number;
}

export interface Stop {
  kind: "Stop";
}

/** @json transparent */
export interface Seek {
  kind: "Seek";
  position: bigint;
}

/** @json transparent */
export interface Aim {
  kind: "Aim";
  target: Point;
}

/** @json transparent */
export interface Rename {
  kind: "Rename";
  pair: [bigint, string];
}

export interface Upload {
  kind: "Upload";
  data: Uint8Array;
  sent: Date;
  note?: string;
}

// serde tells `Flush {}` from a unit variant: it has a body, which is empty.
/** @json transparent */
export interface Flush {
  kind: "Flush";
  body: Record<string, never>;
}

/** @codec preset=serde */
export type External = Stop | Seek | Aim | Rename | Upload | Flush;

/** @codec preset=serde tag=t content=c */
export type Adjacent = Stop | Seek | Aim | Rename | Upload | Flush;

/** @codec preset=serde style=untagged */
export type Untagged = Stop | Seek | Aim | Rename | Upload | Flush;

/** @codec preset=serde tag=type */
export type Internal = Stop | Aim | Upload | { kind: "Resize"; size: bigint };

/** @codec preset=serde */
export type IdOrName = bigint | string;

/** @codec preset=serde */
export interface Page {
  title: string;
  /** @json flatten */
  paging: { offset: bigint; cursor: string | null };
  /** @json rest */
  counters: Record<string, bigint>;
}

export interface Job<C> {
  /** @json flatten */
  command: C;
  id: bigint;
}

/** @codec preset=serde */
export type InternalJob = Job<Internal>;

/** @codec preset=serde */
export type AdjacentJob = Job<Adjacent>;

/** @codec preset=serde */
export type ExternalJob = Job<External>;

/** @codec preset=serde */
export interface Queue {
  current?: External;
  waiting: Adjacent[];
  failed: Map<bigint, Internal>;
}

/** @codec preset=serde */
export interface Tally {
  votes: Map<boolean, number>;
  history: Map<Date, number>;
}
