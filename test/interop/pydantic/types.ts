/** @codec rename=snake_case bigint=number */
export type Payment = Card | Transfer | { method: "cash" };

export interface Card {
  method: "card";
  holderName: string;
  /** @json date=day */
  expiresOn: Date;
  token: Uint8Array;
}

export interface Transfer {
  method: "transfer";
  /** @json name=from */
  sender: string;
  amountCents: bigint;
  bookedAt: Date;
  exchangeRate: number | null;
}

/** @codec bigint=number */
export type Order =
  | { schemaVersion: 1; orderId: bigint; paidWith: Payment | null }
  | { schemaVersion: 2; allPayments: Payment[]; refundsByReason: Map<string, Payment> };
