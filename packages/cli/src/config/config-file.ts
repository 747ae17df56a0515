import { statSync } from "node:fs";
import { UsageError } from "@redact-audit/core/config/usage-error";
import { cosmiconfig, defaultLoaders, type Loader, type PublicExplorer } from "cosmiconfig";
import { decodeText } from "../text/decode.ts";
import { causeOf, firstLine } from "../text/system-error.ts";
import { importDefault } from "./user-code.ts";
import { readNamedFile, shownPath } from "./user-file.ts";

export interface ConfigFile {
  path: string;
  /** Not yet validated. */
  content: unknown;
}

/** What pasting or another language's habits leave in a config. The parser's own words for these say little. */
const SLIPS: [RegExp, string][] = [
  [/^\s*```/m, "Take out the ``` lines of Markdown."],
  [/\u00a0/, "It has no-break spaces, as text from a web page does. Type plain ones."],
  [/^\s*\/[/*]/m, "A comment starts with #."],
  [/[:,[{]\s*[“‘]/, "It has curly quotes. Type straight ones."],
];

/** A parser's own message quotes the lines round the fault, and `allow` may hold secrets. */
function describeSyntaxError(error: unknown, text: string): string {
  const { reason, mark } = error as { reason?: string; mark?: { line: number; column: number } };
  if (!reason || !mark) return firstLine(error);
  const hint = reason.includes("alias")
    ? "Put a glob that starts with * in quotes."
    : SLIPS.find(([slip]) => slip.test(text))?.[1];
  return `line ${mark.line + 1}, column ${mark.column + 1}: ${reason}.${hint ? ` ${hint}` : ""}`;
}

async function loadCode(file: string): Promise<unknown> {
  try {
    return await importDefault(file);
  } catch (error) {
    throw new UsageError(`${shownPath(file)}: it could not be loaded. ${firstLine(error)}`);
  }
}

function createExplorer(codeLoader: Loader = loadCode): PublicExplorer {
  // JSON is YAML too. The file is read again because cosmiconfig takes every file for UTF-8.
  const loadData = (file: string): unknown => {
    const text = decodeText(readNamedFile(file, { source: "config", keys: [] }));
    try {
      return defaultLoaders[".yaml"](file, text) ?? null;
    } catch (error) {
      throw new UsageError(`${shownPath(file)}: ${describeSyntaxError(error, text)}`);
    }
  };
  const loaders = Object.fromEntries([
    ...["noExt", "default", ".json", ".yaml", ".yml"].map((extension) => [extension, loadData]),
    ...[".js", ".cjs", ".mjs", ".ts", ".mts"].map((extension) => [extension, codeLoader]),
  ]);
  return cosmiconfig("redact", { loaders, searchStrategy: "project", cache: false });
}

async function explore(ask: (explorer: PublicExplorer) => ReturnType<PublicExplorer["load"]>) {
  try {
    return await ask(createExplorer());
  } catch (error) {
    throw error instanceof UsageError
      ? error
      : new UsageError(`The config could not be read. ${firstLine(error)}`);
  }
}

/** Looks in the working directory, and in those above it as far as the first with a package.json. */
export async function findConfigFile(): Promise<ConfigFile | undefined> {
  const found = await explore((explorer) => explorer.search());
  return found ? { path: found.filepath, content: found.config } : undefined;
}

/** Whether that search would find anything. It runs no config. */
export const hasConfigFile = async (): Promise<boolean> =>
  (await createExplorer(() => ({})).search()) !== null;

export async function readConfigFile(file: string): Promise<ConfigFile> {
  try {
    if (statSync(file).isDirectory()) throw { code: "EISDIR" };
  } catch (error) {
    throw new UsageError(`The config ${shownPath(file)} cannot be read: ${causeOf(error)}.`);
  }
  return { path: file, content: (await explore((explorer) => explorer.load(file)))?.config ?? {} };
}
