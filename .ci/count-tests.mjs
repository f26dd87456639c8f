// Sums the JSON reports that Vitest has left in a folder, and fails unless all is well.
import fs from "node:fs";
import path from "node:path";

const folder = process.argv[2];
let passed = 0;
let failed = 0;

for (const report of fs.readdirSync(folder)) {
  const { testResults } = JSON.parse(fs.readFileSync(path.join(folder, report), "utf8"));
  for (const file of testResults) {
    const count = (status) => file.assertionResults.filter((test) => test.status === status).length;
    passed += count("passed");
    // A file that fails to load, or in a hook, has no failed test to show for it.
    failed += Math.max(count("failed"), file.status === "failed" ? 1 : 0);
  }
}

console.log(`${passed} passed, ${failed} failed`);
process.exitCode = failed > 0 || passed === 0 ? 1 : 0;
