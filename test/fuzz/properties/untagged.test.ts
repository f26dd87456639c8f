// The promises of docs/unions.md for unions without a tag, judged by a model that ranks no members.
import { outcomeOf, show } from "../support/outcome.js";
import { Random } from "../support/random.js";
import { generateAll, property } from "./batches.js";
import { declaredPaths, fits, isObject, textOf, unionType, valueOf } from "./untagged-types.js";
import type { ObjectType, Type } from "./untagged-types.js";

const VALUES = 300;

type Union = ReturnType<typeof unionType>;

function valueAt(value, path: string) {
  return path
    .split(".")
    .slice(1)
    .reduce((part, key) => part?.[key], value);
}

/** Whether all that `part` holds stands at the same place in `whole`. */
function isPartOf(part, whole): boolean {
  if (typeof part !== "object" || part === null) return part === whole;
  if (Array.isArray(part) ? part.length !== whole?.length : !isObject(whole)) return false;
  return Object.keys(part).every((key) => isPartOf(part[key], whole[key]));
}

/** A member that has its required keys and literals, and declares all of the result and more of the input. */
function isFuller(member: ObjectType, input, result): boolean {
  const isRecognised = member.fields.every(({ key, optional, type }) =>
    key in input ? type.kind !== "leaf" || !type.isLiteral || fits(type, input[key]) : optional,
  );
  const declared = member.fields.filter(({ key }) => key in input);
  const keepsAll = Object.keys(result).every((name) =>
    declared.some(
      ({ key, type }) => key === name && fits(type, input[key]) && type.kind === "leaf",
    ),
  );
  return isRecognised && keepsAll && declared.length > Object.keys(result).length;
}

function faultInResult(type: Union, input, result): string | undefined {
  if (!fits(type, result)) return "which is not of the type";
  if (!fits(type, input) || !isPartOf(result, input)) return "which the input does not hold";
  const lost = declaredPaths(type, input, fits).find((path) => valueAt(result, path) === undefined);
  if (lost) return `without ${lost}, which a member that fits declares`;
  const fuller = type.members.find((member) => isFuller(member, input, result));
  return fuller && `though ${textOf(fuller)} is fuller`;
}

/** Whether some union on the way sees a key that a member declares, and no member that fits keeps. */
function hasDisputedKey(type: Type, value): boolean {
  if (type.kind === "leaf") return false;
  if (type.kind === "array") return value.some((item) => hasDisputedKey(type.item, item));
  if (type.kind === "object")
    return type.fields.some(
      ({ key, type: each }) => key in value && hasDisputedKey(each, value[key]),
    );
  const kept = declaredPaths(type, value, fits);
  return (
    declaredPaths(type, value, () => true).some((path) => !kept.includes(path)) ||
    type.members.some((member) => fits(member, value) && hasDisputedKey(member, value))
  );
}

property("a union without a tag loses nothing", (seeds, count) => {
  const cases = seeds.map((seed) => {
    const random = new Random(seed);
    return { seed, name: `case${seed}`, random, type: unionType(random, 2) };
  });
  const { diagnosticsOf, load } = generateAll(
    Object.fromEntries(
      cases.map(({ name, type }) => [name, [`/** @codec */\nexport type T = ${textOf(type)};`]]),
    ),
  );
  return cases.flatMap(({ seed, name, random, type }) => {
    const [diagnostic] = diagnosticsOf(name);
    if (diagnostic) return `seed ${seed}, ${textOf(type)}\n  ${diagnostic}`;
    count("compared");
    const { marshal, unmarshal } = load(name).TCodec;
    const directions = {
      read: (input) => unmarshal(JSON.stringify(input)),
      written: (input) => JSON.parse(marshal(input)),
    };
    for (let done = 0; done < VALUES; done++) {
      const noise = done % 3 === 0 ? 0 : 0.3;
      const input = valueOf(type, random, noise);
      const mayRefuse = noise > 0 && (!fits(type, input) || hasDisputedKey(type, input));
      for (const [verb, convert] of Object.entries(directions)) {
        const { ok, value, text } = outcomeOf(() => convert(input));
        count(ok ? "accepted" : fits(type, input) ? "refused for a fuller member" : "refused");
        const fault = ok ? faultInResult(type, input, value) : !mayRefuse && "for no reason";
        if (fault)
          return `seed ${seed}, ${textOf(type)}\n  ${show(input)} is ${verb} as ${text}, ${fault}`;
      }
    }
    return [];
  });
});
