import { defineConfig } from "vitest/config";

export default defineConfig({
  test: {
    include: ["test/interop/live.interop.ts"],
    setupFiles: ["test/support/setup.ts"],
    // These limits only catch a hang. A first run downloads and compiles each library.
    testTimeout: 180_000,
    hookTimeout: 1_200_000,
  },
});
