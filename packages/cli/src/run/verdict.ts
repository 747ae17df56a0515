import { UsageError } from "@redact-audit/core/config/usage-error";
import type { Setup } from "../config/setup.ts";
import { type AdviceFlags, FixAdvice } from "../fix/advice.ts";
import { type Delivery, openDelivery } from "../reporters/delivery.ts";
import { FORMATS } from "../reporters/formats.ts";
import { Gaps } from "../reporters/gaps.ts";
import { type ReportFlag, targetsOf } from "../reporters/targets.ts";
import type { Progress } from "../terminal/progress.ts";
import { warn } from "../terminal/streams.ts";
import { exitCodeOf } from "./gate.ts";
import { type Results, tally } from "./tally.ts";

export interface VerdictFlags extends AdviceFlags {
  reports?: readonly ReportFlag[];
  reveal?: boolean;
  prune?: boolean;
}

/** Takes results through every report, and gives the exit code. */
export type Verdict = (results: Results, progress?: Progress) => Promise<number>;

async function openBaseline({ prune }: VerdictFlags, setup: Setup, inputs: Iterable<string>) {
  if (setup.baseline === undefined) {
    if (prune) throw new UsageError("--prune needs a baseline. Name one with --baseline, or in the config.");
    return {};
  }
  const { Baseline } = await import("../baseline/baseline.ts");
  const baseline = await Baseline.read(setup.baseline, setup);
  const save = prune && (await import("../baseline/draft.ts")).openDraft(setup.baseline, setup, inputs);
  return { baseline, save };
}

/**
 * Reads the baseline and opens the outputs, so that one that is damaged, cannot be written, or is among
 * `inputs`, is refused before any work.
 */
export async function openVerdict(
  flags: VerdictFlags,
  setup: Setup,
  inputs: Iterable<string>,
): Promise<Verdict> {
  const { baseline, save } = await openBaseline(flags, setup, inputs);
  const targets = targetsOf(flags, setup);
  const gaps = targets.every(({ format }) => FORMATS.get(format)?.bare) ? new Gaps() : undefined;
  const advice = new FixAdvice(flags, setup.failOn);
  const closing = (): string => advice.describe();
  const deliveries: Delivery[] = [];
  for (const target of targets) deliveries.push(await openDelivery({ ...target, inputs, closing }, setup));
  return async (results, progress) => {
    let anyIncomplete = false;
    const totals = await tally(baseline?.apply(results, flags.prune) ?? results, async (file) => {
      anyIncomplete ||= file.incomplete.length > 0;
      gaps?.add(file);
      advice.add(file);
      progress?.fileDone();
      for (const delivery of deliveries) await delivery.file(file);
    });
    progress?.stop();
    if (baseline && save) await save(baseline.kept(totals.skipped));
    for (const line of gaps?.describe(totals) ?? []) warn(line);
    // Worked out first, so that no reporter can change the verdict.
    const code = exitCodeOf(totals.summary, anyIncomplete, setup.failOn);
    for (const delivery of deliveries) await delivery.end(totals);
    return code;
  };
}
