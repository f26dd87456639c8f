/** The names of one output file, and its imports, which are printed last: only the used ones, aliased on a clash. */
import * as runtime from "@polycodegen/runtime";
import type { Export } from "../../model/model.js";
import type { EmitSettings } from "./settings.js";
import { camelCase, isIdentifier, list, literal } from "./syntax.js";

const RUNTIME_TYPES = [
  "Choices",
  "OwnType",
  "Codec",
  "Decoder",
  "Encoder",
  "Fields",
  "FixedText",
  "Guard",
  "Handlers",
  "JsonValue",
  "Key",
  "Place",
  "Put",
  "Scan",
  "Random",
  "Step",
  "Tagged",
  "WireCodec",
  "WireDecoder",
  "WireEncoder",
  "WithJsonSchema",
] as const;
export type RuntimeName = keyof typeof runtime | (typeof RUNTIME_TYPES)[number];

const KEYWORDS = `arguments await break case catch class const continue debugger default delete do else enum eval export
  extends false finally for function if implements import in instanceof interface let new null package private protected
  public return static super switch this throw true try typeof undefined var void while with yield exports require module`;
/** The globals that generated code may mention. An import with such a name gets another. */
const GLOBALS = `Array ArrayBuffer BigInt Boolean Date Error Extract Infinity JSON Map Math NaN Number Object Record
  Reflect RegExp Set String Symbol URL Uint8Array globalThis BigInt64Array BigUint64Array Float16Array Float32Array
  Float64Array Int8Array Int16Array Int32Array Uint8ClampedArray Uint16Array Uint32Array`;
/** The variables and parameters that emitters write without asking `local` for a name. */
const LOCALS =
  "at content depth fields handlers index item items json key likely match name parent part scan tag text value";

export class Scope {
  readonly #settings: EmitSettings;
  readonly #taken = new Set([KEYWORDS, GLOBALS, LOCALS].flatMap((words) => words.split(/\s+/)));
  readonly #locals = new Set<string>();
  readonly #typeParameters = new Map<string, string>();
  readonly #reserved: ReadonlySet<string>;
  readonly #imports = new Map<string, Map<string, { local: string; isType: boolean }>>();

  /** `reserved` are the names that cannot give way: the file's exports, and the user's type parameters. */
  constructor(settings: EmitSettings, reserved: readonly string[]) {
    this.#settings = settings;
    this.#reserved = new Set(reserved);
    for (const name of [...reserved, ...Object.keys(runtime), ...RUNTIME_TYPES])
      this.#taken.add(name);
  }

  isFree(name: string): boolean {
    return !this.#taken.has(name) && !this.#locals.has(name);
  }

  /** A new top-level name. */
  declare(stem: string, suffix = ""): string {
    let name = stem + suffix;
    for (let count = 2; !this.isFree(name); count++) name = `${stem}${count}${suffix}`;
    this.#taken.add(name);
    return name;
  }

  /** A name for a variable of one function, which has used the names in `used`. */
  local(words: string, used: Set<string>): string {
    const wanted = camelCase(words);
    const stem = this.#taken.has(wanted) ? `${wanted}Value` : wanted;
    let name = stem;
    for (let count = 2; this.#taken.has(name) || used.has(name); count++) name = `${stem}${count}`;
    used.add(name);
    this.#locals.add(name);
    return name;
  }

  /** A type parameter that generated code adds to a function. */
  typeParameter(stem: string): string {
    const name = this.#typeParameters.get(stem) ?? this.declare(stem);
    this.#typeParameters.set(stem, name);
    return name;
  }

  /** A global type, which one of the user's type parameters may hide. */
  globalType(name: string): string {
    return this.#reserved.has(name) ? `globalThis.${name}` : name;
  }

  runtime(name: RuntimeName): string {
    const isType = (RUNTIME_TYPES as readonly string[]).includes(name);
    return this.#import(this.#settings.runtimeSpecifier, name, isType, () =>
      this.#reserved.has(name) ? this.declare(name) : name,
    );
  }

  /** A class or converter; or with `isType`, a type. */
  source(exported: Export, isType = false): string {
    const { file, name, members, localName, ambientModule, provider, argument } = exported;
    if (provider === "global")
      return [
        ...(GLOBALS.split(/\s+/).includes(name) ? [] : ["globalThis"]),
        name,
        ...members,
      ].join(".");
    if (provider === "runtime") {
      const passed = Array.isArray(argument) ? list(argument) : argument && this.source(argument);
      return `${this.runtime(name as RuntimeName)}(${passed ?? ""})`;
    }
    const from =
      ambientModule === undefined
        ? this.#settings.sourceImport(file, name, isType)
        : { specifier: ambientModule, name };
    const local = this.#import(from.specifier, from.name, isType, () =>
      this.declare(
        isIdentifier(localName) || /^\p{ID_Start}\p{ID_Continue}*$/u.test(localName)
          ? localName
          : "Imported",
      ),
    );
    return [local, ...members].join(".");
  }

  /** A function or a type of another output file. */
  codec(specifier: string, name: string, isType = false): string {
    return this.#import(specifier, name, isType, () => this.declare(name));
  }

  #import(specifier: string, name: string, isType: boolean, localName: () => string): string {
    const names =
      this.#imports.get(specifier) ?? new Map<string, { local: string; isType: boolean }>();
    this.#imports.set(specifier, names);
    const entry = names.get(name) ?? { local: localName(), isType };
    names.set(name, entry);
    entry.isType &&= isType;
    return entry.local;
  }

  printImports(): string {
    const { runtimeSpecifier } = this.#settings;
    const rank = (specifier: string): string => (specifier === runtimeSpecifier ? "" : specifier);
    const specifiers = [...this.#imports].sort(([a], [b]) => (rank(a) < rank(b) ? -1 : 1));
    return specifiers
      .flatMap(([specifier, names]) =>
        [false, true].flatMap((isType) => {
          const parts = [...names]
            .filter(([, entry]) => entry.isType === isType)
            .sort(([a], [b]) => (a < b ? -1 : 1))
            .map(([name, { local }]) =>
              name === local
                ? name
                : `${/^[\p{ID_Continue}$]+$/u.test(name) ? name : literal(name)} as ${local}`,
            );
          return parts.length > 0
            ? `import ${isType ? "type " : ""}{ ${parts.join(", ")} } from ${literal(specifier)};`
            : [];
        }),
      )
      .join("\n");
  }
}
