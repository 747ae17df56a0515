import { randomBytes } from "node:crypto";
import { UsageError } from "@redact-audit/core/config/usage-error";
import type { Choices } from "../config/settings.ts";
import type { Setup } from "../config/setup.ts";
import type { Runner } from "../run/runner.ts";
import { warn } from "../terminal/streams.ts";
import { counted } from "../text/printable.ts";
import { type Connection, connect } from "./connection.ts";
import { configFolderOf, differenceOf, identityOf } from "./identity.ts";
import { type Offer, PROTOCOL, runFlagsSchema } from "./protocol.ts";
import { type Here, QueueRunner } from "./queue-runner.ts";
import { type Named, type RunRecord, RunStore } from "./run-store.ts";
import { holdsSecret } from "./sealed-url.ts";
import { Session } from "./session.ts";

const ID_BYTES = 6;
const DEFAULT_WAIT_SECONDS = 120;
/** Where there is no terminal for a bar, a log gets a line this often. */
const LOG_MILLISECONDS = 10_000;

export interface QueueRequest {
  queue: string;
  resume?: string;
  wait?: number;
  named: Named;
  choices: Choices;
  setup: Setup;
}

/** A run that is ready to be handed to a queue. */
export interface Submission {
  /** The inputs: those of the command line, or those that a resumed run began with. */
  named: Named;
  /** Offers the run to workers for as long as `audit` takes. */
  submit<T>(here: Here, audit: (runner: Runner) => Promise<T>): Promise<T>;
}

const isEmpty = ({ args, filesFrom }: Named): boolean => args.length === 0 && filesFrom === undefined;

const canBeKept = ({ args, filesFrom }: Named): boolean =>
  filesFrom !== "-" &&
  !args.some((arg) => arg === "-" || (arg.includes("://") && (!URL.canParse(arg) || holdsSecret(arg))));

export const offerOf = async (run: string, choices: Choices, setup: Setup): Promise<Offer> => ({
  protocol: PROTOCOL,
  run,
  identity: await identityOf(setup, run),
  // A format can make a run reveal, too.
  flags: runFlagsSchema.parse({ ...choices, reveal: (await setup.corpusOf()).settings.reveal }),
  hasPassword: Boolean(choices.password),
  folder: configFolderOf(setup),
});

/** Checks that the run can go on under this set-up, and gives its inputs. */
async function resumed({ redis, shown, ask }: Connection, offer: Offer, named: Named): Promise<Named> {
  const record = await ask(new RunStore(redis, offer.run).record());
  const refuse = (why: string): UsageError => new UsageError(`--resume: ${why}`);
  if (!record) throw refuse(`${shown} has no run "${offer.run}". It may have expired: start a new one.`);
  const difference = differenceOf(offer.identity, record.offer.identity);
  if (difference) throw refuse(`this command cannot go on with the run, as ${difference}.`);
  if (!isEmpty(named)) return named;
  if (record.named?.cwd === process.cwd()) return record.named;
  throw refuse(`name the run's inputs again${record.named ? `, or work in ${record.named.cwd}` : ""}.`);
}

/** Reaches Redis, and starts a run or finds the one to resume. */
export async function openSubmission(request: QueueRequest): Promise<Submission> {
  const { resume, choices, setup, wait = DEFAULT_WAIT_SECONDS } = request;
  const connection = await connect(request.queue);
  const run = resume ?? randomBytes(ID_BYTES).toString("hex");
  const offer = await offerOf(run, choices, setup);
  const named = resume === undefined ? request.named : await resumed(connection, offer, request.named);
  const record: RunRecord = { offer, ...(canBeKept(named) && { named: { ...named, cwd: process.cwd() } }) };
  return {
    named,
    async submit(here, audit) {
      // The id is not shown until it can be resumed.
      await connection.ask(new RunStore(connection.redis, run).keep(record));
      const session = new Session(connection, record, wait);
      const runner = new QueueRunner(run, session, here);
      const { exchange, fleet } = session;
      const tell = (more: string): void =>
        warn(`Run ${run}: ${counted(runner.done + runner.partlyDone, "file")} done${more}.`);
      warn(`Run ${run} is on ${connection.shown}. If this command is stopped, go on with --resume ${run}`);
      const log = process.stderr.isTTY
        ? undefined
        : setInterval(() => tell(`, ${counted(fleet.size, "worker")}`), LOG_MILLISECONDS);
      let finished = false;
      try {
        const outcome = await audit(runner);
        finished = !exchange.unchecked;
        session.unfetched = 0;
        if (finished) tell(exchange.reused > 0 ? `, ${exchange.reused} of them before it was resumed` : "");
        else warn(`Run ${run} lost its workers. Start one, and go on with --resume ${run}`);
        return outcome;
      } finally {
        clearInterval(log);
        await session.close(finished);
      }
    },
  };
}
