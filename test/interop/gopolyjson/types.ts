/** @codec preset=gopolyjson rename=PascalCase */
export type Vehicle = Truck | { kind: "Bicycle" } | Tram | Tow;

export interface Truck {
  kind: "Truck";
  serial: bigint;
  stops: string[];
  driver?: string;
}

/** @json rename=none */
export interface Tram {
  kind: "Tram";
  line: bigint;
  built: Date;
  logo: Uint8Array;
  load: number;
  seats: Map<number, string>;
  pause: bigint;
  /** @json omitEmpty */
  remark: string;
}

export interface Tow {
  kind: "Tow";
  front?: Vehicle;
  back?: Vehicle;
}

/** @codec */
export type MaybeVehicle = Vehicle | null;

/** @codec preset=gopolyjson */
export type Fleet = (Vehicle | null)[];

/** @codec preset=gopolyjson */
export interface Depot {
  name: string;
  lead?: Vehicle;
  spare?: Vehicle;
  queue: (Vehicle | null)[];
  parked: Record<string, Vehicle | null>;
}

/** @codec preset=gopolyjson tag=type renameVariants=lowercase rename=PascalCase */
export type Signal = { kind: "Bell"; rings: number } | { kind: "Quiet" };

// A union of one member is an object to TypeScript, so its style has to be asked for.
/** @codec preset=gopolyjson style=inline rename=PascalCase */
export type Job = { kind: "Print"; pages: number };
