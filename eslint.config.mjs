import js from "@eslint/js";
import next from "eslint-config-next/core-web-vitals";
import { defineConfig, globalIgnores } from "eslint/config";
import typescript from "typescript-eslint";

const TESTS = ["**/*.test.{ts,tsx}", "test/**", "e2e/**"];
const PURE = ["lib/exact", "lib/rules", "lib/calculators"];

/** The folders that each folder may import from, besides itself. */
const LAYERS = {
  "lib/exact": [],
  "lib/rules": ["lib/exact"],
  "lib/calculators": ["lib/exact", "lib/rules"],
  "lib/files": PURE,
  "lib/platform": ["lib/exact"],
  "lib/reports": [...PURE, "lib/files"],
  "lib/verify": [...PURE, "lib/reports", "lib/platform", "lib/operations"],
  "lib/operations": [...PURE, "lib/files", "lib/reports", "lib/verify", "lib/platform", "prisma"],
  "lib/cli": [...PURE, "lib/files", "lib/reports", "lib/verify", "lib/platform", "lib/operations"],
};
const FOLDERS = [...Object.keys(LAYERS), "lib/web", "app", "components", "prisma", "scripts", "test", "e2e"];

const FRAMEWORK = {
  regex: "^(react|react-dom|next)(/|$)",
  message: "Only app/ and components/ know React and Next.",
};
const MACHINE = {
  regex: "^(node:|pg$|pg-boss$|@prisma/|pino$|nodemailer$)",
  message: "Pure code also runs in the browser: it knows no database, clock or Node.",
};

const LOCALE = {
  selector: "MemberExpression[property.name=/^toLocale/], MemberExpression[object.name='Intl']",
  message: "Output must not depend on the machine's locale or time zone: use lib/exact/format.",
};
const CLOCK = {
  selector:
    "NewExpression[callee.name='Date'][arguments.length=0], MemberExpression[object.name='Date'][property.name='now']",
  message: "Take the time from the clock that is passed in.",
};

export default defineConfig(
  globalIgnores([".next*/", "dist/", "lib/platform/generated/", "next-env.d.ts", "test-results/"]),
  js.configs.recommended,
  next,
  typescript.configs.recommended,
  {
    linterOptions: { reportUnusedDisableDirectives: "error" },
    rules: {
      eqeqeq: "error",
      "@typescript-eslint/no-unused-vars": ["error", { argsIgnorePattern: "^_", ignoreRestSiblings: true }],
    },
  },
  {
    files: ["**/*.{ts,tsx}"],
    ignores: TESTS,
    extends: [typescript.configs.recommendedTypeCheckedOnly],
    languageOptions: { parserOptions: { projectService: true, tsconfigRootDir: import.meta.dirname } },
    rules: {
      "@typescript-eslint/explicit-function-return-type": ["error", { allowExpressions: true }],
      "@typescript-eslint/no-non-null-assertion": "error",
      "@typescript-eslint/switch-exhaustiveness-check": [
        "error",
        { considerDefaultExhaustiveForUnions: true },
      ],
      "no-restricted-syntax": ["error", LOCALE],
    },
  },
  {
    files: [...PURE, "lib/operations"].map((folder) => `${folder}/**`),
    ignores: TESTS,
    rules: { "no-restricted-syntax": ["error", LOCALE, CLOCK] },
  },
  Object.entries(LAYERS).map(([folder, allowed]) => ({
    files: [`${folder}/**`],
    ignores: TESTS,
    rules: {
      // This rule resolves each import, so a relative path cannot slip past it.
      "import/no-restricted-paths": [
        "error",
        {
          zones: [
            {
              target: folder,
              from: FOLDERS.filter((other) => other !== folder && !allowed.includes(other)),
              message: "Imports point one way: app, operations, rules, exact.",
            },
          ],
        },
      ],
      "no-restricted-imports": [
        "error",
        { patterns: PURE.includes(folder) ? [FRAMEWORK, MACHINE] : [FRAMEWORK] },
      ],
    },
  })),
  {
    files: ["app/**", "components/**"],
    ignores: TESTS,
    rules: {
      "no-restricted-imports": [
        "error",
        {
          patterns: [
            { regex: "platform/db$", message: "Go through an operation, which checks role and ownership." },
          ],
        },
      ],
    },
  },
  {
    files: TESTS,
    // Playwright reads a fixture's needs from its first parameter, which must be a pattern even when empty.
    rules: { "no-empty-pattern": "off", "@typescript-eslint/no-explicit-any": "off" },
  },
);
