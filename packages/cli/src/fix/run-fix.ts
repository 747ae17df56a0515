import path from "node:path";
import { UsageError } from "@redact-audit/core/config/usage-error";
import type { Skipped } from "@redact-audit/core/plugin";
import type { Corpus } from "../config/corpus.ts";
import type { Settings } from "../config/settings.ts";
import type { Setup } from "../config/setup.ts";
import { findInputs } from "../inputs/find.ts";
import type { Input } from "../inputs/input.ts";
import type { Pool } from "../pool/pool.ts";
import { counted } from "../text/printable.ts";
import { causeOf } from "../text/system-error.ts";
import { destinationsOf, writeCopy } from "./destinations.ts";
import { mendFile } from "./mend-file.ts";
import { nameOfPattern, patternDetector } from "./patterns.ts";
import type { Mending, MendOptions } from "./result.ts";

/** Enough files for each worker that the pool can tell whether another would pay. */
const FILES_A_WORKER = 8;

export interface FixedFile extends Mending {
  path: string;
  /** Where the copy was written. A copy that was written has no `bytes`. */
  output?: string;
}

/** What `audit fix --format json` prints. */
export interface FixReport {
  schemaVersion: 1;
  files: FixedFile[];
  skipped: Skipped[];
  /** What holds for the run as a whole. */
  notices: string[];
}

export interface FixChoices extends Omit<MendOptions, "warnings"> {
  /** The copy's path, or a folder for the copies. `force` lets it replace a file. */
  output?: string;
  /** Regular expressions whose matches must go too. */
  patterns?: readonly string[];
}

export interface FixRun extends FixChoices {
  setup: Setup;
  pool: Pool;
  /** With none, the config's `include`. */
  names?: readonly (string | Input)[];
  onFile?(file: FixedFile): void | Promise<void>;
}

function deliver({ bytes, ...mending }: Mending, input: Input, output: string | undefined): FixedFile {
  const file = { path: input.path, ...mending };
  if (!bytes) return file;
  if (output === undefined) return { ...file, bytes };
  try {
    writeCopy(output, bytes, input);
    return { ...file, output };
  } catch (error) {
    return {
      ...file,
      status: "refused",
      problems: [{ reason: `${output} cannot be written: ${causeOf(error)}.` }],
    };
  }
}

function ordersOf(
  { setup, names, output, force, dryRun }: FixRun,
  inputs: Input[],
): { input: Input; output?: string }[] {
  if (output === undefined) return inputs.map((input) => ({ input }));
  const { folder, names: included } = setup.include;
  const named =
    names?.filter((name) => typeof name === "string") ?? included.map((name) => path.resolve(folder, name));
  return destinationsOf(inputs, named, { output, force: force || dryRun, sources: setup.sources });
}

/** Mends every input. Whatever is wrong with the usage is a `UsageError` before any work. */
export async function runFix(run: FixRun): Promise<FixReport> {
  const { setup, pool, patterns = [], dryRun, force, rasterize } = run;
  const extra = await patternDetector(patterns, setup);
  const inputs = findInputs(run.names, setup);
  const orders = ordersOf(run, [...inputs]);
  if (orders.length === 0) throw new UsageError(`No file matched ${inputs.barren.join(", ")}.`);
  const corpora = new Map<Corpus, Settings>();
  const files: FixedFile[] = [];
  const pending: Promise<FixedFile>[] = [];
  const finishOne = async (): Promise<void> => {
    files.push(await (pending.shift() as Promise<FixedFile>));
    await run.onFile?.(files[files.length - 1]);
  };
  for (const { input, output } of orders) {
    const corpus = await setup.corpusOf(input.file);
    const settings = corpora.get(corpus) ?? {
      ...corpus.settings,
      detectors: [...corpus.settings.detectors, ...extra],
    };
    corpora.set(corpus, settings);
    const options = { dryRun, force, rasterize, warnings: setup.failOn === "warning" };
    pending.push(mendFile(pool, input, settings, options).then((mending) => deliver(mending, input, output)));
    if (pending.length >= pool.size * FILES_A_WORKER) await finishOne();
  }
  while (pending.length > 0) await finishOne();

  const isUnmatched = (name: string): boolean =>
    files.every(
      ({ problems, findings }) =>
        problems.length === 0 && !findings.some(({ message }) => message.includes(`"${name}"`)),
    );
  const { otherFiles, excludedFiles } = inputs.leftOut;
  const notices = [
    ...[...corpora].flatMap(([corpus, { pages }]) => [
      ...corpus.notices,
      ...(pages ? ["Only the pages of --pages were checked and mended."] : []),
    ]),
    ...inputs.barren.map((name) => `No file matched ${name}.`),
    ...patterns
      .map((_, index) => nameOfPattern(index))
      .filter(isUnmatched)
      .map((name) => `${name} matched nothing.`),
    ...(otherFiles + excludedFiles > 0
      ? [`Passed over ${counted(otherFiles + excludedFiles, "other file")}, with no copy.`]
      : []),
  ];
  const skipped = new Map(
    [...corpora.keys()].flatMap((corpus) => corpus.skipped).map((entry) => [entry.detector, entry]),
  );
  return { schemaVersion: 1, files, skipped: [...skipped.values()], notices: [...new Set(notices)] };
}
