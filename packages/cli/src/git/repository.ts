// Asks git about the repository. No command here changes the work tree, the index or a ref.
import { spawnSync } from "node:child_process";
import { absolutePath, display, realFolder } from "../files/paths.js";

/** Why a commit cannot be read, and what the user can do about it. */
export class GitError extends Error {
  readonly fix: string;

  constructor(problem: string, fix: string) {
    super(problem);
    this.fix = fix;
  }
}

export interface TreeEntry {
  kind: "file" | "folder" | "link" | "submodule";
  /** Git's name for its content. */
  object: string;
}

const KINDS: Record<string, TreeEntry["kind"]> = {
  "040000": "folder",
  "120000": "link",
  "160000": "submodule",
};

export class Repository {
  /** The top of the work tree. */
  readonly root: string;

  /** Finds the repository that holds the folder. */
  constructor(folder: string) {
    const { status, stdout, stderr } = git(folder, ["rev-parse", "--show-toplevel"]);
    if (status !== 0 && stderr.includes("not a git repository"))
      throw new GitError(
        `--against needs a git repository, and ${display(folder)} is not in one`,
        "Run it in a clone of the project.",
      );
    if (status !== 0) throw failure(stderr);
    this.root = realFolder(stdout.toString().replace(/\r?\n$/, ""));
  }

  commitOf(ref: string): string {
    const verify = ["rev-parse", "--verify", "--quiet", "--end-of-options", `${ref}^{commit}`];
    const { status, stdout } = git(this.root, verify);
    if (status === 0) return stdout.toString().trim();
    const isShallow = this.#run("rev-parse", "--is-shallow-repository").includes("true");
    const where = isShallow ? "this shallow clone" : "this repository";
    throw new GitError(`there is no commit "${ref}" in ${where}`, this.#howToGet(ref, isShallow));
  }

  /** Everything in a commit, by its path in the work tree. */
  treeOf(commit: string): Map<string, TreeEntry> {
    const lines = this.#list("ls-tree", "-z", "-r", "-t", "--full-tree", commit);
    return new Map(
      lines.map((line) => {
        const [, mode = "", object = "", name = ""] = /^(\d+) \w+ (\w+)\t(.*)$/s.exec(line) ?? [];
        return [absolutePath(this.root, name), { kind: KINDS[mode] ?? "file", object }];
      }),
    );
  }

  /** The tracked files that may differ from a commit's. Unlike `git diff`, it never refreshes the index. */
  changedSince(commit: string): string[] {
    const names = this.#list("diff-index", "-z", "--name-only", commit, "--");
    return names.map((name) => absolutePath(this.root, name));
  }

  content(object: string): Buffer {
    return this.#run("cat-file", "blob", object);
  }

  /** The files and folders in the work tree that git ignores, without what is in such a folder. */
  ignored(): string[] {
    const options = ["--others", "--ignored", "--exclude-standard", "--directory"];
    return this.#list("ls-files", "-z", ...options).map((name) => absolutePath(this.root, name));
  }

  /** The commit that a submodule is at, if it is checked out. */
  headOf(submodule: string): string {
    return git(submodule, ["rev-parse", "HEAD"]).stdout.toString().trim();
  }

  #howToGet(ref: string, isShallow: boolean): string {
    const remotes = this.#run("remote").toString().split("\n").filter(Boolean);
    const named = remotes.find((each) => ref.startsWith(`${each}/`));
    const remote = named ?? remotes[0];
    const name = named ? ref.slice(named.length + 1) : ref;
    if (!remote) return "Give --against a branch, a tag or a commit that exists.";
    if (/[~^@]/.test(name) || /^[\da-f]{7,39}$/.test(name)) {
      const fetch = isShallow ? `git fetch --unshallow ${remote}` : `git fetch ${remote}`;
      return `Check its spelling, or fetch the history: ${fetch}`;
    }
    if (!named && this.#run("for-each-ref", `refs/remotes/${remote}/${ref}`).length > 0)
      return `Did you mean "${remote}/${ref}"?`;
    const fetch = `git fetch${isShallow ? " --depth=1" : ""} ${remote}`;
    const target = named
      ? `${name}:refs/remotes/${ref}`
      : /^[\da-f]{40,}$/.test(ref)
        ? ref
        : `${ref}:${ref}`;
    return `Check its spelling, or fetch it: ${fetch} ${target}`;
  }

  #list(...args: string[]): string[] {
    return this.#run(...args)
      .toString()
      .split("\0")
      .slice(0, -1);
  }

  #run(...args: string[]): Buffer {
    const { status, stdout, stderr } = git(this.root, args);
    if (status !== 0) throw failure(stderr);
    return stdout;
  }
}

function git(
  cwd: string,
  args: string[],
): { status: number | null; stdout: Buffer; stderr: string } {
  const env = { ...process.env, GIT_OPTIONAL_LOCKS: "0", LC_ALL: "C" };
  const { error, status, stdout, stderr } = spawnSync("git", args, {
    cwd,
    env,
    maxBuffer: Infinity,
  });
  if (error)
    throw new GitError(
      `--against needs git, which could not be run (${error.message})`,
      "Install git, and put it on the PATH.",
    );
  return { status, stdout, stderr: stderr.toString() };
}

function failure(stderr: string): GitError {
  return new GitError(`git failed: ${stderr.trim()}`, "Mend that, and run the command again.");
}
