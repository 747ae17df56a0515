import path from "node:path";
import { UsageError } from "@redact-audit/core/config/usage-error";
import type { Setup } from "@redact-audit/runtime/config/setup";
import { findInputs, type Inputs } from "@redact-audit/runtime/inputs/find";
import { joined } from "@redact-audit/runtime/inputs/path-list";
import { learnIfNeeded } from "@redact-audit/runtime/learn/stage";
import { auditResults } from "@redact-audit/runtime/run/audit-results";
import { LocalRunner } from "@redact-audit/runtime/run/local-runner";
import type { Runner } from "@redact-audit/runtime/run/runner";
import { ShardInputs } from "@redact-audit/runtime/shard/shard";
import type { WriteReports } from "../reports/open-reports.ts";
import { showProgress } from "../terminal/progress.ts";
import { warn } from "../terminal/streams.ts";
import { commandPool } from "./command-pool.ts";
import { choicesOf, type Flags } from "./flags.ts";
import { inputNames } from "./input-names.ts";

async function openQueue(args: readonly string[], flags: Flags, setup: Setup) {
  const { queue, resume, wait, filesFrom } = flags;
  if (queue === undefined) {
    if (resume === undefined && wait === undefined) return undefined;
    throw new UsageError(`${resume === undefined ? "--wait" : "--resume"} needs --queue.`);
  }
  if (setup.learns) {
    const cause =
      setup.originals.length > 0
        ? "--original, or the config's originals"
        : "a plugin that learns across files";
    throw new UsageError(
      `--queue cannot be used with ${cause}: what is learned is secret, and would have to pass through Redis. Use --shard, or run on one machine.`,
    );
  }
  const { openSubmission } = await import("@redact-audit/runtime/queue/submission");
  return openSubmission({
    queue,
    resume,
    wait,
    named: { args, filesFrom },
    choices: choicesOf(flags),
    setup,
    notify: warn,
    logsProgress: !process.stderr.isTTY,
  });
}

/** Audits what a command names. `open` is given the paths that no output may overwrite, before any work. */
export async function auditInputs(
  given: readonly string[],
  flags: Flags,
  setup: Setup,
  open: (inputs: Iterable<string>) => Promise<WriteReports>,
): Promise<number> {
  const { changed, forceExclude, shard } = flags;
  const submission = await openQueue(given, flags, setup);
  const { args, filesFrom } = submission?.named ?? { args: given, filesFrom: flags.filesFrom };
  const isUnchanged =
    changed === undefined
      ? undefined
      : (await import("@redact-audit/runtime/inputs/changes")).unchangedSince(changed);
  const index = flags.staged
    ? new (await import("@redact-audit/runtime/inputs/staged")).GitIndex()
    : undefined;
  const names = await inputNames(args, filesFrom, setup, (isUnchanged ?? index) && ".");
  const all = findInputs(names, setup, { isUnchanged, index, forceExclude });
  const included = setup.include.names.map((name) => path.resolve(setup.include.folder, name));
  const verdict = await open(joined(names ?? included, [filesFrom ?? "", ...setup.originals]));
  const pool = commandPool(flags.jobs);
  // A shard, or a run of only the changed files, still learns from the whole release.
  const release = () => findInputs(names, setup, { isUnchanged: () => false, index, forceExclude });
  const adapt = await learnIfNeeded({ setup, pool, release, onNotice: warn });
  if (setup.knowledge && flags.cache !== undefined)
    warn(
      "--cache is not used, because each result depends on the other files and on secrets learned from them.",
    );
  const { settings } = await setup.corpusOf();
  const find = (found = findInputs(names, setup, { isUnchanged, index, forceExclude })): Inputs => {
    const whole = adapt(found);
    return shard ? new ShardInputs(whole, shard, settings) : whole;
  };
  const inputs = find(all);
  const cache =
    flags.cache === undefined
      ? undefined
      : new (await import("@redact-audit/runtime/run/cache")).Cache(flags.cache);
  const local = new LocalRunner(pool, cache);
  const audit = (runner: Runner): Promise<number> => {
    const progress = showProgress(find, runner);
    const results = auditResults({ setup, inputs, runner, onNotice: warn });
    return verdict(results, progress).finally(progress.stop);
  };
  const code = await (submission ? submission.submit({ runner: local, cache }, audit) : audit(local));
  await pool.close();
  return code;
}
