// Which folder may import which, as a rule for the linter.
import path from "node:path";
import { root } from "./shell.mjs";

/**
 * For each parent, what each of its folders may import of the others. A folder that is not listed
 * is an error, so that a new one gets its place here.
 */
const LAYERS = {
  "packages/cli/src": {
    diagnostics: [],
    model: ["diagnostics"],
    files: ["diagnostics"],
    config: ["diagnostics", "files", "model"],
    project: ["diagnostics", "files", "model", "config"],
    read: ["diagnostics", "files", "model"],
    wire: ["diagnostics", "model"],
    plan: ["diagnostics", "files", "model", "wire"],
    emit: ["model", "wire"],
    git: ["files"],
    compare: ["diagnostics", "files", "model", "wire"],
    output: ["diagnostics", "files", "project"],
    // prettier-ignore
    pipeline: ["diagnostics", "files", "config", "project", "read", "model", "plan", "wire", "emit", "output", "git", "compare"],
    commands: ["diagnostics", "files", "config", "project", "output", "git", "pipeline"],
  },
  // The last five read types that contain one another, and so call one another.
  "packages/cli/src/read": {
    compiler: [],
    tags: ["compiler"],
    names: ["compiler"],
    advice: ["compiler"],
    packages: ["compiler", "tags"],
    origins: ["compiler", "packages"],
    classes: ["compiler", "names", "advice", "origins", "types"],
    converters: ["compiler", "tags", "names", "packages", "origins", "classes", "types"],
    builtins: ["compiler", "names", "advice", "origins", "classes", "converters", "types"],
    objects: ["compiler", "names", "advice", "origins", "classes", "converters", "types"],
    // prettier-ignore
    types: ["compiler", "names", "advice", "packages", "origins", "classes", "converters", "builtins", "objects"],
  },
  // The folders in the middle lower types that contain one another, and so call one another.
  "packages/cli/src/plan": {
    options: [],
    state: ["options"],
    resolve: ["options", "state"],
    lower: ["options", "state", "resolve", "objects", "unions"],
    objects: ["options", "state", "resolve", "lower"],
    unions: ["options", "state", "resolve", "lower", "objects", "styles"],
    styles: ["options", "state", "resolve", "lower", "objects", "unions"],
    dispatch: [],
    finish: ["options", "state", "dispatch"],
    checks: ["options", "state", "resolve", "lower", "objects", "unions", "styles", "finish"],
  },
  "packages/cli/src/emit": {
    code: [],
    schema: [],
    steps: ["code"],
    reader: ["code", "steps"],
    writer: ["code", "steps"],
    derive: ["code", "steps", "schema"],
    api: ["code", "steps", "reader", "writer", "derive"],
  },
  "packages/cli/src/compare": {
    probes: [],
    findings: ["probes"],
  },
  "packages/runtime/src": {
    core: [],
    text: ["core"],
    codec: ["core", "text"],
    values: ["core", "text", "codec"],
    unions: ["core", "values"],
    fast: ["core", "text", "codec", "values"],
    read: ["core", "text", "codec", "values", "fast"],
    write: ["core", "text", "codec", "values", "fast"],
    released: ["core", "text", "codec", "values", "unions", "fast", "write"],
    derive: ["core", "text", "codec", "values"],
    stream: ["core", "text", "codec"],
  },
};

/** The folder directly below `parent` that holds `file`. */
function folderIn(parent, file) {
  const [folder, ...rest] = path.relative(path.join(root, parent), file).split(path.sep);
  return folder !== ".." && rest.length > 0 ? folder : undefined;
}

function findProblem(importer, imported) {
  for (const [parent, layers] of Object.entries(LAYERS)) {
    const [from, to] = [folderIn(parent, importer), folderIn(parent, imported)];
    if (!from || !to || from === to) continue;
    if (!layers[from]) return `${from}/ has no place in scripts/layers.mjs`;
    if (!layers[from].includes(to)) return `${from}/ must not depend on ${to}/`;
  }
  return undefined;
}

const oneWay = {
  create: (context) => ({
    "ImportDeclaration, ExportNamedDeclaration, ExportAllDeclaration, ImportExpression"({
      source,
    }) {
      if (!source?.value?.startsWith(".")) return;
      const message = findProblem(
        context.filename,
        path.join(context.filename, "..", source.value),
      );
      if (message) context.report({ node: source, message });
    },
  }),
};

export const layerRules = {
  files: ["packages/*/src/**/*.ts"],
  plugins: { layers: { rules: { "one-way": oneWay } } },
  rules: { "layers/one-way": "error" },
};
