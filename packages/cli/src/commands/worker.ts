import { availableParallelism } from "node:os";
import type { Command } from "commander";
import { admissionBy } from "../queue/admission.ts";
import { connect } from "../queue/connection.ts";
import { QueueWorker } from "../queue/queue-worker.ts";
import { Turns } from "../queue/turns.ts";
import { Cache } from "../run/cache.ts";
import { EXIT } from "../run/gate.ts";
import { LocalRunner } from "../run/local-runner.ts";
import { onStopSignal } from "../terminal/signals.ts";
import { warn } from "../terminal/streams.ts";
import { counted } from "../text/printable.ts";
import { commandPool } from "./command-pool.ts";
import { addFlags, choicesOf, DETECTION_FLAGS, type Flags, jobsFlag } from "./flags.ts";

const HELP = `
A worker uses its own config, plugins, term lists and password, and refuses a run whose own differ.
--backend, --detector, --pages, --reveal and --verbose come with each run. Given here, they
limit the worker to runs that have the same. SIGTERM lets the files in hand finish.`;

export function define(command: Command): void {
  command
    .description("Audits the files that `audit --queue` hands out, until it is stopped.")
    .requiredOption("--queue <url>", "the Redis server, as redis://host:port")
    .addHelpText("after", HELP);
  addFlags(command, [...DETECTION_FLAGS, "pages", "password", "reveal", "verbose", "cache"]);
  command.addOption(jobsFlag("one a core"));
}

export async function run(command: Command): Promise<number> {
  const flags = command.opts<Flags & { queue: string }>();
  const admit = await admissionBy(choicesOf(flags));
  const cache = flags.cache === undefined ? undefined : new Cache(flags.cache);
  const { redis, shown, ask } = await connect(flags.queue);
  // A pool that sizes itself goes by its backlog, and here the backlog is in Redis.
  const pool = commandPool(flags.jobs ?? availableParallelism());
  const runner = new LocalRunner(pool, cache);
  const worker = new QueueWorker({ redis, runner, slots: pool.size, turns: new Turns() }, admit);
  const stop = new AbortController();
  onStopSignal(() => {
    warn("Stopping when the files in hand are done.");
    stop.abort();
  });
  warn(`The worker ${worker.name} is ready for runs on ${shown}, ${counted(pool.size, "file")} at a time.`);
  await ask(worker.work(stop.signal));
  await pool.close();
  return EXIT.passed;
}
