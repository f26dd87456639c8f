import { fileURLToPath } from "node:url";
import { defineConfig } from "vitest/config";

const runtime = (file) => fileURLToPath(new URL(`packages/runtime/src/${file}`, import.meta.url));

export default defineConfig({
  resolve: {
    alias: [
      { find: /^@polycodegen\/runtime$/, replacement: runtime("index.ts") },
      { find: /^@polycodegen\/runtime\/stream$/, replacement: runtime("stream/index.ts") },
    ],
  },
  test: {
    include: ["test/**/*.test.ts"],
    setupFiles: ["test/support/setup.ts"],
    // Files share a worker, and with it the warm CLI of test/support/warm-cli.mjs.
    isolate: false,
    // Many tests start the CLI and the compiler. These limits only catch a hang.
    testTimeout: 180_000,
    hookTimeout: 300_000,
    maxWorkers: "100%",
  },
});
