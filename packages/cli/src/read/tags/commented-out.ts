/** Tells code that is commented out, whose tags have no effect, from comments about live code. */
import { ts } from "ts-morph";

interface Range {
  start: number;
  text: string;
}

/** A line that declares a field or a type. The first or second group is its name. */
const DECLARATION =
  /^(?:(?:readonly|public|private|protected|declare)\s+)*([\w$]+|"[^"]*")[?!]?\s*(?::|=)\s*\S.*[;,{]$|^(?:export\s+)?(?:abstract\s+)?(?:type|interface|class|enum)\s+([\w$]+).*[={]/;

/** The line comments that follow `from`, each on the next line, without their slashes. */
function linesAfter(text: string, from: number): string[] {
  const run = /(?:[ \t]*\r?\n[ \t]*\/\/.*)*/y;
  run.lastIndex = from;
  return (run.exec(text)?.[0] ?? "").split("\n").map((line) => line.replace(/^\s*\/\//, ""));
}

function declaredIn(lines: readonly string[], host: ts.Node | undefined): string | undefined {
  const own = host && ts.getNameOfDeclaration(host as ts.Declaration)?.getText();
  const [name] = lines.flatMap((line) => {
    const [, field, type] = DECLARATION.exec(line.replace(/\s\/\/.*|\*\/$/, "").trim()) ?? [];
    return field ?? type ?? [];
  });
  // The same name is an earlier version of the host.
  return name === own ? undefined : name;
}

export function isCommentedOut(
  comment: Range & { host: ts.Node | undefined },
  text: string,
): boolean {
  const { start, host } = comment;
  if (comment.text.startsWith("/**")) return false;
  if (comment.text.startsWith("/*"))
    return declaredIn(comment.text.slice(2).split("\n"), host) !== undefined;
  if (/\S/.test(text.slice(text.lastIndexOf("\n", start) + 1, start))) return false;
  const lines = [comment.text.slice(2), ...linesAfter(text, start + comment.text.length)];
  const opensOrCloses = /\/\*|\*\//.exec(lines.join("\n"))?.[0];
  return (
    opensOrCloses === "*/" ||
    /^\s*\/[/*]/.test(lines[0] ?? "") ||
    declaredIn(lines, host) !== undefined
  );
}

/** The declaration that a doc comment was about, if that was commented out and the comment left. */
export function memberCommentedOutAfter({ start, text }: Range, host: ts.Node): string | undefined {
  const end = start + text.length;
  return end <= host.getStart()
    ? declaredIn(linesAfter(host.getSourceFile().text, end), host)
    : undefined;
}
