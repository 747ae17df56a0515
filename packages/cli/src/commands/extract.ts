import { noPages } from "@redact-audit/analysis/extract/parts";
import { UsageError } from "@redact-audit/core/config/usage-error";
import type { Incomplete } from "@redact-audit/core/model/finding";
import { counted } from "@redact-audit/core/text/printable";
import { loadSetup } from "@redact-audit/runtime/config/setup";
import { type ExtractStep, extractCorpus } from "@redact-audit/runtime/extract/extract-corpus";
import { checkOptions } from "@redact-audit/runtime/extract/options";
import { findInputs } from "@redact-audit/runtime/inputs/find";
import type { Command } from "commander";
import { EXIT } from "../terminal/exit-codes.ts";
import { type Output, openOutput } from "../terminal/output.ts";
import { exitOnSignals } from "../terminal/signals.ts";
import { warn } from "../terminal/streams.ts";
import {
  csvWriter,
  type ExtractWriter,
  jsonWriter,
  tableWriter,
  textWriter,
} from "../text-output/extract-writers.ts";
import { commandPool } from "./command-pool.ts";
import { addFlags, choicesOf, type Flags } from "./flags.ts";
import { inputNames } from "./input-names.ts";
import { addOutputFlags, formatOf, warnIncomplete } from "./output-flags.ts";

const EXIT_CODES = `
Exit codes:
  0  everything was read
  2  wrong usage or config, or a missing file
  3  something could not be read`;

const toNumber = (text: string): number => (text.trim() === "" ? Number.NaN : Number(text));
const flagOf = (key: string): string => `--${key.replace(/[A-Z]/g, "-$&").toLowerCase()}`;

export function define(command: Command): void {
  command
    .description(
      "Prints files' text in reading order, or their tables. Concealed text is left out, unless you add --reveal.",
    )
    .argument(
      "[inputs...]",
      "files, folders, globs, https URLs, or - for stdin (default: the config's include)",
    );
  addFlags(command, ["config", "noConfig", "backend", "pages", "password", "filesFrom", "reveal", "jobs"]);
  addOutputFlags(command);
  command
    .option("--level <unit>", "the smallest unit in JSON: blocks, lines, words or glyphs (default: words)")
    .option("--region <x0,y0,x1,y1>", "only this part of each page, in points from the top left", (box) =>
      box.split(",").map(toNumber),
    )
    .option("--tables", "give the tables as rows of cells (implied by --format csv)")
    .option("--layout", "keep the columns of tables aligned")
    .option("--word-tolerance <ems>", "the smallest gap that separates two words (default: 0.1)", toNumber)
    .option("--line-tolerance <ems>", "how far apart baselines may be on one line (default: 0.45)", toNumber)
    .option("--ocr", "use OCR on pages that have no text")
    .addHelpText("after", EXIT_CODES);
}

/** Writes each file as it is read, and counts what the user must be told. */
async function writeFiles(
  steps: AsyncIterable<ExtractStep>,
  writer: ExtractWriter,
  output: Output,
  isSeveral: boolean,
) {
  const counts = { read: 0, tables: 0, incomplete: 0, concealingPages: 0, concealingParts: 0, unread: 0 };
  let file = { path: "", lead: "", read: 0, incomplete: [] as Incomplete[] };
  // A file's first piece waits for its second, so that wrong usage leaves no output.
  const write = async (text: string): Promise<void> => {
    await output.write(file.lead + text);
    file.lead = "";
  };
  for await (const step of steps) {
    if (step.type === "start")
      file = { path: step.path, lead: writer.startFile(step.path), read: 0, incomplete: [] };
    else if (step.type === "read") {
      const { result } = step;
      const [item, facts] = "page" in result ? [result.page, result.page] : [result.part, result];
      if (item) await write(writer.item(item));
      if ("page" in result)
        file.incomplete.push(...result.problems.map((each) => ({ page: result.page.number, ...each })));
      file.read++;
      counts.tables += item?.tables?.length ?? 0;
      if (facts.hasConcealed) counts["page" in result ? "concealingPages" : "concealingParts"]++;
      if (facts.needsOcr) counts.unread++;
    } else {
      const isLeftOut = file.read === 0 && step.pageCount > 0 && step.problems.length === 0;
      if (isLeftOut && !isSeveral)
        throw new UsageError(`--pages names none of the ${counted(step.pageCount, "page")} of ${file.path}.`);
      const incomplete = [...file.incomplete, ...step.problems, ...(isLeftOut ? [noPages([])] : [])];
      await write(writer.endFile?.(incomplete) ?? "");
      for (const entry of incomplete) warnIncomplete(file.path, entry);
      counts.read += file.read;
      counts.incomplete += incomplete.length;
    }
  }
  await output.write(writer.end?.() ?? "");
  return counts;
}

export async function run(command: Command): Promise<number> {
  exitOnSignals();
  const { level, region, layout, wordTolerance, lineTolerance, ocr, tables, ...rest } = command.opts();
  const flags: Flags = rest;
  const format = formatOf(flags);
  const given = {
    level,
    region,
    layout,
    wordTolerance,
    lineTolerance,
    ocr,
    tables: tables || format === "csv",
  };
  const options = {
    ...(await checkOptions(given, flagOf)),
    ...(format !== "json" && { level: "blocks" as const }),
  };
  const setup = await loadSetup(choicesOf(flags));
  const names = await inputNames(command.args, flags.filesFrom, setup);
  const found = findInputs(names, setup);
  const inputs = [...found];
  const unmatched = found.unmatched.map((name) => `No file matched ${name}.`);
  if (inputs.length === 0) throw new UsageError(unmatched.join("\n") || "No file matched.");
  const output = openOutput(flags.output, setup, [
    ...inputs.map(({ file = "" }) => file),
    flags.filesFrom ?? "",
  ]);
  const isSeveral = inputs.length > 1;
  const pool = commandPool(isSeveral ? flags.jobs : 1);
  const writer = { json: jsonWriter, csv: csvWriter, text: tables ? tableWriter : textWriter }[format](
    isSeveral,
  );

  const counts = await writeFiles(extractCorpus(inputs, options, setup, pool), writer, output, isSeveral);
  // An earlier output is kept if nothing could be read.
  if (counts.read > 0 || counts.incomplete === 0) output.commit();

  for (const notice of unmatched) warn(notice);
  const concealing = [
    ...(counts.concealingPages > 0 ? [counted(counts.concealingPages, "page")] : []),
    ...(counts.concealingParts > 0 ? [counted(counts.concealingParts, "place")] : []),
  ];
  if (concealing.length > 0 && !flags.reveal)
    warn(`Concealed text was left out of ${concealing.join(" and ")}. Add --reveal to include it.`);
  if (counts.unread > 0)
    warn(
      `There is no searchable text for what is shown on ${counted(counts.unread, "page")}. Add --ocr to read it.`,
    );
  if (options.tables && counts.tables === 0 && format !== "json") warn("No table was found.");
  await pool.close();
  return counts.incomplete > 0 ? EXIT.incomplete : EXIT.passed;
}
