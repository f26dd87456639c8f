// Inputs that tempt a decoder into more than linear time. `json(n, isValid)` makes one of size `n`;
// an invalid one has its fault at the very end.
const list = (length, item) => Array.from({ length }, (_, i) => item(i)).join(",");
const leaf = (name) => `{"name":"${name}","children":[]}`;
const parent = (children) => `{"name":"","children":[${children}]}`;

/** All of one length, and different only at the end. */
const longName = (i) => String(i).padStart(20_000, "x");

export const scalingCases = {
  string: {
    title: "A long string",
    type: "Text",
    size: 1e7,
    json: (n, isValid) => `{"text":"${"a".repeat(n)}","end":${isValid}}`,
  },
  escapes: {
    title: "A long string with escapes",
    type: "Text",
    size: 1e6,
    json: (n, isValid) => `{"text":"${"abcdefgh\\n".repeat(n)}","end":${isValid}}`,
  },
  object: {
    title: "A wide object",
    type: "Wide",
    size: 5e4,
    json: (n, isValid) => `{${list(n, (i) => `"key${i}":${i}`)},"last":${isValid ? 0 : null}}`,
  },
  array: {
    title: "A long array",
    type: "Long",
    size: 1e5,
    json: (n, isValid) =>
      `[${list(n, (i) => `{"id":${i},"name":"a"}`)},{"id":0,"name":${isValid ? '""' : 0}}]`,
  },
  unions: {
    title: "Nested untagged unions",
    type: "Nested",
    size: 90,
    json(depth, isValid) {
      const rest = `"items":[${list(500, String)}],"right":true}`;
      return `${'{"next":'.repeat(depth)}{"items":[],"right":${isValid}}${`,${rest}`.repeat(depth)}`;
    },
  },
  "tag-last": {
    title: "Nested unions, tag last",
    type: "Tagged",
    size: 35,
    json(depth, isValid) {
      const rest = `,"items":[${list(5000, String)}],"kind":"link"}`;
      return `${'{"next":'.repeat(depth)}${isValid ? '{"kind":"end"}' : 0}${rest.repeat(depth)}`;
    },
  },
  template: {
    title: "A template literal",
    type: "Template",
    size: 5e5,
    json: (n, isValid) => `"a-${"b".repeat(2 * n)}-1${isValid ? "px" : `${"-1".repeat(n)}px!`}"`,
  },
  email: {
    title: "`@format email`",
    type: "Formats",
    size: 2.5e6,
    json: (n, isValid) => `{"email":"${"a.".repeat(n)}a@${"b.".repeat(n)}${isValid ? "c" : "-"}"}`,
  },
  uri: {
    title: "`@format uri`",
    type: "Formats",
    size: 2.5e6,
    json: (n, isValid) => `{"uri":"https://a.example${"/%20".repeat(n)}${isValid ? "" : "%"}"}`,
  },
  unique: {
    title: "`@uniqueItems`, many objects",
    type: "Unique",
    size: 2e4,
    json: (n, isValid) => parent(`${list(n, leaf)},${leaf(isValid ? n : 0)}`),
  },
  "unique-strings": {
    title: "`@uniqueItems`, long strings",
    type: "Unique",
    size: 300,
    json: (n, isValid) =>
      parent(`${list(n, (i) => leaf(longName(i)))},${leaf(longName(isValid ? n : 0))}`),
  },
  "unique-nested": {
    title: "`@uniqueItems`, nested",
    type: "Unique",
    size: 45,
    json(depth, isValid) {
      const opening = `{"name":"","children":[${list(100, leaf)},`;
      return `${opening.repeat(depth)}${leaf(isValid ? "last" : 0)}${"]}".repeat(depth)}`;
    },
  },
};

/** Past a limit, where the answer must be a quick `limit` error. */
export const limitCases = {
  depth: {
    title: "Nesting past the limit",
    type: "Chain",
    size: 1e5,
    json: (depth) => `${'{"next":'.repeat(depth)}{}${"}".repeat(depth)}`,
  },
  brackets: { title: "Only `[`", type: "Long", size: 2e6, json: (n) => "[".repeat(n) },
  "alike-bigints": {
    title: "`Set<bigint>`, equal low bits",
    type: "Bigs",
    size: 2e4,
    json: (n) => `[${list(n, (i) => `"${BigInt(i) << 64n}"`)}]`,
  },
  host: {
    title: "A long international host",
    type: "Address",
    size: 1e6,
    json: (n) => `"https://${"я".repeat(n)}/"`,
  },
  digits: { title: "A bigint past the limit", type: "Big", size: 1e6, json: (n) => "9".repeat(n) },
};
