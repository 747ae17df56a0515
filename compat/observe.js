// Uses a built copy of the package as its users do, and returns all that they can rely on as plain data.
import { execFile } from "node:child_process";
import { cpSync, mkdirSync, readFileSync, symlinkSync } from "node:fs";
import path from "node:path";
import { pathToFileURL } from "node:url";
import ts from "@typescript/typescript6";
import { withServer } from "../scripts/served.js";

const ENTRIES = [".", "./plugin", "./testing"];

export const readJson = (...parts) => JSON.parse(readFileSync(path.join(...parts), "utf8"));
export const binOf = (root) => path.join(root, readJson(root, "package.json").bin.audit);

/** Makes `cwd` a user's project: a release's inputs, and the declarations that `writeTypes(folder)` writes. */
export async function createProject(cwd, release, root, writeTypes) {
  cpSync(path.join(release, "inputs"), cwd, { recursive: true });
  const installed = path.join(cwd, "node_modules/redact-audit");
  mkdirSync(installed, { recursive: true });
  cpSync(path.join(root, "package.json"), path.join(installed, "package.json"));
  symlinkSync(path.join(root, "node_modules/zod"), path.join(cwd, "node_modules/zod"));
  await writeTypes(path.join(installed, "dist/types"));
}

export const runAudit = (root, cwd, line) =>
  new Promise((resolve) => {
    execFile(process.execPath, [binOf(root), ...line.split(" ")], { cwd }, (error, stdout, stderr) =>
      resolve({ exit: error?.code ?? 0, stdout, stderr }),
    );
  });

const byName = async (names, describe) => {
  const described = {};
  for (const name of names) described[name] = await describe(name);
  return described;
};

/** The type of each value that each entry exports. */
export function runtimeExports(root) {
  const { exports } = readJson(root, "package.json");
  const typesIn = (values) =>
    Object.fromEntries(Object.entries(values).map(([name, value]) => [name, typeof value]));
  return byName(ENTRIES, async (entry) =>
    typesIn(await import(pathToFileURL(path.join(root, exports[entry].default)))),
  );
}

/** The fields of each exported type or object, or the values of a union of strings. */
export function typeExports(cwd) {
  const installed = path.join(cwd, "node_modules/redact-audit");
  const { exports } = readJson(installed, "package.json");
  const fileOf = (entry) => path.join(installed, exports[entry].types);
  const options = { module: ts.ModuleKind.NodeNext, strict: true, types: [], lib: ["lib.es2023.d.ts"] };
  const program = ts.createProgram(ENTRIES.map(fileOf), options);
  const checker = program.getTypeChecker();
  const isOurs = ({ declarations = [] }) =>
    declarations.some((node) => node.getSourceFile().fileName.includes("/redact-audit/dist/"));
  const membersOf = (type) => {
    if (type.isUnion()) return type.types.flatMap(membersOf);
    if (type.isStringLiteral()) return [type.value];
    return type.getProperties().flatMap((field) => (isOurs(field) ? field.name : []));
  };
  const describe = (exported) => {
    const symbol = exported.flags & ts.SymbolFlags.Alias ? checker.getAliasedSymbol(exported) : exported;
    const isType = symbol.flags & ts.SymbolFlags.Type;
    const type = isType ? checker.getDeclaredTypeOfSymbol(symbol) : checker.getTypeOfSymbol(symbol);
    return [exported.name, [...new Set(membersOf(type))].filter((name) => !name.startsWith("#")).sort()];
  };
  return byName(ENTRIES, (entry) => {
    const module = checker.getSymbolAtLocation(program.getSourceFile(fileOf(entry)));
    return Object.fromEntries(checker.getExportsOfModule(module).map(describe));
  });
}

/** Each command's flags, with `<>` after those that take a value. */
export async function flags(root, cwd) {
  const helpOf = async (line) => (await runAudit(root, cwd, line)).stdout;
  const flagsIn = (help) =>
    [...help.matchAll(/^ {2}(?:(-\w), )?(--?[\w-]+)( <)?/gm)].flatMap(([, short, long, value]) =>
      [short, long].filter(Boolean).map((flag) => (value ? `${flag} <>` : flag)),
    );
  const main = await helpOf("--help");
  const commands = [...main.matchAll(/^ {2}audit (\w+) {2}/gm)].map(([, name]) => name);
  return {
    audit: flagsIn(main),
    ...(await byName(commands, async (name) => flagsIn(await helpOf(`${name} --help`)))),
  };
}

/** Every key of the config's schema as a dotted path, and every value that a key is limited to. */
export function configKeys(root) {
  const schema = readJson(root, "redactrc.schema.json");
  const resolve = (ref) =>
    ref
      .split("/")
      .slice(1)
      .reduce((parent, key) => parent[key], schema);
  const keysOf = (node, at) => {
    if (node.$ref) return keysOf(resolve(node.$ref), at);
    const alternatives = [node.anyOf, node.oneOf, node.allOf, node.items, node.prefixItems].flat();
    return [
      ...(node.enum ?? []).map((value) => `${at}=${value}`),
      ...alternatives.filter(Boolean).flatMap((inner) => keysOf(inner, at)),
      ...Object.entries(node.properties ?? {}).flatMap(([key, inner]) => {
        const name = at ? `${at}.${key}` : key;
        return [name, ...keysOf(inner, name)];
      }),
    ];
  };
  return [...new Set(keysOf(schema, ""))];
}

/** Each route's fields and statuses, and the answers to one upload. */
export function routes(root, cwd) {
  const observe = async (url) => {
    const { paths } = await (await fetch(`${url}/openapi.json`)).json();
    const described = Object.entries(paths).flatMap(([route, methods]) =>
      Object.entries(methods).map(([method, { requestBody, responses }]) => {
        const fields = Object.keys(requestBody?.content["multipart/form-data"].schema.properties ?? {});
        return [`${method} ${route}`, { fields, statuses: Object.keys(responses) }];
      }),
    );
    const uploads = ["/api/v1/audit", "/api/v1/widths?page=1", "/utils/check-redactions/pdf/"];
    const answers = await byName(uploads, async (route) => {
      const body = new FormData();
      body.set("file", new Blob([readFileSync(path.join(cwd, "files/leak.pdf"))]), "leak.pdf");
      const response = await fetch(url + route, { method: "POST", body });
      return { status: response.status, body: await response.json() };
    });
    return { ...Object.fromEntries(described), answers };
  };
  return withServer(["--detector", "solid-box", "--jobs", "1"], observe, binOf(root));
}

/** A command's exit code, and its output if that is JSON. */
export async function outcome(root, cwd, line) {
  const { exit, stdout } = await runAudit(root, cwd, line);
  return stdout.startsWith("{") ? { exit, json: JSON.parse(stdout) } : { exit };
}
