/** Follows aliases, annotations and type parameters to the type behind them, gathering options on the way. */
import type { Span } from "../../diagnostics/diagnostic.js";
import type { Annotations, Type } from "../../model/model.js";
import { MEMBER_OPTIONS, pickOptions, UNION_OPTIONS } from "../../model/options.js";
import type { OptionName } from "../../model/options.js";
import { inherit, keyOfOptions, onOtherDefaults, startingOptions } from "../options/inherited.js";
import type { Planner } from "../state/planner.js";
import type { Argument, Resolved, Structure, TypeContext } from "../state/resolved.js";

/** No finite type nests type arguments this deeply. */
export const MAX_ARGUMENT_DEPTH = 40;

export function inside(context: TypeContext, step: string): TypeContext {
  return { ...context, path: context.path + step };
}

export function start(
  context: TypeContext,
  from?: Pick<Resolved, "options" | "spans" | "constraints">,
): Resolved {
  const { options = {}, spans = {}, constraints = [] } = from ?? {};
  const type: Structure = { kind: "primitive", name: "never" };
  return {
    type,
    context,
    options,
    spans,
    constraints,
    named: undefined,
    owner: undefined,
    label: undefined,
    codecs: [],
    isFixed: false,
    isDeclared: false,
  };
}

export function resolveType(planner: Planner, type: Type, from: TypeContext | Resolved): Resolved {
  const state = { ...("context" in from ? from : start(from)) };
  const seen = new Set<string>();
  for (;;) {
    if (type.kind === "annotated") {
      checkStrayOptions(planner, state, type);
      enterCopy(planner, state, type.annotations);
      applyAnnotations(state, type.annotations);
      type = type.type;
    } else if (type.kind === "parameter") {
      const argument = state.context.scope.get(type.id);
      if (!argument)
        return {
          ...state,
          type: unusable(
            `the type parameter ${type.name} has no argument here`,
            "Put @codec on an alias with concrete arguments.",
          ),
        };
      if ("index" in argument)
        return { ...state, type: { kind: "argument", index: argument.index } };
      state.context = { ...argument.context, span: state.context.span, path: state.context.path };
      state.owner = state.label = undefined;
      type = argument.type;
    } else if (type.kind === "reference") {
      const { name = "the type", span, type: next } = planner.declaration(type.id);
      const entered = enterDeclaration(planner, state, type.id, type.arguments);
      const visit = `${type.id} ${scopeKey(state.context)}`;
      if (!entered)
        return {
          ...state,
          type: unusable(
            `${name} makes a new type at every level, without end`,
            "Make it refer to itself with the same type arguments.",
            span,
          ),
        };
      if (seen.has(visit))
        return {
          ...state,
          type: unusable(
            `${name} is an alias of itself`,
            "Define it by a type that holds data.",
            span,
          ),
        };
      seen.add(visit);
      type = next;
    } else return { ...state, type };
  }
}

function checkStrayOptions(
  planner: Planner,
  outer: Resolved,
  { annotations: { leftBehind, overArguments }, type }: Extract<Type, { kind: "annotated" }>,
): void {
  if (leftBehind)
    planner.check("extracted", { types: [type], ...leftBehind, outer }, outer.context);
  if (overArguments) planner.check("copiedArguments", { ...overArguments, outer }, outer.context);
}

/** A mere copy of a `@codec` type has the defaults of that type's package, and not those of its user's. */
function enterCopy(planner: Planner, state: Resolved, { copyOf, options }: Annotations): void {
  if (!copyOf) return;
  const { context } = state;
  const defaults = startingOptions(planner.declaration(copyOf.id));
  if (keyOfOptions(defaults) !== keyOfOptions(context.defaults)) {
    const moved = onOtherDefaults(context.options, context.defaults, defaults);
    state.context = { ...context, options: inherit(moved, copyOf.place), defaults };
  }
  planner.check(
    "codecCopy",
    { id: copyOf.id, outer: { ...state }, settled: [copyOf.place, options] },
    state.context,
  );
}

function unusable(problem: string, fix: string, span?: Span): Structure {
  return { kind: "unsupported", problem, fix, unresolved: true, ...(span && { span }) };
}

export function applyAnnotations(
  state: Resolved,
  { options, spans, constraints }: Annotations,
  local: readonly OptionName[] = [...UNION_OPTIONS, ...MEMBER_OPTIONS],
): void {
  const inherited = inherit(state.context.options, options);
  if (inherited !== state.context.options) state.context = { ...state.context, options: inherited };
  if (Object.keys(options).length > 0) {
    state.options = { ...pickOptions(options, local), ...state.options };
    if (options.removed)
      state.options.removed = [...options.removed, ...(state.options.removed ?? [])];
    state.spans = { ...spans, ...state.spans };
  }
  if (constraints.length > 0) state.constraints = [...state.constraints, ...constraints];
}

function enterDeclaration(
  planner: Planner,
  state: Resolved,
  id: number,
  args: readonly Type[],
): boolean {
  const declaration = planner.declaration(id);
  const outer = state.context;
  const scope = new Map(declaration.isInstance ? outer.scope : []);
  const defaults = declaration.annotations.codec ? startingOptions(declaration) : outer.defaults;
  const options = declaration.annotations.codec ? defaults : outer.options;
  for (const [index, parameter] of declaration.parameters.entries()) {
    const written = args[index];
    const home = {
      ...outer,
      options: inherit(options, declaration.annotations.options),
      scope: new Map(scope),
    };
    const argument = written
      ? argumentOf(planner, written, outer)
      : parameter.default && argumentOf(planner, parameter.default, home);
    if (!argument) continue;
    if (argument.depth > MAX_ARGUMENT_DEPTH) planner.endless.add(id);
    if (argument.depth > 1 && planner.endless.has(id)) return false;
    scope.set(parameter.id, argument);
  }

  if (declaration.annotations.codec) {
    planner.check("codecUse", { id, outer: state }, outer);
    state.options = pickOptions(state.options, MEMBER_OPTIONS);
    state.isFixed = true;
    const isGeneric = declaration.parameters.length > 0 || declaration.isInstance;
    if (!isGeneric && state.constraints.length === 0) state.codecs = [...state.codecs, declaration];
  }
  state.context = { ...outer, options, defaults, scope };
  state.isDeclared = true;
  if (declaration.name !== undefined) {
    const labels = [...scope.values()].map(({ label }) => label).filter(Boolean);
    state.named ??= declaration;
    state.owner = declaration;
    state.label =
      declaration.label ??
      (labels.length > 0 ? `${declaration.name} of ${labels.join(" ")}` : declaration.name);
  } else state.label ??= declaration.label;
  enterCopy(planner, state, declaration.annotations);
  applyAnnotations(state, declaration.annotations);
  return true;
}

function argumentOf(planner: Planner, type: Type, context: TypeContext): Argument | undefined {
  if (type.kind === "parameter") return context.scope.get(type.id);
  const outer = planner.holdsParameter(type) ? [...context.scope.values()] : [];
  const label =
    type.kind === "primitive"
      ? type.name
      : type.kind === "reference"
        ? (planner.declaration(type.id).name ?? "")
        : "";
  return {
    type,
    context,
    label,
    key: planner.idOf(typeKey(planner, type, context)),
    depth: 1 + Math.max(0, ...outer.map(({ depth }) => depth)),
  };
}

function scopeKey({ scope }: TypeContext): string {
  return [...scope].map(([id, { key }]) => `${id}:${key}`).join();
}

/** The same text only for types that get the same plan. */
export function typeKey(planner: Planner, type: Type, context: TypeContext): string {
  const options = planner.idOf(keyOfOptions(context.options));
  if (type.kind === "primitive") return `${type.name} ${options}`;
  if (type.kind === "literal")
    return `${typeof type.value} ${JSON.stringify(String(type.value))} ${options}`;
  if (type.kind === "array") return `[${typeKey(planner, type.element, context)}] ${options}`;
  if (type.kind === "parameter") return `<${context.scope.get(type.id)?.key}>`;
  if (type.kind === "reference" && !planner.declaration(type.id).isInstance)
    return `@${type.id}(${type.arguments.map((each) => argumentOf(planner, each, context)?.key).join()}) ${options}`;
  return `#${planner.idOf(type)} ${options} ${planner.holdsParameter(type) ? scopeKey(context) : ""}`;
}
