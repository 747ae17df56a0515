import type { Setup } from "../config/setup.ts";
import { type Delivery, openDelivery } from "../reporters/delivery.ts";
import { type ReportFlag, targetsOf } from "../reporters/targets.ts";
import type { Progress } from "../terminal/progress.ts";
import { exitCodeOf } from "./gate.ts";
import { type Results, tally } from "./tally.ts";

export interface VerdictFlags {
  reports?: readonly ReportFlag[];
  reveal?: boolean;
}

/** Takes results through every report, and gives the exit code. */
export type Verdict = (results: Results, progress?: Progress) => Promise<number>;

/** Opens the outputs, so that one that cannot be written, or is among `inputs`, is refused before any work. */
export async function openVerdict(
  flags: VerdictFlags,
  setup: Setup,
  inputs: readonly string[],
): Promise<Verdict> {
  const deliveries: Delivery[] = [];
  for (const target of targetsOf(flags, setup))
    deliveries.push(await openDelivery({ ...target, inputs }, setup));
  return async (results, progress) => {
    let anyIncomplete = false;
    const totals = await tally(results, async (file) => {
      anyIncomplete ||= file.incomplete.length > 0;
      progress?.fileDone();
      for (const delivery of deliveries) await delivery.file(file);
    });
    progress?.stop();
    // Worked out first, so that no reporter can change the verdict.
    const code = exitCodeOf(totals.summary, anyIncomplete, setup.failOn);
    for (const delivery of deliveries) await delivery.end(totals);
    return code;
  };
}
