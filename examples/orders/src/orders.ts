import { matchOrderEvent } from "./api.codec.js";
import type { Order, OrderEvent } from "./api.js";

/** The order after an event, or `undefined` if the event cannot happen to it. */
export function apply(order: Order | undefined, event: OrderEvent): Order | undefined {
  const owing = (dueCents: bigint): Order => ({
    state: dueCents > 0n ? "open" : "paid",
    dueCents,
    updatedAt: event.at,
  });
  const open = order?.state === "open" ? order : undefined;

  // A new kind of event does not compile until it is handled here.
  return matchOrderEvent(event, {
    placed: ({ items }) =>
      order
        ? undefined
        : owing(items.reduce((sum, item) => sum + BigInt(item.count) * item.unitCents, 0n)),
    paid: ({ cents }) => open && owing(open.dueCents - cents),
    cancelled: (): Order | undefined => open && { ...owing(0n), state: "cancelled" },
  });
}
