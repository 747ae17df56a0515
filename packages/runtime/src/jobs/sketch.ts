import { type Sketch, sketchOf } from "@redact-audit/detectors";
import type { Job } from "./job.ts";

export async function run({ args, plan, open, read }: Job<{ isCopy: boolean }>): Promise<Sketch> {
  return sketchOf(plan.engines.viewDocument(await open(read()), []), args.isCopy);
}
