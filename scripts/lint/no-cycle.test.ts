import fs from "node:fs";
import path from "node:path";
import { Linter } from "eslint";
import typescript from "typescript-eslint";
import { expect, test } from "vitest";
import { temporaryFolder } from "@/test/support/desk";
import { noCycle } from "./no-cycle.mjs";

/** Lints the first of these files. */
function lint(files: Record<string, string>) {
  const root = temporaryFolder();
  for (const [name, text] of Object.entries(files)) {
    fs.mkdirSync(path.dirname(path.join(root, name)), { recursive: true });
    fs.writeFileSync(path.join(root, name), text);
  }
  const [[name, text]] = Object.entries(files);
  const config = {
    files: ["**/*.ts"],
    languageOptions: { parser: typescript.parser },
    plugins: { project: { rules: { "no-cycle": noCycle(root) } } },
    rules: { "project/no-cycle": 2 as const },
  };
  const messages = new Linter({ cwd: root }).verify(text, config, path.join(root, name));
  fs.rmSync(root, { recursive: true });
  return messages.map(({ message }) => message);
}

test("files that import each other are refused, even for a type", () => {
  expect(lint({ "lib/a.ts": `import "./b";`, "lib/b.ts": `import type { A } from "@/lib/a";` })).toEqual([
    "Import cycle: lib/a.ts → lib/b.ts → lib/a.ts",
  ]);
});

test("folders that import each other are refused, though no file is in a cycle", () => {
  const files = { "lib/x/a.ts": `import "../y/b";`, "lib/y/b.ts": "", "lib/x/d.ts": "" };
  expect(lint(files)).toEqual([]);
  expect(lint({ ...files, "lib/y/c.ts": `import "../x/d";` })).toEqual([
    "Import cycle: lib/x → lib/y → lib/x",
  ]);
});
