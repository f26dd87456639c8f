import { ts } from "ts-morph";
import { namesIn } from "../files/file-system.js";
import type { FileSystem } from "../files/file-system.js";

/** The compiler publishes its matching of `include` and `exclude` only for the real disk. */
const internals = ts as unknown as { matchFiles(...args: unknown[]): string[] };

/** The files that a tsconfig's patterns stand for. */
export function matchFiles(
  fileSystem: FileSystem,
  ...[folder, extensions, excludes, includes, depth]: Parameters<
    ts.ParseConfigHost["readDirectory"]
  >
): string[] {
  return internals.matchFiles(
    folder,
    extensions,
    excludes,
    includes,
    ts.sys.useCaseSensitiveFileNames,
    folder,
    depth,
    (path: string) => namesIn(fileSystem, path),
    (path: string) => fileSystem.realPath(path),
  );
}
