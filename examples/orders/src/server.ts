import { createServer } from "node:http";
import type { IncomingMessage, Server } from "node:http";
import { marshalOrder, marshalRefusal, OrderEventCodec } from "./api.codec.js";
import type { Order } from "./api.js";
import { apply } from "./orders.js";

const MAX_BODY_BYTES = 1024 * 1024;

type Reply = [status: number, json: string];

/** `POST /events` takes one event, and answers with the order that it is about. */
export function createOrderServer(): Server {
  const orders = new Map<string, Order>();

  async function answer(request: IncomingMessage): Promise<Reply> {
    if (request.method !== "POST" || request.url !== "/events") return refuse(404, "no such route");
    const body = await readBody(request);
    if (!body) return refuse(413, "the body is too large");

    const result = OrderEventCodec.safeUnmarshal(body);
    if (!result.ok) return refuse(400, ...result.error.issues.map(({ message }) => message));
    const event = result.value;
    const order = apply(orders.get(event.orderId), event);
    if (!order) return refuse(409, `this order cannot be ${event.type} now`);
    const json = marshalOrder(order);
    orders.set(event.orderId, order);
    return [200, json];
  }

  return createServer((request, response) => {
    void answer(request)
      .catch((error: unknown) => {
        console.error(error);
        return refuse(500, "internal error");
      })
      .then(([status, json]) => {
        response.writeHead(status, { "content-type": "application/json" }).end(json);
      });
  });
}

function refuse(status: number, ...problems: string[]): Reply {
  return [status, marshalRefusal({ problems })];
}

async function readBody(request: AsyncIterable<Buffer>): Promise<Buffer | undefined> {
  const chunks: Buffer[] = [];
  let size = 0;
  for await (const chunk of request) {
    size += chunk.length;
    if (size <= MAX_BODY_BYTES) chunks.push(chunk);
  }
  return size <= MAX_BODY_BYTES ? Buffer.concat(chunks) : undefined;
}
