// For each trap on the preset pages, the type that falls into it and the one that goes round.

/** @codec preset=serde rename=snake_case */
export interface Marker {
  addressLine1?: string;
  addressLine2?: string;
  posXY?: number;
}

/** @codec preset=serde rename=snake_case */
export interface NamedMarker {
  /** @json name=address_line_1 */
  addressLine1?: string;
  addressLine2?: string;
  /** @json name=pos_x_y */
  posXY?: number;
}

/** @json renameVariants=lowercase */
export type Arch = "X86_64" | "RiscV";

/** @codec preset=serde */
export type Arches = Arch[];

/** @codec preset=serde */
export interface Reading {
  mean: number | null;
  peak?: number;
}

/** @codec */
export interface Upload {
  token: Uint8Array;
}

/** @codec */
export interface TextUpload {
  token: string;
}

/** @codec number=nonFinite */
export interface Gauge {
  lowest: number | null;
  highest: number | null;
}

/** @codec date=naive */
export interface Shift {
  starts: Date;
}

/** @codec rename=snake_case */
export interface Request {
  userID?: string;
  rawHTTPBody?: string;
  posXY?: number;
  addressLine1?: string;
}

/** @codec rename=snake_case */
export interface NamedRequest extends Omit<Request, "rawHTTPBody"> {
  /** @json name=raw_httpbody */
  rawHTTPBody?: string;
}

/** @codec */
export interface Visit {
  /** @json date=unix */
  arrived: Date;
  /** @json date=unixMs */
  billed: Date;
  due: [year: number, month: number, day: number];
}

export const seconds = {
  encode: (date: Date): number => date.getTime() / 1000,
  decode: (seconds: number): Date => new Date(Math.round(seconds * 1000)),
};

/** @codec */
export interface ExactVisit extends Omit<Visit, "arrived"> {
  /** @json with=seconds */
  arrived: Date;
}

/** @codec number=nonFinite */
export interface Ratio {
  value: number;
}
