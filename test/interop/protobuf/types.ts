export enum Service {
  SERVICE_UNSPECIFIED = 0,
  SERVICE_GROUND = 1,
  SERVICE_AIR = 5,
}

/** @codec preset=protobuf */
export interface Scalars {
  itemCount: number;
  balanceCents: bigint;
  trackingId: bigint;
  weightKg: number;
  isFragile: boolean;
  addressLine1: string;
  addressLine2: string;
  labelPng: Uint8Array;
  service: Service;
  posXY: number;
}

/** @codec preset=protobuf */
export interface Presence {
  floorNumber?: number;
  doorCode?: string;
  service?: Service;
  sentAt?: Date;
  insuredCents?: bigint;
  returnTo?: Locker;
}

export interface Locker {
  lockerId: bigint;
}

/** @codec preset=protobuf */
export interface Delivery {
  recipient: string;
  /** @json flatten */
  destination?: Destination;
}

export type Destination =
  | /** @json transparent */ { case: "streetAddress"; value: string }
  | /** @json transparent */ { case: "poBox"; value: bigint }
  | /** @json transparent */ { case: "parcelLocker"; value: Locker }
  | /** @json transparent */ { case: "selfCollect"; value: Record<string, never> };

/** @codec preset=protobuf */
export interface Manifest {
  deliveries: Delivery[];
  services: Service[];
  limits: number[];
  centsByCode: Record<string, bigint>;
  lockersById: Map<bigint, Locker>;
  notes: Map<boolean, string>;
  extraData?: Record<string, unknown>;
}
