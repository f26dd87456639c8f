export interface Case {
  /** The options after `@codec`, and the type that they stand on. `Self` is its name. */
  options?: string;
  type: string;
  /** JSON texts that the codec reads. */
  samples: string[];
  /** The texts on which the schema is known to differ from the codec; docs/json-schema.md lists why. */
  differs?: RegExp;
}

const HELPERS = `
export interface Square { kind: "square"; width: number }
/** @json alias=point */
export interface Dot { kind: "dot" }
/** @json default */
export interface Line { kind: "line"; length: number }
/** @json transparent */
export interface Text { kind: "text"; value: string }
/** @json fallback */
export interface Raw { kind: "raw"; /** @json raw */ text: string }
/** @json fallback */
export interface Other { kind: string }
export interface Open { kind: string; note: string }
export interface Point { x: number; y?: number }
/** @json style=external */
export type External = Square | Dot;
/** @json style=external */
export type OpenExternal = Square | Raw;
/** @json style=keyed tag=$type */
export type Keyed = Square | Dot;
/** @json tag=t content=c */
export type Adjacent = Square | Dot;
export enum Level { Low = 1, /** @json alias=Top */ High = 2 }
export enum Mood { Glad = "glad", /** @json fallback */ Unsure = "unsure" }
export enum Rights { Read = 1 << 0, Run = 1 << 2 }
export class Cat { constructor(public lives: number) {} }
export class Dog { good = true }
/** @maxLength 2 */
export type Code = string;
export interface Box<T> { item: T; more?: Box<T> }
/** @example ["1"] */
export const digits = { encode: (value: number): string[] => [...String(value)], decode: (wire: string[]): number => wire.length };
`;

/** How each style writes a member, given its name and its fields. */
const STYLES: Record<string, (name: string, fields: object) => unknown> = {
  "style=inline": (kind, fields) => ({ kind, ...fields }),
  "tag=t content=c": (t, c) => ({ t, c }),
  "style=external": (name, fields) => ({ [name]: fields }),
  "style=array": (name, fields) => [name, fields],
  "style=keyed tag=$type": (name, fields) => ({ $type: name, [name]: fields }),
};

const MEMBERS: Record<string, [name: string, fields: object][]> = {
  "Square | Dot": [["point", {}]],
  "Square | Dot | Raw": [["star", { points: 5 }]],
  "Square | Dot | Other": [["star", {}]],
  "Square | Dot | Open": [["star", { note: "n" }]],
  "Square | Dot | null": [],
};

const styleCases = Object.entries(STYLES).flatMap(([style, write]) =>
  Object.entries(MEMBERS).flatMap(([type, members]) =>
    ["drop", "reject"].map((unknownKeys): [string, Case] => {
      const options = `${style} unknownKeys=${unknownKeys}`;
      const all: typeof members = [["square", { width: 4 }], ["dot", {}], ...members];
      const samples = all.map(([name, fields]) => JSON.stringify(write(name, fields)));
      const hidesBody = style.includes("keyed") && type.endsWith("Open");
      const differs = hidesBody ? /^(?!\{"\$type":"(square|dot|point)")/ : /"\$type":"\$type"/;
      return [`${type} under ${options}`, { options, type, samples, differs }];
    }),
  ),
);

const flattenCases = ["drop", "reject", "keep"].flatMap((unknownKeys) =>
  Object.entries({
    Point: [`"x":1,"y":2`],
    "Square | Dot": [`"kind":"square","width":4`, `"kind":"dot"`],
    "Square | Raw": [`"kind":"square","width":4`, `"kind":"star"`],
    External: [`"square":{"width":4}`, `"dot":null`],
    Keyed: [`"$type":"square","square":{"width":4}`, `"dot":{}`],
    Adjacent: [`"t":"square","c":{"width":4}`, `"t":"dot"`],
    "Record<string, string>": [`"a":"b"`],
    "Map<number, string>": [`"1":"b"`],
    unknown: [`"a":[1]`],
  }).flatMap(([part, texts]) =>
    ["", "?"].map((mark): [string, Case] => [
      `flatten${mark} ${part} under unknownKeys=${unknownKeys}`,
      {
        options: `unknownKeys=${unknownKeys}`,
        type: `{ id: number; /** @json flatten */ part${mark}: ${part} }`,
        samples: texts.map((text) => `{"id":1,${text}}`),
      },
    ]),
  ),
);

function of(type: string, samples: string | string[], options = "", differs?: RegExp): Case {
  return { type, samples: [samples].flat(), options, differs };
}

const CASES: Record<string, Case> = {
  "a record with constrained keys": of(`Record<Code, number>`, `{"ab":1}`),
  ...Object.fromEntries([...styleCases, ...flattenCases]),
  primitives: of(`[string, number, boolean, null, "a" | 1, unknown]`, `["s",1,true,null,"a",{}]`),
  bigints: of(`[bigint, 5n, Map<bigint, 1>]`, `["-12","5",{"3":1}]`),
  "bare bigints": of(`[bigint, bigint | "all"]`, [`[12,3]`, `[1,"all"]`], "bigint=number"),
  "quoted numbers": of(`number[]`, `["-1.5e3"]`, "number=string"),
  dates: of(
    `{ a: Date; /** @json date=day */ b: Date; /** @json date=unix */ c: Date; /** @json date=unixMs */ d: Date }`,
    [
      `{"a":"2020-02-29T10:00:00.5+01:00","b":"2020-02-29","c":253402300799,"d":253402300800}`,
      `{"a":"2020-02-29t10:00:00z","b":"0000-01-01","c":-62167219200,"d":-62167219201}`,
    ],
  ),
  "other spellings of dates": of(`Date[]`, `["2016-12-31 23:59:60+00","2020-02-29T10:00:00+0130"]`),
  "boolean and Date keys under a preset": of(
    `[Map<boolean, 1>, Map<Date, 1>, Map<boolean, 1>]`,
    `[{"true":1},{"2020-02-29T10:00:00Z":1},[[false,1]]]`,
    "preset=serde",
  ),
  "protobuf's names and defaults": of(
    `{ itemCount: number; line1: string; tags: string[] }`,
    `{"itemCount":"NaN","line_1":"a"}`,
    "preset=protobuf",
  ),
  "naive dates": of(
    `Date[]`,
    `["2020-02-29T10:00:00.5","2020-02-29 10:00","2020-02-29T10:00+01"]`,
    "date=naive",
  ),
  "non-finite numbers": of(`number[]`, `[1.5,"NaN","Infinity","-Infinity"]`, "number=nonFinite"),
  bytes: of(
    `{ a: Uint8Array; /** @json bytes=base64url */ b: Uint8Array; /** @json bytes=hex */ c: Uint8Array; /** @json bytes=array */ d: Uint8Array }`,
    `{"a":"+/8=","b":"-_-_AA","c":"0aFF","d":[0,255]}`,
  ),
  "URL and RegExp": of(`[URL, RegExp]`, `["https://example.com/a|b?c=[1]","/a+/gi"]`),
  templates: of(
    "[`a.${number}px`, `${string}/${bigint}`, Uppercase<string>]",
    `["a.-1.5e2px","x\\n/12","AB"]`,
  ),
  tuples: of(`[[], [1, string?], [string, ...number[]]]`, `[[],[1,"a"],["a",1,2]]`),
  collections: of(
    `[Set<string>, Map<Level, 1>, Map<Point, 1>, Record<number, 1>, Record<string, never>]`,
    `[["a"],{"1":1},[[{"x":1},1]],{"2.5":1},{}]`,
  ),
  "index signatures": of(
    "{ /** @json name=n */ 'x-count': 1; [key: `x-${string}`]: number; [key: `y-${string}`]: string }",
    [`{"n":1,"x-a":2,"y-a":"s"}`, `{"n":1,"other":{}}`],
  ),
  "enums by name": of(`[Level, Mood]`, [`["Low","Glad"]`, `["Top","new"]`], "enum=name"),
  "enums by value": of(`[Level, Mood]`, [`[1,"glad"]`, `[2,"new"]`]),
  "absent keys": of(
    `{ a?: number; b: string | undefined; c: 1 | null; /** @json default=5 */ d: number; /** @json omitEmpty */ e: string[]; /** @json skip */ f?: number; /** @json raw */ g: string; h?: never }`,
    `{"a":1,"b":"b","c":null,"d":1,"e":["e"],"f":1,"g":[]}`,
  ),
  "loose nulls": of(
    `{ a?: number; b: string[]; c: 1 | null; d: Uint8Array; e: Record<string, 1>; /** @minItems 1 */ f: number[]; g: number[] | string }`,
    `{"a":1,"b":["b"],"c":1,"d":"AA==","e":{"k":1},"f":[1],"g":"g"}`,
    "nulls=loose",
  ),
  "renamed keys and aliases": of(
    `{ userID: number; /** @json name=n alias=old,older */ count: number; constructor?: string }`,
    [`{"user_id":1,"n":2,"constructor":"c"}`, `{"user_id":1,"older":2}`],
    "rename=snake_case unknownKeys=reject",
  ),
  "keys in any case": of(
    `{ id: number; ID?: string; "é.t"?: boolean; shape: Square | Dot }`,
    [`{"id":1,"ID":"x","é.t":true,"shape":{"kind":"dot"}}`, `{"id":1,"Shape":{"Kind":"dot"}}`],
    "ignoreCase unknownKeys=reject",
  ),
  "kept keys": of(
    `{ /** @json name=n */ count: number }`,
    `{"n":1,"a":{"count":1}}`,
    "unknownKeys=keep",
  ),
  "paths beside rest": of(
    `{ /** @json path=a.b */ x: number; /** @json path=a.c */ y?: string; /** @json path=d.e */ z?: 1; /** @json rest */ others: Record<string, string> }`,
    `{"a":{"b":1,"c":"c"},"d":{"e":1},"more":"m"}`,
  ),
  "a path on a type": of(`number`, `{"a":{"id":7}}`, "path=a.id unknownKeys=reject"),
  "flatten in flatten": of(
    `{ id: number; /** @json flatten */ a: { n: 1; /** @json flatten */ b: Point; /** @json rest */ c: Record<string, string> } }`,
    `{"id":1,"n":1,"x":1,"y":2,"more":"m"}`,
    "unknownKeys=reject",
  ),
  "a flattened fallback": of(
    `{ id: number; /** @json flatten */ a: OpenExternal }`,
    [`{"id":1,"square":{"width":4}}`, `{"id":1,"star":5}`],
    "",
    /^\{(?:"id":-?[\d.]+,)?"[^"]+":.*,"[^"]+":/,
  ),
  converters: of(`{ /** @json with=digits */ a: number }`, `{"a":["1"]}`),
  classes: of(`Cat | Dog`, [`{"kind":"Cat","lives":9}`, `{"kind":"Dog","good":true}`]),
  generics: of(`[Box<string>, Box<number>]`, `[{"item":"a","more":{"item":"b"}},{"item":1}]`),
  recursion: of(`number | Self[] | { [key: string]: Self }`, `[1,{"a":[2]}]`),
  untagged: of(
    `Square | { kind: "bar"; length: number } | string`,
    [`{"width":4}`, `{"length":1}`],
    "style=untagged",
  ),
  "a default member": of(`Square | Line`, [`{"kind":"square","width":4}`, `{"length":1}`]),
  "an adjacent default": of(
    `Square | Line`,
    [`{"t":"square","c":{"width":4}}`, `{"c":{"length":1}}`],
    "tag=t content=c",
  ),
  "transparent and named": of(
    `Text | Dot | "nil"`,
    [`{"p.TEXT":"t"}`, `"p.DOT"`, `"p.NIL"`],
    "style=external package=p renameVariants=UPPERCASE",
  ),
  "two tags": of(
    `{ a: "x"; v: 1; p: string } | { a: "x"; v: 2; p: number } | { a: "y"; v: 1 } | /** @json fallback */ { /** @json raw */ text: string }`,
    [`{"a":"x","v":1,"p":"s"}`, `{"a":"x","v":2,"p":1}`, `{"a":"y","v":1}`, `{"a":"y","v":9}`],
    "tag=a,v",
  ),
  "a nested tag": of(`{ meta: { type: "a" }; n: number } | { meta: { type: "b" }; s: string }`, [
    `{"meta":{"type":"a"},"n":1}`,
    `{"meta":{"type":"b"},"s":"s"}`,
  ]),
  "a union in a union": of(`{ a: OpenExternal | number; b: Keyed | string }`, [
    `{"a":{"star":1},"b":"s"}`,
    `{"a":{"square":{"width":4}},"b":{"dot":{}}}`,
  ]),
  gopolyjson: of(`Square | Dot`, `{"width":4,"kind":"square"}`, "preset=gopolyjson"),
  jsonpoly: of(`Square | Dot`, `{"kind":"square","width":4}`, "preset=jsonpoly"),
  mkunion: of(
    `Square | Dot`,
    [`{"p.square":{"width":4}}`, `{"$type":"p.dot","p.dot":{}}`],
    "preset=mkunion package=p",
  ),
  serde: of(`Square | Dot | Text`, [`"dot"`, `{"text":"t"}`], "preset=serde"),
  "constraints on numbers": of(
    `{ /** @minimum 1 @maximum 300 @integer */ a: number; /** @exclusiveMinimum 0 @exclusiveMaximum 300 @multipleOf 0.5 */ b: number | null }`,
    [`{"a":2,"b":0.5}`, `{"a":1,"b":2}`],
  ),
  "constraints on bigints": of(
    `{ /** @minimum 1 */ a: bigint }`,
    `{"a":2}`,
    "bigint=number",
    /"a":"/,
  ),
  "constraints on strings": of(
    `{ /** @minLength 2 @maxLength 2 */ a: string; /** @pattern ^[\\w-.]+\\-\\d$ */ b: string; /** @format uuid */ c: string; /** @format ipv4 */ d: string }`,
    `{"a":"😀😀","b":"a.b-1","c":"123e4567-e89b-12d3-a456-426614174000","d":"10.0.0.1"}`,
  ),
  "patterns that a linter would fault": of(
    `{ /** @pattern ^[^\\x00-\\x1f\\.]+$ */ a: string; /** @pattern ^a  [\\/b]$ */ b: string }`,
    `{"a":"text","b":"a  /"}`,
  ),
  "typed arrays": of(
    "{ a: Int8Array; b: Float32Array; c: ArrayBuffer; d: ArrayLike<string> }",
    `{"a":[-128,127],"b":[0.5],"c":"/w==","d":["x"]}`,
  ),
  "bit flags": of("{ a: Rights; b: Rights | null }", `{"a":5,"b":0}`),
  errors: of("Error", `{"name":"TypeError","message":"m","cause":{"name":"Error","message":"c"}}`),
  "constraints on arrays": of(`{ /** @minItems 1 @maxItems 2 @uniqueItems */ a: number[] }`, [
    `{"a":[1]}`,
    `{"a":[1,2]}`,
  ]),
};

export const NAMED_CASES = Object.entries(CASES).map(([title, each], index) => ({
  ...each,
  title,
  name: `T${index}`,
}));

export const SOURCE = [
  HELPERS,
  ...NAMED_CASES.map(
    ({ name, options, type }) =>
      `/** @codec ${options} */\nexport type ${name} = ${type.replaceAll("Self", name)};`,
  ),
].join("\n");
