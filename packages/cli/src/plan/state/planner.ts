/** The state of one run of planning, in which each type is planned once for each set of options. */
import type { Span } from "../../diagnostics/diagnostic.js";
import type { Declaration, Model, Type } from "../../model/model.js";
import { fingerprint } from "../../wire/fingerprint.js";
import { scalar } from "../../wire/shapes.js";
import type { Body, Definition, FieldEntry, Shape, UnionBody } from "../../wire/shapes.js";
import { parameterHolders } from "./parameters.js";
import type { Field, UseSite } from "./resolved.js";
import type { Subjects, UnionDraft } from "./subjects.js";

/** A part of the plan as the planner holds it, until the plan is finished. */
export type Draft<Part> = { -readonly [Key in keyof Part]: Part[Key] };

export interface DefinitionHead {
  span: Span;
  label?: string | undefined;
  home?: Declaration | undefined;
  description?: string | undefined;
  examples?: string[] | undefined;
  /** Where the user's own types first lead to it. */
  site?: UseSite;
  /** What it is planned from, which its variants for other options have too. */
  origin?: object;
}

export interface DefinitionDraft {
  definition: Draft<Definition>;
  /** The one reference to it, which is turned to another definition if the two prove equal. */
  ref: { kind: "ref"; definition: Definition };
  head: DefinitionHead;
}

export class Planner {
  readonly model: Model;
  readonly holdsParameter: (type: Type) => boolean;
  /** The generic declarations that were found to grow without end. */
  readonly endless = new Set<number>();
  /** What the entries and unions were made from, which finishing and checking need. */
  readonly fields = new Map<FieldEntry, Field>();
  readonly unions = new Map<UnionBody, UnionDraft>();

  readonly #checker: Checker | undefined;
  readonly #ids = new Map<unknown, number>();
  readonly #drafts = new Map<string, DefinitionDraft>();
  readonly #pending: (() => void)[] = [];

  /** Without a checker, it plans only to see what would come of it. */
  constructor(model: Model, checker?: Checker) {
    this.model = model;
    this.#checker = checker;
    this.holdsParameter = parameterHolders(model.declarations);
  }

  declaration(id: number): Declaration {
    return this.model.declarations[id] as Declaration;
  }

  /** A short stand-in for an object or a long key. */
  idOf(value: object | string): number {
    if (!this.#ids.has(value)) this.#ids.set(value, this.#ids.size);
    return this.#ids.get(value) ?? 0;
  }

  /** Shows a subject to the rules for its kind. */
  check<Kind extends keyof Subjects>(kind: Kind, subject: Subjects[Kind], site: UseSite): void {
    this.#checker?.(this, kind, subject, site);
  }

  /** Plans each key once, and later, so that neither cycles nor long chains use the stack. */
  define(key: string, head: DefinitionHead, build: () => Body): DefinitionDraft["ref"] {
    let draft = this.#drafts.get(key);
    if (!draft) {
      const definition: Draft<Definition> = {
        id: this.#drafts.size,
        label: head.label,
        home: head.home,
        description: head.description,
        ...(head.examples && { examples: head.examples }),
        span: head.span,
        body: { kind: "alias", inner: scalar("never") },
        cycle: undefined,
      };
      this.#drafts.set(key, (draft = { definition, ref: { kind: "ref", definition }, head }));
      this.#pending.push(() => (definition.body = build()));
    }
    return draft.ref;
  }

  /** Defines a body whose parts are planned already. Equal bodies share one definition. */
  share(head: DefinitionHead, body: Body): Shape {
    const key = fingerprint([head.label, head.description, head.examples, body]);
    return this.define(key, head, () => body);
  }

  /** Builds every body that has been asked for, and those that they ask for. */
  buildAll(): DefinitionDraft[] {
    for (let build; (build = this.#pending.pop());) build();
    return [...this.#drafts.values()];
  }
}

export type Checker = <Kind extends keyof Subjects>(
  planner: Planner,
  kind: Kind,
  subject: Subjects[Kind],
  site: UseSite,
) => void;
