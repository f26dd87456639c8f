import { expect } from "vitest";

/** Pastes the converter and the setting that an error prints, which must settle it. */
export function followConverterAdvice(project, stderr: string) {
  const [, file, code, setting] = /Paste this into (\S+),.*\n([^]*?};)\n.*\n(.*)/.exec(stderr)!;
  project.write(file, code);
  project.write("package.json", `{ "type": "module", ${setting} }`);
  project.generate("--deny-warnings");
  expect(project.typeErrors()).toEqual([]);
}
