import { setTimeout as sleep } from "node:timers/promises";
import { UsageError } from "@redact-audit/core/config/usage-error";
import type { Queue } from "bullmq";
import type { Connection } from "./connection.ts";
import { Exchange } from "./exchange.ts";
import { Fleet } from "./fleet.ts";
import { clearSession, newSession, openOffers, queueOf, renewOffer } from "./offers.ts";
import { BEAT_MILLISECONDS, KEYS, type Task } from "./protocol.ts";
import { type RunRecord, RunStore } from "./run-store.ts";

const POLL_MILLISECONDS = 40;
/** A restart can fail a command or two. A server that is full or read-only fails them all. */
const MOST_FAILURES = 4;
/** The verdict does not wait longer than this for Redis to be tidied. */
const TIDY_MILLISECONDS = 5000;

/** A submitter's time with a run: it keeps the run on offer, and tasks and results moving. */
export class Session {
  readonly exchange: Exchange;
  readonly fleet: Fleet;
  /** How many results workers have saved that have not been fetched. */
  unfetched = 0;
  readonly #connection: Connection;
  readonly #record: RunRecord;
  readonly #name: string;
  readonly #queue: Queue<Task>;
  readonly #store: RunStore;
  readonly #working: Promise<void>;
  #open = true;

  constructor(connection: Connection, record: RunRecord, patience: number) {
    const { redis, shown, ask } = connection;
    const { run } = record.offer;
    this.#connection = connection;
    this.#record = record;
    this.#name = newSession(run);
    this.#queue = queueOf(redis, this.#name);
    this.#store = new RunStore(redis, run);
    this.exchange = new Exchange(this.#queue, this.#store);
    this.fleet = new Fleet(shown, patience);
    this.#working = ask(this.#work()).catch(({ message }: UsageError) =>
      this.exchange.fail(new UsageError(`${message}\nThe run is not finished. Go on with --resume ${run}.`)),
    );
  }

  /** A run that is not `finished` is kept for longer, to be resumed. */
  async close(finished: boolean): Promise<void> {
    const { redis } = this.#connection;
    this.#open = false;
    const tidy = async (): Promise<void> => {
      await this.#working;
      if (redis.status !== "ready") return;
      if (finished) await this.#store.finish(this.#record.offer.flags.reveal ?? false);
      await clearSession(redis, this.#name);
      // With no worker about, nothing else would clear away what killed submitters left.
      await openOffers(redis);
    };
    await Promise.race([tidy().catch(() => {}), sleep(TIDY_MILLISECONDS)]);
  }

  async #work(): Promise<void> {
    let nextBeat = 0;
    let failures = 0;
    while (this.#open) {
      try {
        if (performance.now() >= nextBeat) {
          await this.#beat();
          nextBeat = performance.now() + BEAT_MILLISECONDS;
        }
        if (!(await this.exchange.step())) await sleep(POLL_MILLISECONDS);
        failures = 0;
      } catch (error) {
        if (error instanceof UsageError || ++failures === MOST_FAILURES) throw error;
        await sleep(BEAT_MILLISECONDS);
      }
    }
  }

  async #beat(): Promise<void> {
    const { redis } = this.#connection;
    const { exchange, fleet } = this;
    await this.#store.keep(this.#record);
    await renewOffer(redis, this.#name, this.#record.offer);
    const key = KEYS.checkIns(this.#name);
    const [checkIns] = await Promise.all([redis.hgetall(key), redis.del(key)]);
    fleet.beat(checkIns);
    await exchange.mendLosses();
    const queued = await this.#queue.getJobCountByTypes("waiting", "active");
    this.unfetched = Math.max(exchange.outstanding - queued, 0);
    const reason = exchange.outstanding > 0 ? fleet.reasonToGiveUp() : undefined;
    if (reason) exchange.giveUp(reason);
  }
}
