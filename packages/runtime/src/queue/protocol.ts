// What submitters and workers keep in Redis. A run lasts across resumes; a session is one submitter's
// part in it, and has a BullMQ queue of its own, so a worker can refuse one run and take another.
import type { FileResult } from "@redact-audit/core/model/report";
import { z } from "zod";

export const PREFIX = "redact-audit";
export const PROTOCOL = 1;

export const KEYS = {
  /** The set of sessions whose queues have not been removed. */
  sessions: `${PREFIX}:sessions`,
  /** A session's `RunSpec`. It expires unless its submitter renews it. */
  spec: (session: string) => `${PREFIX}:offer:${session}`,
  /** A hash of each worker's latest `CheckIn`. */
  checkIns: (session: string) => `${PREFIX}:workers:${session}`,
  /** A hash of the run's record, and of each task's `Stored` result by its id. */
  run: (id: string) => `${PREFIX}:run:${id}`,
};

/** Longer than any outage that a submitter waits out, so no worker removes a live session. */
export const SESSION_SECONDS = 60;
/** How often submitters and workers show that they are alive. */
export const HEARTBEAT_MILLISECONDS = 1000;

/** The flags that go with a run. None names a file or a secret, and none can make a worker load code. */
export const runFlagsSchema = z.object({
  backend: z.string().optional(),
  detectors: z.array(z.string()).readonly().optional(),
  pages: z.string().optional(),
  reveal: z.boolean().optional(),
  verbose: z.boolean().optional(),
  ocr: z.boolean().optional(),
});

const identitySchema = z.object({
  version: z.string(),
  build: z.string(),
  plugins: z.string(),
  config: z.string(),
});

export const runSpecSchema = z.object({
  protocol: z.literal(PROTOCOL),
  run: z.string(),
  identity: identitySchema,
  flags: runFlagsSchema,
  hasPassword: z.boolean(),
  /** What the submitter's `overrides` are relative to. */
  folder: z.string(),
});

export const taskSchema = z.object({
  source: z.union([
    z.object({ file: z.string(), sha256: z.string() }),
    z.object({ url: z.string().startsWith("https://") }),
    z.object({ sealedUrl: z.string() }),
  ]),
  /** The digest of the file's settings. */
  settings: z.string(),
  /** What the submitter calls its term lists, as findings name them. */
  lists: z.array(z.string()),
});

export type Identity = z.infer<typeof identitySchema>;
export type RunSpec = z.infer<typeof runSpecSchema>;
export type Task = z.infer<typeof taskSchema>;
export type Stored = Omit<FileResult, "path">;

/** How many files a worker audits at once, or why it will not. Every version must be able to read this. */
export type CheckIn = { slots: number } | { refusal: string };
