// Runs a TypeScript script: node scripts/run.mjs FILE [ARGUMENTS]
import path from "node:path";
import { pathToFileURL } from "node:url";
import { bundleScript } from "./build/commands.mjs";
import { fail, root } from "./build/workspace.mjs";

const [source = fail("Usage: node scripts/run.mjs FILE [ARGUMENTS]")] = process.argv.splice(2, 1);
await import(pathToFileURL(path.join(root, await bundleScript(source))).href);
