// One case's source files, and what a type of the model can do.
import { Random } from "../support/random.js";
import { DEFAULTS, inherit } from "./options.js";
import type { Options } from "./options.js";
import { literal, TYPE_NAMES } from "./words.js";

export interface Type {
  text: string;
  /** A random value, and the JSON that it should have. */
  sample(scene: Scene): { value; wire };
  /** Whether `omitEmpty` can work on it. */
  hasEmpty?: boolean;
  /** Whether `null` may be one of its wire values. */
  takesNull?: boolean;
}

export interface Scene {
  random: Random;
  options: Options;
  /** At zero, samples stop growing. */
  depth: number;
  /** The case's compiled exports, for its classes. */
  exports?: Record<string, { prototype: object }>;
  /** Samples the type parameter in scope. */
  argument?: Type["sample"];
  /** Use forms that are read and never written: aliases, absent defaults, unknown keys. */
  foreign?: boolean;
  /** `lossy`: the value does not read back. `unspelt`: its JSON is not known. `unsure`: both. */
  notes: { lossy?: boolean; unspelt?: boolean; unsure?: boolean };
}

/** Where a type is being made. */
export interface Site {
  source: Source;
  depth: number;
  /** The declarations that are still being made, to which it may refer. */
  open: Type[];
  parameter?: Type;
}

// Options that are added with no regard for whether they can work, mostly where they may stand.
const STRAY = {
  union: `style=inline style=adjacent style=external style=array style=keyed style=untagged tag=t
    tag=t,u tag=0 content=c package=p renameVariants=snake_case path=w`,
  member: "name=n name=1 name=kind alias=m,n default fallback transparent path=w",
  field: `name=1 name=kind alias=0 skip default=null default=0 default=[] default={} omitEmpty
    omitEmpty flatten flatten path=p.q path=p.r path=p path=0 path=1.0 rest raw`,
  type: "unknownKeys=keep unknownKeys=reject ignoreCase nulls=loose preset=serde path=w transparent",
};
const REMARKS = ['`${x}` and "quotes"', "a * / b /* c", "one\n * two\u2028three", "\\", "it's"];

export class Source {
  readonly random: Random;
  /** A wild case has stray options, so the model does not know its wire form. */
  readonly isWild: boolean;
  /** Finished declarations, for use in other places and under other options. */
  readonly reusable: Type[] = [];
  /** What is tested: a type with the way to its codec among the exports. */
  readonly roots: { type: Type; codec: (exports) => unknown }[] = [];
  readonly declarations: { file: number; name: string; code: string }[] = [];
  readonly #names = new Set<string>();

  constructor(readonly seed: number) {
    this.random = new Random(seed);
    this.isWild = seed % 3 === 0;
  }

  name(stem: string) {
    const awkward = this.random.pick(TYPE_NAMES);
    const isFree = !this.#names.has(awkward) && this.random.chance(0.2);
    const name = isFree ? awkward : stem + this.#names.size;
    this.#names.add(name);
    return name;
  }

  /** A doc comment that holds `options` and other `tags`, or nothing. */
  comment(options: Options, { codec = false, tags = [] as string[], on = "type" } = {}) {
    const { random } = this;
    const words = Object.entries(options).flatMap(([name, value]) => {
      if (value === undefined || value === false) return [];
      if (value === true) return name;
      const text = Array.isArray(value) ? value.join(name === "path" ? "." : ",") : value;
      return `${name}=${name === "default" || /^[\w$@.,-]+$/.test(text) ? text : literal(text)}`;
    });
    if (this.isWild && random.chance(0.12)) {
      const strays = random.chance(0.1) ? random.pick(Object.values(STRAY)) : STRAY[on];
      words.push(random.pick(strays.split(/\s+/)));
    }
    const lines = [
      ...(random.chance(0.1) ? [random.pick(REMARKS)] : []),
      ...(codec || words.length > 0 ? [[codec ? "@codec" : "@json", ...words].join(" ")] : []),
      ...tags,
    ];
    if (lines.length < 2) return lines.map((line) => `/** ${line} */ `).join("");
    return `/**\n${lines.map((line) => ` * ${line}\n`).join("")} */\n`;
  }

  add(name: string, code: string, file = this.random.chance(0.25) ? 1 : 0) {
    this.declarations.push({ file, name, code });
  }

  /** Makes a declared type available to the rest of the case, and tests it if it has `@codec`. */
  offer(type: Type, codec: boolean) {
    this.reusable.push(type);
    if (codec) this.roots.push({ type, codec: (exports) => exports[codecName(type)] });
    return type;
  }

  /** The files, which import each other. */
  files(declarations = this.declarations) {
    const length = 1 + Math.max(1, ...declarations.map(({ file }) => file));
    return Array.from({ length }, (_, file) => {
      const lines = declarations.map(({ file: home, name, code }) => {
        const keyword = name.startsWith("converter") ? "import" : "import type";
        return home === file ? code : `${keyword} { ${name} } from "./types${home}.js";`;
      });
      return `${lines.join("\n")}\nexport {};\n`;
    });
  }
}

export const codecName = ({ text }: Type) => `${text[0].toUpperCase()}${text.slice(1)}Codec`;

/** The scene inside a declaration. Options from outside stop at `@codec`. */
export function within(scene: Scene, own: Options, codec = false): Scene {
  return { ...scene, options: inherit(codec ? DEFAULTS : scene.options, own) };
}

export const deeper = (scene: Scene): Scene => ({ ...scene, depth: scene.depth - 1 });

/** Declares `type Name = …`. */
export function alias(
  source: Source,
  inner: Type,
  own: Options,
  { codec = source.random.chance(0.2), tags = [] as string[] } = {},
) {
  const text = source.name("Alias");
  source.add(text, `${source.comment(own, { codec, tags })}export type ${text} = ${inner.text};`);
  const sample = (scene) => inner.sample(within(scene, own, codec));
  return source.offer({ ...inner, text, sample }, codec);
}
