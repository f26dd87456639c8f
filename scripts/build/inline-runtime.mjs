import fs from "node:fs";
import path from "node:path";

const RELATIVE_IMPORT = /^import (?:type )?\{([^}]*)\} from "(\.[\w./-]+)\.js";\r?\n/gm;
const ANY_IMPORT = /^(?:import\b.*|(?:export\b.*|\}) from ".*)$/m;

/** Joins the runtime's core into one TypeScript module, each file after those that it imports. */
export function joinRuntime(sourceFolder) {
  const visited = new Set();
  const parts = [];

  function visit(name) {
    if (visited.has(name)) return;
    visited.add(name);
    const text = fs.readFileSync(path.join(sourceFolder, `${name}.ts`), "utf8");
    for (const [statement, names, imported] of text.matchAll(RELATIVE_IMPORT)) {
      if (/\bas\b/.test(names)) throw cannotInline(name, statement);
      // A type has no initialisation to wait for, and following it could close a cycle.
      if (!statement.startsWith("import type")) visit(path.join(name, "..", imported));
    }
    const body = text.replace(RELATIVE_IMPORT, "").replaceAll("\r\n", "\n").trim();
    const leftover = ANY_IMPORT.exec(body);
    if (leftover) throw cannotInline(name, leftover[0]);
    parts.push(body);
  }

  for (const file of fs.readdirSync(sourceFolder, { recursive: true }).sort()) {
    if (file.endsWith(".ts") && !/^(?:index\.ts$|stream\b)/.test(file)) visit(file.slice(0, -3));
  }
  return `${parts.join("\n\n")}\n`;
}

function cannotInline(name, statement) {
  return new Error(
    `${name}.ts: the runtime's core may only use plain named imports of other core files:\n${statement}`,
  );
}
