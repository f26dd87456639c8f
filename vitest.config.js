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
    // Many tests start the CLI and the compiler. These limits only catch a hang.
    testTimeout: 180_000,
    hookTimeout: 300_000,
    maxWorkers: "100%",
  },
});
