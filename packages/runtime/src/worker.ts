// The entry of a worker process. It runs the jobs that the pool sends, one at a time.

import type { BackendDocument } from "@redact-audit/analysis/plugin";
import { mupdf } from "@redact-audit/backends";
import { failureOf } from "@redact-audit/core/audit/mask";
import { DEFAULT_LIMITS, MEGABYTE } from "@redact-audit/core/model/limits";
import type { Settings } from "./config/settings.ts";
import { checkSize, readDocument } from "./inputs/read.ts";
import { askHost, takeReply, tellHost } from "./jobs/host.ts";
import type { Job } from "./jobs/job.ts";
import { type LoadedPlan, loadPlan } from "./jobs/plan.ts";
import { JOBS } from "./jobs/registry.ts";
import type { JobMessage, ToWorker } from "./pool/protocol.ts";

const slots: { settings: Settings; loaded: Promise<LoadedPlan> }[] = [];

async function runJob({ kind, source, args, slot }: JobMessage): Promise<unknown> {
  const { settings } = slots[slot];
  const { plan, catalog } = await slots[slot].loaded;
  const opened: BackendDocument[] = [];
  const job: Job<unknown, unknown, unknown> = {
    args,
    settings,
    plan,
    catalog,
    read() {
      if (typeof source === "string") return readDocument(source, settings.limits);
      checkSize(source.length, settings.limits);
      return source;
    },
    async open(bytes) {
      const document = await plan.engines.open(bytes);
      opened.push(document);
      return document;
    },
    send: (value) => tellHost({ type: "message", value }),
    ask: askHost,
  };
  try {
    // The pool's own signature has checked that the arguments match the kind.
    return await (await JOBS[kind]()).run(job as never);
  } finally {
    for (const document of opened) await document.close();
  }
}

async function takeJob(message: JobMessage): Promise<void> {
  const { slot, settings } = message;
  if (settings) slots[slot] = { settings, loaded: loadPlan(settings) };
  const ending = await runJob(message).then(
    (value) => ({ value }),
    (error) => ({ problem: failureOf(error, slots[slot].settings.reveal) }),
  );
  await tellHost({ type: "end", ...ending, memory: process.memoryUsage.rss() / MEGABYTE });
}

/** A backend loads its engine when it first opens a file, even an empty one. */
const preload = (): Promise<unknown> =>
  Promise.allSettled([mupdf.open(new Uint8Array(), { limits: DEFAULT_LIMITS }), JOBS.audit()]);

process.on("message", (message: ToWorker) => {
  if (message.type === "job") void takeJob(message);
  else if (message.type === "preload") void preload();
  else takeReply(message.value);
});
process.on("disconnect", () => process.exit());
// Ctrl-C and a service's stop reach the whole process group, and the host decides what becomes of running jobs.
for (const signal of ["SIGINT", "SIGTERM"]) process.on(signal, () => {});
