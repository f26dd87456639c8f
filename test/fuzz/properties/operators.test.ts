// An operator that keeps a type's meaning keeps its wire form too, or there is a diagnostic.
import { DEFAULTS, inherit, randomOptions } from "../model/options.js";
import { Source } from "../model/source.js";
import { anyType } from "../model/types.js";
import { generateAll, property } from "./batches.js";
import { differenceOf } from "./behaviour.js";

const HELPERS = `import type * as Fest from "type-fest";
import type { Inner } from "./types0.js";
import type { Renamed } from "./types4.js";
type Same<V> = V;
type Inferred<V> = V extends infer U ? U : never;
type Item<V> = V extends readonly (infer U)[] ? U : never;
type Copy<V> = { [K in keyof V]: V[K] };
type Rekeyed<V> = { [K in keyof V as K]: V[K] };
interface Box<V> { held: V }
`;

/** These suit every type. `$` is the operand. */
const OF_ANY = `Same<$>; Inferred<$>; NoInfer<$>; Exclude<$, never>; Extract<$, unknown>; ($ | never);
  ($ & unknown); [$][0]; Item<Array<$>>; Array<$>[number]; Box<$>["held"]; Record<string, $>[string];
  ReturnType<() => $>; Awaited<Promise<$>>; Parameters<(held: $) => void>[0]; Fest.ValueOf<Box<$>>;
  Fest.IterableElement<Set<$>>; Fest.If<true, $, never>`;

/** These would make `{}` of `unknown`, or drop a `null`. */
const OF_PRESENT = `NonNullable<$>; Readonly<$>; Copy<$>; Exclude<$ | null, null>; Fest.Simplify<$>;
  Fest.Writable<$>; Fest.ReadonlyDeep<$>; Fest.WritableDeep<$>; Fest.SimplifyDeep<$>`;

/** These suit the object whose one field, `v`, holds the type. */
const OF_HOLDER = `Readonly<$>; Copy<$>; Rekeyed<$>; Pick<$, "v">; Omit<$ & { w: 1 }, "w">; ($ & {});
  Fest.Simplify<$>; Fest.Merge<{ v: 1 }, $>; Fest.Except<$ & { w: 1 }, "w">; Fest.SetReadonly<$, "v">;
  Fest.OverrideProperties<$, {}>; Fest.DistributedOmit<$, never>; Fest.OmitIndexSignature<$>;
  Fest.ReadonlyDeep<$>; Fest.WritableDeep<$>; Fest.SimplifyDeep<$>`;

function makeCase(seed: number) {
  // Every third seed would give stray options, and mostly errors.
  const source = new Source(seed * 3 + 1);
  const { random } = source;
  const made = anyType({ source, depth: 2, open: [] });
  const inner = random.chance(0.7) ? (source.reusable.at(-1) ?? made) : made;
  source.add("Inner", `export type Inner = ${inner.text};`, 0);

  const apply = (operators: string, operand: string) =>
    random.pick(operators.split(/;\s+/)).replace("$", () => operand);
  let type = random.pick(["Inner", "Renamed"]);
  for (let left = random.below(3); left > 0; left--)
    type = apply(!inner.takesNull && random.chance(0.6) ? OF_PRESENT : OF_ANY, type);
  type = `{ v: ${type} }`;
  for (let left = random.below(3); left > 0; left--) type = apply(OF_HOLDER, type);

  const options = randomOptions(random, 0.5);
  const comment = source.comment(options, { codec: true });
  const declaration = random.chance(0.2)
    ? `type Base = ${type};\n${comment}export interface Holder extends Base {}`
    : `${comment}export type Holder = ${type};`;
  const files = (holder: string) => [
    ...source.files(),
    HELPERS + holder,
    `export type { Inner as Passed } from "./types0.js";`,
    `export type { Passed as Renamed } from "./types3.js";`,
  ];
  const sample = (scene) => {
    const { value, wire } = inner.sample({ ...scene, options: inherit(DEFAULTS, options) });
    return { value: { v: value }, wire: { v: wire } };
  };
  const plain = files(`${comment}export type Holder = { v: Inner };`);
  return { seed, type, sample, plain, wrapped: files(declaration) };
}

/** A mapped type makes a plain object of a class that has no methods. */
const withoutClasses = (shown: string) => shown.replace(/[\p{L}\d$_]+\{/gu, "{");

property("operators keep the wire form", (seeds, count) => {
  const cases = seeds.map(makeCase);
  const { diagnosticsOf, isRefused, load } = generateAll(
    Object.fromEntries(
      cases.flatMap(({ seed, plain, wrapped }) => [
        [`plain${seed}`, plain],
        [`wrapped${seed}`, wrapped],
      ]),
    ),
  );
  return cases.flatMap(({ seed, type, sample }) => {
    const [plain, wrapped] = [`plain${seed}`, `wrapped${seed}`];
    if (isRefused(plain)) return (count("refused without the operators"), []);
    if (isRefused(wrapped)) return (count("refused with them"), []);
    const [expected, actual] = [plain, wrapped]
      .map(load)
      .map((exports) => ({ codec: exports.HolderCodec, exports }));
    const differences = differenceOf([expected, actual], sample, seed, count, withoutClasses);
    const isWarned = diagnosticsOf(wrapped).some((text) => !diagnosticsOf(plain).includes(text));
    if (isWarned && differences.length > 0) return (count("changed, with a warning"), []);
    count("compared");
    return differences.map((difference) => `seed ${seed}, ${type}: ${difference}`);
  });
});
