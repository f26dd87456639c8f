import fs from "node:fs";
import path from "node:path";
import { SOURCE } from "../schema/cases.js";
import { createProject, ROOT } from "./project.js";
import type { Files } from "./project.js";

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
