import { Packages } from "../config/packages.js";
import type { Settings } from "../config/settings.js";
import type { Diagnostics } from "../diagnostics/diagnostic.js";
import type { Disk } from "../files/disk.js";
import type { ParsedFiles } from "../project/host.js";
import { layOut } from "../project/layout.js";
import type { Layout } from "../project/layout.js";
import type { ProjectContext } from "../project/project.js";
import { createExclusionTest } from "../project/selection.js";
import { Tsconfigs } from "../project/tsconfig.js";

/** What the stages of one run share. */
export interface RunContext extends ProjectContext {
  packages: Packages;
  diagnostics: Diagnostics;
  layoutOf: (source: string) => Layout;
}

export function createContext(
  flags: Settings,
  disk: Disk,
  diagnostics: Diagnostics,
  parsed: ParsedFiles,
): RunContext {
  const packages = new Packages(disk, flags, diagnostics);
  const tsconfigs = new Tsconfigs(disk, diagnostics);
  const layouts = new Map<string, Layout>();
  const layoutOf = (source: string): Layout => {
    const layout = layouts.get(source) ?? layOut(source, packages, tsconfigs);
    layouts.set(source, layout);
    return layout;
  };
  const isExcluded = createExclusionTest(disk, packages);
  return { disk, diagnostics, packages, tsconfigs, layoutOf, isExcluded, parsed };
}
