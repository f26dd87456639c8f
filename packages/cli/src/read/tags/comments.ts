/** Finds the comments that hold tags, and the node that each is about. The compiler's JSDoc misses many. */
import { ts } from "ts-morph";
import { CONSTRAINT_NAMES } from "../../model/options.js";

export interface Comment {
  start: number;
  text: string;
  /** Absent when nothing stands beside the comment. */
  host: ts.Node | undefined;
}

export const TAG_NAMES: readonly string[] = ["codec", "json", "discriminator", ...CONSTRAINT_NAMES];

export function findTagComments(file: ts.SourceFile): Comment[] {
  const comments: Comment[] = [];
  const tags = new RegExp(`@(?:${TAG_NAMES.join("|")})\\b`, "gi");
  for (let match; (match = tags.exec(file.text));) {
    const comment = commentAt(file, match.index);
    if (!comment) continue;
    comments.push(comment);
    tags.lastIndex = comment.start + comment.text.length;
  }
  return comments;
}

interface Gap {
  container: ts.Node;
  before: ts.Node | undefined;
  after: ts.Node | undefined;
}

function gapAt(container: ts.Node, offset: number): Gap {
  let before: ts.Node | undefined;
  const after = ts.forEachChild(container, (child) => {
    if (child.end > offset) return child;
    before = child;
    return undefined;
  });
  return after && after.getStart() <= offset ? gapAt(after, offset) : { container, before, after };
}

function commentAt(file: ts.SourceFile, offset: number): Comment | undefined {
  const gap = gapAt(file, offset);
  if (ts.isToken(gap.container)) return undefined;
  const comments = /\/\*[^]*?\*\/|\/\/.*/g;
  comments.lastIndex = gap.before?.end ?? gap.container.pos;
  for (let match; (match = comments.exec(file.text)) && match.index <= offset;) {
    if (comments.lastIndex <= offset) continue;
    const comment = { start: match.index, text: match[0] };
    return { ...comment, host: hostOf(gap, comment, file.text) };
  }
  return undefined;
}

function isDeclaration(node: ts.Node): boolean {
  return (
    ts.isTypeAliasDeclaration(node) ||
    ts.isPropertySignature(node) ||
    ts.isPropertyDeclaration(node) ||
    ts.isParameter(node) ||
    ts.isEnumMember(node) ||
    ts.isIndexSignatureDeclaration(node)
  );
}

function hostOf(
  { container, before, after }: Gap,
  comment: Omit<Comment, "host">,
  text: string,
): ts.Node | undefined {
  const lead = text.slice(before?.end ?? container.getStart(), comment.start);
  const isCodec = /@codec\b/.test(comment.text);

  if (isDeclaration(container)) {
    if (isCodec) return container;
    const inAlias = ts.isTypeAliasDeclaration(container);
    if (after && ts.isUnionTypeNode(after) && (inAlias || text[after.getStart()] === "|"))
      return after.types[0];
    if (before && ts.isUnionTypeNode(before) && before.getText().includes("\n"))
      return before.types.at(-1);
    return container;
  }
  if (
    "members" in container &&
    "name" in container &&
    comment.start < (container.members as ts.NodeArray<ts.Node>).pos
  )
    return container;

  const trail = after && text.slice(comment.start + comment.text.length, after.getStart());
  const endsLine =
    trail === undefined || trail.includes("\n") || after?.kind === ts.SyntaxKind.EndOfFileToken;
  const followsOnLine = before && !/[\n|{]/.test(lead) && endsLine;
  // `A /** … */ | B` is about A.
  const precedesBar = ts.isUnionTypeNode(container) && before && !/[\n|]/.test(lead);
  // The semicolon of an alias stands between its last member and the comment on that member's line.
  const aliased = before && ts.isTypeAliasDeclaration(before) && !isCodec ? before.type : undefined;
  if (followsOnLine && aliased && ts.isUnionTypeNode(aliased) && aliased.getText().includes("\n"))
    return aliased.types.at(-1);
  if (followsOnLine || precedesBar) return before;
  return after && ts.isUnionTypeNode(after) && text[after.getStart()] === "|"
    ? after.types[0]
    : after;
}
