// Usage: node scripts/build.mjs [client | web | prepare]. With no argument it builds all that the package ships.
import path from "node:path";
import { COMMANDS, ensureCommand } from "./build/commands.mjs";
import { ensurePrismaClient } from "./build/prisma-client.mjs";
import { ensureWeb } from "./build/web.mjs";
import { fail, root } from "./build/workspace.mjs";

/** @returns {Promise<void>} */
async function buildPackage() {
  for (const name of COMMANDS) await ensureCommand(name);
  await ensureWeb();
}

/**
 * npm runs `prepare` to pack, to install from git, and after any install typed in the checkout.
 * That last one needs no build: each command builds what it uses.
 * @returns {boolean}
 */
function isInstallInCheckout() {
  const { npm_command: command = "", INIT_CWD: typedIn = root } = process.env;
  return !["pack", "publish"].includes(command) && path.relative(root, typedIn) === "";
}

const [target = "package"] = process.argv.slice(2);
if (target === "client") await ensurePrismaClient();
else if (target === "web") await ensureWeb();
else if (target !== "package" && target !== "prepare") fail(`There is no build target "${target}".`);
else if (target === "package" || !isInstallInCheckout()) await buildPackage();
