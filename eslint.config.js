import js from "@eslint/js";
import { defineConfig, globalIgnores } from "eslint/config";
import typescript from "typescript-eslint";

export default defineConfig(
  globalIgnores(["**/dist", "artifacts", "cache", "coverage", "types", "sdk/chain/generated"]),
  js.configs.recommended,
  typescript.configs.recommended,
  {
    languageOptions: { globals: { process: "readonly" } },
    rules: {
      // A codec matches bytes, control characters included.
      "no-control-regex": "off",
    },
  },
  {
    files: ["{sdk,scripts,deploy,examples}/**/*.ts"],
    languageOptions: { parserOptions: { projectService: true } },
    rules: {
      "@typescript-eslint/consistent-type-imports": "error",
      "@typescript-eslint/explicit-function-return-type": ["error", { allowExpressions: true }],
      "@typescript-eslint/no-floating-promises": "error",
    },
  },
);
