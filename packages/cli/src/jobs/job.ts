import type { Plan } from "@redact-audit/core/audit/plan";
import type { BackendDocument } from "@redact-audit/core/plugin";
import type { Settings } from "../config/settings.ts";

/** The kinds of work that a worker does. Each module exports `run`, and is loaded on first use. */
export const JOBS = {
  audit: () => import("./audit.ts"),
  extract: () => import("./extract.ts"),
  fix: () => import("./fix.ts"),
  picture: () => import("./picture.ts"),
  search: () => import("./search.ts"),
  widths: () => import("./widths.ts"),
};

export type JobKind = keyof typeof JOBS;

/** What a job has to work with, inside a worker. Each message to the host counts as progress. */
export interface Job<Args = undefined, Message = never, Reply = never> {
  args: Args;
  settings: Settings;
  plan: Plan;
  /** The file's bytes. An engine keeps a copy of its own, so let go of them once they are opened. */
  read(): Uint8Array;
  /** Opens bytes with the chosen backend, under the limits. They are closed when the job ends. */
  open(bytes: Uint8Array): Promise<BackendDocument>;
  /** Resolves once the message would survive this process's death. */
  send(message: Message): Promise<void>;
  ask(message: Message): Promise<Reply>;
}

/** The types of a kind of job, taken from its `run`. */
export type TypesOf<Kind extends JobKind> = Awaited<ReturnType<(typeof JOBS)[Kind]>>["run"] extends (
  job: Job<infer Args, infer Message, infer Reply>,
) => Promise<infer Result>
  ? { args: Args; message: Message; reply: Reply; result: Result }
  : never;
