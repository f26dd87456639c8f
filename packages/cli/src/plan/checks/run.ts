/** Runs the rules: on each subject as planning meets it, and then on the finished plan. */
import type { Diagnostics } from "../../diagnostics/diagnostic.js";
import type { Model } from "../../model/model.js";
import type { ModulePlan } from "../../wire/module.js";
import type { Checker, DefinitionDraft, Planner } from "../state/planner.js";
import type { Findings } from "./findings.js";
import { Report } from "./report.js";
import { MODULE_RULES, rulesFor, RUN_RULES } from "./rules.js";

export function checkerFor(model: Model, findings: Findings): Checker {
  const rules = rulesFor(model);
  return (planner, kind, subject, site) => {
    const report = new Report(findings, site);
    for (const rule of rules[kind]) rule(subject, report, planner);
  };
}

export function checkFinished(planner: Planner, drafts: readonly DefinitionDraft[]): void {
  for (const { definition, head } of drafts) {
    const { body, span, label = "" } = definition;
    const site = head.site ?? { span, path: label };
    const styling = body.kind === "union" ? planner.unions.get(body)?.styling : undefined;
    if (body.kind === "union" && styling) planner.check("finishedUnion", { body, styling }, site);
    if (body.kind === "object") planner.check("finishedObject", body, site);
  }
  for (const [entry, field] of planner.fields)
    planner.check("finishedField", { entry, field }, field.type.context);
}

export function checkModules(modules: readonly ModulePlan[], diagnostics: Diagnostics): void {
  for (const { codecs } of modules) for (const rule of MODULE_RULES) rule(codecs, diagnostics);
  const allCodecs = modules.flatMap(({ codecs }) => codecs);
  for (const rule of RUN_RULES) rule(allCodecs, diagnostics);
}
