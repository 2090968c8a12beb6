// eslint-plugin-import's rule of this name sees neither folders nor imports of types.
import fs from "node:fs";
import path from "node:path";
import typescript from "typescript";

const SOURCE_FOLDERS = ["app", "bin", "components", "lib", "prisma", "scripts"];
const NOT_SOURCE = /\.test\.tsx?$|^lib\/platform\/generated\//;
const ENDINGS = ["", ".ts", ".tsx", "/index.ts"];

/**
 * An import joins the two entries, files or folders, that lie side by side where the paths part. A cycle of
 * files that crosses folders is then a cycle of those folders.
 * @param {string} from
 * @param {string} to
 * @returns {[string, string]}
 */
function siblings(from, to) {
  const [left, right] = [from.split("/"), to.split("/")];
  const depth = left.findIndex((name, index) => name !== right[index]) + 1;
  return [left.slice(0, depth).join("/"), right.slice(0, depth).join("/")];
}

/**
 * @param {Set<string>} files
 * @param {string} file
 * @param {string} text
 * @returns {{ edge: [string, string], position: number }[]}
 */
function importsOf(files, file, text) {
  return typescript.preProcessFile(text).importedFiles.flatMap(({ fileName, pos }) => {
    if (!/^(@\/|\.)/.test(fileName)) return [];
    const stem = fileName.startsWith("@/") ? fileName.slice(2) : path.posix.join(file, "..", fileName);
    const target = ENDINGS.map((ending) => stem + ending).find((candidate) => files.has(candidate));
    return target ? [{ edge: siblings(file, target), position: pos }] : [];
  });
}

/**
 * @param {string} root
 * @returns {{ files: Set<string>, graph: Map<string, Set<string>> }}
 */
function readProject(root) {
  const files = new Set(
    SOURCE_FOLDERS.filter((folder) => fs.existsSync(path.join(root, folder)))
      .flatMap((folder) =>
        fs
          .readdirSync(path.join(root, folder), { recursive: true, encoding: "utf8" })
          .map((name) => `${folder}/${name.replaceAll(path.sep, "/")}`),
      )
      .filter((file) => /\.(tsx?|mjs)$/.test(file) && !NOT_SOURCE.test(file)),
  );
  /** @type {Map<string, Set<string>>} */
  const graph = new Map();
  for (const file of files) {
    for (const { edge } of importsOf(files, file, fs.readFileSync(path.join(root, file), "utf8")))
      graph.set(edge[0], (graph.get(edge[0]) ?? new Set()).add(edge[1]));
  }
  return { files, graph };
}

/**
 * @param {Map<string, Set<string>>} graph
 * @param {string} from
 * @param {string} to
 * @returns {string[] | undefined}
 */
function shortestRoute(graph, from, to) {
  // A Map's iterator also visits what is added on the way, which makes this a breadth-first search.
  const routes = new Map([[from, [from]]]);
  for (const [node, route] of routes) {
    for (const next of graph.get(node) ?? []) if (!routes.has(next)) routes.set(next, [...route, next]);
  }
  return routes.get(to);
}

/**
 * @param {string} root
 * @returns {import("eslint").Rule.RuleModule}
 */
export function noCycle(root) {
  /** @type {ReturnType<typeof readProject> | undefined} */
  let project;
  return {
    create: ({ filename, sourceCode, report }) => ({
      Program() {
        const { files, graph } = (project ??= readProject(root));
        const file = path.relative(root, filename).replaceAll(path.sep, "/");
        for (const { edge, position } of importsOf(files, file, sourceCode.text)) {
          const back = shortestRoute(graph, edge[1], edge[0]);
          const loc = sourceCode.getLocFromIndex(position);
          if (back) report({ loc, message: `Import cycle: ${[edge[0], ...back].join(" → ")}` });
        }
      },
    }),
  };
}
