import type { Job } from "./job.ts";

/** The kinds of work that a worker does. Each module exports `run`, and is loaded on first use. */
export const JOBS = {
  audit: () => import("./audit.ts"),
  extract: () => import("./extract.ts"),
  fix: () => import("./fix.ts"),
  index: () => import("./search-index.ts"),
  learn: () => import("./learn.ts"),
  picture: () => import("./picture.ts"),
  search: () => import("./search.ts"),
  secrets: () => import("./secrets.ts"),
  sketch: () => import("./sketch.ts"),
  unzip: () => import("./unzip.ts"),
  widths: () => import("./widths.ts"),
  words: () => import("./words.ts"),
};

export type JobKind = keyof typeof JOBS;

/** The types of a kind of job, taken from its `run`. */
export type TypesOf<Kind extends JobKind> = Awaited<ReturnType<(typeof JOBS)[Kind]>>["run"] extends (
  job: Job<infer Args, infer Message, infer Reply>,
) => Promise<infer Result>
  ? { args: Args; message: Message; reply: Reply; result: Result }
  : never;
