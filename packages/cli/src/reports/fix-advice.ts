import { existsSync } from "node:fs";
import path from "node:path";
import type { FailOn } from "@redact-audit/core/config/config";
import { editingAdviceFor } from "@redact-audit/core/model/editing-advice";
import type { Finding } from "@redact-audit/core/model/finding";
import type { FileResult } from "@redact-audit/core/model/report";
import { printable } from "@redact-audit/core/text/printable";
import { mustRemove } from "@redact-audit/fix/model/result";
import type { Setup } from "@redact-audit/runtime/config/setup";
import { sharedFolder } from "@redact-audit/runtime/fix/destinations";

/** With more files than this, the command names the folder that contains them. */
const MAX_NAMED = 12;

/** The flags of an audit that decide what it finds. */
export interface AdviceFlags {
  config?: string | false;
  preset?: string;
  backend?: string;
  detector?: readonly string[];
  terms?: readonly string[];
  original?: readonly string[];
  /** The inputs as they were typed, here or in a list. `merge` does not know them. */
  inputs?: readonly string[];
  filesFrom?: string;
  /** For `merge`: the audits had originals. */
  hadOriginals?: boolean;
  ocr?: boolean;
  pages?: string;
  password?: string;
  failOn?: FailOn;
}

/** Quotes any text as one shell argument. */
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

/** Collects the files that fail the gate, and writes the `fix` command for them. */
export class FixAdvice {
  readonly #flags: AdviceFlags;
  readonly #setup: Setup;
  readonly #paths: string[] = [];

  constructor(flags: AdviceFlags, setup: Setup) {
    this.#flags = flags;
    this.#setup = setup;
  }

  add(file: FileResult): void {
    const { catalog, failOn } = this.#setup;
    const fails = (finding: Finding): boolean =>
      mustRemove(finding, catalog.detectors.get(finding.detector)?.meta, failOn === "warning");
    if (!editingAdviceFor(file.kind) && file.findings.some(fails)) this.#paths.push(file.path);
  }

  /** Empty when there is nothing to fix. A password is never shown. */
  describe(): string {
    if (this.#paths.length === 0) return "";
    if (this.#flags.hadOriginals)
      return "\nTo write fixed copies, run audit fix on the whole release, with the audit's --original.\n";
    const { config, preset, backend, detector = [], terms = [], pages, password, failOn } = this.#flags;
    const valued = {
      "files-from": this.#setup.learns ? this.#flags.filesFrom : undefined,
      original: this.#flags.original,
      ...{ config: config || [], preset, backend, detector, terms, pages, "fail-on": failOn },
    };
    const flags = Object.entries(valued).flatMap(([name, values = []]) =>
      [values].flat().flatMap((value) => [`--${name}`, value]),
    );
    const words = [
      "audit",
      "fix",
      ...this.#places(),
      ...(config === false ? ["--no-config"] : []),
      ...flags,
      ...(this.#flags.ocr ? ["--ocr"] : []),
    ];
    const needs = [
      ...(this.#paths.includes("-") ? ["the same file on stdin"] : []),
      ...(password === undefined ? [] : ["the password in REDACT_AUDIT_PASSWORD"]),
    ];
    const lead = `To write ${this.#paths.length > 1 ? "fixed copies" : "a fixed copy"}${needs.length > 0 ? `, with ${needs.join(" and ")}` : ""}:`;
    return `\n${lead}\n  ${words.map(quote).join(" ")}\n`;
  }

  /** The inputs and the output. */
  #places(): string[] {
    const asArgument = (name: string): string => (name === "-" ? name : name.replace(/^-/, "./-"));
    const paths = this.#paths;
    // What one file redacts is removed from the others only if they are fixed together.
    const { inputs: release } = this.#flags;
    if (this.#setup.learns && release && release.join() !== paths.join())
      return [...release.map(asArgument), "--output", `${unusedName("fixed", "")}/`];
    if (paths.length === 1) {
      const { name, ext } = path.parse(paths[0] === "-" ? "input" : paths[0]);
      return [asArgument(paths[0]), "--output", asArgument(unusedName(`${name}.fixed`, ext || ".pdf"))];
    }
    const isFolder = paths.length > MAX_NAMED && paths.every((name) => existsSync(name));
    const inputs = isFolder
      ? [path.relative("", sharedFolder(paths.map((name) => path.resolve(name)))) || "."]
      : paths;
    return [...inputs.map(asArgument), "--output", `${unusedName("fixed", "")}/`];
  }
}
