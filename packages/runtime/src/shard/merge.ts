import { UsageError } from "@redact-audit/core/config/usage-error";
import type { FileResult, Shard } from "@redact-audit/core/model/report";
import { MOST_PASSED_OVER } from "@redact-audit/core/text/passed-over";
import { counted } from "@redact-audit/core/text/printable";
import { distinctSkipped } from "../run/audit-results.ts";
import { checksOfReports } from "../run/checked-with.ts";
import { unreadResult } from "../run/file-result.ts";
import type { Coverage, Results } from "../run/tally.ts";
import type { SavedReport } from "./saved-report.ts";

type ShardReport = SavedReport & { shard: Shard };

interface MergeOptions {
  /** Keeps the info findings. */
  verbose?: boolean;
  onNotice?(message: string): void;
}

const isShard = (report: SavedReport): report is ShardReport => report.shard !== undefined;

/** Why two shards' reports cannot be parts of one run. */
function conflictOf({ shard: a }: ShardReport, { shard: b }: ShardReport): string | undefined {
  if (a.count !== b.count)
    return `one is from a run of ${a.count} shards, and the other from a run of ${b.count}`;
  if (a.corpus !== b.corpus || a.corpusFiles !== b.corpusFiles)
    return `they were split from different files (${a.corpusFiles} and ${b.corpusFiles} of them)`;
  if (a.checks !== b.checks)
    return "their versions, backends, detectors, pages, term lists or use of --ocr differ";
  return a.index === b.index ? `both are shard ${a.index}/${a.count}, and they differ` : undefined;
}

function checkOneRun(shards: readonly ShardReport[]): void {
  for (const [index, report] of shards.slice(1).entries()) {
    const why = conflictOf(shards[index], report);
    if (why)
      throw new UsageError(`${shards[index].name} and ${report.name} are not from the same run: ${why}.`);
  }
}

function* placed(report: ShardReport): Generator<{ place: number; file: FileResult }, undefined> {
  const gaps = report.shard.gaps.matchAll(/\d+/g);
  let place = 0;
  for (const file of report.files()) {
    place += Number(gaps.next().value?.[0] ?? 0) + 1;
    yield { place, file };
  }
}

/** The shards' files, in the order of the whole corpus. */
function* interleaved(shards: readonly ShardReport[]): Generator<FileResult> {
  const streams = shards.map(placed);
  const heads = streams.map((stream) => stream.next().value);
  const placeOf = (index: number): number => heads[index]?.place ?? Infinity;
  for (;;) {
    let first = 0;
    for (let index = 1; index < heads.length; index++) if (placeOf(index) < placeOf(first)) first = index;
    const head = heads[first];
    if (!head) return;
    yield head.file;
    heads[first] = streams[first].next().value;
  }
}

/** An incomplete entry for each shard that is missing, so that every format and the exit code show it. */
function* missing(shards: readonly ShardReport[]): Generator<FileResult> {
  if (shards.length === 0) return;
  const { count, corpusFiles } = shards[0].shard;
  const unseen = shards.reduce((left, { summary }) => left - summary.files, corpusFiles);
  const shortfall = `The reports are missing ${counted(unseen, "file")} out of ${corpusFiles}.`;
  const present = new Set(shards.map(({ shard }) => shard.index));
  for (let index = 1; index <= count; index++) {
    const part = `${index}/${count}`;
    if (!present.has(index))
      yield unreadResult(`shard ${part}`, {
        code: "shard-missing",
        reason: `Shard ${part} is missing. ${shortfall} Run --shard ${part}, and merge again.`,
      });
  }
  if (present.size === count && unseen > 0)
    yield unreadResult("shards", { code: "shard-mismatch", reason: `${shortfall} Run the shards again.` });
}

function coverageOf(runs: readonly SavedReport[], all: readonly SavedReport[]): Coverage {
  const sum = (key: Exclude<keyof SavedReport["leftOut"], "files">): number =>
    runs.reduce((total, { leftOut }) => total + (leftOut[key] ?? 0), 0);
  const anyChanged = runs.some(({ leftOut }) => leftOut.unchangedFiles !== undefined);
  return {
    skipped: distinctSkipped(all.flatMap(({ skipped }) => skipped)),
    ...checksOfReports(all),
    leftOut: {
      otherFiles: sum("otherFiles"),
      files: runs.flatMap(({ leftOut }) => leftOut.files ?? []).slice(0, MOST_PASSED_OVER),
      ...(sum("originals") > 0 && { originals: sum("originals") }),
      excludedFiles: sum("excludedFiles"),
      ...(anyChanged && { unchangedFiles: sum("unchangedFiles") }),
    },
  };
}

function* withoutInfo(files: Iterable<FileResult>): Generator<FileResult> {
  for (const file of files)
    yield { ...file, findings: file.findings.filter(({ severity }) => severity !== "info") };
}

/** The results of the shards of one run, as that run would have given them, and then of any unsharded runs. */
export function mergeReports(
  reports: readonly SavedReport[],
  { verbose, onNotice }: MergeOptions = {},
): Results {
  const distinct = new Map<string, SavedReport>();
  for (const report of reports) {
    const duplicate = distinct.get(report.digest);
    if (duplicate) onNotice?.(`${report.name} is the same report as ${duplicate.name}, and counts once.`);
    else distinct.set(report.digest, report);
  }
  const all = [...distinct.values()];
  const shards = all.filter(isShard).sort((a, b) => a.shard.index - b.shard.index);
  const unsharded = all.filter((report) => !isShard(report));
  checkOneRun(shards);
  function* files(): Generator<FileResult> {
    yield* interleaved(shards);
    yield* missing(shards);
    for (const report of unsharded) yield* report.files();
  }
  // Each shard counts what the whole corpus left out.
  return {
    files: verbose ? files() : withoutInfo(files()),
    coverage: () => coverageOf([...shards.slice(0, 1), ...unsharded], [...shards, ...unsharded]),
    isPartial: shards.length < (shards[0]?.shard.count ?? 0),
  };
}
