import fs from "node:fs";
import path from "node:path";
import { expect } from "vitest";
import { createProject, ROOT, STRICTEST } from "../../support/project.js";
import { values as jackson } from "../jackson/values.js";
import { values as jsonpoly } from "../jsonpoly/values.js";
import { values as mkunion } from "../mkunion/values.js";
import { values as protobuf } from "../protobuf/values.js";
import { values as pydantic } from "../pydantic/values.js";
import { values as serde } from "../serde/values.js";
import type { Build } from "./samples.js";

/** For each other end, its `@codec` types by name, and how to build a value of each. */
export const PEERS: Record<string, Record<string, Build>> = {
  jsonpoly,
  mkunion,
  serde,
  pydantic,
  jackson,
  protobuf,
};

export const OPTIMIZE = ["speed", "size"];

export const folderOf = (peer: string) => path.join(ROOT, "test/interop", peer);

/** Generates and compiles a peer's codecs, and returns the way to look one up by its type's name. */
export function generateCodecs(peer: string, optimize: string) {
  const sources = fs
    .readdirSync(folderOf(peer))
    .filter((file) => file.endsWith(".ts") && file !== "values.ts");
  const project = createProject({
    "tsconfig.json": { compilerOptions: { ...STRICTEST, erasableSyntaxOnly: false } },
  });
  for (const file of sources) {
    project.write(`src/${file}`, fs.readFileSync(path.join(folderOf(peer), file)));
  }
  project.generate("src", "--optimize", optimize);
  expect(project.typeErrors()).toEqual([]);

  const exported = project.load(
    ...project.list("src").filter((file) => file.endsWith(".codec.ts")),
  );
  return (type: string) => {
    // What follows a slash is a setting of the program.
    const codec = exported[`${type.split("/")[0]}Codec`];
    // The programs fill a type parameter with a 64-bit integer.
    return typeof codec === "function" ? codec(exported.Int64Codec) : codec;
  };
}
