/** @codec preset=jsonpoly tag=kind,dimension rename=kebab-case */
export type Figure =
  | { kind: "ball"; dimension: 2; centre: [number, number]; label: string }
  | { kind: "ball"; dimension: 3; centre: [number, number, number]; texture: Uint8Array }
  | Grid
  | { kind: "origin"; dimension: 0 }
  | UnknownFigure;

export interface Grid {
  kind: "grid";
  dimension: 2;
  cellCount: bigint;
  offsets: bigint[];
  drawnAt: Date;
  note?: string;
}

/** @json fallback */
export interface UnknownFigure {
  kind: "unknown";
  /** @json raw */
  json: string;
}

/** @codec preset=jsonpoly rename=kebab-case */
export interface Drawing {
  cover: Figure | null;
  figures: Figure[];
  byName: Record<string, Figure>;
}

/** @codec preset=jsonpoly */
export type Signal = { type: "ping"; sequence: bigint } | UnknownSignal;

/** @json fallback */
export interface UnknownSignal {
  type: string;
}
