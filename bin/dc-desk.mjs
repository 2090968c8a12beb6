#!/usr/bin/env node
import { existsSync } from "node:fs";

const [major = 0, minor = 0] = process.versions.node.split(".").map(Number);
if (major < 20 || (major === 20 && minor < 19)) {
  console.error(`DC Desk needs Node 20.19 or later. This is Node ${process.versions.node}.`);
  process.exit(1);
}

/**
 * Each file of lib/cli that is a command has a bundle of its own, so `calc` loads no database code.
 * An installed package ships the bundles; a checkout makes the one it needs.
 * @param {string} name
 * @returns {Promise<unknown>}
 */
async function load(name) {
  if (existsSync(new URL("../scripts/build", import.meta.url))) {
    const { ensureCommand } = await import("../scripts/build/commands.mjs");
    await ensureCommand(name);
  }
  return import(new URL(`../dist/cli/${name}.mjs`, import.meta.url).href);
}

const { main } = /** @type {typeof import("../lib/cli/main")} */ (await load("main"));
await main(process.argv.slice(2), load);
