/** Prints how an object with few fields is read: by a loop of its own, with one line for each. */
import type { Definition } from "../../wire/shapes.js";
import type { Printer } from "../code/printer.js";
import { literal } from "../code/syntax.js";
import { isNarrow, withWrapped } from "./layout.js";
import type { Layout, Slot } from "./layout.js";
import { routesOf } from "./routes.js";
import { read } from "./values.js";

const WATCHED = new WeakMap<Printer, Set<Definition>>();

/** Only a table can watch for what would make a union choose another member: its keys, or a second tag. */
export function hasOwnLoop(printer: Printer, definition: Definition, layout: Layout): boolean {
  let watched = WATCHED.get(printer);
  if (!watched) {
    const { labels, candidates } = printer.contents;
    const wary = [...labels.keys()].flatMap(({ body }) =>
      body.kind === "union" ? routesOf(body).wary : [],
    );
    WATCHED.set(printer, (watched = withWrapped([...candidates, ...wary])));
  }
  return isNarrow(layout) && !watched.has(definition);
}

/** The statements that declare `variables` and fill them. Of a repeated key the last one stays, as in `JSON.parse`. */
export function keyLoop(
  printer: Printer,
  definition: Definition,
  { slots, others }: Layout,
  variables: ReadonlyMap<Slot, string>,
): string[] {
  const table = printer.call("wordTable", ...slots.map(({ key }) => literal(key.name)));
  const keys = printer.constant(printer.stemOf(definition), "Keys", `/* @__PURE__ */ ${table}`);
  const branches = slots.map((slot) => {
    const variable = variables.get(slot);
    const value = variable ? `${variable} = ${valueOf(printer, slot)}` : valueOf(printer, slot);
    return `if (key.name === ${literal(slot.key.name)}) ${value};`;
  });
  const other = others === "skip" ? printer.call("skipValue", "scan") : printer.call("giveUp");
  const checks = [...variables].flatMap(([{ use }, name]) =>
    use ? [] : `${printer.call("defined", name)};`,
  );
  const loop = [
    `while ((key = ${printer.call("nextKey", "scan", keys, "key")}))`,
    `${[...branches, other].join(" else ")};`,
  ];
  const mayRecur = definition.cycle !== undefined;
  return [
    `let ${[...variables.values(), "key"].join(", ")};`,
    ...(mayRecur ? [`${printer.call("descendInto", "scan")};`, ...loop, "scan.depth--;"] : loop),
    ...checks,
  ];
}

function valueOf(printer: Printer, { shape, need }: Slot): string {
  const value = shape ? read(printer, shape) : printer.call("skipValue", "scan");
  return need === "loose" ? `${printer.call("takesNull", "scan")} ? undefined : ${value}` : value;
}
