/** What becomes of tags in the `.d.ts` that the compiler writes, from which other packages read them. */
import { ts } from "ts-morph";
import type { Diagnostics } from "../../diagnostics/diagnostic.js";
import { findTagComments } from "./comments.js";
import type { Comment } from "./comments.js";
import { parseTags } from "./tags.js";

/** There, a parameter property is a field and a plain parameter, and only the latter always keeps its comment. */
export function fieldOfParameter(node: ts.Node): ts.Node | undefined {
  const isBuilt = ts.isParameter(node) && node.getSourceFile().isDeclarationFile;
  if (!isBuilt || !ts.isConstructorDeclaration(node.parent)) return undefined;
  return node.parent.parent.members.find(
    (member) => ts.isPropertyDeclaration(member) && member.name.getText() === node.name.getText(),
  );
}

/** The compiler writes a comment that shared its line with the previous member after that member. */
export function warnOfMovedTag(comment: Comment, diagnostics: Diagnostics): void {
  const { start, text, host } = comment;
  if (!host || !host.getSourceFile().isDeclarationFile || ts.isTypeNode(host)) return;
  if (start < host.getStart() || !/@json\s/.test(text)) return;
  diagnostics.warn(
    { file: host.getSourceFile().fileName, start, end: start + text.length },
    "this @json is applied to what stands before it, but the compiler may have moved it here from the next member",
    "In the source of this file, start the comment on a new line above what it is about.",
  );
}

export function warnOfLostTags(
  file: ts.SourceFile,
  { composite, declaration, removeComments }: ts.CompilerOptions,
  diagnostics: Diagnostics,
): void {
  // Applications, such as NestJS's template, often set both without being read by anyone.
  const isRead = composite === true || (declaration === true && !removeComments);
  if (!isRead || file.isDeclarationFile) return;
  const lost = findTagComments(file).find(
    (comment) => parseTags(comment.text).length > 0 && (removeComments || !isKept(comment, file)),
  );
  if (!lost) return;
  diagnostics.warn(
    { file: file.fileName, start: lost.start, end: lost.start + lost.text.length },
    "the compiler drops or moves this comment in the .d.ts, so a package that reads the type from there gets another wire form",
    removeComments
      ? "Turn removeComments off."
      : "Start each comment with tags on a new line above what it is about, with /**.",
  );
}

function isKept({ start, text, host }: Comment, file: ts.SourceFile): boolean {
  if (!host) return true;
  if (!text.startsWith("/**")) return false;
  if (ts.isTypeNode(host) || ts.isParameter(host)) return true;
  const startsLine = host.pos === 0 || file.text.slice(host.pos, start).includes("\n");
  return startsLine && start < host.getStart();
}
