/** @codec rename=snake_case */
export interface Ledger {
  openedAt: Date;
  /** @json bigint=number */
  balance: bigint;
  entries: Entry[];
  /** @json style=external */
  state: { kind: "open" } | { kind: "closed"; reason: string };
  owner: { name: string } | { id: number };
  /** @json omitEmpty */
  signature: Uint8Array;
}

/** @json tag=t content=c */
export type Entry = { kind: "paid"; amounts: number[][] } | { kind: "note"; text?: string };
