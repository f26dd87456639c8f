import { defineConfig } from "vitest/config";

export default defineConfig({
  test: {
    include: ["test/projects/*.project.ts"],
    setupFiles: ["test/support/setup.ts"],
    // A first run installs each tool, and two installs of one must not overlap.
    fileParallelism: false,
    // These limits only catch a hang.
    testTimeout: 900_000,
    hookTimeout: 900_000,
  },
});
