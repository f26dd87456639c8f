// Makes one random edit to a declaration of the fuzzer's model.
import ts from "typescript";
import { randomOptions } from "../fuzz/model/options.js";
import type { Source } from "../fuzz/model/source.js";
import type { Random } from "../fuzz/support/random.js";

const TYPES = `string,number,boolean,bigint,Date,Uint8Array,unknown,null,"a" | "b",1 | 2,string[],{}`;
const OPTIONS = `style=inline style=adjacent style=external style=array style=untagged tag=t
  content=c renameVariants=snake_case unknownKeys=reject ignoreCase`.split(/\s+/);
const FIELD_TAGS = [
  ...["omitEmpty", "name=other", "alias=other", "skip", "default=null", "path=p.q", "flatten"].map(
    (option) => `@json ${option}`,
  ),
  ...["@integer", "@minimum 0", "@maxLength 3", "@minItems 1", "@uniqueItems", "@format uuid"],
];

type Splice = [start: number, end: number, text: string];

const parse = (code: string) => ts.createSourceFile("case.ts", code, ts.ScriptTarget.Latest, true);

/** The case's files with the edit, which the generator may refuse. */
export function editedFiles(source: Source, random: Random) {
  for (;;) {
    const edited = random.pick(source.declarations.filter(({ name }) => !/^converter/.test(name)));
    const splices = random.pick(splicesFor(edited.code, random));
    if (splices.length === 0) continue;
    const [start, end, text] = random.pick(splices);
    const code = edited.code.slice(0, start) + text + edited.code.slice(end);
    if (code === edited.code || parse(code).parseDiagnostics.length > 0) continue;
    return source.files(
      source.declarations.map((each) => (each === edited ? { ...each, code } : each)),
    );
  }
}

/** For each kind of edit, the places where it can be made. */
function splicesFor(code: string, random: Random): Splice[][] {
  const nodes: ts.Node[] = [];
  const visit = (node: ts.Node) => void (nodes.push(node), ts.forEachChild(node, visit));
  visit(parse(code));
  const replace = (node: ts.Node, text: string): Splice => [node.getStart(), node.end, text];
  const before = (node: ts.Node, text: string): Splice => [node.pos, node.pos, `\n${text}\n`];
  const matches = (pattern: RegExp, make: (found: string) => string) =>
    [...code.matchAll(pattern)].map(({ index, 0: found }): Splice => [
      index,
      index + found.length,
      make(found),
    ]);
  const tagged = (node: ts.Node, tag: string): Splice => {
    const close = code.slice(node.pos, node.getStart()).lastIndexOf("*/");
    return close < 0
      ? before(node, `/** ${tag} */`)
      : [node.pos + close, node.pos + close, `\n * ${tag}\n`];
  };

  const anyType = () => random.pick(TYPES.split(","));
  const anyOptions = () =>
    Object.entries(randomOptions(random, 1))
      .flatMap(([name, value]) => (name === "package" ? [] : `${name}=${value}`))
      .join(" ");
  const fields = nodes.filter(ts.isPropertySignature);
  const types = nodes.filter(
    (node) => ts.isTypeNode(node) && !ts.isExpressionWithTypeArguments(node),
  );
  const unions = nodes.filter(ts.isUnionTypeNode);
  const membersOf = (union) => random.shuffled(union.types.map((each) => each.getText()));
  const statements = nodes.filter(({ parent }) => parent && ts.isSourceFile(parent)).slice(0, 1);
  const added = [`added?: ${anyType()};`, "added: 1;", "/** @json default=0 */\nadded: number;"];

  return [
    types.map((node) => replace(node, `(${anyType()})`)),
    types.map((node) => replace(node, `((${node.getText()}) | ${anyType()})`)),
    unions.map((node) => replace(node, membersOf(node).slice(1).join(" | "))),
    unions.map((node) => replace(node, membersOf(node).join(" | "))),
    fields.map((node) => before(node, random.pick(added))),
    fields.map((node) => [node.pos, node.end, ""]),
    fields.map(({ name }) => replace(name, "renamed")),
    fields.map(({ name, questionToken: mark }) =>
      mark ? replace(mark, "") : [name.end, name.end, "?"],
    ),
    fields.map((node) => tagged(node, random.pick(FIELD_TAGS))),
    [...fields, ...statements].map((node) => tagged(node, `@json ${anyOptions()}`)),
    statements.map((node) => tagged(node, `@json ${random.pick(OPTIONS)}`)),
    nodes.filter(ts.isEnumMember).map((node) => before(node, "Added,")),
    matches(/(?<=@(?:json|codec).*) \w+(?:=[\w$@.,-]+)?(?=\s)/g, () => ""),
    matches(/(?<=@(?:min|max|exclusive|multiple)\w+ )-?\d+/g, (limit) =>
      String(Number(limit) + random.pick([-1, 1])),
    ),
    matches(/\b(?:Readonly)?Set(?=<)|\bArray(?=<)/g, (name) =>
      name === "Array" ? "Set" : "Array",
    ),
  ];
}
