// Looks up the text of a parsed value. Nothing is scanned until a bigint or a raw field asks.
import type { Key } from "../core/error.js";
import { isObject } from "../core/json.js";
import type { Place, Run } from "../core/place.js";
import { endOfValue, indexChildren, startOfValue } from "./scan.js";

type Children = ReturnType<typeof indexChildren>;

interface SourceIndex {
  readonly text: string;
  readonly ends: Int32Array;
  /** By the position of their container. */
  readonly children: Map<number, Children>;
  readonly starts: WeakMap<Place, number | undefined>;
}

const INDEX_BY_RUN = /* @__PURE__ */ new WeakMap<Run, SourceIndex>();
const HIDDEN_FRACTIONS_BY_RUN = /* @__PURE__ */ new WeakMap<Run, boolean>();

function indexOf(run: Run): SourceIndex | undefined {
  const { text } = run;
  if (text === undefined) return undefined;
  let index = INDEX_BY_RUN.get(run);
  if (!index) {
    index = { text, ends: new Int32Array(text.length), children: new Map(), starts: new WeakMap() };
    INDEX_BY_RUN.set(run, index);
  }
  return index;
}

function childrenAt(index: SourceIndex, start: number): Children {
  let children = index.children.get(start);
  if (!children)
    index.children.set(start, (children = indexChildren(index.text, start, index.ends)));
  return children;
}

function locate(index: SourceIndex, parent: Place, key: Key): number | undefined {
  if (!parent.parent) return startOfValue(index.text, 0);
  if (!index.starts.has(parent)) index.starts.set(parent, locate(index, parent.parent, parent.key));
  const start = index.starts.get(parent);
  if (start === undefined) return undefined;
  const children = childrenAt(index, start);
  return children instanceof Map ? children.get(String(key)) : children[Number(key)];
}

function textAt({ text, ends }: SourceIndex, start: number): string {
  return text.slice(start, endOfValue(text, start, ends));
}

/** The exact text of a value, unless the input came already parsed. */
export function sourceText(parent: Place, key: Key): string | undefined {
  const index = indexOf(parent.run);
  const start = index && locate(index, parent, key);
  return index && start !== undefined ? textAt(index, start) : undefined;
}

/** Like `sourceText`, for a value that may be flattened, and so hold only some keys of its text. */
export function subsetText(json: unknown, parent: Place, key: Key): string | undefined {
  const index = indexOf(parent.run);
  const start = index && locate(index, parent, key);
  if (!index || start === undefined) return undefined;
  const children = isObject(json) && childrenAt(index, start);
  if (!(children instanceof Map) || children.size === Object.keys(json as object).length)
    return textAt(index, start);
  const kept = [...children].filter(([name]) => Object.prototype.hasOwnProperty.call(json, name));
  return `{${kept.map(([name, pos]) => `${JSON.stringify(name)}:${textAt(index, pos)}`).join()}}`;
}

/** Whether the text could hold a fraction, such as `1.00000000000000001`, that parses as an integer. */
export function mayHideFractions(run: Run): boolean {
  if (run.text === undefined) return false;
  const test = (text: string): boolean => /\d{8}\.|\.\d{8}|\d[eE]-/.test(text);
  if (run.text.length < 512) return test(run.text);
  if (!HIDDEN_FRACTIONS_BY_RUN.has(run)) HIDDEN_FRACTIONS_BY_RUN.set(run, test(run.text));
  return HIDDEN_FRACTIONS_BY_RUN.get(run) === true;
}
