// A vast module is formatted in parts, which must not show.
import fs from "node:fs";
import * as prettier from "prettier";
import { expect, test } from "vitest";
import { formatInParts } from "../../packages/cli/src/output/format-parts.js";
import { ROOT } from "../support/project.js";

const MODULE = fs.readFileSync(`${ROOT}/test/compatibility/0.1/ledger.codec.ts.txt`, "utf8");

test.each([{}, { semi: false, endOfLine: "crlf", useTabs: true, printWidth: 60, hook() {} }])(
  "the parts join to what Prettier makes of the whole, with %j",
  async (style) => {
    const options = { ...style, parser: "babel-ts" };
    expect(MODULE.length).toBeGreaterThan(15_000);
    expect(await formatInParts(MODULE, options, 5000)).toBe(await prettier.format(MODULE, options));
  },
);
