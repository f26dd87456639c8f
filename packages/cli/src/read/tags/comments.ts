/** Finds the comments that hold tags, and the node that each is about. The compiler's JSDoc misses many. */
import { ts } from "ts-morph";
import { memberCommentedOutAfter, isCommentedOut } from "./commented-out.js";
import { mayBeTag } from "./near-misses.js";

export interface Comment {
  start: number;
  text: string;
  /** Absent when nothing stands beside the comment. */
  host: ts.Node | undefined;
  /** For a comment that ends the line of an opening brace: the first member inside the braces. */
  firstMember?: ts.Node;
  /** The name of a member that is commented out between the comment and its host. */
  passedOver?: string;
}

export function findTagComments(file: ts.SourceFile, isWanted = mayBeTag): Comment[] {
  const comments: Comment[] = [];
  const words = /@ ?([\w-]+)/g;
  for (let match; (match = words.exec(file.text));) {
    const comment = isWanted(match[1] ?? "") && commentAt(file, match.index);
    if (!comment) continue;
    if (!isCommentedOut(comment, file.text)) comments.push(comment);
    words.lastIndex = comment.start + comment.text.length;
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
    const opened = openedBy(gap, comment, file.text);
    if (opened) return { ...comment, host: opened, ...(gap.after && { firstMember: gap.after }) };
    const host = hostOf(gap, comment, file.text);
    const passedOver = host && memberCommentedOutAfter(comment, host);
    return { ...comment, host, ...(passedOver && { passedOver }) };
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

/** What a brace opens, if the comment is all that follows the brace on its line. */
function openedBy(
  { container }: Gap,
  comment: Omit<Comment, "host">,
  text: string,
): ts.Node | undefined {
  if (!("members" in container) || comment.text.includes("\n")) return undefined;
  const { pos } = container.members as ts.NodeArray<ts.Node>;
  const endsLine = /[ \t]*\r?\n/y;
  endsLine.lastIndex = comment.start + comment.text.length;
  if (pos > comment.start || /[^ \t]/.test(text.slice(pos, comment.start)) || !endsLine.test(text))
    return undefined;
  if (!ts.isTypeNode(container)) return container;
  const outer = ts.findAncestor(
    container,
    (node) => isDeclaration(node) || !ts.isTypeNode(node) || isAlternative(node),
  );
  if (!outer || !(ts.isTypeNode(outer) || isDeclaration(outer))) return container;
  if (/@codec\b/.test(comment.text)) return ts.findAncestor(outer, isDeclaration);
  return text.slice(outer.getStart(), pos).includes("\n") ? container : outer;
}

/** One of a union's members, beside another than `null` or `undefined`. */
function isAlternative(node: ts.Node): boolean {
  return (
    ts.isUnionTypeNode(node.parent) &&
    node.parent.types.some((each) => each !== node && !/^(?:null|undefined)$/.test(each.getText()))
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
