// cosmiconfig's own explorer is not used. It passes over a config that it cannot read, and to find
// its own settings it runs .config/config.js, which belongs to other tools.
import { existsSync, lstatSync, readFileSync } from "node:fs";
import path from "node:path";
import { UsageError } from "@redact-audit/core/config/usage-error";
import { defaultLoaders, getDefaultSearchPlaces } from "cosmiconfig";
import { decodeText } from "../files/decode.ts";
import { causeOf, firstLine } from "../files/system-error.ts";
import { importDefault } from "./user-code.ts";
import { shownPath } from "./user-file.ts";

const NAME = "redact";
const CODE_FILE = /\.(?:[cm]?js|m?ts)$/;
const PACKAGE_FILES = ["package.json", "package.yaml"];
const HAS_OUR_KEY = new RegExp(String.raw`(?:^|["'\s{,])${NAME}["']?\s*:`);

export interface ConfigFile {
  path: string;
  /** Not yet validated. */
  content: unknown;
}

/** Mistakes from pasting or from another language's syntax. The parser's messages for these do not help. */
const COMMON_MISTAKES: [RegExp, string][] = [
  [/^\s*```/m, "Remove the ``` lines of Markdown."],
  [
    /\u00a0/,
    "It contains nonbreaking spaces, which often come from a web page. Replace them with plain spaces.",
  ],
  [/^\s*\/[/*]/m, "A comment starts with #."],
  [/[:,[{]\s*[“‘]/, "It contains curly quotes. Replace them with straight quotes."],
];

/** A parser's own message quotes the lines around the error, and `allow` may hold secrets. */
function describeSyntaxError(error: unknown, text: string): string {
  const { reason, mark } = error as { reason?: string; mark?: { line: number; column: number } };
  if (!reason || !mark) return firstLine(error);
  const hint = reason.includes("alias")
    ? "Put a glob that starts with * in quotes."
    : COMMON_MISTAKES.find(([pattern]) => pattern.test(text))?.[1];
  return `line ${mark.line + 1}, column ${mark.column + 1}: ${reason}.${hint ? ` ${hint}` : ""}`;
}

async function loadCode(file: string): Promise<unknown> {
  try {
    return await importDefault(file);
  } catch (error) {
    throw new UsageError(`${shownPath(file)}: it could not be loaded. ${firstLine(error)}`);
  }
}

function readText(file: string): string {
  try {
    return decodeText(readFileSync(file));
  } catch (error) {
    const isDangling = (error as NodeJS.ErrnoException).code === "ENOENT" && isPresent(file);
    const cause = isDangling ? "it is a link to a file that does not exist" : causeOf(error);
    throw new UsageError(`The config ${shownPath(file)} cannot be read: ${cause}.`);
  }
}

/** JSON is YAML too. */
function parseData(file: string, text: string): unknown {
  try {
    return defaultLoaders[".yaml"](file, text);
  } catch (error) {
    throw new UsageError(`${shownPath(file)}: ${describeSyntaxError(error, text)}`);
  }
}

/** The rest of a package.json is npm's, and npm accepts a repeated key, which YAML does not. */
function parsePackage(file: string, text: string): unknown {
  if (!HAS_OUR_KEY.test(text)) return undefined;
  try {
    return JSON.parse(text)[NAME];
  } catch {
    return Object(parseData(file, text))[NAME];
  }
}

const parse = (file: string, text: string): unknown =>
  (PACKAGE_FILES.includes(path.basename(file)) ? parsePackage(file, text) : parseData(file, text)) ??
  undefined;

const isRecord = (value: unknown): value is Record<string, unknown> =>
  Object.prototype.toString.call(value) === "[object Object]";

/** As in cosmiconfig: lists add up, objects merge key by key, and any other later value wins. */
function merge(earlier: unknown, later: unknown): unknown {
  if (Array.isArray(earlier) && Array.isArray(later)) return [...earlier, ...later];
  if (!isRecord(earlier) || !isRecord(later)) return later;
  const merged = Object.entries(later).map(([key, value]) => [key, merge(earlier[key], value)]);
  return { ...earlier, ...Object.fromEntries(merged) };
}

/** `trail` is the file that holds `content`, then the files that led to it. */
async function withImports(content: unknown, trail: readonly string[]): Promise<unknown> {
  if (!isRecord(content) || !("$import" in content)) return content;
  const { $import, ...own } = content;
  const failure = (words: string): UsageError => new UsageError(`${shownPath(trail[0])}: $import: ${words}`);
  let imported: unknown = {};
  for (const name of [$import].flat()) {
    if (typeof name !== "string") throw failure("it must be a path, or a list of paths.");
    const file = path.resolve(path.dirname(trail[0]), name);
    if (trail.includes(file)) throw failure(`${shownPath(file)} imports itself in a loop.`);
    if (!isPresent(file)) throw failure(`there is no file ${shownPath(file)}.`);
    const settings = (await load(file, trail)) ?? {};
    if (!isRecord(settings)) throw failure(`${shownPath(file)} is not a config.`);
    imported = merge(imported, settings);
  }
  return merge(imported, own);
}

/** What a file sets. It is undefined if the file is empty, or has only comments. */
async function load(file: string, trail: readonly string[] = []): Promise<unknown> {
  const text = readText(file);
  if (text.trim() === "") return undefined;
  const content = CODE_FILE.test(file) ? await loadCode(file) : parse(file, text);
  return withImports(content, [file, ...trail]);
}

/** A broken link is present, and so is whatever may be in a folder that cannot be entered. */
function isPresent(file: string): boolean {
  try {
    return lstatSync(file, { throwIfNoEntry: false }) !== undefined;
  } catch (error) {
    return (error as NodeJS.ErrnoException).code !== "ENOTDIR";
  }
}

/** The possible configs in the working directory, and in those above it as far as the first with a package.json. */
function* candidates(): Generator<string> {
  for (let folder = process.cwd(); ; folder = path.dirname(folder)) {
    yield* getDefaultSearchPlaces(NAME)
      .map((place) => path.join(folder, place))
      .filter(isPresent);
    const isProject = PACKAGE_FILES.some((name) => existsSync(path.join(folder, name)));
    if (isProject || folder === path.dirname(folder)) return;
  }
}

/** The first config that sets anything. One that cannot be read is an error, since its rules would be lost. */
export async function findConfigFile(): Promise<ConfigFile | undefined> {
  for (const file of candidates()) {
    const content = await load(file);
    if (content !== undefined) return { path: file, content };
  }
  return undefined;
}

/** Whether that search would find anything. It runs no config. */
export async function hasConfigFile(): Promise<boolean> {
  return [...candidates()].some((file) => CODE_FILE.test(file) || parse(file, readText(file)) !== undefined);
}

export const readConfigFile = async (file: string): Promise<ConfigFile> => ({
  path: file,
  content: (await load(file)) ?? {},
});
