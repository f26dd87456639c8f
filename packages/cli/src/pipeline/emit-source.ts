import { emitModule } from "../emit/module.js";
import { emitSchema } from "../emit/schema/document.js";
import { notice } from "../files/header.js";
import { isDeclaration, isInstalled } from "../files/paths.js";
import { draftModule } from "../output/draft.js";
import type { Output } from "../output/draft.js";
import { withoutModuleSuffix } from "../project/imports.js";
import { canImport, relativeSpecifier, runtimeSpecifier } from "../project/layout.js";
import type { Compilation } from "../project/project.js";
import { createImporter } from "../project/specifiers.js";
import type { ModulePlan } from "../wire/module.js";
import type { RunContext } from "./context.js";

export interface Emitted {
  /** The source's output, not yet formatted. */
  drafts: Output[];
  /** The sources whose output its own imports. */
  needs: Set<string>;
}

export function emitSource(
  { diagnostics, packages, layoutOf }: RunContext,
  source: string,
  plan: ModulePlan | undefined,
  compilation: Compilation,
): Emitted {
  const needs = new Set<string>();
  if (!plan) return { drafts: [], needs };
  const layout = layoutOf(source);
  const settings = {
    optimize: layout.optimize,
    runtimeSpecifier: runtimeSpecifier(layout),
    sourceImport: createImporter(layout, compilation, packages, diagnostics),
    codecSpecifier(file: string): string | undefined {
      if (isDeclaration(file) || isInstalled(file)) return undefined;
      if (!canImport(layout, layoutOf(file))) return undefined;
      // That output is bound to one platform's classes.
      if (withoutModuleSuffix(compilation, source, file) !== file) return undefined;
      needs.add(file);
      return relativeSpecifier(layout, layoutOf(file).codecFile);
    },
  };
  // After an error, empty drafts still let the destinations be checked in the same run.
  const code = diagnostics.hasErrors ? "" : emitModule(plan, settings);
  const drafts = [draftModule(layout.codecFile, source, code)];
  if (layout.schemaFile) {
    const schema = diagnostics.hasErrors ? {} : emitSchema(plan);
    const text = JSON.stringify(
      { $comment: notice(layout.schemaFile, source), ...schema },
      null,
      2,
    );
    drafts.push({ file: layout.schemaFile, source, text });
  }
  return { drafts, needs };
}
