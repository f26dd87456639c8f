/** @codec */
export interface Link {
  next?: Link;
}

/** @codec derive=guard,sample */
export type Nest = number | Nest[] | { a: Nest } | { b: Nest };

/** @codec */
export interface Anything {
  value: unknown;
}

/** @codec bigint=number derive=guard,sample */
export interface Reading {
  id: bigint;
  at: Date;
  label: string;
  bytes: Uint8Array;
  values: number[];
  /** @json raw */
  extra: string;
}
