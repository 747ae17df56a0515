import path from "node:path";
import { labelSchema } from "@redact-audit/core/config/label";
import { describePlace, UsageError } from "@redact-audit/core/config/usage-error";
import { validate } from "@redact-audit/core/config/validate";
import type { FixedFile, FixReport, FixResult } from "@redact-audit/core/model/fix-report";
import type { MarksFile } from "@redact-audit/core/model/marks";
import { describePassedOver } from "@redact-audit/core/text/passed-over";
import { counted } from "@redact-audit/core/text/printable";
import type { FixFileOptions } from "@redact-audit/fix/model/result";
import type { Corpus } from "../config/corpus.ts";
import type { Setup } from "../config/setup.ts";
import { version } from "../files/installation.ts";
import { causeOf } from "../files/system-error.ts";
import { findInputs } from "../inputs/find.ts";
import type { Input } from "../inputs/input.ts";
import { learnIfNeeded } from "../learn/stage.ts";
import type { Pool } from "../pool/pool.ts";
import { CopyWriter } from "./copy-writer.ts";
import { destinationsOf } from "./destinations.ts";
import { fixFile } from "./fix-file.ts";
import { marksByInput } from "./marks.ts";
import { preparePatterns } from "./patterns.ts";

/** Enough queued files per worker for the pool to tell whether another worker would help. */
const FILES_PER_WORKER = 8;

export interface FixChoices extends Omit<FixFileOptions, "warnings" | "marks"> {
  /** Regions to redact: the path of a marks file, or what such a file holds. */
  marks?: string | MarksFile;
  /** The copy's path, or a folder for the copies. `force` lets it replace a file. */
  output?: string;
  /** Regular expressions whose matches are removed too. */
  patterns?: readonly string[];
}

interface FixRun extends FixChoices {
  setup: Setup;
  pool: Pool;
  /** The default is the config's `include`. */
  names?: readonly (string | Input)[];
  onFile?(file: FixedFile): void | Promise<void>;
}

function deliver(result: FixResult, input: Input, writer?: CopyWriter): FixedFile {
  const file = { path: input.path, ...result };
  if (!writer || result.status !== "mended") return file;
  const { output } = writer;
  try {
    writer.finish();
    return { ...file, output };
  } catch (error) {
    const reason =
      error instanceof UsageError ? error.message : `${output} cannot be written: ${causeOf(error)}.`;
    const { outputSha256: _outputSha256, ...rest } = file;
    return { ...rest, status: "refused", problems: [{ code: "output-not-writable", reason }] };
  }
}

function tasksOf(
  { setup, names, output, force, dryRun, marks }: FixRun,
  inputs: Input[],
): { input: Input; output?: string }[] {
  if (output === undefined) return inputs.map((input) => ({ input }));
  const { folder, names: included } = setup.include;
  const named =
    names?.filter((name) => typeof name === "string") ?? included.map((name) => path.resolve(folder, name));
  const sources = typeof marks === "string" ? [...setup.sources, marks] : setup.sources;
  return destinationsOf(inputs, named, { output, force: force || dryRun, sources });
}

/** A list that is misspelled in `labels` would leave its bars without their exemption. */
const unusedLabels = ({ labels = [], settings }: Corpus): string[] =>
  labels.flatMap(({ terms, place }) =>
    terms === undefined || settings.terms.some(({ name }) => name === terms)
      ? []
      : `${describePlace(place)}: ${terms} is not among the term lists in use, so its label was not used.`,
  );

/** Fixes every input. Wrong usage throws a `UsageError` before any work starts. */
export async function runFix(run: FixRun): Promise<FixReport> {
  const { setup, pool, dryRun, force, rasterize, roundGaps, sanitize } = run;
  const patterns = preparePatterns(run.patterns ?? []);
  const release = () => findInputs(run.names, setup);
  const learning: string[] = [];
  const adapt = await learnIfNeeded({ setup, pool, release, onNotice: (notice) => learning.push(notice) });
  const inputs = adapt(release());
  const tasks = tasksOf(run, [...inputs]);
  if (tasks.length === 0) throw new UsageError(`No file matched ${inputs.unmatched.join(", ")}.`);
  const marks = await marksByInput(
    run.marks,
    tasks.map(({ input }) => input),
  );
  const label = await validate(labelSchema.optional(), run.label, (keys) => ({ source: "--label", keys }));
  const corpora = new Set<Corpus>();
  const files: FixedFile[] = [];
  const pending: Promise<FixedFile>[] = [];
  const finishOne = async (): Promise<void> => {
    files.push(await (pending.shift() as Promise<FixedFile>));
    await run.onFile?.(files[files.length - 1]);
  };
  for (const { input, output } of tasks) {
    const corpus = await setup.corpusOf(input.file, input.path);
    if (sanitize && corpus.settings.pages)
      throw new UsageError("--sanitize cleans the whole file, so it cannot be used with --pages.");
    corpora.add(corpus);
    const writer = output === undefined ? undefined : new CopyWriter(output, input, force);
    const options = {
      output,
      onPiece: writer?.write.bind(writer),
      patterns,
      marks: marks.get(input),
      label,
      labels: corpus.labels,
      roundGaps,
      sanitize,
      dryRun,
      force,
      rasterize,
      warnings: setup.failOn === "warning",
    };
    pending.push(
      fixFile(pool, input, corpus.settings, options)
        .then((result) => deliver(result, input, writer))
        .finally(() => writer?.close()),
    );
    if (pending.length >= pool.size * FILES_PER_WORKER) await finishOne();
  }
  while (pending.length > 0) await finishOne();

  const codes = new Set(files.flatMap(({ findings }) => findings.map(({ code }) => code)));
  const allChecked = files.every(({ problems }) => problems.length === 0);
  const { excludedFiles } = inputs.leftOut;
  const leftOut = [
    describePassedOver(inputs.leftOut),
    excludedFiles > 0 && `${counted(excludedFiles, "file")} that the config excludes`,
  ];
  const notices = [
    ...learning,
    ...[...corpora].flatMap((corpus) => [
      ...corpus.notices,
      ...unusedLabels(corpus),
      ...(corpus.settings.pages ? ["Only the pages given in --pages were checked and fixed."] : []),
    ]),
    ...inputs.unmatched.map((name) => `No file matched ${name}.`),
    ...patterns.flatMap(({ name, code }) =>
      allChecked && !codes.has(code) ? `${name} matched nothing.` : [],
    ),
    ...leftOut.flatMap((files) => (files ? `Did not check or copy ${files}.` : [])),
  ];
  const skipped = new Map(
    [...corpora].flatMap((corpus) => corpus.skipped).map((entry) => [entry.detector, entry]),
  );
  return {
    schemaVersion: 1,
    version: version(),
    files,
    skipped: [...skipped.values()],
    notices: [...new Set(notices)],
  };
}
