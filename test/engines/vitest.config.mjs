import { defineConfig } from "vitest/config";

export default defineConfig({
  test: {
    include: ["test/engines/*.engine.ts"],
    setupFiles: ["test/support/setup.ts"],
    // These limits only catch a hang. A first run installs each engine.
    testTimeout: 900_000,
    hookTimeout: 900_000,
  },
});
