import { setFlagsFromString } from "node:v8";
import { NEEDS_OCR } from "@redact-audit/analysis/extract/file-passages";
import { UsageError } from "@redact-audit/core/config/usage-error";
import { describePassedOver } from "@redact-audit/core/text/passed-over";
import { counted } from "@redact-audit/core/text/printable";
import { loadSetup, type Setup } from "@redact-audit/runtime/config/setup";
import { resolveWritten, shownPath } from "@redact-audit/runtime/config/user-file";
import { findInputs } from "@redact-audit/runtime/inputs/find";
import {
  eitherPattern,
  literalPattern,
  regexPattern,
  withOptions,
} from "@redact-audit/runtime/query/pattern";
import { type Query, termsOf } from "@redact-audit/runtime/query/query";
import { keysOfPattern } from "@redact-audit/runtime/query/search-key";
import { searchCorpus } from "@redact-audit/runtime/search/search-corpus";
import { type Command, Option } from "commander";
import { openOutput } from "../terminal/output.ts";
import { exitOnSignals } from "../terminal/signals.ts";
import { warn } from "../terminal/streams.ts";
import { SEARCH_WRITERS } from "../text-output/search-writers.ts";
import { commandPool } from "./command-pool.ts";
import { addFlags, choicesOf, type Flags, repeatable } from "./flags.ts";
import { inputNames } from "./input-names.ts";
import { addOutputFlags, formatOf, warnIncomplete } from "./output-flags.ts";

/** The same as grep's. */
const EXIT = { found: 0, none: 1, trouble: 2 };
const EXIT_CODES = `
Exit codes:
  0  there is a match
  1  everything was searched, and there is no match
  2  wrong usage, or something could not be searched`;

interface SearchFlags extends Flags {
  literal?: boolean;
  regex?: boolean;
  ignoreCase?: boolean;
  word?: boolean;
  ocr: boolean;
  index?: string;
  context: number;
  filesWithMatches?: boolean;
  count?: boolean;
}

const CONTEXT_WORDS = 5;
/** About how many bytes of code a WebAssembly function runs before V8 optimizes it. */
const WASM_TIERING_BUDGET = 2_000_000_000;
const UNUSED_PASSWORD =
  "A search of an index opens no file, so the password was not used. Give it to `audit index` instead.";

function parseContext(value: string): number {
  if (/^\d+$/.test(value)) return Number(value);
  throw new UsageError(`-C: "${value}" must be a whole number of words, 0 or more.`);
}

export function define(command: Command): void {
  command
    .description(
      "Finds a pattern in documents, and says whether each match is visible, concealed or in residue.",
    )
    .argument("[pattern]", "matched both as plain text and as a regular expression (left out with --terms)")
    .argument(
      "[inputs...]",
      "files, folders, globs, https URLs, or - for stdin (default: the config's include)",
    )
    .addOption(new Option("-F, --literal", "match the pattern only as plain text").conflicts("regex"))
    .option("-E, --regex", "match it only as a regular expression")
    .option("-i, --ignore-case", "ignore upper and lower case")
    .option("-w, --word", "match whole words only")
    .addOption(
      new Option(
        "--terms <file>",
        "search for each line of this file, as whole words in any case (repeatable)",
      )
        .argParser(repeatable)
        .conflicts("regex"),
    )
    .option("--index <file>", "search this index, from `audit index`, instead of reading the files")
    .option(
      "-C, --context <words>",
      "how many words to show on each side of a match",
      parseContext,
      CONTEXT_WORDS,
    )
    .addOption(
      new Option("-l, --files-with-matches", "print only the names of files that match").conflicts("count"),
    )
    .option("-c, --count", "print only the number of matches in each file")
    .option("--no-ocr", "do not use OCR, and count pages that have no text as not searched");
  addFlags(command, ["config", "noConfig", "backend", "pages", "password", "filesFrom", "reveal", "jobs"]);
  addOutputFlags(command);
  command.addHelpText("after", EXIT_CODES);
}

function writerOf(flags: SearchFlags) {
  const format = formatOf(flags);
  if (!flags.filesWithMatches && !flags.count) return SEARCH_WRITERS[format]();
  if (format !== "text") throw new UsageError(`-l and -c print only text. Leave them out to get ${format}.`);
  return flags.count ? SEARCH_WRITERS.counts() : SEARCH_WRITERS.names();
}

/** What to look for, and the keys by which an index can find it. */
async function queryOf(
  written: string | undefined,
  flags: SearchFlags,
  setup: Setup,
): Promise<[Query, string[][]]> {
  const options = { ocr: flags.ocr, context: flags.filesWithMatches || flags.count ? 0 : flags.context };
  if (written !== undefined) {
    const compile = flags.literal ? literalPattern : flags.regex ? regexPattern : eitherPattern;
    const pattern = withOptions(compile(written), { ignoreCase: flags.ignoreCase, wholeWords: flags.word });
    return [{ ...options, target: pattern }, keysOfPattern(written, flags.literal ?? false)];
  }
  if (!flags.terms)
    throw new UsageError("Give a pattern to search for, or a list with --terms.\nSee audit search --help.");
  // The config's own lists are for audits.
  const lists = flags.terms.map((name) => shownPath(resolveWritten(process.cwd(), name)));
  const { settings, notices } = await setup.corpusOf();
  const terms = termsOf(settings.terms, lists);
  if (terms.length === 0) throw new UsageError(`--terms: there are no terms in ${lists.join(", ")}.`);
  for (const notice of notices) warn(notice);
  return [{ ...options, target: lists }, terms.map(({ key }) => [key])];
}

async function loadIndexSearch() {
  // V8 would optimize SQLite's largest functions at once, which costs more than all of a usual query.
  setFlagsFromString(`--wasm-tiering-budget=${WASM_TIERING_BUDGET}`);
  return (await import("@redact-audit/runtime/search-index/search-index")).searchIndex;
}

export async function run(command: Command): Promise<number> {
  exitOnSignals();
  const flags = command.opts<SearchFlags>();
  const named = [...command.args];
  const written = flags.terms ? undefined : named.shift();
  const writer = writerOf(flags);
  const setup = await loadSetup(choicesOf({ ...flags, ocr: undefined }));
  const [query, keys] = await queryOf(written, flags, setup);
  const { index, filesFrom } = flags;
  const isWholeIndex = index !== undefined && named.length === 0 && filesFrom === undefined;
  const names = isWholeIndex ? [] : await inputNames(named, filesFrom, setup);
  const inputs = findInputs(names, setup);
  const output = openOutput(flags.output, setup, [...(names ?? []), filesFrom ?? "", index ?? ""]);
  const pool = commandPool(flags.jobs);
  const notices = new Set<string>();
  if (index !== undefined && command.getOptionValueSource("password") === "cli") notices.add(UNUSED_PASSWORD);
  const results =
    index === undefined
      ? searchCorpus(inputs, query, setup, pool)
      : (await loadIndexSearch())(
          {
            name: index,
            keys,
            inputs: isWholeIndex ? undefined : inputs,
            onNotice: (notice) => notices.add(notice),
          },
          query,
          setup,
        );

  const summary = { files: 0, matches: 0, incomplete: 0 };
  const unread = { pages: 0, files: 0 };
  for await (const { notice, ...file } of results) {
    const text = writer.file(file);
    if (text) await output.write(text);
    const others = file.incomplete.filter(({ code }) => code !== NEEDS_OCR.code);
    for (const entry of others) warnIncomplete(file.path, entry);
    unread.pages += file.incomplete.length - others.length;
    if (others.length < file.incomplete.length) unread.files++;
    if (notice) notices.add(notice);
    summary.files++;
    summary.matches += file.matches.length;
    if (file.incomplete.length > 0) summary.incomplete++;
  }
  if (summary.files === 0 && !isWholeIndex)
    throw new UsageError(`No file matched ${inputs.unmatched.join(", ")}`.trim().concat("."));
  for (const name of inputs.unmatched) notices.add(`No file matched ${name}.`);
  if (inputs.leftOut.otherFiles > 0) notices.add(`Skipped ${describePassedOver(inputs.leftOut)}.`);
  await output.write(writer.end?.({ notices: [...notices], summary }) ?? "");
  output.commit();
  if (unread.pages > 0) {
    const cause = index === undefined ? "OCR is off" : "The index was built without OCR";
    warn(
      `${cause}, so the search skipped ${counted(unread.pages, "page")} in ${counted(unread.files, "file")} that may show words not stored as text.`,
    );
  }
  for (const notice of notices) warn(notice);
  await pool.close();
  if (summary.incomplete > 0) return EXIT.trouble;
  return summary.matches > 0 ? EXIT.found : EXIT.none;
}
