import fs from "node:fs";
import js from "@eslint/js";
import next from "eslint-config-next/core-web-vitals";
import { defineConfig, globalIgnores } from "eslint/config";
import typescript from "typescript-eslint";
import { noCycle } from "./scripts/lint/no-cycle.mjs";

const TESTS = ["**/*.test.{ts,tsx}", "test/**", "e2e/**"];
const PURE = ["lib/exact", "lib/rules", "lib/settlement", "lib/calculators"];
const WITHOUT_DATABASE = [...PURE, "lib/files", "lib/reports", "lib/verify"];
const BELOW_OPERATIONS = [...WITHOUT_DATABASE, "lib/platform", "lib/ledger", "lib/sample-data"];

/** The folders that each folder may import from, besides itself. */
const LAYERS = {
  "lib/exact": [],
  "lib/rules": ["lib/exact"],
  "lib/settlement": ["lib/exact", "lib/rules"],
  "lib/calculators": ["lib/exact", "lib/rules"],
  "lib/files": PURE,
  "lib/platform": ["lib/exact"],
  "lib/reports": [...PURE, "lib/files"],
  "lib/verify": [...PURE, "lib/reports", "lib/platform"],
  "lib/ledger": [...WITHOUT_DATABASE, "lib/platform"],
  "lib/sample-data": [...PURE, "lib/ledger"],
  "lib/operations": BELOW_OPERATIONS,
  "lib/sample": [...BELOW_OPERATIONS, "lib/operations"],
  "lib/cli": [...BELOW_OPERATIONS, "lib/operations", "lib/sample"],
};
const FOLDERS = [
  ...Object.keys(LAYERS),
  "lib/web",
  "lib/api",
  "app",
  "components",
  "prisma",
  "scripts",
  "test",
  "e2e",
];

const SUBJECTS = fs
  .readdirSync(new URL("lib/operations", import.meta.url), { withFileTypes: true })
  .filter((entry) => entry.isDirectory())
  .map(({ name }) => `lib/operations/${name}`);
const SUBJECT_ZONES = SUBJECTS.map((target) => ({
  target,
  from: SUBJECTS.filter((other) => other !== target),
  message: "What two subjects share belongs in lib/ledger.",
}));

const STAGES = ["open", "tables", "labels", "rows"].map((stage) => `lib/files/${stage}`);
const STAGE_ZONES = STAGES.map((target, index) => ({
  target,
  from: STAGES.filter((other) => other !== target && other !== STAGES[index - 1]),
  message: "A stage of reading knows only the one before it.",
}));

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
    files: [...PURE, "lib/ledger", "lib/operations", "lib/sample"].map((folder) => `${folder}/**`),
    ignores: TESTS,
    rules: { "no-restricted-syntax": ["error", LOCALE, CLOCK] },
  },
  {
    ignores: TESTS,
    plugins: { project: { rules: { "no-cycle": noCycle(import.meta.dirname) } } },
    rules: { "project/no-cycle": "error" },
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
              message: "Imports point one way: app, operations, ledger, rules, exact.",
            },
            ...(folder === "lib/operations" ? SUBJECT_ZONES : []),
            ...(folder === "lib/files" ? STAGE_ZONES : []),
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
    languageOptions: { globals: { NodeJS: "readonly" } },
    rules: {
      // Tests are not type checked, so nothing else would find a missing import before they run.
      "no-undef": "error",
      // Playwright reads a fixture's needs from its first parameter, which must be a pattern even when empty.
      "no-empty-pattern": "off",
      "@typescript-eslint/no-explicit-any": "off",
    },
  },
);
