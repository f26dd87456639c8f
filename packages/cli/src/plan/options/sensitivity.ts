/** Which of the inherited options make a difference to a type. */
import { applyCase } from "../../model/case.js";
import { childTypes } from "../../model/model.js";
import type { Declaration, Type } from "../../model/model.js";
import { INHERITED_OPTIONS } from "../../model/options.js";
import type { InheritedName, Options } from "../../model/options.js";
import { DEFAULTS } from "./inherited.js";
import type { Inherited } from "./inherited.js";
import { optionsOfPreset } from "./presets.js";
import { scalarFor } from "./scalar-forms.js";

/** One option with one value. A set of them is a bit mask. */
interface Setting {
  name: keyof Inherited;
  /** Absent for `preset` and `package`, where it stands for any value. */
  value?: unknown;
  bit: bigint;
}

const SETTINGS: Setting[] = [
  ...Object.entries(INHERITED_OPTIONS).flatMap(([name, [, ...values]]) =>
    values.map((value) => ({ name: name as InheritedName, value })),
  ),
  { name: "preset" as const },
  { name: "package" as const },
].map((setting, index) => ({ ...setting, bit: 2n << BigInt(index) }));

/** Not an option: the type holds a type parameter. */
const HOLDS_PARAMETER = 1n;

/** Whether a setting changes this very node. Any option that is not named here is taken to change objects. */
function changes(
  { name, value }: Setting,
  type: Type,
  declarations: readonly Declaration[],
): boolean {
  if (type.kind === "primitive") {
    const changed =
      scalarFor(type.name, { ...DEFAULTS, [name]: value }) !== scalarFor(type.name, DEFAULTS);
    return changed || (name === "nulls" && type.name === "Uint8Array");
  }
  const isObject = type.kind === "object";
  switch (name) {
    case "rename": {
      const renames = (field: string): boolean =>
        applyCase(field, value as Inherited["rename"]) !== field;
      // A union renames the tag of members that stop the option.
      if (type.kind === "union") {
        const fixed = type.members.flatMap((each) => {
          const declaration = each.kind === "reference" ? declarations[each.id] : undefined;
          return declaration?.annotations.codec ? [declaration.type] : [];
        });
        const [first] = fixed;
        const mayBeTag = (field: string): boolean =>
          fixed.every(
            (each) => each.kind !== "object" || each.properties.some(({ name }) => name === field),
          );
        return (
          fixed.length > 1 &&
          (first?.kind !== "object" ||
            first.properties.some(({ name }) => renames(name) && mayBeTag(name)))
        );
      }
      return (
        isObject &&
        type.properties.some(
          ({ name, key, annotations: { options } }) =>
            !key && !options.name && !options.path && !options.rename && renames(name),
        )
      );
    }
    case "nulls":
      if (isObject)
        return (
          type.indexes.length > 0 ||
          type.properties.some(
            (each) =>
              each.optional ||
              !isAlwaysThere(each.type, declarations) ||
              each.annotations.options.default !== undefined,
          )
        );
      return type.kind === "array" || type.kind === "set" || type.kind === "map";
    case "unknownValues":
      return type.kind === "union";
    case "enum":
      return type.kind === "enumMember";
    case "number":
    case "bigint":
      if (name === "bigint" && (isObject || type.kind === "union")) return true;
      return type.kind === "literal" && typeof type.value === name;
    case "date":
    case "bytes":
      return false;
    case "preset":
    case "package":
      return (
        type.kind === "union" ||
        type.kind === "enumMember" ||
        (name === "preset" && (isObject || type.kind === "map"))
      );
    default:
      return (
        isObject ||
        type.kind === "wrapped" ||
        (type.kind === "union" && type.members.some((each) => each.kind === "reference"))
      );
  }
}

/** Whether a type is known to allow neither `null` nor `undefined`. */
function isAlwaysThere(type: Type, declarations: readonly Declaration[], depth = 0): boolean {
  const inner = (child: Type | undefined): boolean =>
    child !== undefined && depth < 8 && isAlwaysThere(child, declarations, depth + 1);
  switch (type.kind) {
    case "primitive":
      return type.name !== "unknown" && type.name !== "undefined";
    case "literal":
      return type.value !== null;
    case "reference": {
      const declaration = declarations[type.id];
      return !declaration?.annotations.options.transparent && inner(declaration?.type);
    }
    case "annotated":
      return !type.annotations.options.transparent && inner(type.type);
    case "union":
    case "converted":
      return childTypes(type).every(inner);
    default:
      return type.kind !== "parameter";
  }
}

function maskOf(options: Options): bigint {
  const set = { ...optionsOfPreset(options.preset), ...options };
  if (options.preset === "lenient") delete set.preset;
  return SETTINGS.reduce((mask, { name, bit }) => (name in set ? mask | bit : mask), 0n);
}

export class Sensitivity {
  readonly #declarations: readonly Declaration[];
  readonly #ofDeclaration: bigint[];
  readonly #ofNode = new Map<Type, bigint>();
  readonly #ofType = new Map<Type, bigint>();

  constructor(declarations: readonly Declaration[]) {
    this.#declarations = declarations;
    this.#ofDeclaration = declarations.map(() => 0n);
    const users = declarations.map(() => new Set<number>());
    const collect = (type: Type, user: number): void => {
      if (type.kind === "reference") users[type.id]?.add(user);
      for (const child of childTypes(type)) collect(child, user);
    };
    declarations.forEach(({ type }, id) => collect(type, id));
    // A set visits what is added to it meanwhile, so this runs until nothing changes.
    const pending = new Set(declarations.keys());
    for (const id of pending) {
      pending.delete(id);
      const { type, annotations, parameters } = declarations[id] as Declaration;
      const mask =
        [type, ...parameters.flatMap((each) => each.default ?? [])].reduce(
          (all, each) => all | this.#compute(each),
          0n,
        ) & ~maskOf(annotations.options);
      if (mask === this.#ofDeclaration[id]) continue;
      this.#ofDeclaration[id] = mask;
      for (const user of users[id] ?? []) pending.add(user);
    }
  }

  /** The same text for all options under which `type` has the same plan. */
  keyOf(type: Type, options: Inherited): string {
    return activeIn(this.#of(type), options)
      .map(({ name }) => `${name}=${options[name]}`)
      .join();
  }

  holdsParameter(type: Type): boolean {
    return (this.#of(type) & HOLDS_PARAMETER) !== 0n;
  }

  /** The options that would change a declaration, if they reached it. */
  wouldChange(id: number, options: Inherited): (keyof Inherited)[] {
    return activeIn(this.#ofDeclaration[id] ?? 0n, options).map(({ name }) => name);
  }

  #of(type: Type): bigint {
    const mask = this.#ofType.get(type) ?? this.#compute(type);
    this.#ofType.set(type, mask);
    return mask;
  }

  #compute(type: Type): bigint {
    let own = this.#ofNode.get(type);
    if (own === undefined) {
      own = SETTINGS.reduce(
        (mask, setting) => (changes(setting, type, this.#declarations) ? mask | setting.bit : mask),
        0n,
      );
      this.#ofNode.set(type, own);
    }
    const below = (child: Type, options: Options = {}): bigint =>
      this.#compute(child) & ~(Object.keys(options).length > 0 ? maskOf(options) : 0n);
    if (type.kind === "parameter") return HOLDS_PARAMETER;
    if (type.kind === "annotated") return below(type.type, type.annotations.options);
    if (type.kind === "object") {
      const masks = [
        ...type.properties.map((each) =>
          below(each.type, { ...each.ownerOptions, ...each.annotations.options }),
        ),
        ...type.properties.flatMap(({ key }) => (key ? below(key) : [])),
        ...type.indexes.map((each) => below(each.value)),
      ];
      return masks.reduce((all, mask) => all | mask, own);
    }
    if (type.kind === "reference") {
      const { annotations, isInstance } = this.#declarations[type.id] as Declaration;
      const mask = this.#ofDeclaration[type.id] ?? 0n;
      own |=
        (annotations.codec ? 0n : mask & ~HOLDS_PARAMETER) |
        (isInstance ? mask & HOLDS_PARAMETER : 0n);
    }
    return childTypes(type).reduce((all, child) => all | below(child), own);
  }
}

function activeIn(mask: bigint, options: Inherited): Setting[] {
  return SETTINGS.filter(
    ({ name, value, bit }) =>
      mask & bit && (value === undefined ? options[name] !== undefined : options[name] === value),
  );
}
