import { ensureDependencies } from "./dependencies.mjs";
import { ensurePrismaClient } from "./prisma-client.mjs";
import { ensure, fail, fingerprint, readIfPresent, root, writeAtomically } from "./workspace.mjs";

const WITHOUT_DATABASE = ["main", "calc", "read"];
const WITH_DATABASE = ["start", "verify", "backup", "restore", "recover"];
export const COMMANDS = [...WITHOUT_DATABASE, ...WITH_DATABASE];
/** What `start` runs beside itself. */
const STARTED = ["child-process", "front"];

/**
 * The package's `dependencies` are those that find native code or data files beside themselves, so they
 * are installed with it. All others are `devDependencies`, and are bundled.
 * @returns {string[]}
 */
function installedPackages() {
  /** @type {unknown} */
  const manifest = JSON.parse(readIfPresent("package.json") ?? "");
  return Object.keys(/** @type {{ dependencies: object }} */ (manifest).dependencies);
}

// Bundled CommonJS packages still call `require` for Node's own modules.
const BANNER = `import { createRequire as createBundleRequire } from "node:module";
const require = createBundleRequire(import.meta.url);`;

/**
 * The stamp is a fingerprint followed by the files that it covers, one a line.
 * @param {string} outfile
 * @returns {boolean}
 */
function isCurrent(outfile) {
  const [stamp, ...sources] = (readIfPresent(`${outfile}.stamp`) ?? "").split("\n");
  return stamp === fingerprint(sources);
}

/**
 * @param {string} source
 * @param {string} outfile
 * @param {import("esbuild").BuildOptions} options
 * @returns {Promise<void>}
 */
async function bundle(source, outfile, options) {
  const { build } = await import("esbuild");
  const { outputFiles, metafile } = await build({
    ...options,
    absWorkingDir: root,
    entryPoints: [source],
    outfile,
    bundle: true,
    platform: "node",
    format: "esm",
    target: "node20.19",
    banner: { js: BANNER },
    metafile: true,
    write: false,
    logLevel: "error",
  }).catch(() => fail(`${source} could not be built.`));
  for (const { path, contents } of outputFiles) writeAtomically(path, contents);
  const sources = Object.keys(metafile.inputs).filter((file) => !file.includes("node_modules/"));
  sources.push("package-lock.json", "scripts/build/commands.mjs");
  writeAtomically(`${outfile}.stamp`, [fingerprint(sources), ...sources].join("\n"));
}

/**
 * Brings dist/cli/NAME.mjs up to date with lib/cli/NAME.ts and all that it imports.
 * @param {string} name
 * @returns {Promise<void>}
 */
export async function ensureCommand(name) {
  await (WITHOUT_DATABASE.includes(name) ? ensureDependencies() : ensurePrismaClient());
  const outfile = `dist/cli/${name}.mjs`;
  await ensure(
    `command-${name}`,
    () => isCurrent(outfile),
    () => bundle(`lib/cli/${name}.ts`, outfile, { external: [...installedPackages(), "pg-native"] }),
  );
  if (name === "start") for (const started of STARTED) await ensureCommand(started);
}

/**
 * Node 20 runs no TypeScript, so a developer's script is bundled too. Its packages stay where they are.
 * @param {string} source
 * @returns {Promise<string>} the bundle, relative to the root
 */
export async function bundleScript(source) {
  await ensurePrismaClient();
  const outfile = `dist/scripts/${source.replaceAll(/\W/g, "-")}.mjs`;
  await bundle(source, outfile, { packages: "external" });
  return outfile;
}
