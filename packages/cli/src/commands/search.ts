import { UsageError } from "@redact-audit/core/config/usage-error";
import type { SearchMatch } from "@redact-audit/core/extract/match";
import { type Command, Option } from "commander";
import { loadSetup } from "../config/setup.ts";
import { addOutputFlags, wantsJson, warnIncomplete } from "../extract/output.ts";
import { findInputs } from "../inputs/find.ts";
import { openOutput } from "../reporters/output.ts";
import { eitherPattern, literalPattern, regexPattern, withOptions } from "../search/pattern.ts";
import { searchCorpus } from "../search/search-corpus.ts";
import { exitOnSignals } from "../terminal/signals.ts";
import { warn } from "../terminal/streams.ts";
import { printable, printableJson } from "../text/printable.ts";
import { commandPool } from "./command-pool.ts";
import { addFlags, choicesOf, type Flags } from "./flags.ts";
import { inputNames } from "./input-names.ts";

/** As grep's. */
const EXIT = { found: 0, none: 1, trouble: 2 };
const EXIT_CODES = `
Exit codes:
  0  there is a match
  1  everything was searched, and there is none
  2  wrong usage, or something could not be searched`;

interface SearchFlags extends Flags {
  literal?: boolean;
  regex?: boolean;
  ignoreCase?: boolean;
  word?: boolean;
  ocr: boolean;
}

export function define(command: Command): void {
  command
    .description(
      "Finds a pattern in documents, and says whether each match is visible, concealed or in residue.",
    )
    .argument("<pattern>", "matched both as it stands and as a regular expression")
    .argument(
      "[inputs...]",
      "files, folders, globs, https URLs, or - for stdin (default: the config's include)",
    )
    .addOption(new Option("-F, --literal", "match the pattern only as it stands").conflicts("regex"))
    .option("-E, --regex", "match it only as a regular expression")
    .option("-i, --ignore-case", "match upper and lower case alike")
    .option("-w, --word", "match whole words only")
    .option("--no-ocr", "do not read the pages that have no text, and count them as not searched");
  addFlags(command, ["config", "noConfig", "backend", "pages", "password", "filesFrom", "reveal", "jobs"]);
  addOutputFlags(command);
  command.addHelpText("after", EXIT_CODES);
}

function lineOf(path: string, { state, page, bbox, location, text = "[masked]" }: SearchMatch): string {
  const place = [page && `page ${page}`, bbox && `[${bbox.join(", ")}]`, location].filter(Boolean).join(" ");
  return `${printable(`${path}: ${place}: ${state}: ${text}`)}\n`;
}

export async function run(command: Command): Promise<number> {
  exitOnSignals();
  const flags = command.opts<SearchFlags>();
  const [written, ...named] = command.args;
  const compile = flags.literal ? literalPattern : flags.regex ? regexPattern : eitherPattern;
  const pattern = withOptions(compile(written), { ignoreCase: flags.ignoreCase, wholeWords: flags.word });
  const setup = await loadSetup(choicesOf(flags));
  const names = await inputNames(named, flags.filesFrom, setup);
  const inputs = findInputs(names, setup);
  const output = openOutput(flags.output, [...(names ?? []), flags.filesFrom ?? "", ...setup.sources]);
  const isJson = wantsJson(flags);
  const pool = commandPool(flags.jobs);

  const summary = { files: 0, matches: 0, incomplete: 0 };
  const notices = new Set<string>();
  for await (const { notice, ...file } of searchCorpus(inputs, { pattern, ocr: flags.ocr }, setup, pool)) {
    const before = summary.files > 0 ? "," : '{"schemaVersion":1,"files":[';
    const lines = (): string => file.matches.map((match) => lineOf(file.path, match)).join("");
    await output.write(isJson ? `${before}\n${printableJson(file)}` : lines());
    for (const entry of file.incomplete) warnIncomplete(file.path, entry);
    if (notice) notices.add(notice);
    summary.files++;
    summary.matches += file.matches.length;
    if (file.incomplete.length > 0) summary.incomplete++;
  }
  if (summary.files === 0)
    throw new UsageError(`No file matched ${inputs.barren.join(", ")}`.trim().concat("."));
  for (const name of inputs.barren) notices.add(`No file matched ${name}.`);
  if (isJson) await output.write(`\n],${printableJson({ notices: [...notices], summary }).slice(1)}\n`);
  output.commit();
  for (const notice of notices) warn(notice);
  await pool.close();
  if (summary.incomplete > 0) return EXIT.trouble;
  return summary.matches > 0 ? EXIT.found : EXIT.none;
}
