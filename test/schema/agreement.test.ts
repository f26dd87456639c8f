// Ajv and the generated reader must give the same verdict on samples and on all their near misses.
import { beforeAll, expect, test } from "vitest";
import { createProject } from "../support/project.js";
import { NAMED_CASES, SOURCE } from "./cases.js";
import { neighboursOf, validatorsOf } from "./support.js";

let codecs, validatorOf;

beforeAll(() => {
  const project = createProject({ "src/all.ts": SOURCE });
  project.generate("--json-schema");
  codecs = project.load("src/all.codec.ts");
  validatorOf = validatorsOf(project.read("src/all.schema.json"));
});

test.each(NAMED_CASES.map((each) => [each.title, each] as const))("%s", (_, each) => {
  const codec = codecs[`${each.name}Codec`];
  const isValid = validatorOf(each.name);
  for (const sample of each.samples) codec.unmarshal(sample);

  const faults: string[] = [];
  let rejected = 0;
  for (const json of neighboursOf(each.samples.map((text) => JSON.parse(text)))) {
    const text = JSON.stringify(json);
    const read = codec.safeUnmarshal(text);
    if (each.differs?.test(text) && !each.samples.includes(text)) continue;
    if (read.ok !== isValid(json))
      faults.push(`only ${read.ok ? "the codec" : "Ajv"} accepts ${text}`);
    if (!read.ok) rejected++;
    else if (!isValid(JSON.parse(codec.marshal(read.value))))
      faults.push(`Ajv rejects what was written: ${codec.marshal(read.value)}`);
  }
  expect(faults.slice(0, 5)).toEqual([]);
  expect(rejected).toBeGreaterThan(0);
});
