/** Which definitions one output file holds, what they are called there, and which of them trials run. */
import { childrenOf, reachableFrom, trialsIn } from "../../wire/graph.js";
import { derives } from "../../wire/module.js";
import type { ModulePlan } from "../../wire/module.js";
import { isFlatPart } from "../../wire/objects.js";
import type { Definition } from "../../wire/shapes.js";
import { numberArrayLengths } from "../../wire/verbatim.js";
import { isOneSided } from "./halves.js";
import { labelsOf } from "./labels.js";
import { definitionsIn, matchedIn, rootsOf } from "./roots.js";
import type { EmitSettings } from "./settings.js";
import { vastAmong } from "./vast.js";

export interface Contents {
  /** In the order in which they are printed, each with the words of its name. */
  labels: Map<Definition, string>;
  /** Where each definition that another output holds is imported from. */
  imported: Map<Definition, string>;
  /** Those that an untagged union may try, and that so count the keys they drop. */
  scored: Set<Definition>;
  /** The members that it tries. */
  candidates: Set<Definition>;
  /** The arrays of numbers that are likely to be long. */
  tables: Set<Definition>;
  /** Those that hold tables of numbers, where the time goes to the numbers and not to the keys. */
  bulky: Set<Definition>;
  /** The `@codec` types that are too large for a fast path. */
  vast: Set<Definition>;
  /** One of each cycle among the scored, whose outcomes are kept so that time stays linear. */
  remembered: Set<Definition>;
}

function triedBy({ body }: Definition): Definition[] {
  return body.kind === "union"
    ? definitionsIn([body.reading, body.writing].flatMap(trialsIn).flat())
    : [];
}

/** The objects that are flattened into a definition, with the aliases on the way to them. */
function flatPartsOf({ body }: Definition): Definition[] {
  const parts = (body.kind === "object" ? body.entries : []).flatMap((entry) =>
    entry.role === "flatten" && isFlatPart(entry.shape, entry.whenEmpty) ? entry.shape : [],
  );
  return [...reachableFrom(definitionsIn(parts), (part) => part.body.kind === "alias")];
}

export function contentsOf(plan: ModulePlan, settings: EmitSettings): Contents {
  const { file, codecs } = plan;
  const roots = rootsOf(plan);
  // The fast paths spell out a flattened object's fields in its parent, and so need their functions.
  const flattened = new Set([...reachableFrom(roots)].flatMap(flatPartsOf));
  const imported = new Map<Definition, string>();
  // The half that another output leaves out is printed here, if it is needed.
  // So are the guards and samples, which may call the steps of its parts.
  const derived = (["guard", "sample"] as const).filter((each) =>
    codecs.some(({ declaration }) => derives(declaration, each)),
  );
  const lacksDerived = ({ home }: Definition): boolean =>
    home !== undefined && derived.some((each) => !derives(home, each));
  const isPrinted = (each: Definition): boolean =>
    !imported.has(each) || isOneSided(each) || lacksDerived(each);
  const isHere = (definition: Definition): boolean => {
    const home = flattened.has(definition) ? file : (definition.home?.span.file ?? file);
    const specifier = home === file ? undefined : settings.codecSpecifier(home);
    if (specifier !== undefined) imported.set(definition, specifier);
    return isPrinted(definition);
  };
  const own = [...reachableFrom(roots, isHere)].filter(isPrinted);

  // Another file's functions do not count dropped keys, so what a trial reaches is copied.
  const scored = reachableFrom([...own.flatMap(triedBy), ...matchedIn(plan)]);
  for (const definition of scored) imported.delete(definition);
  const labels = labelsOf(roots, new Set([...reachableFrom(roots, isPrinted)].filter(isPrinted)));
  const candidates = new Set([...labels.keys()].flatMap(triedBy));
  return {
    labels,
    imported,
    scored,
    candidates,
    tables: tablesAmong(labels.keys(), roots),
    bulky: holdingTables([...labels.keys()]),
    vast: vastAmong(codecs.map(({ definition }) => definition)),
    remembered: cycleBreakers(scored),
  };
}

function depthOfNumbers(definition: Definition): number {
  return numberArrayLengths({ kind: "ref", definition }, "writing")?.length ?? 0;
}

/** Unions are mostly messages, whose flat arrays are short, and not worth the size of the code for long ones. */
function tablesAmong(
  definitions: Iterable<Definition>,
  roots: readonly Definition[],
): Set<Definition> {
  const all = new Set(definitions);
  const outsideUnions = reachableFrom(roots, (each) => all.has(each) && each.body.kind !== "union");
  return new Set(
    [...all].filter(
      (each) =>
        depthOfNumbers(each) > (outsideUnions.has(each) && each.body.kind !== "tuple" ? 0 : 1),
    ),
  );
}

function holdingTables(definitions: readonly Definition[]): Set<Definition> {
  const found = new Set(definitions.filter((each) => depthOfNumbers(each) > 1));
  for (let size = 0; size < found.size;) {
    size = found.size;
    for (const each of [...definitions].reverse())
      if (childrenOf(each).some((child) => found.has(child))) found.add(each);
  }
  return found;
}

function cycleBreakers(scored: ReadonlySet<Definition>): Set<Definition> {
  const breakers = new Set<Definition>();
  const states = new Map<Definition, "open" | "closed">();
  const pending = [...scored]
    .filter(({ cycle }) => cycle !== undefined)
    .reverse()
    .map((definition) => ({ definition, leaving: false }));
  for (let step; (step = pending.pop());) {
    const { definition, leaving } = step;
    if (leaving) states.set(definition, "closed");
    else if (states.get(definition) === "open") breakers.add(definition);
    if (states.has(definition)) continue;
    states.set(definition, "open");
    pending.push({ definition, leaving: true });
    // A trial remembers its own outcome.
    const tried = triedBy(definition);
    for (const child of childrenOf(definition))
      if (child.cycle === definition.cycle && !tried.includes(child))
        pending.push({ definition: child, leaving: false });
  }
  return breakers;
}
