import fs from "node:fs";
import { expect } from "vitest";
import { createProject, STRICTEST } from "../support/project.js";
import type { Files, Project } from "../support/project.js";
import { packagesOf, toolset } from "../support/toolsets.mjs";

export const MONEY = `export class Money {
  cents: bigint;
  constructor(cents: bigint) { this.cents = cents; }
  doubled(): Money { return new Money(this.cents * BigInt(2)); }
}`;

/** A union that needs a class at run time, so that its import has to work. */
export function payments(moneySpecifier: string) {
  return `import type { Money } from "${moneySpecifier}";
    /** @codec rename=snake_case */
    export type Payment = { kind: "card"; paidAt: Date; amount: Money } | { kind: "free" };`;
}

export const PAYMENT = `{"kind":"card","paid_at":"2024-02-29T12:00:00.000Z","amount":{"cents":"9007199254740993"}}`;
export const DOUBLED = PAYMENT.replace("9007199254740993", "18014398509481986");

/** Code that uses the codec both ways. */
export const DOUBLE = `function double(text: string): string {
  const payment = unmarshalPayment(text);
  return marshalPayment(payment.kind === "card" ? { ...payment, amount: payment.amount.doubled() } : payment);
}`;

export const NODE_TSCONFIG = {
  compilerOptions: { ...STRICTEST, types: ["node"] },
  include: ["src"],
};

/** A project that has a set of tools installed. */
export function projectWith(name: string, manifest: object, files: Files) {
  const project = createProject({
    "package.json": { private: true, dependencies: packagesOf(name), ...manifest },
    ...files,
  });
  fs.symlinkSync(toolset(name), project.path("node_modules"), "junction");
  return project;
}

/** Runs a script with Node, expects it to succeed, and returns what it printed. */
export function succeeds(project: Project, args: string[], options = {}) {
  const { status, stdout, output } = project.node(args, options);
  expect(status, output).toBe(0);
  return stdout.trim();
}
