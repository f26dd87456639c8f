// The long run: `npm run fuzz`. Each setting can be given in the environment instead.
import { defineConfig } from "vitest/config";
import base from "../../vitest.config.js";

const LONG_RUN = {
  FUZZ_SEED: String(Math.floor(Date.now() / 1000) % 1e9),
  FUZZ_CASES: "1000",
  FUZZ_DAMAGED: "10000",
  FUZZ_PROPERTY_CASES: "1000",
  FUZZ_SCALARS: "3000000",
};

export default defineConfig({
  resolve: base.resolve,
  test: {
    include: ["test/fuzz/**/*.test.ts", "test/evolution/random.test.ts"],
    setupFiles: ["test/support/setup.ts"],
    env: Object.fromEntries(
      Object.entries(LONG_RUN).map(([name, value]) => [name, process.env[name] ?? value]),
    ),
    reporters: ["verbose"],
    maxWorkers: 1,
    testTimeout: 0,
    hookTimeout: 0,
  },
});
