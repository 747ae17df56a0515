import { mendBytes } from "../fix/mend-bytes.ts";
import type { Mending, MendOptions } from "../fix/result.ts";
import { announceProgress } from "./host.ts";
import type { Job } from "./job.ts";

/** Mends one file. What was recovered from it stays in this process, unless the user asked to reveal it. */
export const run = ({ args, plan, settings, read }: Job<MendOptions>): Promise<Mending> =>
  mendBytes(read(), { ...args, plan, settings, onStep: announceProgress });
