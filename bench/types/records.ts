/** @codec */
export interface Article {
  id: number;
  language: string;
  title: string;
  author: { name: string; city: string };
  body: string;
  tags: string[];
}

/**
 * What a caller needs of a much larger record.
 * @codec
 */
export interface OrderSummary {
  id: number;
  status: "open" | "paid" | "sent";
  total: number;
  customer: { email: string };
}

/** @codec */
export type Entry = Transfer | Hold;

export interface Transfer {
  kind: "transfer";
  id: bigint;
  account: string;
  amount: number;
  bookedAt: Date;
}

export interface Hold {
  kind: "hold";
  id: bigint;
  account: string;
  placedAt: Date;
  expiresAt?: Date;
}

type Digit = 0 | 1 | 2 | 3 | 4 | 5 | 6 | 7 | 8 | 9;

/** @codec */
export type Patches = { [Name in `field${Digit}${Digit}`]?: number }[];
