import { once } from "node:events";
import type { Server } from "node:http";
import type { AddressInfo } from "node:net";
import { createAdaptorServer } from "@hono/node-server";
import { sValidator } from "@hono/standard-validator";
import { createTRPCClient, httpLink } from "@trpc/client";
import { initTRPC } from "@trpc/server";
import { createHTTPServer } from "@trpc/server/adapters/standalone";
import { Hono } from "hono";
import { beforeAll, expect, onTestFinished, test } from "vitest";
import { createProject, STRICTEST } from "../support/project.js";

const ORDER = `/** @codec rename=snake_case */
  export interface Order { orderId: bigint; placedAt: Date; lines: Line[] }
  export type Line = { kind: "item"; count: number } | { kind: "gift" };`;

// Each assignment compiles only if the framework has inferred the decoded type.
const USES = `import type { StandardSchemaV1 } from "@standard-schema/spec";
  import { sValidator } from "@hono/standard-validator";
  import { initTRPC } from "@trpc/server";
  import { Hono } from "hono";
  import { OrderCodec } from "./order.codec.js";
  import type { Order } from "./order.js";

  export const schema: StandardSchemaV1<unknown, Order> = OrderCodec;
  new Hono().post("/", sValidator("json", OrderCodec), (c) => {
    const placedAt: Date = c.req.valid("json").placedAt;
    // @ts-expect-error: it is not any
    const wrong: string = c.req.valid("json").orderId;
    return c.json([placedAt, wrong]);
  });
  initTRPC.create().procedure.input(OrderCodec).mutation(({ input }) => {
    const placedAt: Date = input.placedAt;
    // @ts-expect-error: it is not any
    const wrong: string = input.orderId;
    return [placedAt, wrong];
  });`;

const GOOD = {
  order_id: "9007199254740993",
  placed_at: "2024-02-29T12:00:00.000Z",
  lines: [{ kind: "item", count: 2 }],
};
const BAD = { ...GOOD, placed_at: "2023-02-29T12:00:00Z", lines: [{ kind: "item", count: "2" }] };
const BAD_PATHS = [["placed_at"], ["lines", 0, "count"]];
const NEXT = { ...GOOD, order_id: "9007199254740994" };

let project, OrderCodec;

beforeAll(() => {
  project = createProject({
    "tsconfig.json": { compilerOptions: { ...STRICTEST, lib: ["esnext", "dom"] } },
    "src/order.ts": ORDER,
    "src/uses.ts": USES,
  });
  project.generate();
  ({ OrderCodec } = project.load("src/order.codec.ts"));
});

function nextOrder(order) {
  return OrderCodec.encode({ ...order, orderId: order.orderId + 1n });
}

async function listen(server: Server) {
  await once(server.listen(0, "127.0.0.1"), "listening");
  onTestFinished(() => void server.close().closeAllConnections());
  return `http://127.0.0.1:${(server.address() as AddressInfo).port}`;
}

test("Hono decodes a body with a codec, and answers a bad one with every issue", async () => {
  const app = new Hono().post("/", sValidator("json", OrderCodec), (c) =>
    c.json(nextOrder(c.req.valid("json"))),
  );
  const url = await listen(createAdaptorServer(app) as Server);
  const headers = { "content-type": "application/json" };
  const post = (body) => fetch(url, { method: "POST", headers, body: JSON.stringify(body) });

  expect(await (await post(GOOD)).json()).toEqual(NEXT);
  const refusal = await post(BAD);
  expect(refusal.status).toBe(400);
  expect((await refusal.json()).error.map(({ path }) => path)).toEqual(BAD_PATHS);
});

test("tRPC decodes an input with a codec, and refuses a bad one", async () => {
  const t = initTRPC.create({
    errorFormatter: ({ shape, error }) => ({
      ...shape,
      data: { ...shape.data, issues: error.cause?.issues },
    }),
  });
  const router = t.router({
    next: t.procedure.input(OrderCodec).mutation(({ input }) => nextOrder(input)),
  });
  const url = await listen(createHTTPServer({ router }));
  const client = createTRPCClient<typeof router>({ links: [httpLink({ url })] });

  expect(await client.next.mutate(GOOD)).toEqual(NEXT);
  await expect(client.next.mutate(BAD)).rejects.toMatchObject({
    message: expect.stringContaining("$.placed_at"),
    data: { code: "BAD_REQUEST", issues: BAD_PATHS.map((path) => ({ path })) },
  });
});

test("both frameworks infer the decoded type", () => {
  for (const name of ["@standard-schema/spec", "@hono/standard-validator", "@trpc/server", "hono"])
    project.link(name);
  expect(project.typeErrors()).toEqual([]);
});
