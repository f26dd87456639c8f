// Prepares the runtime for projects that keep a copy of it: a list of its top-level declarations,
// from which the CLI picks those that a project's output needs.
import fs from "node:fs";
import path from "node:path";
import { cached } from "./cache.mjs";

const RELATIVE_IMPORT = /^import (?:type )?\{([^}]*)\} from "(\.[\w./-]+)\.js";\r?\n/gm;
const ANY_IMPORT = /^(?:import\b.*|(?:export\b.*|\}) from ".*)$/m;

/** Users' own code may import these, so every copy has them. Only they keep their comments. */
const FOR_USERS = [
  "Codec",
  "CodecError",
  "Issue",
  "IssueCode",
  "JsonValue",
  "Key",
  "MarshalOptions",
  "SafeResult",
];

/** JSON for the `RuntimeDeclaration[]` of the CLI's output/runtime.ts. */
export function listDeclarations(sourceFolder) {
  const modules = readModules(sourceFolder);
  const inputs = [JSON.stringify(modules), fs.readFileSync(new URL(import.meta.url), "utf8")];
  return cached("inline-runtime", inputs, async () => {
    const [{ format }, { default: ts }] = await Promise.all([
      import("prettier"),
      import("typescript"),
    ]);
    const declarations = splitDeclarations(ts, modules);
    // In Prettier's default style, so that a project with no other need not format it on every run.
    const styled = (code) => format(code, { parser: "babel-ts" });
    for (const each of declarations) {
      // A type stays exported, so that a user's declaration files can name it.
      const unexported = each.code.replace(/^export (?=function|const)/gm, "");
      if (unexported !== each.code) each.unexported = await styled(unexported);
      each.code = await styled(each.code);
    }
    return JSON.stringify(declarations);
  });
}

/** The runtime's files without their imports, each after those that it imports. Streams are left out. */
function readModules(sourceFolder) {
  const visited = new Set();
  const modules = [];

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
    modules.push(`${body}\n\n`);
  }

  for (const file of fs.readdirSync(sourceFolder, { recursive: true }).sort()) {
    if (file.endsWith(".ts") && !/^(?:index\.ts$|stream\b)/.test(file)) visit(file.slice(0, -3));
  }
  return modules;
}

function cannotInline(name, statement) {
  return new Error(
    `${name}.ts: the runtime's core may only use plain named imports of other core files:\n${statement}`,
  );
}

function splitDeclarations(ts, modules) {
  const text = modules.join("");
  const file = ts.createSourceFile("runtime.ts", text, ts.ScriptTarget.Latest, true);
  const usesOf = useFinder(ts, file);
  const declarations = [];
  const declared = new Set();
  let isOverload = false;
  for (const statement of file.statements) {
    const names = (statement.declarationList?.declarations ?? [statement]).flatMap(
      ({ name }) => name?.text ?? [],
    );
    const isForUsers = names.some((name) => FOR_USERS.includes(name));
    const code = isForUsers ? withComments(statement) : withoutComments(ts, statement);
    const uses = usesOf(statement);

    if (names.length === 0 || isOverload) {
      // A statement that declares nothing new completes the declaration before it.
      declarations.at(-1).code += `\n${code}`;
      declarations.at(-1).uses.push(...uses);
    } else {
      const twice = names.find((name) => declared.has(name));
      if (twice) throw new Error(`two files declare ${twice}, and so cannot be joined into one`);
      for (const name of names) declared.add(name);
      declarations.push({ names, uses, code, isForUsers });
    }
    isOverload =
      ts.isFunctionDeclaration(statement) && !statement.body && !code.includes("declare function");
  }
  return declarations;
}

/** Gives the names of the top-level declarations that a statement mentions. */
function useFinder(ts, file) {
  const options = { noLib: true, noResolve: true, types: [] };
  const host = { ...ts.createCompilerHost(options), getSourceFile: () => file };
  const checker = ts.createProgram([file.fileName], options, host).getTypeChecker();
  const isTopLevel = (node) =>
    (ts.isVariableDeclaration(node) ? node.parent.parent : node).parent === file;
  const collect = (node, uses) => {
    if (ts.isIdentifier(node)) {
      const symbol = ts.isShorthandPropertyAssignment(node.parent)
        ? checker.getShorthandAssignmentValueSymbol(node.parent)
        : checker.getSymbolAtLocation(node);
      if (symbol?.declarations?.some(isTopLevel)) uses.add(node.text);
    }
    ts.forEachChild(node, (child) => void collect(child, uses));
    return uses;
  };
  return (statement) => [...collect(statement, new Set())];
}

/** Only the comment right above a statement is about it. */
function withComments(statement) {
  const above = statement.getFullText().slice(0, statement.getLeadingTriviaWidth());
  return above.split("\n\n").at(-1).trimStart() + statement.getText();
}

/** Keeps the comments that a bundler, the compiler or a linter reads, as in an empty block. */
function withoutComments(ts, node, isFirst = true) {
  if (ts.isBlock(node) && node.statements.length === 0) return ` ${node.getText()}`;
  const children = node.getChildren().filter((child) => !ts.isJSDoc(child));
  if (children.length > 0)
    return children.map((child, index) => withoutComments(ts, child, isFirst && !index)).join("");
  if (node.kind === ts.SyntaxKind.SyntaxList) return "";
  const trivia = isFirst ? "" : node.getFullText().slice(0, node.getLeadingTriviaWidth());
  if (/@__PURE__|@ts-|prettier-ignore/.test(trivia)) return trivia + node.getText();
  return (trivia.includes("\n") ? "\n" : trivia && " ") + node.getText();
}
