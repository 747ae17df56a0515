import { setTimeout as sleep } from "node:timers/promises";
import { UsageError } from "@redact-audit/core/config/usage-error";
import type { Queue } from "bullmq";
import type { Connection } from "./connection.ts";
import { Fleet } from "./fleet.ts";
import { HEARTBEAT_MILLISECONDS, KEYS, type Task } from "./protocol.ts";
import { clearSession, newSession, openSessions, queueOf, renewSession } from "./run-registry.ts";
import { type RunRecord, RunStore } from "./run-store.ts";
import { TaskBroker } from "./task-broker.ts";

const POLL_MILLISECONDS = 40;
/** A restart can fail a command or two. A server that is full or read-only fails them all. */
const MAX_FAILURES = 4;
/** The verdict does not wait longer than this for the cleanup in Redis. */
const CLEANUP_MILLISECONDS = 5000;

/** One submitter's part in a run: it keeps the run open to workers, sends tasks and fetches results. */
export class Session {
  readonly broker: TaskBroker;
  readonly fleet: Fleet;
  /** How many results workers have saved that have not been fetched. */
  unfetched = 0;
  readonly connection: Connection;
  readonly #record: RunRecord;
  readonly #name: string;
  readonly #queue: Queue<Task>;
  readonly #store: RunStore;
  readonly #working: Promise<void>;
  #open = true;

  constructor(connection: Connection, record: RunRecord, waitSeconds: number) {
    const { redis, ask } = connection;
    const { run } = record.offer;
    this.connection = connection;
    this.#record = record;
    this.#name = newSession(run);
    this.#queue = queueOf(redis, this.#name);
    this.#store = new RunStore(redis, run);
    this.broker = new TaskBroker(this.#queue, this.#store);
    this.fleet = new Fleet(connection, waitSeconds);
    this.#working = ask(this.#work()).catch(({ message }: UsageError) =>
      this.broker.fail(
        new UsageError(`${message}\nThe run is not finished. Continue it with --resume ${run}.`),
      ),
    );
  }

  /** A run that is not `finished` is kept for longer, to be resumed. */
  async close(finished: boolean): Promise<void> {
    const { redis } = this.connection;
    this.#open = false;
    const cleanUp = async (): Promise<void> => {
      await this.#working;
      if (redis.status !== "ready") return;
      if (finished) await this.#store.finish(this.#record.offer.flags.reveal ?? false);
      await clearSession(redis, this.#name);
      // If no worker is running, nothing else would remove what killed submitters left.
      await openSessions(redis);
    };
    await Promise.race([cleanUp().catch(() => {}), sleep(CLEANUP_MILLISECONDS)]);
  }

  async #work(): Promise<void> {
    let nextHeartbeat = 0;
    let failures = 0;
    while (this.#open) {
      try {
        if (performance.now() >= nextHeartbeat) {
          await this.#heartbeat();
          nextHeartbeat = performance.now() + HEARTBEAT_MILLISECONDS;
        }
        if (!(await this.broker.step())) await sleep(POLL_MILLISECONDS);
        failures = 0;
      } catch (error) {
        if (error instanceof UsageError || ++failures === MAX_FAILURES) throw error;
        await sleep(HEARTBEAT_MILLISECONDS);
      }
    }
  }

  async #heartbeat(): Promise<void> {
    const { redis } = this.connection;
    const { broker, fleet } = this;
    await this.#store.keep(this.#record);
    await renewSession(redis, this.#name, this.#record.offer);
    const key = KEYS.checkIns(this.#name);
    const [checkIns] = await Promise.all([redis.hgetall(key), redis.del(key)]);
    fleet.heartbeat(checkIns);
    await broker.resendLostTasks();
    const queued = await this.#queue.getJobCountByTypes("waiting", "active");
    this.unfetched = Math.max(broker.outstanding - queued, 0);
    const reason = broker.outstanding > 0 ? fleet.reasonToGiveUp() : undefined;
    if (reason) broker.giveUp(reason);
  }
}
