import path from "node:path";
import type { Setup } from "../config/setup.ts";
import { findInputs, type Inputs } from "../inputs/find.ts";
import { Pool } from "../pool/pool.ts";
import { LocalRunner } from "../run/local-runner.ts";
import { auditResults } from "../run/run.ts";
import type { Verdict } from "../run/verdict.ts";
import { showProgress } from "../terminal/progress.ts";
import { warn } from "../terminal/streams.ts";
import type { Flags } from "./flags.ts";
import { inputNames } from "./input-names.ts";

/** Audits what a command names. `open` is given the paths that no output may overwrite, before any work. */
export async function auditInputs(
  args: readonly string[],
  flags: Flags,
  setup: Setup,
  open: (inputs: readonly string[]) => Promise<Verdict>,
): Promise<number> {
  const { filesFrom, changed, forceExclude } = flags;
  const isUnchanged =
    changed === undefined ? undefined : (await import("../inputs/changes.ts")).unchangedSince(changed);
  const names = await inputNames(args, filesFrom, setup, isUnchanged && ".");
  const find = (): Inputs => findInputs(names, setup, { isUnchanged, forceExclude });
  const inputs = find();
  const verdict = await open([
    ...(names ?? setup.include.names.map((name) => path.resolve(setup.include.folder, name))),
    filesFrom ?? "",
  ]);
  const cache =
    flags.cache === undefined ? undefined : new (await import("../run/cache.ts")).Cache(flags.cache);
  const pool = new Pool(flags.jobs);
  process.once("exit", () => pool.close());
  const runner = new LocalRunner(pool, cache);
  const progress = showProgress(find, () => runner.partlyDone);
  const results = auditResults({ setup, inputs, runner, onNotice: warn });
  const code = await verdict(results, progress).finally(progress.stop);
  await pool.close();
  return code;
}
