// Checks the imports of packages/*/src against .dependency-cruiser.js, and for cycles between folders.
import { readdirSync } from "node:fs";
import path from "node:path";
import { cruise, format } from "dependency-cruiser";
import config from "../.dependency-cruiser.js";

const isSource = (file) => /^packages\/[^/]+\/src\/.*(?<!\.test|\.fixture)\.tsx?$/.test(file);

/** For each folder, the folders that it imports, each with one import as an example. */
function folderGraph(modules) {
  const graph = new Map();
  for (const { source, dependencies } of modules.filter((module) => isSource(module.source))) {
    const from = path.posix.dirname(source);
    if (!graph.has(from)) graph.set(from, new Map());
    for (const { resolved } of dependencies) {
      const to = path.posix.dirname(resolved);
      if (isSource(resolved) && to !== from) graph.get(from).set(to, `${source} → ${resolved}`);
    }
  }
  return graph;
}

/** The imports along the shortest cycle through `start`, if there is one. */
function shortestCycle(graph, start) {
  const routes = new Map([[start, []]]);
  for (const [folder, route] of routes) {
    for (const [next, example] of graph.get(folder) ?? []) {
      if (next === start) return [...route, example];
      if (!routes.has(next)) routes.set(next, [...route, example]);
    }
  }
}

/** dependency-cruiser counts a subfolder as part of its parent, so it cannot see a cycle between the two. */
function folderCycles(modules) {
  const graph = folderGraph(modules);
  const cycles = [...graph.keys()].map((folder) => shortestCycle(graph, folder)).filter(Boolean);
  return new Set(cycles.map((imports) => imports.sort().join("\n    ")));
}

const sources = readdirSync("packages")
  .map((name) => `packages/${name}/src`)
  .flatMap((folder) => readdirSync(folder, { recursive: true }).map((file) => `${folder}/${file}`))
  .map((file) => file.replaceAll(path.sep, "/"))
  .filter(isSource);
const { options, forbidden } = config;
const { output: result } = await cruise(
  sources,
  { ...options, validate: true, ruleSet: { forbidden } },
  options.enhancedResolveOptions,
);
const { output, exitCode } = await format(result, { outputType: "err-long" });
console.log(output);

const cycles = folderCycles(result.modules);
for (const cycle of cycles) console.log(`  error folder-cycle:\n    ${cycle}\n`);
if (exitCode !== 0 || cycles.size > 0) process.exitCode = 1;
