// Which node a tag is about, and tags that would silently do nothing.
import { alias, createSuite } from "./suite.js";

const { check, refuse } = createSuite();

for (const [name, comment] of Object.entries({
  "a doc comment": "// /**\n//  * @json skip\n//  */\n// cache?: string;",
  "a doc comment without stars": "// /**\n// @json skip\n// */",
  "a doc comment on one line": "// /** @json skip */\n// cache?: string;",
  "a line comment": "// @json skip\n// cache?: string;",
  "a line comment, twice": "// // @json skip\n// cache?: string;",
  "the end of a line": "// cache?: string; // @json skip",
  "a block": "/*\n@json skip\ncache?: string;\n*/",
}))
  check(`commented-out code has no effect: ${name}`, alias(`{\n${comment}\nmail?: string }`), (t) =>
    t.keeps(`{"mail":"m"}`),
  );

check(
  "a tag above a remark, or above an earlier version of its field, holds",
  alias(`{\n// @json name=a\n// note: see above\nx: 1;\n// @json name=b\n// y: number;\ny: 2 }`),
  (t) => t.pairs({ x: 1, y: 2 }, `{"a":1,"b":2}`),
);

check(
  "a doc comment that was left above a commented-out field",
  alias(`{\n/** @json name=c */\n// cache?: string;\nmail: string }`),
  (t) => t.pairs({ mail: "m" }, `{"c":"m"}`),
  [/applies to mail, since cache is commented out/],
);

check(
  "a tag after a brace is about what the brace opens",
  `export interface T { // @codec rename=snake_case
    secrets?: { // @json skip
      token?: string;
    };
    allItems: { // @json name=list
      id: number;
    }[] | null;
    level: Level;
    inline: { /** @json name=n */ id: number };
  }
  export enum Level { /* @json enum=name */
    Low,
  }`,
  (t) =>
    t.writes(
      { secrets: { token: "t" }, allItems: [{ id: 1 }], level: 0, inline: { id: 2 } },
      `{"list":[{"id":1}],"level":"Low","inline":{"n":2}}`,
    ),
);

check(
  "a tag after a member's brace names the member",
  alias(`{ // @json name=A\nkind: "a" } | { // @json name=B\nkind: "b" }`),
  (t) => t.pairs({ kind: "b" }, `{"kind":"B"}`),
);

check(
  "a field's option after a type's brace stays with the first field",
  `/** @codec */\nexport interface T { /** @json skip */\nhash?: string }`,
  (t) => t.writes({ hash: "h" }, "{}"),
  [/applies to hash, although/],
);

for (const [comment, warning] of [
  ["/** @maxlength 3 */", /Write "@maxLength 3"/],
  ["/** @max_length 3 */", /Write "@maxLength 3"/],
  ["/** @maxLenght 3 */", /Write "@maxLength 3"/],
  ["/** @maxLength(3) */", /Write "@maxLength 3"/],
  ["/** @maxLength: 3 */", /Write "@maxLength 3"/],
  ["/** @jsno skip */", /Write "@json skip"/],
  ["/** Secret.@json skip */", /no space before/],
  ["/** @minLength 1 or more.@maxLength 3 */", /no space before/],
  ["/** @ json skip */", /a space after/],
  ["// the hash @json skip", /follows other text/],
  ["/** @pattern /code/ */", /slashes around[^]*"@pattern code"/],
  [`/** @pattern "code" */`, /quotes around/],
  ["/** @nullable */", /null is refused/],
  ["/** @type uint32 */", /@integer beside it/],
  ["/** @minProperties 1 */", /not checked/],
])
  check(
    `${comment} is reported`,
    alias(`{\n${comment}\ncode?: string }`),
    (t) => t.keeps(JSON.stringify({ code: `"code" /code/` })),
    [warning],
  );

check(
  "prose, settled tags and types without a codec get no warning",
  alias(
    `{
      /** Ask ada@json.org or @max, see @json/patch and \`@maxlength\`. {@code a} @type {string} */
      a: string;
      // We could use @json skip here.
      b: string;
      /** @nullable */
      c: string | null;
      /** @type int @integer */
      d: number;
      /** @pattern [/]a@format/ */
      e?: string;
    }`,
    "",
    `export interface Unused {\n/** @maxlength 1 */\na: string }`,
  ),
  (t) => t.keeps(`{"a":"a","b":"b","c":null,"d":1}`),
);

refuse("single quotes", alias(`{\n/** @json name='a' */\nid: 1 }`), /Write name="a"/);
