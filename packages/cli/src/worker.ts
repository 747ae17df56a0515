// The entry of a worker process. It runs the jobs that the pool sends, one at a time.

import { mupdf } from "@redact-audit/backends";
import { describeFailure } from "@redact-audit/core/audit/mask";
import type { Plan } from "@redact-audit/core/audit/plan";
import { DEFAULT_LIMITS, MEGABYTE } from "@redact-audit/core/model/limits";
import type { BackendDocument } from "@redact-audit/core/plugin";
import type { Settings } from "./config/settings.ts";
import { checkSize, readDocument } from "./inputs/read.ts";
import { askHost, takeReply, tellHost } from "./jobs/host.ts";
import { JOBS, type Job } from "./jobs/job.ts";
import { planOf } from "./jobs/plan.ts";
import type { JobOrder, ToWorker } from "./pool/protocol.ts";

const slots: { settings: Settings; plan: Promise<Plan> }[] = [];

async function runJob({ kind, source, args, slot }: JobOrder): Promise<unknown> {
  const { settings } = slots[slot];
  const plan = await slots[slot].plan;
  const opened: BackendDocument[] = [];
  const job: Job<unknown, unknown, unknown> = {
    args,
    settings,
    plan,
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
    // The pool's own signature has checked that the arguments suit the kind.
    return await (await JOBS[kind]()).run(job as never);
  } finally {
    for (const document of opened) await document.close();
  }
}

async function takeJob(order: JobOrder): Promise<void> {
  const { slot, settings } = order;
  if (settings) slots[slot] = { settings, plan: planOf(settings) };
  const ending = await runJob(order).then(
    (value) => ({ value }),
    (error) => ({ reason: describeFailure(error, slots[slot].settings.reveal) }),
  );
  await tellHost({ type: "end", ...ending, memory: process.memoryUsage.rss() / MEGABYTE });
}

/** A backend loads its engine when it first opens a file, be that no file at all. */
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
