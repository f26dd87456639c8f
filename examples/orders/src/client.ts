import { marshalOrderEvent, unmarshalOrder, unmarshalRefusal } from "./api.codec.js";
import type { Order, OrderEvent } from "./api.js";

/** Sends an event, and returns the order as it is afterwards. Throws if the service refuses. */
export async function send(service: string, event: OrderEvent): Promise<Order> {
  const response = await fetch(new URL("/events", service), {
    method: "POST",
    headers: { "content-type": "application/json" },
    body: marshalOrderEvent(event),
  });
  const text = await response.text();
  if (response.ok) return unmarshalOrder(text);
  throw new Error(`${response.status}: ${unmarshalRefusal(text).problems.join("; ")}`);
}
