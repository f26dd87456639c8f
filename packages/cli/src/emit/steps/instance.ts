import { upperFirst } from "../../model/case.js";
import type { ClassInfo } from "../../model/model.js";
import { fingerprint } from "../../wire/fingerprint.js";
import type { Printer } from "../code/printer.js";
import { camelCase, list } from "../code/syntax.js";

/** The name of the function that constructs a class from its checked fields. */
export function creatorOf(printer: Printer, info: ClassInfo): string {
  const { exported, parameters, unkept = [] } = info;
  return printer.helper(
    `create ${fingerprint(info)}`,
    `create${upperFirst(camelCase(exported.members.at(-1) ?? exported.localName))}`,
    "",
    (name) => {
      const args = parameters.map((field) =>
        field === undefined ? "undefined" : printer.call("checked", printer.get("fields", field)),
      );
      const kept = parameters.flatMap((field) => (field && !unkept.includes(field) ? field : []));
      const instance = `new ${printer.scope.source(exported)}(${args.join(", ")})`;
      const assigned = printer.call(
        info.isError ? "assignErrorFields" : "assignFields",
        instance,
        "fields",
        ...(kept.length > 0 ? [list(kept)] : []),
      );
      return `function ${name}(fields: ${printer.runtime("Fields")}): unknown {\nreturn ${assigned};\n}`;
    },
  );
}
