/** The state that planning shares across all modules, so that each type is planned once. */
import type { Diagnostics, Span } from "../diagnostics/diagnostic.js";
import type { Declaration, Model } from "../model/model.js";
import { fingerprint } from "../wire/fingerprint.js";
import { scalar } from "../wire/shapes.js";
import type { Body, Definition, Shape } from "../wire/shapes.js";
import { markCycles } from "./cycles.js";
import { reshapingAmong } from "./dispatch/merging.js";
import { Sensitivity } from "./options/sensitivity.js";

/** Work that looks inside other definitions, and so waits until they exist. Each needs the earlier ones. */
const PHASES = ["claims", "absence", "dispatch", "checks"] as const;
type Phase = (typeof PHASES)[number];

export interface DefinitionHead {
  span: Span;
  label?: string | undefined;
  home?: Declaration | undefined;
  description?: string | undefined;
  examples?: string[] | undefined;
}

export class Planner {
  readonly model: Model;
  readonly diagnostics: Diagnostics;
  readonly sensitivity: Sensitivity;
  /** The generic declarations that were found to grow without end. */
  readonly endless = new Set<number>();

  readonly #ids = new Map<unknown, number>();
  readonly #definitions = new Map<string, Definition>();
  readonly #pending: (() => void)[] = [];
  readonly #deferred = new Map<Phase, (() => void)[]>(PHASES.map((phase) => [phase, []]));
  /** See `reshapingAmong`. */
  reshaping = new Set<Definition>();
  #fresh: Definition[] = [];

  constructor(model: Model, diagnostics: Diagnostics) {
    this.model = model;
    this.diagnostics = diagnostics;
    this.sensitivity = new Sensitivity(model.declarations);
  }

  declaration(id: number): Declaration {
    return this.model.declarations[id] as Declaration;
  }

  /** A short stand-in for an object or a long key. */
  idOf(value: object | string): number {
    if (!this.#ids.has(value)) this.#ids.set(value, this.#ids.size);
    return this.#ids.get(value) ?? 0;
  }

  /** Plans each key once, and later, so that neither cycles nor long chains use the stack. */
  define(key: string, head: DefinitionHead, build: (definition: Definition) => Body): Shape {
    let definition = this.#definitions.get(key);
    if (!definition) {
      const created: Definition = {
        id: this.#definitions.size,
        label: head.label,
        home: head.home,
        description: head.description,
        ...(head.examples && { examples: head.examples }),
        span: head.span,
        body: { kind: "alias", inner: scalar("never") },
        cycle: undefined,
      };
      this.#definitions.set(key, (definition = created));
      this.#fresh.push(created);
      this.#pending.push(() => (created.body = build(created)));
    }
    return { kind: "ref", definition };
  }

  /** Defines a body whose parts are planned already. Equal bodies share one definition. */
  share(head: DefinitionHead, body: Body): Shape {
    return this.define(
      fingerprint([head.label, head.description, head.examples, body]),
      head,
      () => body,
    );
  }

  defer(phase: Phase, work: () => void): void {
    this.#deferred.get(phase)?.push(work);
  }

  finish(): void {
    for (let build; (build = this.#pending.pop());) build();
    markCycles(this.#fresh);
    this.reshaping = reshapingAmong([...this.#definitions.values()]);
    this.#fresh = [];
    for (const works of this.#deferred.values()) for (const work of works.splice(0)) work();
  }
}
