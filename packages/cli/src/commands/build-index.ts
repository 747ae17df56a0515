import { NEEDS_OCR } from "@redact-audit/analysis/extract/file-passages";
import { UsageError } from "@redact-audit/core/config/usage-error";
import { counted, printable } from "@redact-audit/core/text/printable";
import { loadSetup } from "@redact-audit/runtime/config/setup";
import { updateIndex } from "@redact-audit/runtime/search-index/update-index";
import type { Command } from "commander";
import { EXIT } from "../terminal/exit-codes.ts";
import { type Progress, showProgress } from "../terminal/progress.ts";
import { exitOnSignals } from "../terminal/signals.ts";
import { warn, writeStdout } from "../terminal/streams.ts";
import { commandPool } from "./command-pool.ts";
import { addFlags, choicesOf, type Flags } from "./flags.ts";
import { inputNames } from "./input-names.ts";
import { warnIncomplete } from "./output-flags.ts";

const EXIT_CODES = `
Exit codes:
  0  the index is up to date, whether or not any file leaks
  2  wrong usage or config, or the index cannot be written
  3  the index was written, but a file could not be opened or read to its end`;

export function define(command: Command): void {
  command
    .description("Builds or updates an index of documents' text, for `audit search --index`.")
    .argument(
      "[inputs...]",
      "files, folders or globs to add (default: the config's include, and those it has)",
    )
    .requiredOption("--index <file>", "the index, which is one SQLite file")
    .option("--reveal", "also store concealed text and residue, which anyone with the index can then read")
    .option("--no-ocr", "do not use OCR, and leave out pages that have no text");
  addFlags(command, ["config", "noConfig", "backend", "password", "filesFrom", "jobs"]);
  command.addHelpText("after", EXIT_CODES);
}

export async function run(command: Command): Promise<number> {
  exitOnSignals();
  const { index: name, ocr, ...flags } = command.opts<Flags & { index: string; ocr: boolean }>();
  if (name === "") throw new UsageError("--index: the name is empty.");
  const setup = await loadSetup(choicesOf(flags));
  const isNamed = command.args.length > 0 || flags.filesFrom !== undefined;
  const names = isNamed ? [...((await inputNames(command.args, flags.filesFrom, setup)) ?? [])] : undefined;
  const pool = commandPool(flags.jobs);
  const reveal = flags.reveal ?? false;

  let progress: Progress | undefined;
  const work = { done: 0, partlyDone: 0, pagesDone: 0 };
  let unreadPages = 0;
  const { files, read, dropped, failed, notices } = await updateIndex(
    {
      name,
      names,
      ocr,
      reveal,
      onStart(documents) {
        progress = showProgress(() => documents, work);
      },
      onFile(path, incomplete) {
        for (const entry of incomplete) {
          if (entry.code === NEEDS_OCR.code) unreadPages++;
          else warnIncomplete(path, entry);
        }
        work.done++;
      },
    },
    setup,
    pool,
  );
  progress?.stop();
  for (const notice of notices) warn(notice);
  if (unreadPages > 0)
    warn(`OCR is off, so the index lacks what is shown on ${counted(unreadPages, "page")}.`);
  const counts = `${read} read, ${Math.max(0, files - read - failed)} unchanged, ${dropped} dropped, ${failed} failed`;
  const holds = reveal
    ? "It holds concealed text and residue, so keep it private."
    : "It holds only visible text.";
  await writeStdout(`${printable(name)} covers ${counted(files, "file")}: ${counts}. ${holds}\n`);
  await pool.close();
  return failed > 0 ? EXIT.incomplete : EXIT.passed;
}
