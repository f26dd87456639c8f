// The converter that a diagnostic prints for a real package's type works as it is pasted.
import { expect, test } from "vitest";
import { followConverterAdvice } from "../support/advice.js";
import { NODE_TSCONFIG, projectWith } from "./support.js";

const MOMENT = "2024-05-01T09:30:00.000Z";

test.each([
  ["ObjectId", "values", `{ ObjectId } from "bson"`, "6632a1000000000000000001"],
  ["UUID", "values", `{ UUID } from "bson"`, "3b241101-e2bb-4255-8caf-4136c566a962"],
  ["Decimal", "values", `{ Decimal } from "decimal.js"`, "12345678901234567890.5"],
  ["Big", "values", `Big from "big.js"`, "12345678901234567890.5"],
  ["Dayjs", "values", `{ Dayjs } from "dayjs"`, MOMENT],
  ["DateTime", "values", `{ DateTime } from "luxon"`, MOMENT],
  ["Interval", "values", `{ Interval } from "luxon"`, `${MOMENT}/${MOMENT}`],
  ["Stripe.Decimal", "vendors", `{ Stripe } from "stripe"`, "1999.5"],
])("%s", (type, packages, clause, text) => {
  const source = `import type ${clause};\n/** @codec */\nexport type T = { value: ${type} };`;
  const files = { "tsconfig.json": NODE_TSCONFIG, "src/t.ts": source };
  const project = projectWith(packages, { type: "module" }, files);
  const { status, stderr } = project.run(["--deny-warnings"]);
  expect(status).toBe(2);

  followConverterAdvice(project, stderr);

  const { marshalT, unmarshalT } = project.load("src/t.codec.ts");
  const json = JSON.stringify({ value: text });
  // luxon writes the offset of the machine's zone.
  const inUtc = (written: string) =>
    written.replace(/[\d-]+T[\d:.]+[+-][\d:]+/g, (time) => new Date(time).toISOString());
  expect(inUtc(marshalT(unmarshalT(json)))).toBe(json);
  expect(() => unmarshalT(`{"value":"nonsense"}`)).toThrow(
    expect.objectContaining({ code: "convert", path: ["value"] }),
  );
});
