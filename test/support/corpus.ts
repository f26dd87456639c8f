import fs from "node:fs";
import path from "node:path";
import { SOURCE } from "../schema/cases.js";
import { createProject, ROOT } from "./project.js";
import type { Files, Project } from "./project.js";

/** A project with a copy of each fixture, and with a type for every style and option. */
export function createCorpus(files: Files = {}) {
  const project = createProject({ "src/every-option.ts": SOURCE, ...files });
  const fixtures = path.join(ROOT, "fixtures");
  for (const entry of fs.readdirSync(fixtures, { withFileTypes: true })) {
    if (!entry.isDirectory() || ["failing", "node_modules"].includes(entry.name)) continue;
    const copy = project.path(`src/fixtures/${entry.name}`);
    fs.cpSync(path.join(fixtures, entry.name), copy, { recursive: true });
  }
  for (const name of ["@types/geojson", "@types/estree"]) project.link(name);
  return project;
}

/** In a fixture, `<typeName>.json` is a sample of the `@codec` type of that name. */
export function samplesIn(project: Project) {
  const files = project.list("src/fixtures");
  const outputs = files.filter((file) => file.endsWith(".codec.ts"));
  return files
    .filter(
      (file) => file.endsWith(".json") && !/\.schema\.json$|(package|tsconfig)\.json$/.test(file),
    )
    .map((file) => {
      const codec = `${path.basename(file, ".json").replace(/^./, (first) => first.toUpperCase())}Codec`;
      const module = outputs.find(
        (output) =>
          path.dirname(output) === path.dirname(file) &&
          project.read(output).includes(`export const ${codec}`),
      );
      if (!module) throw new Error(`${file} is a sample of no type`);
      return { file, codec, module };
    });
}
