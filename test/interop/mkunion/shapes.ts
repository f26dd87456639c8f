/** @codec preset=mkunion package=shapes rename=PascalCase */
export type Shape = Circle | Photo | Blank | Label | Serial | Curve | Legend;

export interface Circle {
  kind: "Circle";
  radius: number;
  caption?: string;
}

export interface Photo {
  kind: "Photo";
  /** @json name=ID */
  id: bigint;
  takenAt: Date;
  pixels: Uint8Array;
}

export interface Blank {
  kind: "Blank";
}

/** @json transparent */
export interface Label {
  kind: "Label";
  text: string;
}

/** @json transparent */
export interface Serial {
  kind: "Serial";
  value: bigint;
}

/** @json transparent */
export interface Curve {
  kind: "Curve";
  heights: number[];
}

/** @json transparent */
export interface Legend {
  kind: "Legend";
  entries: Record<string, string>;
}
