import js from "@eslint/js";
import { defineConfig, globalIgnores } from "eslint/config";
import globals from "globals";
import tseslint from "typescript-eslint";
import { layerRules } from "./scripts/layers.mjs";

const GENERATED = ["**/*.codec.ts", "**/polycodegen.runtime.ts"];

export default defineConfig(
  globalIgnores(["**/dist/", "**/.cache/", "**/target/", "release/", "fixtures/failing/"]),
  js.configs.recommended,
  tseslint.configs.recommended,
  { files: ["**/*.{js,mjs,cjs}"], languageOptions: { globals: globals.node } },
  {
    files: [
      "packages/*/src/**/*.ts",
      ...GENERATED.flatMap((pattern) => [`fixtures/${pattern}`, `examples/${pattern}`]),
    ],
    extends: [tseslint.configs.recommendedTypeChecked],
    languageOptions: {
      parserOptions: { projectService: true, tsconfigRootDir: import.meta.dirname },
    },
  },
  layerRules,
  {
    // Input types stand for whatever users write.
    files: ["fixtures/**/*.ts"],
    ignores: GENERATED,
    rules: {
      "@typescript-eslint/no-empty-object-type": "off",
      "@typescript-eslint/no-explicit-any": "off",
    },
  },
);
