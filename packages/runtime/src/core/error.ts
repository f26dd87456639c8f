export type IssueCode =
  | "syntax"
  | "type"
  | "missing"
  | "unknown_key"
  | "unknown_variant"
  | "constraint"
  | "convert"
  | "limit";

/** A wire key or an array index. */
export type Key = string | number;

export interface Issue {
  readonly code: IssueCode;
  readonly path: readonly Key[];
  /** Starts with the path: `$.shapes[2].width: expected number, got string`. */
  readonly message: string;
}

const ERROR_BRAND = /* @__PURE__ */ Symbol.for("polycodegen.CodecError");

/** The only error that a codec throws. */
export class CodecError extends Error {
  /** The independent faults, at most 100. */
  declare readonly issues: readonly Issue[];
  /** The first issue's code. */
  declare readonly code: IssueCode;
  /** The first issue's path. */
  declare readonly path: readonly Key[];

  constructor(issues: readonly [Issue, ...Issue[]]) {
    const [{ code, path, message }, ...others] = issues;
    super(others.length ? `${message} (and ${others.length} more)` : message);
    const name = "CodecError";
    Object.assign(this, { name, issues, code, path, [ERROR_BRAND]: true });
  }
}

// A program can hold several copies of the runtime, and `instanceof` must hold across them.
Object.defineProperty(CodecError, Symbol.hasInstance, {
  value(this: unknown, value: unknown): boolean {
    return this === CodecError
      ? ERROR_BRAND in Object(value)
      : Function.prototype[Symbol.hasInstance].call(this, value);
  },
});

/** Shortens and escapes a key or tag, since messages end up in logs. */
export function quote(value: unknown): string {
  if (typeof value !== "string") return String(value);
  const start = value.length > 40 ? `${value.slice(0, 40)}…` : value;
  return JSON.stringify(start).replace(
    /[\x7f-\x9f\u2028-\u202e]/g,
    (char) => `\\u${char.charCodeAt(0).toString(16).padStart(4, "0")}`,
  );
}

type Path = readonly Key[];

const IDENTIFIER = /^[a-z_$][\w$]{0,39}$/i;

export function createIssue(code: IssueCode, path: Path, problem: string): Issue {
  const steps = path.map((key) => (IDENTIFIER.test(`${key}`) ? `.${key}` : `[${quote(key)}]`));
  if (steps.length > 24) steps.splice(12, steps.length - 24, "…");
  return { code, path, message: `$${steps.join("")}: ${problem}` };
}
