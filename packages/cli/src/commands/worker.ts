import { availableParallelism } from "node:os";
import { counted } from "@redact-audit/core/text/printable";
import { admissionBy } from "@redact-audit/runtime/queue/admission";
import { connect } from "@redact-audit/runtime/queue/connection";
import { Mutex } from "@redact-audit/runtime/queue/mutex";
import { QueueWorker } from "@redact-audit/runtime/queue/queue-worker";
import { Cache } from "@redact-audit/runtime/run/cache";
import { LocalRunner } from "@redact-audit/runtime/run/local-runner";
import type { Command } from "commander";
import { EXIT } from "../terminal/exit-codes.ts";
import { onStopSignal } from "../terminal/signals.ts";
import { warn } from "../terminal/streams.ts";
import { commandPool } from "./command-pool.ts";
import { addFlags, choicesOf, DETECTION_FLAGS, type Flags, jobsFlag } from "./flags.ts";

const HELP = `
A worker uses its own config, plugins, term lists and password, and refuses a run if they differ.
--backend, --detector, --ocr, --pages, --reveal and --verbose come with each run. If given here,
they limit the worker to runs with the same values. On SIGTERM, it finishes its current files.`;

export function define(command: Command): void {
  command
    .description("Audits the files that `audit --queue` submits, until it is stopped.")
    .requiredOption("--queue <url>", "the Redis server, as redis://host:port")
    .addHelpText("after", HELP);
  addFlags(command, [...DETECTION_FLAGS, "pages", "password", "reveal", "verbose", "cache"]);
  command.addOption(jobsFlag("one per core"));
}

export async function run(command: Command): Promise<number> {
  const flags = command.opts<Flags & { queue: string }>();
  const admit = await admissionBy(choicesOf(flags));
  const cache = flags.cache === undefined ? undefined : new Cache(flags.cache);
  const { redis, shown, ask } = await connect(flags.queue, warn);
  // A pool that sizes itself goes by its backlog, and here the backlog is in Redis.
  const pool = commandPool(flags.jobs ?? availableParallelism());
  const runner = new LocalRunner(pool, cache);
  const worker = new QueueWorker(
    { redis, runner, slots: pool.size, mutex: new Mutex(), notify: warn },
    admit,
  );
  const stop = new AbortController();
  onStopSignal(() => {
    warn("Stopping after the current files are finished.");
    stop.abort();
  });
  warn(`The worker ${worker.name} is ready for runs on ${shown}, ${counted(pool.size, "file")} at a time.`);
  await ask(worker.work(stop.signal));
  await pool.close();
  return EXIT.passed;
}
