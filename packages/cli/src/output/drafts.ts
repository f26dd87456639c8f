import { readFileSync } from "node:fs";
import type { Packages } from "../config/packages.js";
import type { Diagnostics } from "../diagnostics/diagnostic.js";
import { emitModule } from "../emit/module.js";
import { isDeclaration, isInstalled } from "../files/paths.js";
import { planModule } from "../plan/module.js";
import type { HostContext } from "../read/project-host.js";
import { Project } from "../read/project.js";
import type { Output } from "./format.js";
import { notice } from "./header.js";
import { canImport, relativeSpecifier, runtimeSpecifier, type Layout } from "./layout.js";
import { createImporter, sourceSpecifier } from "./specifiers.js";

export interface DraftContext extends HostContext {
  packages: Packages;
  diagnostics: Diagnostics;
  layoutOf: (source: string) => Layout;
}

/** The unformatted output of one project's sources, and of the sources whose output it imports. */
export function draftProject(
  context: DraftContext,
  layouts: readonly [Layout, ...Layout[]],
): { drafts: Output[]; typeFiles: string[] } {
  const { diagnostics, packages, layoutOf } = context;
  const project = new Project(context, layouts[0]);
  const wanted = new Set(layouts.map(({ source }) => source));
  const drafts: Output[] = [];
  const typeFiles: string[] = [];

  for (let done = 0; done < wanted.size;) {
    const files = [...wanted].slice(done);
    done = wanted.size;
    const { model, ...compilation } = project.read(files, diagnostics);
    typeFiles.push(...model.sourceFiles);
    const plans = model.codecFiles.map((file) => ({
      layout: layoutOf(file),
      plan: planModule(model, file, diagnostics),
    }));
    const canEmit = !diagnostics.hasErrors;

    for (const { layout, plan } of plans) {
      const { source, codecFile, schemaFile } = layout;
      const settings = {
        optimize: layout.optimize,
        runtimeSpecifier: runtimeSpecifier(layout),
        sourceImport: createImporter(layout, compilation, packages, diagnostics),
        sourceSpecifier: (file: string) =>
          sourceSpecifier(layout, file, compilation, packages, diagnostics),
        codecSpecifier(file: string): string | undefined {
          if (isDeclaration(file) || isInstalled(file)) return undefined;
          if (!canImport(layout, layoutOf(file))) return undefined;
          wanted.add(file);
          return relativeSpecifier(layout, layoutOf(file).codecFile);
        },
      };
      // After an error, empty drafts still let the destinations be checked in the same run.
      const code = canEmit ? emitModule(plan, settings) : "";
      drafts.push(draftModule(codecFile, source, code));
      if (schemaFile) diagnostics.error(undefined, "--json-schema does not work yet");
    }
  }
  return { drafts, typeFiles };
}

export function draftRuntime(file: string): Output {
  // The build puts this beside the bundle.
  const code = readFileSync(new URL("inline-runtime.txt", import.meta.url), "utf8");
  return { ...draftModule(file, undefined, code), hasDefaultStyle: true };
}

function draftModule(file: string, source: string | undefined, code: string): Output {
  return { file, source, text: `// ${notice(file, source)}\n\n${code}` };
}
