import path from "node:path";
import { UsageError } from "@redact-audit/core/config/usage-error";
import type { Setup } from "../config/setup.ts";
import { findInputs, type Inputs } from "../inputs/find.ts";
import { joined } from "../inputs/path-list.ts";
import { LocalRunner } from "../run/local-runner.ts";
import { auditResults } from "../run/run.ts";
import type { Runner } from "../run/runner.ts";
import type { Verdict } from "../run/verdict.ts";
import { ShardInputs } from "../shard/shard.ts";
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
  const { openSubmission } = await import("../queue/submission.ts");
  return openSubmission({
    queue,
    resume,
    wait,
    named: { args, filesFrom },
    choices: choicesOf(flags),
    setup,
  });
}

/** Audits what a command names. `open` is given the paths that no output may overwrite, before any work. */
export async function auditInputs(
  given: readonly string[],
  flags: Flags,
  setup: Setup,
  open: (inputs: Iterable<string>) => Promise<Verdict>,
): Promise<number> {
  const { changed, forceExclude, shard } = flags;
  const submission = await openQueue(given, flags, setup);
  const { args, filesFrom } = submission?.named ?? { args: given, filesFrom: flags.filesFrom };
  const isUnchanged =
    changed === undefined ? undefined : (await import("../inputs/changes.ts")).unchangedSince(changed);
  const names = await inputNames(args, filesFrom, setup, isUnchanged && ".");
  const { settings } = await setup.corpusOf();
  const find = (): Inputs => {
    const whole = findInputs(names, setup, { isUnchanged, forceExclude });
    return shard ? new ShardInputs(whole, shard, settings) : whole;
  };
  const inputs = find();
  const included = setup.include.names.map((name) => path.resolve(setup.include.folder, name));
  const verdict = await open(joined(names ?? included, [filesFrom ?? ""]));
  const cache =
    flags.cache === undefined ? undefined : new (await import("../run/cache.ts")).Cache(flags.cache);
  const pool = commandPool(flags.jobs);
  const local = new LocalRunner(pool, cache);
  const audit = (runner: Runner): Promise<number> => {
    const progress = showProgress(find, () => runner.partlyDone);
    const results = auditResults({ setup, inputs, runner, onNotice: warn });
    return verdict(results, progress).finally(progress.stop);
  };
  const code = await (submission ? submission.submit({ runner: local, cache }, audit) : audit(local));
  await pool.close();
  return code;
}
