// Projects of any size, with the same types set up for polycodegen and for typia.
import fs from "node:fs";
import os from "node:os";
import path from "node:path";
import { root } from "../../scripts/shell.mjs";

const NAMES = ["Address", "Customer", "Line", "Order", "Update"];
export const TYPES_PER_FILE = NAMES.length;

/** Every file but the first also uses a type of an earlier one. */
export function typesFile(n, extraField = "") {
  const earlier = n >> 1;
  return `${n > 0 ? `import type { Address${earlier} } from "./types${earlier}.js";` : ""}
/** @codec */
export interface Address${n} { street: string; city: string; zip?: string; ${extraField} }
/** @codec */
export interface Customer${n} { id: number; name: string; home: Address${n}; billing?: Address${earlier} }
/** @codec */
export interface Line${n} { sku: string; quantity: number; tags: string[] }
/** @codec */
export interface Order${n} { id: string; placedAt: number; customer: Customer${n}; lines: Line${n}[] }
/** @codec */
export type Update${n} =
  | { kind: "placed"; order: Order${n} }
  | { kind: "shipped"; id: string; carrier: string | null }
  | { kind: "cancelled"; id: string; reason: "fraud" | "customer" | "stock" };
`;
}

/** Asks typia for the nearest match to a codec: checked parsing, checked writing, and validation. */
function typiaFile(n) {
  const types = NAMES.map((name) => `${name}${n}`);
  const calls = types.map(
    (type) => `export const unmarshal${type} = typia.json.createValidateParse<${type}>();
export const marshal${type} = typia.json.createValidateStringify<${type}>();
export const decode${type} = typia.misc.createValidatePrune<${type}>();`,
  );
  const imports = `import type { ${types.join(", ")} } from "../src/types${n}.js";`;
  return [`import typia from "typia";`, imports, ...calls].join("\n");
}

export function createProject(fileCount) {
  const folder = fs.realpathSync(fs.mkdtempSync(path.join(os.tmpdir(), "polycodegen-bench-")));
  process.on("exit", () => fs.rmSync(folder, { recursive: true, force: true }));
  const write = (file, text) => {
    fs.mkdirSync(path.dirname(path.join(folder, file)), { recursive: true });
    fs.writeFileSync(path.join(folder, file), text);
  };
  const compilerOptions = { target: "es2022", module: "nodenext", strict: true, types: [] };
  write("package.json", JSON.stringify({ type: "module" }));
  write("tsconfig.json", JSON.stringify({ compilerOptions, include: ["src"] }));
  for (let n = 0; n < fileCount; n++) {
    write(`src/types${n}.ts`, typesFile(n));
    write(`typia/types${n}.ts`, typiaFile(n));
  }
  fs.symlinkSync(
    path.join(root, "bench/node_modules"),
    path.join(folder, "node_modules"),
    "junction",
  );
  return folder;
}
