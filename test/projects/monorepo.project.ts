import { buildSync } from "esbuild";
import { expect, test } from "vitest";
import { CLI, createProject, ROOT } from "../support/project.js";
import { toolset } from "../support/toolsets.mjs";
import { MONEY, succeeds } from "./support.js";

// Each of these is in a comment or an initializer that a declaration file might not keep.
const INVOICE = `import { Money } from "./money.js";
  export { Money };
  export const csv = {
    encode: (items: string[]): string => items.join(","),
    decode: (text: string): string[] => text.split(","),
  };
  /** @json enum=name */
  export enum State {
    Open,
    /** @json name=done */
    Paid,
  }
  /** @json style=external */
  export type Method = Card | Cash;
  /** @json name=plastic */
  export interface Card { kind: "card"; lastFour: string }
  export interface Cash { kind: "cash" }
  export class Buyer {
    constructor(
      /** @json name=name */
      public fullName: string,
      public homeTown: string,
    ) {}
    isKnown = true;
  }
  /** @codec rename=snake_case */
  export interface Invoice {
    /** @json date=day */
    dueOn: Date;
    total: Money;
    /** @json with=csv */
    labels: string[];
    state: State;
    methods: Method[];
    buyer: Buyer;
    /** @minimum 1 */
    copies: number;
  }`;

const WIRE = JSON.stringify({
  SENT: {
    due_on: "2024-02-29",
    total: { cents: "21" },
    labels: "a,b",
    state: "done",
    methods: [{ plastic: { last_four: "1234" } }, "cash"],
    buyer: { name: "A", home_town: "B", is_known: false },
    copies: 1,
  },
});

const MAIN = `import { Money, marshalInvoice } from "@shop/billing";
  import { MailCodec } from "./mail.codec.js";
  const text = ${JSON.stringify(WIRE)};
  const mail = MailCodec.unmarshal(text);
  console.log(MailCodec.marshal(mail));
  console.log(\`{"SENT":\${marshalInvoice(mail.sent)}}\`);
  console.log(mail.sent.total instanceof Money, MailCodec.safeUnmarshal(text.replace(":1}", ":0}")).ok);`;

const EXPECTED = [WIRE, WIRE, "true false"].join("\n");
const TSC = `${ROOT}/node_modules/typescript/bin/tsc`;

function createMonorepo(entry: string, references: object[] = []) {
  const compilerOptions = {
    module: "nodenext",
    strict: true,
    composite: true,
    rootDir: "src",
    outDir: "dist",
  };
  const project = createProject({
    "package.json": { private: true },
    "tsconfig.json": null,
    ".gitignore": "node_modules\ndist\n",
    "pnpm-workspace.yaml": "packages:\n  - packages/*\n",
    "packages/billing/package.json": { name: "@shop/billing", type: "module", exports: entry },
    "packages/billing/tsconfig.json": { compilerOptions },
    "packages/billing/src/money.ts": MONEY,
    "packages/billing/src/invoice.ts": INVOICE,
    "packages/billing/src/index.ts": `export * from "./invoice.js";\nexport * from "./invoice.codec.js";`,
    "packages/mailer/package.json": {
      name: "@shop/mailer",
      type: "module",
      dependencies: { "@shop/billing": "workspace:*" },
    },
    "packages/mailer/tsconfig.json": { compilerOptions, references },
    "packages/mailer/src/mail.ts": `import type { Invoice } from "@shop/billing";
      /** @codec rename=UPPERCASE */
      export interface Mail { sent: Invoice }`,
    "packages/mailer/src/main.ts": MAIN,
  });
  succeeds(project, [toolset("pnpm", "pnpm/bin/pnpm.cjs"), "install", "--offline"]);
  return project;
}

test("a package that exports its source", () => {
  const project = createMonorepo("./src/index.ts");
  project.generate("packages");
  succeeds(project, [TSC, "-p", "packages/mailer", "--noEmit"]);
  const entryPoints = [project.path("packages/mailer/src/main.ts")];
  buildSync({ entryPoints, bundle: true, format: "esm", outfile: project.path("main.mjs") });
  expect(succeeds(project, ["main.mjs"])).toBe(EXPECTED);
});

test("a referenced package, before and after it is built", () => {
  const project = createMonorepo("./dist/index.js", [{ path: "../billing" }]);
  project.generate("packages");
  succeeds(project, [TSC, "-b", "packages/mailer"]);
  expect(succeeds(project, ["packages/mailer/dist/main.js"])).toBe(EXPECTED);
  project.generate("packages", "--check");
});

test("a package of which only the build is left", () => {
  const project = createMonorepo("./dist/index.js");
  expect(project.generate("packages/billing")).not.toContain("warning");
  succeeds(project, [TSC, "-p", "packages/billing"]);
  project.remove("packages/billing/src");
  succeeds(project, [CLI], { cwd: "packages/mailer" });
  succeeds(project, [TSC, "-p", "packages/mailer"]);
  expect(succeeds(project, ["packages/mailer/dist/main.js"])).toBe(EXPECTED);
});
