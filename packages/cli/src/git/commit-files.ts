import { createHash } from "node:crypto";
import fs from "node:fs";
import { LOCAL, unlessGone } from "../files/file-system.js";
import type { FileSystem, FolderEntry, Kind } from "../files/file-system.js";
import { absolutePath, ancestors, folderOf, holds, isInstalled, nameOf } from "../files/paths.js";
import type { Repository, TreeEntry } from "./repository.js";

const MAX_LINKS = 40;

/**
 * The file system as it would be with a commit checked out in the work tree's place. What git does
 * not hold stays as it is now: node_modules, ignored files and submodules. A link from node_modules
 * to a package of the workspace leads to that package at the commit.
 */
export class CommitFiles implements FileSystem {
  readonly #repository: Repository;
  readonly #tree: Map<string, TreeEntry>;
  readonly #ignored: Set<string>;
  readonly #children = new Map<string, Set<string>>();
  readonly #realPaths = new Map<string, string>();

  constructor(repository: Repository, commit: string) {
    this.#repository = repository;
    this.#tree = repository.treeOf(commit);
    this.#ignored = new Set(repository.ignored());
    for (const path of [...this.#tree.keys(), ...this.#ignored]) this.#addToParents(path);
  }

  kind(path: string): Kind {
    const real = this.realPath(path);
    if (this.#isLocal(real)) return LOCAL.kind(real);
    if (this.#tree.get(real)?.kind === "file") return "file";
    return this.#children.has(real) ? "folder" : undefined;
  }

  bytes(file: string): Buffer | undefined {
    const real = this.realPath(file);
    if (this.#isLocal(real)) return LOCAL.bytes(real);
    const entry = this.#tree.get(real);
    if (entry?.kind !== "file") return undefined;
    // Most files have not changed, and hashing one is far quicker than starting git for it.
    const current = LOCAL.bytes(real);
    return current && isContentOf(entry, current)
      ? current
      : this.#repository.content(entry.object);
  }

  entries(folder: string): FolderEntry[] {
    const real = this.realPath(folder);
    if (this.#isLocal(real)) return LOCAL.entries(real);
    return [...(this.#children.get(real) ?? [])].flatMap((path) => {
      const kind = this.#linkAt(path) === undefined ? this.kind(path) : "link";
      return kind ? { name: nameOf(path), kind } : [];
    });
  }

  realPath(path: string, links = 0): string {
    let real = this.#realPaths.get(path);
    if (real !== undefined) return real;
    if (folderOf(path) === path) return path;
    const folder = this.realPath(folderOf(path), links);
    real = absolutePath(folder, nameOf(path));
    const target = links < MAX_LINKS ? this.#linkAt(real) : undefined;
    if (target !== undefined) real = this.realPath(absolutePath(folder, target), links + 1);
    this.#realPaths.set(path, real);
    return real;
  }

  tracked(folder: string): string[] {
    return [...this.#tree.keys()].filter((path) => holds(folder, path));
  }

  /** Whether a file of the project is read as it is now, though it may have been different then. */
  isUnversioned(file: string): boolean {
    const { root } = this.#repository;
    if (!holds(root, file) || isInstalled(file) || !this.#isLocal(file)) return false;
    const submodule = this.#submoduleOf(file);
    return !submodule || this.#repository.headOf(submodule) !== this.#tree.get(submodule)?.object;
  }

  #isLocal(path: string): boolean {
    const { root } = this.#repository;
    if (!holds(root, path) || /\/(?:node_modules|\.git)(?:\/|$)/.test(path.slice(root.length)))
      return true;
    if (this.#tree.has(path)) return this.#tree.get(path)?.kind === "submodule";
    return !!this.#submoduleOf(path) || ancestors(path).some((each) => this.#ignored.has(each));
  }

  #submoduleOf(path: string): string | undefined {
    return ancestors(path).find((each) => this.#tree.get(each)?.kind === "submodule");
  }

  #linkAt(path: string): string | undefined {
    if (this.#isLocal(path)) {
      const stats = unlessGone(() => fs.lstatSync(path, { throwIfNoEntry: false }));
      return stats?.isSymbolicLink() ? fs.readlinkSync(path) : undefined;
    }
    const entry = this.#tree.get(path);
    return entry?.kind === "link" ? this.#repository.content(entry.object).toString() : undefined;
  }

  #addToParents(path: string): void {
    if (path === this.#repository.root) return;
    const siblings = this.#children.get(folderOf(path));
    if (siblings) siblings.add(path);
    else {
      this.#children.set(folderOf(path), new Set([path]));
      this.#addToParents(folderOf(path));
    }
  }
}

/** Git may have turned the line ends into CRLF on checking the file out. */
function isContentOf({ object }: TreeEntry, bytes: Buffer): boolean {
  const matches = (content: Buffer): boolean =>
    createHash(object.length === 40 ? "sha1" : "sha256")
      .update(`blob ${content.length}\0`)
      .update(content)
      .digest("hex") === object;
  return matches(bytes) || matches(Buffer.from(bytes.toString().replaceAll("\r\n", "\n")));
}
