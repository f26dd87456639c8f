import type { OrderEvent } from "./api.js";
import { send } from "./client.js";

const service = process.argv[2] ?? "http://127.0.0.1:3000";
const base = { orderId: crypto.randomUUID(), at: new Date() };

const events: OrderEvent[] = [
  { type: "placed", ...base, items: [{ sku: "tea", count: 3, unitCents: 450n }] },
  { type: "paid", ...base, cents: 0n },
  { type: "paid", ...base, cents: 1350n },
  { type: "cancelled", ...base, reason: "too late" },
];

for (const event of events) {
  try {
    const { state, dueCents } = await send(service, event);
    console.log(`${event.type}: the order is ${state}, with ${dueCents} cents due`);
  } catch (error) {
    console.log(`${event.type}: refused with ${(error as Error).message}`);
  }
}
