// The entry of a worker process. It runs the jobs that the pool sends, one at a time.
import { describeFailure } from "@redact-audit/core/audit/mask";
import type { Plan } from "@redact-audit/core/audit/plan";
import type { BackendDocument } from "@redact-audit/core/plugin";
import type { Settings } from "./config/settings.ts";
import { checkSize, MEGABYTE, readDocument } from "./inputs/read.ts";
import { askHost, takeReply, tellHost } from "./jobs/host.ts";
import { JOBS, type Job } from "./jobs/job.ts";
import { planOf } from "./jobs/plan.ts";
import type { JobOrder, ToWorker } from "./pool/protocol.ts";

const slots: { settings: Settings; plan: Promise<Plan> }[] = [];

async function runJob({ kind, source, args, slot }: JobOrder): Promise<unknown> {
  const { settings } = slots[slot];
  const plan = await slots[slot].plan;
  const bytes = typeof source === "string" ? readDocument(source, settings.limits) : source;
  checkSize(bytes.length, settings.limits);
  let opened: BackendDocument | undefined;
  const job: Job<unknown, unknown, unknown> = {
    args,
    bytes,
    settings,
    plan,
    open: async () => (opened ??= await plan.engines.open(bytes)),
    send: (value) => tellHost({ type: "message", value }),
    ask: askHost,
  };
  try {
    // The pool's own signature has checked that the arguments suit the kind.
    return await (await JOBS[kind]()).run(job as never);
  } finally {
    await opened?.close();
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

process.on("message", (message: ToWorker) =>
  message.type === "job" ? takeJob(message) : takeReply(message.value),
);
process.on("disconnect", () => process.exit());
// Ctrl-C reaches the whole process group, and it is for the host to decide what becomes of running jobs.
process.on("SIGINT", () => {});
