/** Collects the functions of one output file. A function is printed when something first asks for its name. */
import { upperFirst } from "../../model/case.js";
import type { Definition } from "../../wire/shapes.js";
import { contentsOf } from "./contents.js";
import type { Contents } from "./contents.js";
import { exportsHalf } from "./halves.js";
import type { Half } from "./halves.js";
import { Scope } from "./scope.js";
import type { RuntimeName } from "./scope.js";
import type { EmitSettings } from "./settings.js";
import type { SharedPlan } from "./share.js";
import { camelCase, literal, lowerInitials } from "./syntax.js";

export const ROLES = ["fromJson", "toJson", "read", "write"] as const;
export type Role = (typeof ROLES)[number];

const HALVES: Record<Role, Half> = {
  fromJson: "read",
  toJson: "write",
  read: "read",
  write: "write",
};

/** Whether the output of a `@codec` type has its function of that role, for other outputs to import. */
function isOffered({ home }: Definition, role: Role): boolean {
  return home !== undefined && exportsHalf(home, HALVES[role]);
}

/** Prints a function of a definition, given its name. */
export type Emitter = (printer: Printer, definition: Definition, name: string) => string;

export function functionName(stem: string, role: Role): string {
  if (role === "write") return `put${upperFirst(stem)}`;
  return role === "read" ? `scan${upperFirst(stem)}` : stem + upperFirst(role);
}

/** Other files derive it from the name alone, so `ID` and `Id` must not share one. */
function codecStem(name: string): string {
  return /^[A-Z]{2}/.test(name) ? name : lowerInitials(name);
}

export class Printer {
  readonly scope: Scope;
  readonly contents: Contents;
  readonly #emitters: Record<Role, Emitter>;
  readonly #otherLabels: SharedPlan["otherLabels"];
  readonly #exported = new Set<Definition>();
  readonly #stems = new Map<Definition, string>();
  readonly #functions = new Map<
    Definition,
    Partial<Record<Role, { name: string; code: string[] }>>
  >();
  readonly #helpers = new Map<string, string>();
  readonly #pending: (() => void)[] = [];
  /** Where the constants and helpers go that are asked for now: just before the function that needs them. */
  #section: string[] = [];
  readonly #preamble = this.#section;
  /** The stem of the function that is being printed. */
  #owner = "";

  constructor(
    plan: SharedPlan,
    settings: EmitSettings,
    emitters: Record<Role, Emitter>,
    reservedNames: readonly string[],
  ) {
    this.contents = contentsOf(plan, settings);
    this.#emitters = emitters;
    this.#otherLabels = plan.otherLabels;
    for (const { definition, name, parameters } of plan.codecs) {
      this.#stems.set(definition, codecStem(name));
      if (parameters.length === 0) this.#exported.add(definition);
    }
    const ownNames = [...this.#stems.values()].flatMap((stem) =>
      ROLES.map((role) => functionName(stem, role)),
    );
    this.scope = new Scope(settings, [...reservedNames, ...ownNames]);
    for (const [definition, label] of this.contents.labels)
      if (!this.#stems.has(definition) && !this.contents.imported.has(definition))
        this.#stems.set(
          definition,
          this.scope.declare(camelCase(label), "FromJson").slice(0, -"FromJson".length),
        );
  }

  runtime(name: RuntimeName): string {
    return this.scope.runtime(name);
  }

  call(name: RuntimeName, ...args: string[]): string {
    return `${this.scope.runtime(name)}(${args.join(", ")})`;
  }

  stemOf(definition: Definition): string {
    return this.#stems.get(definition) ?? codecStem(upperFirst(definition.home?.name ?? "value"));
  }

  functionOf(definition: Definition, role: Role): string {
    const wanted = functionName(this.stemOf(definition), role);
    const specifier = this.contents.imported.get(definition);
    if (specifier !== undefined && isOffered(definition, role))
      return this.scope.codec(specifier, wanted);

    const functions = this.#functions.get(definition) ?? {};
    this.#functions.set(definition, functions);
    if (functions[role]) return functions[role].name;
    const isReserved =
      specifier === undefined && (role === "fromJson" || this.#isCodec(definition));
    const entry = (functions[role] = {
      name: isReserved ? wanted : this.scope.declare(wanted),
      code: [] as string[],
    });
    this.#pending.push(() => {
      this.#section = entry.code;
      this.#owner = this.stemOf(definition);
      const code = this.#emitters[role](this, definition, entry.name);
      const isExported = this.#exported.has(definition) && isOffered(definition, role);
      entry.code.push(this.#sharingNote(definition, role) + (isExported ? `export ${code}` : code));
    });
    return entry.name;
  }

  /** Says why a field of one type is converted by the function of another. */
  #sharingNote(definition: Definition, role: Role): string {
    const others = this.#otherLabels.get(definition) ?? [];
    if (others.length === 0 || (role !== "fromJson" && role !== "toJson")) return "";
    const names = others.slice(0, 3).map((label) => upperFirst(camelCase(label)));
    return `// Also for ${names.join(", ")}${others.length > 3 ? " and others" : ""}.\n`;
  }

  #isCodec(definition: Definition): boolean {
    return this.#exported.has(definition) || (definition.home?.parameters.length ?? 0) > 0;
  }

  /** A top-level constant or function, printed once for each `key`. */
  helper(key: string, stem: string, suffix: string, print: (name: string) => string): string {
    let name = this.#helpers.get(key);
    if (name === undefined) {
      // A namesake is told apart by the type that first needs it, which says more than a number.
      const isClear =
        this.scope.isFree(stem + suffix) || stem.toLowerCase().includes(this.#owner.toLowerCase());
      name = this.scope.declare(isClear ? stem : this.#owner + upperFirst(stem), suffix);
      this.#helpers.set(key, name);
      this.#section.push(print(name));
    }
    return name;
  }

  constant(stem: string, suffix: string, value: string, type?: string): string {
    return this.helper(
      value,
      stem,
      suffix,
      (name) => `const ${name}${type ? `: ${type}` : ""} = ${value};`,
    );
  }

  /** A constant that many functions use, and that so stands at the top of the file. */
  sharedConstant(stem: string, value: string): string {
    const section = this.#section;
    this.#section = this.#preamble;
    const name = this.helper(`shared ${value}`, stem, "", (each) => `const ${each} = ${value};`);
    this.#section = section;
    return name;
  }

  /** Reads a property, which every object may inherit. */
  get(object: string, key: string): string {
    return key in Object.prototype
      ? this.call("own", object, literal(key))
      : `${object}[${literal(key)}]`;
  }

  set(object: string, key: string, value: string): string {
    return key in Object.prototype
      ? `${this.call("setOwn", object, literal(key), value)};`
      : `${object}[${literal(key)}] = ${value};`;
  }

  /** The helpers that the exported functions need, and then all functions, definition by definition. */
  printFunctions(): { preamble: string[]; functions: string[] } {
    for (const print of this.#pending) print();
    const functions = [...this.contents.labels.keys()].flatMap((definition) =>
      ROLES.flatMap((role) => this.#functions.get(definition)?.[role]?.code ?? []),
    );
    return { preamble: this.#preamble, functions };
  }
}
