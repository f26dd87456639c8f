import type { Tape } from "../support/tape.js";
import type { Order, Payment } from "./types.js";

const payment = (t: Tape) =>
  t.oneOf<Payment>(
    () => ({ method: "card", holderName: t.text(), expiresOn: t.day(), token: t.bytes() }),
    () => ({
      method: "transfer",
      sender: t.text(),
      amountCents: t.int64(),
      bookedAt: t.time(),
      exchangeRate: t.flag() ? t.float() : null,
    }),
    () => ({ method: "cash" }),
  );

export const values = {
  Payment: payment,
  Order: (t: Tape) =>
    t.oneOf<Order>(
      () => ({ schemaVersion: 1, orderId: t.uint64(), paidWith: t.flag() ? payment(t) : null }),
      () => ({
        schemaVersion: 2,
        allPayments: t.list(() => payment(t)),
        refundsByReason: new Map(t.list(() => [t.text(), payment(t)])),
      }),
    ),
};
