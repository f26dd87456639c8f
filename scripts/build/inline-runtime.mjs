// Prepares the runtime for projects that keep a copy of it: a list of its top-level declarations,
// from which the CLI picks those that a project's output needs.
import fs from "node:fs";
import path from "node:path";
import { cached } from "./cache.mjs";

const RELATIVE_IMPORT = /^import (?:type )?\{([^}]*)\} from "(\.[\w./-]+)\.js";\r?\n/gm;
const ANY_IMPORT = /^(?:import\b.*|(?:export\b.*|\}) from ".*)$/m;

/** JSON for the `RuntimeDeclaration[]` of the CLI's output/runtime.ts. */
export function listDeclarations(sourceFolder) {
  const joined = joinFiles(sourceFolder);
  return cached("inline-runtime", [joined, `${splitDeclarations}`], async () => {
    const [{ format }, { default: ts }] = await Promise.all([
      import("prettier"),
      import("typescript"),
    ]);
    // In Prettier's default style, so that a project with no other need not format it on every run.
    return JSON.stringify(splitDeclarations(ts, await format(joined, { parser: "babel-ts" })));
  });
}

/** The runtime without its streams as one module, each file after those that it imports. */
function joinFiles(sourceFolder) {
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
    // A blank line keeps the comment on a whole file apart from its first declaration.
    const body = text.replace(RELATIVE_IMPORT, "\n").replaceAll("\r\n", "\n").trim();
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

function splitDeclarations(ts, text) {
  const file = ts.createSourceFile("runtime.ts", text, ts.ScriptTarget.Latest, true);
  const options = { noLib: true, noResolve: true, types: [] };
  const host = { ...ts.createCompilerHost(options), getSourceFile: () => file };
  const checker = ts.createProgram([file.fileName], options, host).getTypeChecker();

  const namesOf = (statement) =>
    (statement.declarationList?.declarations ?? [statement]).flatMap(
      ({ name }) => name?.text ?? [],
    );
  const isTopLevel = (node) =>
    (ts.isVariableDeclaration(node) ? node.parent.parent : node).parent === file;
  const collectUses = (node, uses) => {
    if (ts.isIdentifier(node)) {
      const symbol = ts.isShorthandPropertyAssignment(node.parent)
        ? checker.getShorthandAssignmentValueSymbol(node.parent)
        : checker.getSymbolAtLocation(node);
      if (symbol?.declarations?.some(isTopLevel)) uses.add(node.text);
    }
    ts.forEachChild(node, (child) => void collectUses(child, uses));
    return uses;
  };

  const declarations = [];
  const declared = new Set();
  let isOverload = false;
  for (const statement of file.statements) {
    const names = namesOf(statement);
    const uses = [...collectUses(statement, new Set())];
    // Only the comment right above a statement is about it.
    const start = ts.getTrailingCommentRanges(text, statement.pos)?.at(-1)?.end ?? statement.pos;
    const end = ts.getTrailingCommentRanges(text, statement.end)?.at(-1)?.end ?? statement.end;
    const paragraphs = text.slice(start, statement.getStart()).split("\n\n");
    const code = paragraphs.at(-1).trimStart() + text.slice(statement.getStart(), end);
    const gap = paragraphs.length > 1 ? "\n\n" : "\n";

    if (names.length === 0 || isOverload) {
      // A statement that declares nothing new completes the declaration before it.
      declarations.at(-1).code += gap + code;
      declarations.at(-1).uses.push(...uses);
    } else {
      const twice = names.find((name) => declared.has(name));
      if (twice) throw new Error(`two files declare ${twice}, and so cannot be joined into one`);
      for (const name of names) declared.add(name);
      declarations.push({ names, uses, code });
    }
    isOverload =
      ts.isFunctionDeclaration(statement) && !statement.body && !code.includes("declare function");
  }
  return declarations;
}
