import type { InputAdapter, learnRun } from "./learn-run.ts";

/** Runs the learning stage if the setup calls for one. Most runs do not, and never load it. */
export async function learnIfNeeded(run: Parameters<typeof learnRun>[0]): Promise<InputAdapter> {
  if (!run.setup.learns && run.setup.originals.length === 0) return (inputs) => inputs;
  return (await import("./learn-run.ts")).learnRun(run);
}
