// A compiled server and its typed clients, over HTTP.
import { Validator } from "@seriousme/openapi-schema-validator";
import { expect, test } from "vitest";
import { createProject } from "../support/project.js";
import { serve } from "../support/server.js";
import { MONEY, PAYMENT, DOUBLED, payments, succeeds } from "./support.js";

const PACKAGES =
  "@hono/node-server @trpc/client @trpc/server @types/node hono hono-openapi typescript";

const SERVER = `import { serve } from "@hono/node-server";
  import { initTRPC } from "@trpc/server";
  import { fetchRequestHandler } from "@trpc/server/adapters/fetch";
  import { Hono } from "hono";
  import { describeRoute, openAPIRouteHandler, resolver, validator } from "hono-openapi";
  import { encodePayment, PaymentCodec } from "./payment.codec.js";
  import type { Payment } from "./payment.js";

  const double = (payment: Payment) =>
    encodePayment(payment.kind === "card" ? { ...payment, amount: payment.amount.doubled() } : payment);

  const t = initTRPC.create();
  export const router = t.router({
    double: t.procedure.input(PaymentCodec).mutation(({ input }) => double(input)),
  });

  const content = { "application/json": { schema: resolver(PaymentCodec) } };
  export const app = new Hono().post(
    "/double",
    describeRoute({ responses: { 200: { description: "Doubled", content } } }),
    validator("json", PaymentCodec),
    (c) => c.json(double(c.req.valid("json")), 200),
  );
  app.get("/openapi", openAPIRouteHandler(app));
  app.all("/trpc/*", (c) => fetchRequestHandler({ endpoint: "/trpc", req: c.req.raw, router }));

  serve({ fetch: app.fetch, hostname: "127.0.0.1", port: 0 }, ({ port }) =>
    console.log(\`http://127.0.0.1:\${port}\`),
  );`;

const CLIENT = `import { createTRPCClient, httpLink, TRPCClientError } from "@trpc/client";
  import { hc } from "hono/client";
  import type { PaymentJson } from "./payment.codec.js";
  import type { app, router } from "./server.js";

  const url = process.argv[2];
  const trpc = createTRPCClient<typeof router>({ links: [httpLink({ url: url + "/trpc" })] });
  const hono = hc<typeof app>(url);
  const payment: PaymentJson = ${PAYMENT};

  const results: PaymentJson[] = [
    await trpc.double.mutate(payment),
    await (await hono.double.$post({ json: payment })).json(),
  ];
  const refusals = [
    // @ts-expect-error: no payment
    await trpc.double.mutate(42).catch((error) => error instanceof TRPCClientError && error.data.httpStatus),
    // @ts-expect-error: no such member
    (await hono.double.$post({ json: { kind: "cash" } })).status,
  ];
  console.log(JSON.stringify({ results, refusals }));`;

test("tRPC, Hono and hono-openapi: what does not compile is what the server refuses", async () => {
  const project = createProject({
    "package.json": { type: "module", polycodegen: { defaults: "derive=wire,schema" } },
    "tsconfig.json": {
      compilerOptions: {
        module: "nodenext",
        strict: true,
        skipLibCheck: true,
        types: ["node"],
        rootDir: "src",
        outDir: "dist",
      },
    },
    "src/money.ts": MONEY,
    "src/payment.ts": payments("./money.js"),
    "src/server.ts": SERVER,
    "src/client.ts": CLIENT,
  });
  for (const name of PACKAGES.split(" ")) project.link(name);
  project.generate("src/payment.ts");
  succeeds(project, ["node_modules/typescript/bin/tsc"]);

  const url = await serve(project, ["dist/server.js"]);
  expect(JSON.parse(succeeds(project, ["dist/client.js", url]))).toEqual({
    results: [JSON.parse(DOUBLED), JSON.parse(DOUBLED)],
    refusals: [400, 400],
  });
  const document = await (await fetch(`${url}/openapi`)).json();
  expect(JSON.stringify(document)).toContain('"paid_at"');
  expect(await new Validator().validate(document)).toEqual({ valid: true });
});
