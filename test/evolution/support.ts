// Projects in a git repository, and what `--against` says about them.
import { execFileSync } from "node:child_process";
import { isDeepStrictEqual } from "node:util";
import { show } from "../fuzz/support/outcome.js";
import type { Files, Project } from "../support/project.js";
import { createProject } from "../support/project.js";

export function git(project: Project, ...args: string[]) {
  const settings = ["user.name=test", "user.email=test@example.test", "commit.gpgsign=false"];
  const options = [...settings, "protocol.file.allow=always"].flatMap((each) => ["-c", each]);
  return execFileSync("git", [...options, ...args], {
    cwd: project.dir,
    encoding: "utf8",
    stdio: "pipe",
  });
}

export function commit(project: Project) {
  git(project, "add", "--all");
  git(project, "commit", "--quiet", "--allow-empty", "--message", "Change");
}

/** A project whose files are the one commit of the branch `main`. */
export function createRepository(files: Files) {
  const project = createProject({ ".gitignore": "node_modules\n.bundles\n", ...files });
  git(project, "init", "--quiet", "--initial-branch", "main");
  commit(project);
  return project;
}

export function parseDiagnostics(stderr: string) {
  return stderr
    .split(/\n\n(?=\S|$)/)
    .filter((text) => /(?:error|warning): /.test(text))
    .map((text) => ({
      text,
      file: /^(\S+):\d+:\d+: /.exec(text)?.[1],
      isBreak: /^(?:\S+ )?error: /.test(text),
      type: /: (\S+) at \$/.exec(text)?.[1],
      example: /^ {2}example: (.*)$/m.exec(text)?.[1],
    }));
}

/** Why an example is none: the writer does not write it, or the reader takes it just as well. */
export function flawOf(example: string, writer, reader) {
  const written = writer.safeUnmarshal(example);
  if (!written.ok) return `its writer refuses ${example}`;
  if (!isDeepStrictEqual(JSON.parse(writer.marshal(written.value)), JSON.parse(example)))
    return `its writer never writes ${example}`;
  if (!reader.safeUnmarshal) return undefined;
  const read = reader.safeUnmarshal(example);
  return read.ok && show(read.value, true) === show(written.value, true)
    ? `${example} reads the same`
    : undefined;
}
