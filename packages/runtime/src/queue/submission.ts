import { randomBytes } from "node:crypto";
import { UsageError } from "@redact-audit/core/config/usage-error";
import { counted } from "@redact-audit/core/text/printable";
import type { Choices } from "../config/settings.ts";
import type { Setup } from "../config/setup.ts";
import type { Runner } from "../run/runner.ts";
import { type Connection, connect, type Notify } from "./connection.ts";
import { configFolderOf, differenceOf, identityOf } from "./identity.ts";
import { PROTOCOL, type RunSpec, runFlagsSchema } from "./protocol.ts";
import { type LocalResources, QueueRunner } from "./queue-runner.ts";
import { type NamedInputs, type RunRecord, RunStore } from "./run-store.ts";
import { holdsSecret } from "./sealed-url.ts";
import { Session } from "./session.ts";

const ID_BYTES = 6;
const DEFAULT_WAIT_SECONDS = 120;
const LOG_MILLISECONDS = 10_000;

export interface QueueRequest {
  queue: string;
  resume?: string;
  wait?: number;
  named: NamedInputs;
  choices: Choices;
  setup: Setup;
  notify: Notify;
  /** Whether to log the progress, as when there is no terminal for a progress bar. */
  logsProgress: boolean;
}

/** A run that is ready to be handed to a queue. */
export interface Submission {
  /** The inputs: those of the command line, or those that a resumed run began with. */
  named: NamedInputs;
  /** Opens the run to workers for as long as `audit` takes. */
  submit<T>(local: LocalResources, audit: (runner: Runner) => Promise<T>): Promise<T>;
}

const isEmpty = ({ args, filesFrom }: NamedInputs): boolean => args.length === 0 && filesFrom === undefined;

const canBeKept = ({ args, filesFrom }: NamedInputs): boolean =>
  filesFrom !== "-" &&
  !args.some((arg) => arg === "-" || (arg.includes("://") && (!URL.canParse(arg) || holdsSecret(arg))));

export const runSpecOf = async (run: string, choices: Choices, setup: Setup): Promise<RunSpec> => ({
  protocol: PROTOCOL,
  run,
  identity: await identityOf(setup, run),
  // A format can make a run reveal, too.
  flags: runFlagsSchema.parse({ ...choices, reveal: (await setup.corpusOf()).settings.reveal }),
  hasPassword: Boolean(choices.password),
  folder: configFolderOf(setup),
});

/** Checks that the run can continue with this setup, and returns its inputs. */
async function resumed(
  { redis, shown, notify, ask }: Connection,
  spec: RunSpec,
  named: NamedInputs,
): Promise<NamedInputs> {
  const record = await ask(new RunStore(redis, spec.run).record());
  const refuse = (why: string): UsageError => new UsageError(`--resume: ${why}`);
  if (!record) throw refuse(`${shown} has no run "${spec.run}". It may have expired: start a new one.`);
  const { identity, flags } = record.offer;
  if (identity.build === spec.identity.build) {
    const difference = differenceOf(spec.identity, identity);
    if (difference) throw refuse(`this command cannot continue the run, because ${difference}.`);
  } else {
    // The config's digest includes the build, so only the flags can be compared. Task ids include it too.
    if (JSON.stringify(flags) !== JSON.stringify(spec.flags))
      throw refuse("this command cannot continue the run, because its flags differ from the run's.");
    notify(`Run ${spec.run} was started by a different release, so every file will be audited again.`);
  }
  if (!isEmpty(named)) return named;
  if (record.named?.cwd === process.cwd()) return record.named;
  throw refuse(`name the run's inputs again${record.named ? `, or work in ${record.named.cwd}` : ""}.`);
}

/** Connects to Redis, and starts a run or finds the one to resume. */
export async function openSubmission(request: QueueRequest): Promise<Submission> {
  const { resume, choices, setup, notify, wait = DEFAULT_WAIT_SECONDS } = request;
  const connection = await connect(request.queue, notify);
  const run = resume ?? randomBytes(ID_BYTES).toString("hex");
  const spec = await runSpecOf(run, choices, setup);
  const named = resume === undefined ? request.named : await resumed(connection, spec, request.named);
  const record: RunRecord = {
    offer: spec,
    ...(canBeKept(named) && { named: { ...named, cwd: process.cwd() } }),
  };
  return {
    named,
    async submit(local, audit) {
      // The id is not shown until it can be resumed.
      await connection.ask(new RunStore(connection.redis, run).keep(record));
      const session = new Session(connection, record, wait);
      const runner = new QueueRunner(run, session, local);
      const { broker, fleet } = session;
      const logProgress = (more: string): void =>
        notify(`Run ${run}: ${counted(runner.done + runner.partlyDone, "file")} done${more}.`);
      notify(
        `Run ${run} is on ${connection.shown}. If this command is stopped, continue with --resume ${run}`,
      );
      const log = request.logsProgress
        ? setInterval(() => logProgress(`, ${counted(fleet.size, "worker")}`), LOG_MILLISECONDS)
        : undefined;
      let finished = false;
      try {
        const outcome = await audit(runner);
        finished = !broker.unchecked;
        session.unfetched = 0;
        if (finished)
          logProgress(broker.reused > 0 ? `, ${broker.reused} of them before it was resumed` : "");
        else notify(`Run ${run} lost its workers. Start one, and continue with --resume ${run}`);
        return outcome;
      } finally {
        clearInterval(log);
        await session.close(finished);
      }
    },
  };
}
