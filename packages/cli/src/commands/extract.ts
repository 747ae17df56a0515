import { UsageError } from "@redact-audit/core/config/usage-error";
import type { ExtractedPage } from "@redact-audit/core/extract/extracted";
import type { Incomplete } from "@redact-audit/core/model/finding";
import { UnreadableError } from "@redact-audit/core/model/unreadable";
import type { Command } from "commander";
import { loadSetup } from "../config/setup.ts";
import { checkOptions } from "../extract/options.ts";
import { addOutputFlags, wantsJson, warnIncomplete } from "../extract/output.ts";
import { PageStream } from "../extract/page-stream.ts";
import { oneInput, settingsFor, sourceOf } from "../extract/source.ts";
import { openOutput } from "../reporters/output.ts";
import { EXIT } from "../run/gate.ts";
import { exitOnSignals } from "../terminal/signals.ts";
import { warn } from "../terminal/streams.ts";
import { counted, printable, printableJson } from "../text/printable.ts";
import { commandPool } from "./command-pool.ts";
import { addFlags, choicesOf, type Flags } from "./flags.ts";

const EXIT_CODES = `
Exit codes:
  0  every page was read
  2  wrong usage or config, or a missing file
  3  something could not be read`;

const toNumber = (text: string): number => (text.trim() === "" ? Number.NaN : Number(text));
const flagOf = (key: string): string => `--${key.replace(/[A-Z]/g, "-$&").toLowerCase()}`;

export function define(command: Command): void {
  command
    .description(
      "Prints a file's text in reading order. Concealed text is left out, or with --reveal is marked.",
    )
    .argument("<file>", "a file, an https URL, or - for stdin");
  addFlags(command, ["config", "noConfig", "backend", "pages", "password", "reveal"]);
  addOutputFlags(command);
  command
    .option("--level <unit>", "how far JSON goes down: blocks, lines, words or glyphs (default: words)")
    .option("--region <x0,y0,x1,y1>", "only this part of each page, in points from the top left", (box) =>
      box.split(",").map(toNumber),
    )
    .option("--layout", "keep the columns of tables aligned")
    .option("--word-tolerance <ems>", "the narrowest gap that parts two words (default: 0.1)", toNumber)
    .option("--line-tolerance <ems>", "how far apart baselines may be on one line (default: 0.45)", toNumber)
    .option("--ocr", "read the pages that have no text")
    .addHelpText("after", EXIT_CODES);
}

/** A form feed ends each page, as in pdftotext. */
const asText = ({ text }: ExtractedPage): string => `${text.replace(/[^\n]+/g, printable)}\f`;

export async function run(command: Command): Promise<number> {
  exitOnSignals();
  const { level, region, layout, wordTolerance, lineTolerance, ocr, ...rest } = command.opts();
  const flags: Flags = rest;
  const isJson = wantsJson(flags);
  const given = { level, region, layout, wordTolerance, lineTolerance, ocr };
  const options = { ...(await checkOptions(given, flagOf)), ...(!isJson && { level: "blocks" as const }) };
  const setup = await loadSetup(choicesOf(flags));
  const input = oneInput(command.args[0], setup);
  const settings = await settingsFor(input, setup);
  const output = openOutput(flags.output, [input.file ?? "", ...setup.sources]);
  const pool = commandPool(1);

  const incomplete: Incomplete[] = [];
  const counts = { read: 0, concealing: 0, unread: 0 };
  const head = `{"schemaVersion":1,"path":${printableJson(input.path)},"pages":[`;
  try {
    const stream = new PageStream(pool, await sourceOf(input, settings), settings);
    for await (const page of stream.pages(settings.pages, options)) {
      await output.write(isJson ? `${counts.read > 0 ? "," : head}\n${printableJson(page)}` : asText(page));
      for (const reason of page.incomplete) incomplete.push({ page: page.number, reason });
      counts.read++;
      if (page.hasConcealed) counts.concealing++;
      if (page.needsOcr) counts.unread++;
    }
    if (counts.read === 0 && stream.pageCount > 0)
      throw new UsageError(
        `--pages names none of the ${counted(stream.pageCount, "page")} of ${input.path}.`,
      );
    if (stream.pageCount === 0) incomplete.push({ reason: "The file has no pages." });
    for (const reason of stream.problems) incomplete.push({ reason });
  } catch (error) {
    if (!(error instanceof UnreadableError)) throw error;
    const stopped = counts.read > 0 ? ` Reading stopped after ${counted(counts.read, "page")}.` : "";
    incomplete.push({ reason: error.message + stopped });
  }
  if (isJson)
    await output.write(`${counts.read > 0 ? "" : head}\n],"incomplete":${printableJson(incomplete)}}\n`);
  // A file that gave nothing must not take the place of an earlier output.
  if (counts.read > 0) output.commit();

  for (const entry of incomplete) warnIncomplete(input.path, entry);
  if (counts.concealing > 0 && !settings.reveal)
    warn(`Concealed text was left out of ${counted(counts.concealing, "page")}. --reveal puts it in.`);
  if (counts.unread > 0)
    warn(`The file has no text for what is shown on ${counted(counts.unread, "page")}. --ocr reads it.`);
  await pool.close();
  return incomplete.length > 0 ? EXIT.incomplete : EXIT.passed;
}
