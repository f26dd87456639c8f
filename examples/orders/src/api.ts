// What the service and its client exchange. `npm run generate` turns this into api.codec.ts.

/** @codec rename=snake_case */
export type OrderEvent = Placed | Paid | Cancelled;

interface Base {
  /** @format uuid */
  orderId: string;
  at: Date;
}

export interface Placed extends Base {
  type: "placed";
  /** @minItems 1 */
  items: Item[];
}

export interface Paid extends Base {
  type: "paid";
  /** @minimum 1 */
  cents: bigint;
}

export interface Cancelled extends Base {
  type: "cancelled";
  reason?: string;
}

export interface Item {
  sku: string;
  /** @integer @minimum 1 @json default=1 */
  count: number;
  /** @minimum 0 */
  unitCents: bigint;
}

/** @codec rename=snake_case */
export interface Order {
  state: "open" | "paid" | "cancelled";
  dueCents: bigint;
  updatedAt: Date;
}

/** @codec */
export interface Refusal {
  problems: string[];
}
