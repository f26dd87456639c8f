// The frameworks that `derive=wire` and `derive=schema` are for.
import { Validator } from "@seriousme/openapi-schema-validator";
import { Ajv2020 } from "ajv/dist/2020.js";
import { Hono } from "hono";
import { describeRoute, generateSpecs, resolver, validator } from "hono-openapi";
import { beforeAll, expect, test } from "vitest";
import { createProject, STRICTEST } from "../support/project.js";

const TYPES = `/** @codec rename=snake_case derive=wire,schema */
  export interface Order { orderId: bigint; placedAt: Date; lines: Line[]; note?: string }
  export type Line =
    | { kind: "item"; /** @minimum 1 */ count: number; size: [number, number] }
    | { kind: "bundle"; lines: Line[] };
  /** @codec derive=wire,schema */
  export interface Page<Item> { items: Item[]; next: string | null }
  /** @codec derive=wire,schema only=read */
  export interface Query { since: Date }
  /** @codec derive=wire,schema only=write */
  export interface Receipt { total: bigint }
  /** @codec */
  export interface Plain { at: Date }`;

const SHARED = `import * as codecs from "./order.codec.js";
  export const good = { order_id: "7", placed_at: "2024-02-29T12:00:00Z", lines: [] };
  export { codecs };`;

const TRPC = `import { createTRPCClient } from "@trpc/client";
  import { initTRPC } from "@trpc/server";
  import { codecs, good } from "./shared.js";

  const t = initTRPC.create();
  export const router = t.router({
    place: t.procedure.input(codecs.OrderCodec).mutation(({ input }) => codecs.encodeOrder(input)),
    list: t.procedure
      .input(codecs.QueryCodec)
      .query(({ input }) =>
        codecs.encodePage({ items: [], next: input.since.toISOString() }, codecs.OrderCodec),
      ),
  });
  const client = createTRPCClient<typeof router>({ links: [] });

  const placed = await client.place.mutate(good);
  placed.order_id satisfies string;
  placed.lines.map((line) => (line.kind === "item" ? line.count : line.lines.length)) satisfies number[];
  // @ts-expect-error: the result has the keys of the wire
  placed.orderId;
  // @ts-expect-error: no order
  await client.place.mutate(42);
  // @ts-expect-error: a bigint travels as a string
  await client.place.mutate({ ...good, order_id: 7n });
  // @ts-expect-error: no such member
  await client.place.mutate({ ...good, lines: [{ kind: "gift" }] });

  const page = await client.list.query({ since: good.placed_at });
  page.items[0]?.placed_at satisfies string | undefined;
  // @ts-expect-error: it is not any
  page.items[0]?.placed_at satisfies number | undefined;
  // @ts-expect-error: a Date travels as a string
  await client.list.query({ since: new Date() });`;

const HONO = `import { sValidator } from "@hono/standard-validator";
  import { Hono } from "hono";
  import { hc } from "hono/client";
  import { codecs, good } from "./shared.js";

  export const app = new Hono().post("/orders", sValidator("json", codecs.OrderCodec), (c) =>
    c.json(codecs.encodeOrder(c.req.valid("json")), 201),
  );
  const client = hc<typeof app>("");

  const response = await client.orders.$post({ json: good });
  if (response.status === 201) {
    const placed = await response.json();
    placed.placed_at satisfies string;
    // @ts-expect-error: it is not any
    placed.placed_at satisfies Date;
  }
  // @ts-expect-error: no order
  await client.orders.$post({ json: 42 });
  // @ts-expect-error: a key is missing
  await client.orders.$post({ json: { order_id: "7", lines: [] } });`;

const STANDARDS = `import type { StandardJSONSchemaV1, StandardSchemaV1 } from "@standard-schema/spec";
  import type { Codec, OrderJson, PageJson, JsonValue } from "./order.codec.js";
  import type { Order, Page, Plain } from "./order.js";
  import { codecs } from "./shared.js";

  codecs.OrderCodec satisfies StandardSchemaV1<OrderJson, Order> & StandardJSONSchemaV1<OrderJson, Order>;
  codecs.QueryCodec satisfies StandardSchemaV1 & StandardJSONSchemaV1;
  codecs.ReceiptCodec satisfies StandardJSONSchemaV1;
  codecs.PageCodec(codecs.OrderCodec) satisfies StandardSchemaV1<PageJson<OrderJson>, Page<Order>>;
  codecs.PageCodec(codecs.PlainCodec) satisfies StandardSchemaV1<PageJson<JsonValue>, Page<Plain>>;
  // It still fits wherever a codec did.
  codecs.OrderCodec satisfies Codec<Order>;
  // @ts-expect-error: it did not ask for a schema
  codecs.PlainCodec satisfies StandardJSONSchemaV1;`;

let project, codecs;

beforeAll(() => {
  project = createProject({
    "tsconfig.json": { compilerOptions: { ...STRICTEST, lib: ["esnext", "dom"] } },
    "src/order.ts": TYPES,
    "src/shared.ts": SHARED,
    "src/trpc.ts": TRPC,
    "src/hono.ts": HONO,
    "src/standards.ts": STANDARDS,
  });
  project.generate("src/order.ts");
  codecs = project.load("src/order.codec.ts");
});

test("tRPC's and Hono's clients refuse a wrong input and type the result, and the standards' types fit", () => {
  const packages = "@standard-schema/spec @hono/standard-validator @trpc/server @trpc/client hono";
  for (const name of packages.split(" ")) project.link(name);
  expect(project.typeErrors()).toEqual([]);
});

test("hono-openapi makes a valid document, whose schemas judge as the codecs do", async () => {
  const page = resolver(codecs.PageCodec(codecs.OrderCodec));
  const json = (schema) => ({ description: "Done", content: { "application/json": { schema } } });
  const app = new Hono()
    .get(
      "/orders",
      describeRoute({ responses: { 200: json(page) } }),
      validator("query", codecs.QueryCodec),
    )
    .post(
      "/orders",
      describeRoute({ responses: { 201: json(resolver(codecs.ReceiptCodec)) } }),
      validator("json", codecs.OrderCodec),
    );
  const document = JSON.parse(JSON.stringify(await generateSpecs(app)));

  const openApi = new Validator();
  expect(await openApi.validate(structuredClone(document))).toEqual({ valid: true });
  const { get, post } = document.paths["/orders"];
  expect(get.parameters).toMatchObject([{ in: "query", name: "since", required: true }]);

  const compile = ({ content }) =>
    new Ajv2020({ strict: false, validateFormats: false }).compile({
      ...content["application/json"].schema,
      components: document.components,
    });
  const orderOf = (count) => ({
    order_id: "7",
    placed_at: "2024-02-29T12:00:00Z",
    lines: [{ kind: "bundle", lines: [{ kind: "item", count, size: [1, 2] }] }],
  });
  expect([1, 0].map(orderOf).map(compile(post.requestBody))).toEqual([true, false]);
  const pages = [1, 0].map((count) => ({ items: [orderOf(count)], next: null }));
  expect(pages.map((each) => compile(get.responses[200])(each))).toEqual([true, false]);
});

test("a target that is not supported is refused, as the standard asks", () => {
  expect(() => codecs.OrderCodec["~standard"].jsonSchema.input({ target: "draft-04" })).toThrow(
    /draft-04/,
  );
});
