/** Reports what `derive=sample` cannot make a value of. */
import type { Diagnostics, Span } from "../../diagnostics/diagnostic.js";
import { isInstalled } from "../../files/paths.js";
import { definitionIn } from "../../wire/graph.js";
import { derives } from "../../wire/module.js";
import type { CodecPlan } from "../../wire/module.js";
import { heightsBelow } from "../../wire/samples/heights.js";
import {
  examplesOf,
  examplesOfField,
  obstacleOf,
  partsOf,
  refTo,
} from "../../wire/samples/parts.js";
import type { Definition } from "../../wire/shapes.js";

/** The last place on the way to a definition that the user can edit. */
interface Way {
  span: Span;
  path: string;
  hasExamples: boolean;
}

const PROBLEMS = {
  converter: "derive=sample cannot tell which values its converter takes",
  constraints: "derive=sample finds no value that keeps its constraints",
};

export function samplesCanBeMade(codecs: readonly CodecPlan[], diagnostics: Diagnostics): void {
  // A plan with errors has gaps, which would be reported a second time.
  if (diagnostics.hasErrors) return;
  const sampled = codecs.filter(({ declaration }) => derives(declaration, "sample"));
  const heightOf = heightsBelow(sampled.map(({ definition }) => definition));
  const ways = new Map<Definition, Way>();
  const visit = (definition: Definition, way: Way): void => {
    if (examplesOf(definition).length > 0) return;
    const obstacle = obstacleOf(definition);
    if (!obstacle) return void (ways.has(definition) || ways.set(definition, way));
    const hasExamples = way.hasExamples || definition.examples !== undefined;
    const places = obstacle === "converter" ? "field, type or converter" : "field or type";
    diagnostics.error(
      way.span,
      `${way.path}: ${PROBLEMS[obstacle]}${hasExamples ? ", and no @example fits" : ""}`,
      `Give the ${places} one or more valid values, as JSON: /** @example "…" */.`,
    );
  };

  for (const { definition, declaration, name } of sampled) {
    if (heightOf(refTo(definition)) === Infinity)
      diagnostics.error(
        declaration.span,
        `${name} has no finite value for derive=sample to make`,
        "Make the field that holds itself, or never, optional. Or leave sample out of derive=.",
      );
    visit(definition, { span: declaration.span, path: name, hasExamples: false });
  }
  // Visiting adds more ways, which the loop then reaches.
  for (const [definition, way] of ways)
    for (const { shape, field } of partsOf(definition)) {
      const child = definitionIn(shape);
      if (!child || examplesOfField(field).length > 0) continue;
      const isOwn = field && !isInstalled(field.span.file);
      visit(child, {
        span: isOwn ? field.span : way.span,
        path: field ? `${way.path}.${field.name}` : way.path,
        hasExamples: isOwn ? "examples" in field : way.hasExamples,
      });
    }
}
