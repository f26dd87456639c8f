import { execFileSync } from "node:child_process";
import path from "node:path";
import { expect, test } from "vitest";
import { createProject } from "../support/project.js";
import { post, serve } from "../support/server.js";
import { toolset } from "../support/toolsets.mjs";
import { DOUBLE, DOUBLED, MONEY, PAYMENT, payments, projectWith, succeeds } from "./support.js";

const TSC = "node_modules/typescript/bin/tsc";
const PRINT = `${DOUBLE}\nconsole.log(double(${JSON.stringify(PAYMENT)}));`;

test("Vite: a root tsconfig with only references, and paths", () => {
  const strict = {
    target: "es2022",
    module: "esnext",
    moduleResolution: "bundler",
    allowImportingTsExtensions: true,
    verbatimModuleSyntax: true,
    moduleDetection: "force",
    erasableSyntaxOnly: true,
    noEmit: true,
    noUnusedLocals: true,
    noUnusedParameters: true,
    skipLibCheck: true,
    strict: true,
  };
  const project = projectWith(
    "vite",
    { type: "module" },
    {
      "tsconfig.json": {
        files: [],
        references: [{ path: "./tsconfig.app.json" }, { path: "./tsconfig.node.json" }],
      },
      "tsconfig.app.json": {
        compilerOptions: { ...strict, types: ["vite/client"], paths: { "@/*": ["./src/*"] } },
        include: ["src"],
      },
      "tsconfig.node.json": { compilerOptions: strict, include: ["vite.config.ts"] },
      "vite.config.ts": `import { defineConfig } from "vite";
      export default defineConfig({
        resolve: { alias: { "@": "/src" } },
        build: { modulePreload: false, rolldownOptions: { output: { entryFileNames: "app.js" } } },
      });`,
      "index.html": `<script type="module" src="/src/main.ts"></script>`,
      "src/lib/money.ts": MONEY,
      "src/api/payment.ts": payments("@/lib/money"),
      "src/main.ts": `import { marshalPayment, unmarshalPayment } from "@/api/payment.codec";\n${PRINT}`,
    },
  );
  project.generate();
  succeeds(project, [TSC, "-b"]);
  succeeds(project, ["node_modules/vite/bin/vite.js", "build"]);
  expect(succeeds(project, ["dist/app.js"])).toBe(DOUBLED);
  project.generate("--check");
});

test("Next.js: no src folder, types in a .tsx file, a page and a route", async () => {
  const project = projectWith(
    "next",
    {},
    {
      ".gitignore": "node_modules\n.next\n",
      "tsconfig.json": {
        compilerOptions: {
          target: "ES2017",
          lib: ["dom", "dom.iterable", "esnext"],
          allowJs: true,
          skipLibCheck: true,
          strict: true,
          noEmit: true,
          esModuleInterop: true,
          module: "esnext",
          moduleResolution: "bundler",
          resolveJsonModule: true,
          isolatedModules: true,
          jsx: "react-jsx",
          incremental: true,
          plugins: [{ name: "next" }],
          paths: { "@/*": ["./*"] },
        },
        include: ["next-env.d.ts", "**/*.ts", "**/*.tsx", ".next/types/**/*.ts"],
        exclude: ["node_modules"],
      },
      // Turbopack does not follow the link to the installed packages out of its root.
      "next.config.mjs": `export default { turbopack: { root: ${JSON.stringify(path.parse(toolset("next")).root)} } };`,
      "lib/money.ts": MONEY,
      "lib/payment.tsx": `${payments("@/lib/money")}
      /** @codec */
      export interface Coupon {
        /** @minimum 1 @maximum 18446744073709551615 @multipleOf 5 */
        cents: bigint;
        /** @pattern ^(?<shop>[A-Z]+)-[0-9]+$ */
        code: string;
      }
      export const Receipt = ({ text }: { text: string }) => <pre>{text}</pre>;`,
      "lib/double.ts": `import { marshalPayment, unmarshalPayment } from "@/lib/payment.codec";\nexport ${DOUBLE}`,
      "app/layout.tsx": `export default function Layout({ children }: { children: React.ReactNode }) {
        return <html><body>{children}</body></html>;
      }`,
      "app/page.tsx": `"use client";
      import { double } from "@/lib/double";
      import { Receipt } from "@/lib/payment";
      export default function Page() { return <Receipt text={double(${JSON.stringify(PAYMENT)})} />; }`,
      "app/pay/route.ts": `import { double } from "@/lib/double";
      import { CodecError } from "@/lib/payment.codec";
      export async function POST(request: Request) {
        try {
          return new Response(double(await request.text()));
        } catch (error) {
          if (error instanceof CodecError) return Response.json(error.path, { status: 400 });
          throw error;
        }
      }`,
    },
  );
  const next = "node_modules/next/dist/bin/next";
  const env = { NEXT_TELEMETRY_DISABLED: "1", NODE_ENV: "production" };
  project.generate();
  succeeds(project, [next, "build"], { env });
  project.generate("--check");

  const url = await serve(project, [next, "start", "-H", "127.0.0.1", "-p", "0"], env);
  expect(await (await fetch(url)).text()).toContain(DOUBLED.replaceAll('"', "&quot;"));
  expect(await (await post(`${url}/pay`, PAYMENT)).text()).toBe(DOUBLED);
  expect(await (await post(`${url}/pay`, '{"kind":"cash"}')).json()).toEqual(["kind"]);
});

test("NestJS: CommonJS, and decorated classes as bodies", async () => {
  const project = projectWith(
    "nest",
    {},
    {
      "tsconfig.json": {
        compilerOptions: {
          module: "nodenext",
          target: "es2023",
          declaration: true,
          emitDecoratorMetadata: true,
          experimentalDecorators: true,
          isolatedModules: true,
          skipLibCheck: true,
          strictNullChecks: true,
          baseUrl: "./",
          outDir: "./dist",
        },
      },
      "src/money.ts": MONEY,
      "src/order.dto.ts": `import { IsEmail } from "class-validator";
      import { Money } from "./money";
      /** @codec rename=snake_case */
      export class OrderDto {
        /** @json name=email */
        @IsEmail()
        buyer: string;
        @Reflect.metadata("audited", true)
        /** @json date=day */
        dueOn: Date;
        total: Money;
      }`,
      "src/main.ts": `import "reflect-metadata";
      import { BadRequestException, Body, Controller, Module, Post } from "@nestjs/common";
      import type { PipeTransform } from "@nestjs/common";
      import { NestFactory } from "@nestjs/core";
      import { validateSync } from "class-validator";
      import { OrderDto } from "./order.dto";
      import { encodeOrderDto, OrderDtoCodec } from "./order.dto.codec";
      import type { Codec } from "./order.dto.codec";

      const decoded = <T>(codec: Codec<T>): PipeTransform<unknown, T> => ({
        transform(body) {
          const result = codec.safeDecode(body);
          if (result.ok) return result.value;
          throw new BadRequestException(result.error.issues);
        },
      });

      @Controller()
      class Orders {
        @Post()
        double(@Body(decoded(OrderDtoCodec)) order: OrderDto) {
          order.total = order.total.doubled();
          return { order: encodeOrderDto(order), invalid: validateSync(order).map((each) => each.property) };
        }
      }
      @Module({ controllers: [Orders] })
      class App {}

      NestFactory.create(App, { logger: false }).then(async (app) => {
        await app.listen(0, "127.0.0.1");
        console.log(await app.getUrl());
      });`,
    },
  );
  project.generate();
  succeeds(project, [TSC]);
  project.generate("--check");

  const url = await serve(project, ["dist/main.js"]);
  const order = { email: "nobody", due_on: "2024-02-29", total: { cents: "21" } };
  // class-validator sees its decorators only on a real instance.
  expect(await (await post(url, JSON.stringify(order))).json()).toEqual({
    order: { ...order, total: { cents: "42" } },
    invalid: ["buyer"],
  });
  const refusal = await post(url, JSON.stringify({ ...order, due_on: "2023-02-29" }));
  expect(refusal.status).toBe(400);
  expect((await refusal.json()).message).toMatchObject([{ path: ["due_on"] }]);
});

const STRIPPING = {
  module: "nodenext",
  strict: true,
  noEmit: true,
  erasableSyntaxOnly: true,
  verbatimModuleSyntax: true,
  rewriteRelativeImportExtensions: true,
};

test.each([
  ["with a tsconfig for it", { "tsconfig.json": { compilerOptions: STRIPPING } }],
  ["with no tsconfig", { "tsconfig.json": null }],
  ["with no tsconfig and no package.json", { "tsconfig.json": null, "package.json": null }],
])("Node strips the types of the output %s", (_, files) => {
  const project = createProject({
    ...files,
    "src/money.ts": MONEY,
    "src/payment.ts": payments("./money.ts"),
    "src/main.ts": `import { marshalPayment, unmarshalPayment } from "./payment.codec.ts";\n${PRINT}`,
  });
  project.generate();
  if (project.exists("tsconfig.json")) expect(project.typeErrors()).toEqual([]);
  const options = { cwd: project.dir, encoding: "utf8", stdio: "pipe" } as const;
  const output = execFileSync(toolset("node24", ".bin/node"), ["src/main.ts"], options);
  expect(output.trim()).toBe(DOUBLED);
});
