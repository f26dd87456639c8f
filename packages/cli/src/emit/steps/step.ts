/** Prints the steps: the functions that check and convert parsed JSON, and alone define results and errors. */
import type { Body } from "../../wire/shapes.js";
import type { Emitter } from "../code/printer.js";
import { list, literal } from "../code/syntax.js";
import { convert, convertNumbers, guard, HERE, INPUT, stepFunction, stepOf } from "./call.js";
import type { Direction, StepContext } from "./call.js";
import { catchAllStep, ignoresJson } from "./catch-all.js";
import { arrayStep, mapStep, tupleStep } from "./collections.js";
import { constrainedFromJson } from "./constraints.js";
import { convertedStep } from "./converted.js";
import { envelopeStep } from "./envelope.js";
import { creatorOf } from "./instance.js";
import { objectFromJson } from "./object-from-json.js";
import { boxStep, objectToJson } from "./object-to-json.js";
import { unionStep } from "./union.js";

export function printStep(direction: Direction): Emitter {
  return (printer, definition, name) => {
    const input = INPUT[direction];
    const numbers = convertNumbers(printer, { kind: "ref", definition }, direction, input, HERE);
    if (numbers) return stepFunction(printer, name, direction, [`return ${numbers};`]);
    const recall = printer.contents.remembered.has(definition)
      ? [
          `if (${printer.call("mustRemember", "parent", name)}) return ${printer.call("remembered", name, input, HERE)};`,
        ]
      : [];
    const { body } = definition;
    const ignoresInput = direction === "fromJson" && body.kind === "catchAll" && ignoresJson(body);
    const lines = [...recall, ...linesOf({ printer, definition, direction }, body)];
    return stepFunction(printer, name, direction, lines, recall.length > 0 || !ignoresInput);
  };
}

function linesOf(context: StepContext, body: Body): string[] {
  const { printer, definition, direction } = context;
  const input = INPUT[direction];
  const isReading = direction === "fromJson";
  switch (body.kind) {
    case "alias":
      return [`return ${convert(printer, body.inner, direction, input, HERE)};`];
    case "template": {
      const spelt = body.texts.reduce(
        (text, part, index) => `${text}\${${body.holes[index - 1]}}${part}`,
      );
      const matches = printer.call("matchesTemplate", input, list(body.texts), list(body.holes));
      return [
        `return ${matches} ? ${input} : ${printer.call("malformed", literal(`a string like ${JSON.stringify(spelt)}`), input, HERE)};`,
      ];
    }
    case "constrained": {
      const inner = convert(printer, body.inner, direction, input, HERE);
      return isReading ? constrainedFromJson(printer, body, inner) : [`return ${inner};`];
    }
    case "instance":
      if (!isReading) return [`return ${convert(printer, body.inner, direction, input, HERE)};`];
      return [
        `return ${printer.call("instanceFromJson", creatorOf(printer, body.class), stepOf(printer, body.inner, direction), input, HERE)};`,
      ];
    case "converted":
      return convertedStep(context, body);
    case "unit":
      if (isReading) return [guard(printer, "isObject", input), `return ${literal(body.value)};`];
      return [`${printer.call("checkLiteral", literal(body.value), input, HERE)};`, "return {};"];
    case "array":
      return arrayStep(context, body);
    case "tuple":
      return tupleStep(context, body);
    case "map":
      return mapStep(context, body);
    case "object":
      return isReading ? objectFromJson(context, body) : objectToJson(context, body);
    case "box":
      return boxStep(context, body);
    case "envelope":
      return envelopeStep(context, body);
    case "catchAll":
      return catchAllStep(context, body);
    case "union":
      return unionStep(printer, definition, body, direction);
  }
}
