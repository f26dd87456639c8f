/** @codec */
export interface Text {
  text: string;
  end: true;
}

/** @codec */
export type Wide = Record<string, number>;

/** @codec */
export type Long = { id: number; name: string }[];

/** @codec */
export type Nested =
  { next?: Nested; items: number[]; left: true } | { next?: Nested; items: number[]; right: true };

/** @codec */
export type Template = `${string}-${string}-${number}px`;

/** @codec */
export interface Formats {
  /** @format email */
  email?: string;
  /** @format uri */
  uri?: string;
}

/** @codec */
export interface Unique {
  name: string;
  /** @uniqueItems */
  children: Unique[];
}

/** @codec */
export interface Chain {
  next?: Chain;
}

/** @codec */
export type Big = bigint;

/** @codec */
export type Tagged = { kind: "link"; next: Tagged; items: number[] } | { kind: "end" };

/** @codec */
export type Bigs = Set<bigint>;

/** @codec */
export type Address = URL;
