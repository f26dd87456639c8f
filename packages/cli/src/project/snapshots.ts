// Tells which files' types an edit can have changed, so that --watch reads only those again.
import { ts } from "ts-morph";
import { mayDeclareGlobals } from "./globals.js";
import type { Compilation } from "./project.js";

/** The files of a program, each with those that it imports. */
export type Snapshot = Map<string, { file: ts.SourceFile; imports: (string | undefined)[] }>;

export function takeSnapshot({ program, imports }: Compilation): Snapshot {
  const snapshot: Snapshot = new Map();
  for (const file of program.getSourceFiles()) {
    const resolved = [...(imports.get(file.fileName)?.values() ?? [])];
    const targets = resolved.map((target) => target && program.getSourceFile(target)?.fileName);
    snapshot.set(file.fileName, { file, imports: targets });
  }
  return snapshot;
}

/** The files that are the same in both, as is everything that they can see. */
export function unaffectedFiles(before: Snapshot, after: Snapshot): Set<string> {
  const affected = new Set<string>();
  const importers = new Map<string | undefined, string[]>();
  for (const name of new Set([...before.keys(), ...after.keys()])) {
    const [old, now] = [before.get(name), after.get(name)];
    // A file whose text is unchanged is not parsed again, so it is the same object.
    if (old?.file !== now?.file || old?.imports.join() !== now?.imports.join()) affected.add(name);
    else if (now && maySeal(now.file.text)) affected.add(name);
    for (const target of now?.imports ?? []) {
      const known = importers.get(target);
      if (known) known.push(name);
      else importers.set(target, [name]);
    }
  }
  for (const name of affected) {
    if ([before, after].some((snapshot) => isSeenEverywhere(snapshot.get(name)?.file)))
      return new Set();
    for (const importer of importers.get(name) ?? []) affected.add(importer);
  }
  return new Set([...after.keys()].filter((name) => !affected.has(name)));
}

/** A sealed union depends on files that it does not import. */
function maySeal(text: string): boolean {
  return /@(?:codec|json)/.test(text) && /\b(?:sealed|abstract)\b/.test(text);
}

function isSeenEverywhere(file: ts.SourceFile | undefined): boolean {
  return !!file && (!ts.isExternalModule(file) || mayDeclareGlobals(file.text));
}
