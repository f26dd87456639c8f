/**
 * The JSON to try at one place: each form that a shape has there, with the least that can stand
 * inside it. What stands inside gets its own probes. A probe may be one that is never written.
 */
import { examplesOf } from "../../wire/samples/parts.js";
import { stringsKeeping } from "../../wire/samples/strings.js";
import { bodyOf } from "../../wire/shapes.js";
import type { Body, Definition, Shape } from "../../wire/shapes.js";
import { parseJson } from "../../wire/reading/json.js";
import type { Json } from "../../wire/reading/json.js";
import { read } from "../../wire/reading/read.js";
import { isWritten } from "../../wire/reading/totals.js";
import { UNKNOWN_NAME, UNKNOWN_NUMBER } from "../../wire/reading/unheard-of.js";
import { temporalTextsOf } from "../../wire/reading/built-ins.js";
import { arrayProbes, mapProbes, tupleProbes } from "./collections.js";
import { catchAllProbes, envelopeProbes, unknownMemberProbes } from "./envelopes.js";
import { first } from "./first.js";
import { NO_HINTS } from "./hints.js";
import type { Hints } from "./hints.js";
import { errorProbes, objectProbes } from "./objects.js";
import { flagProbes, scalarProbes, templateProbes } from "./scalars.js";

export class Prober {
  /** The constraints that no value was found for, so that what requires one went untried. */
  readonly unsampled = new Set<Definition>();
  readonly #smallest = new Map<Definition, Json>();
  /** The definitions that are being sampled, or that have failed while those were. */
  readonly #blocked = new Set<Definition>();
  readonly #searched = new Set<Body | Shape>();

  /** The probes that the shape does write. */
  *written(shape: Shape, hints = NO_HINTS): Generator<Json, void> {
    for (const probe of this.probes(shape, hints)) if (isWritten(read(shape, probe))) yield probe;
  }

  /** The first value that the shape writes, which is a small one. A type can have none. */
  smallest(shape: Shape): Json | undefined {
    if (shape.kind !== "ref") return first(this.written(shape));
    const { definition } = shape;
    const isOutermost = this.#blocked.size === 0;
    while (!this.#smallest.has(definition) && !this.#blocked.has(definition)) {
      const known = this.#smallest.size;
      this.#blocked.add(definition);
      const found = first(this.written(shape));
      if (found !== undefined) this.#smallest.set(definition, found);
      if (!isOutermost) break;
      // What failed for want of a type that was being sampled may succeed now.
      this.#blocked.clear();
      if (this.#smallest.size === known) break;
    }
    return this.#smallest.get(definition);
  }

  /** A value that passes a test which the smallest does not. */
  other(shape: Shape, test: (json: Json) => boolean): Json | undefined {
    const body = bodyOf(shape);
    if (this.#searched.has(body)) return undefined;
    this.#searched.add(body);
    const found = first(this.written(shape), test);
    this.#searched.delete(body);
    return found;
  }

  /** `unions` are those that lead to the shape at this very place, and that it may lead back to. */
  *probes(shape: Shape, hints: Hints, unions: readonly Body[] = []): Generator<Json, void> {
    if (shape.kind === "ref") {
      yield* examplesOf(shape.definition).map(parseJson);
      if (shape.definition.body.kind === "alias")
        return yield* this.probes(shape.definition.body.inner, hints, unions);
    }
    const body = bodyOf(shape);
    switch (body.kind) {
      case "scalar":
        return yield* scalarProbes(body.scalar, hints.constraints);
      case "argument":
        return yield* scalarProbes("exactUnknown", hints.constraints);
      case "choices":
        yield* body.choices.flatMap(({ wire, aliases }) => [wire, ...aliases]);
        return yield* body.keepsUnknown ? [UNKNOWN_NAME, UNKNOWN_NUMBER] : [];
      case "template":
        return yield* templateProbes(body, hints.constraints);
      case "nullable":
        yield null;
        return yield* this.probes(body.inner, hints);
      case "orEmpty":
      case "box":
        return yield* this.probes(body.inner, hints);
      case "instance":
        return yield* body.class.isError
          ? errorProbes(this, body.inner, hints)
          : this.probes(body.inner, hints);
      case "converted":
        if (body.flags) return yield* flagProbes(body.flags);
        return yield* temporalTextsOf(body) ?? this.probes(body.inner, hints);
      case "constrained":
        return yield* this.#constrained(shape, body, hints);
      case "unit":
        return yield* [{}];
      case "array":
        return yield* arrayProbes(this, body, hints);
      case "tuple":
        return yield* tupleProbes(this, body, hints);
      case "map":
        return yield* mapProbes(this, body, hints);
      case "object":
        return yield* objectProbes(this, body, hints);
      case "envelope":
        return yield* envelopeProbes(this, body);
      case "catchAll":
        return yield* catchAllProbes(this, body, hints);
      case "union":
        if (unions.includes(body)) return;
        for (const member of body.members)
          if (!member.readOnly) yield* this.probes(member.shape, hints, [...unions, body]);
        return yield* body.unknownMember ? unknownMemberProbes(body.reading) : [];
      default:
        return body satisfies never;
    }
  }

  *#constrained(
    shape: Shape,
    body: Extract<Body, { kind: "constrained" }>,
    hints: Hints,
  ): Generator<Json, void> {
    const constraints = [...body.constraints, ...hints.constraints];
    let isMet = false;
    for (const probe of this.probes(body.inner, { ...hints, constraints })) {
      isMet ||= isWritten(read(shape, probe));
      yield probe;
    }
    if (!isMet && body.subject === "string") {
      const inner = bodyOf(body.inner);
      const found = stringsKeeping(
        body.constraints,
        1,
        inner.kind === "template" ? inner : undefined,
      );
      isMet = found.length > 0 || (shape.kind === "ref" && examplesOf(shape.definition).length > 0);
      yield* found;
    }
    if (isMet || shape.kind !== "ref") return;
    // A collection may only be waiting for a type that is being sampled.
    const inner = bodyOf(body.inner);
    if (inner.kind !== "array" || this.smallest(inner.element) !== undefined)
      this.unsampled.add(shape.definition);
  }
}
