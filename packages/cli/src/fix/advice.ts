import { existsSync } from "node:fs";
import path from "node:path";
import type { FailOn } from "@redact-audit/core/config/config";
import type { FileResult } from "@redact-audit/core/model/report";
import { printable } from "../text/printable.ts";
import { sharedFolder } from "./destinations.ts";
import { mustGo } from "./result.ts";

/** With more files than this, the command names the folder that holds them. */
const MOST_NAMED = 12;

/** The flags of an audit that decide what it finds. */
export interface AdviceFlags {
  config?: string | false;
  preset?: string;
  backend?: string;
  detector?: readonly string[];
  terms?: readonly string[];
  pages?: string;
  password?: string;
  failOn?: FailOn;
}

/** One word of a command line, whatever it holds. */
function quote(word: string): string {
  if (/^[\p{L}\p{N}_./:,+@-][\p{L}\p{N}_./:,+@=-]*$/u.test(word)) return word;
  if (process.platform === "win32") return `"${printable(word)}"`;
  if (printable(word) === word) return `'${word.replaceAll("'", "'\\''")}'`;
  return `$'${printable(word.replace(/[\\']/g, "\\$&"))}'`;
}

/** A name that no file has yet, so that the command needs no `--force`. */
function unusedName(stem: string, ending: string): string {
  let name = stem + ending;
  for (let count = 2; existsSync(path.resolve(name)); count++) name = `${stem}-${count}${ending}`;
  return name;
}

/** Gathers the files that fail the gate, and words the `fix` command that would mend them. */
export class FixAdvice {
  readonly #flags: AdviceFlags;
  readonly #warnings: boolean;
  readonly #paths: string[] = [];

  constructor(flags: AdviceFlags, failOn: FailOn) {
    this.#flags = flags;
    this.#warnings = failOn === "warning";
  }

  add(file: FileResult): void {
    if (file.findings.some((finding) => mustGo(finding, this.#warnings))) this.#paths.push(file.path);
  }

  /** Empty when there is nothing to mend. A password is never shown. */
  describe(): string {
    if (this.#paths.length === 0) return "";
    const { config, preset, backend, detector = [], terms = [], pages, password, failOn } = this.#flags;
    const valued = Object.entries({
      config: config || [],
      preset,
      backend,
      detector,
      terms,
      pages,
      "fail-on": failOn,
    });
    const flags = valued.flatMap(([name, values = []]) =>
      [values].flat().flatMap((value) => [`--${name}`, value]),
    );
    const words = ["audit", "fix", ...this.#places(), ...(config === false ? ["--no-config"] : []), ...flags];
    const needs = [
      ...(this.#paths.includes("-") ? ["the same file on stdin"] : []),
      ...(password === undefined ? [] : ["the password in REDACT_AUDIT_PASSWORD"]),
    ];
    const lead = `To write ${this.#paths.length > 1 ? "mended copies" : "a mended copy"}${needs.length > 0 ? `, with ${needs.join(" and ")}` : ""}:`;
    return `\n${lead}\n  ${words.map(quote).join(" ")}\n`;
  }

  /** The inputs and the output. */
  #places(): string[] {
    const asArgument = (name: string): string => (name === "-" ? name : name.replace(/^-/, "./-"));
    const paths = this.#paths;
    if (paths.length === 1) {
      const { name, ext } = path.parse(paths[0] === "-" ? "input" : paths[0]);
      return [asArgument(paths[0]), "--output", asArgument(unusedName(`${name}.fixed`, ext || ".pdf"))];
    }
    const isFolder = paths.length > MOST_NAMED && paths.every((name) => existsSync(name));
    const inputs = isFolder
      ? [path.relative("", sharedFolder(paths.map((name) => path.resolve(name)))) || "."]
      : paths;
    return [...inputs.map(asArgument), "--output", `${unusedName("fixed", "")}/`];
  }
}
