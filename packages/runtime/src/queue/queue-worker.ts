import { hostname } from "node:os";
import { setTimeout as sleep } from "node:timers/promises";
import { counted } from "@redact-audit/core/text/printable";
import type { Admission } from "./admission.ts";
import { answerOf, isDenied } from "./connection.ts";
import { Consumer, type WorkerContext } from "./consumer.ts";
import { setExpiring } from "./expiring-hash.ts";
import { type CheckIn, HEARTBEAT_MILLISECONDS, KEYS, SESSION_SECONDS } from "./protocol.ts";
import { openSessions, runOf } from "./run-registry.ts";

/** How soon a worker finds a new run. */
const POLL_MILLISECONDS = 200;

interface Answer {
  checkIn: CheckIn;
  checkedInAt: number;
  consumer?: Consumer;
  /** The errors that were reported for this session. BullMQ repeats one every second. */
  reported: Set<string>;
}

/** Watches for runs, and works on every one that it can. */
export class QueueWorker {
  readonly name = `${hostname()}:${process.pid}`;
  readonly #context: WorkerContext;
  readonly #admit: (spec: string) => Promise<Admission>;
  readonly #answers = new Map<string, Answer>();
  readonly #ending = new Set<Promise<void>>();

  constructor(context: WorkerContext, admit: (spec: string) => Promise<Admission>) {
    this.#context = context;
    this.#admit = admit;
  }

  /** Works until `stop`, and then finishes the current files. */
  async work(stop: AbortSignal): Promise<void> {
    while (!stop.aborted) {
      const specs = await openSessions(this.#context.redis);
      for (const session of this.#answers.keys()) if (!specs.has(session)) this.#leave(session);
      for (const [session, spec] of specs) if (!this.#answers.has(session)) await this.#answer(session, spec);
      await this.#checkIn();
      await sleep(POLL_MILLISECONDS);
    }
    const ended = Promise.all([...this.#answers.values()].map(({ consumer }) => consumer?.end())).then(
      () => true,
    );
    // The submitter must not think that a long last file has been abandoned.
    while (!(await Promise.race([ended, sleep(HEARTBEAT_MILLISECONDS, false)]))) await this.#checkIn();
    for (const session of this.#answers.keys()) this.#leave(session);
    await Promise.all(this.#ending);
  }

  async #answer(session: string, text: string): Promise<void> {
    const admission = await this.#admit(text);
    const fresh = { checkedInAt: -Infinity, reported: new Set<string>() };
    if ("refusal" in admission) {
      this.#context.notify(`This worker refuses run ${runOf(session)}: ${admission.refusal}.`);
      this.#answers.set(session, { checkIn: admission, ...fresh });
      return;
    }
    this.#context.notify(`Joined run ${runOf(session)}.`);
    const consumer = new Consumer(session, admission.spec, admission.setup, this.#context, (error) =>
      this.#report(session, error),
    );
    this.#answers.set(session, { checkIn: { slots: this.#context.slots }, ...fresh, consumer });
  }

  #report(session: string, error: unknown): void {
    const answer = this.#answers.get(session);
    const cause = answerOf(error);
    if (!answer || answer.reported.has(cause)) return;
    answer.reported.add(cause);
    this.#context.notify(`The queue failed in run ${runOf(session)}: ${cause}.`);
    if (!isDenied(error)) return;
    // An ACL will refuse the next try too, so the submitter must not wait for this worker.
    answer.checkIn = { refusal: `its Redis user lacks a permission (${cause})` };
    void answer.consumer?.end().catch(() => {});
  }

  async #checkIn(): Promise<void> {
    for (const [session, answer] of this.#answers) {
      if (performance.now() - answer.checkedInAt < HEARTBEAT_MILLISECONDS) continue;
      answer.checkedInAt = performance.now();
      const key = KEYS.checkIns(session);
      // A server that is full fails the run, but should not stop its workers.
      await setExpiring(this.#context.redis, key, this.name, answer.checkIn, SESSION_SECONDS).catch((error) =>
        this.#report(session, error),
      );
    }
  }

  #leave(session: string): void {
    const consumer = this.#answers.get(session)?.consumer;
    this.#answers.delete(session);
    if (!consumer) return;
    const ending = consumer.end().then(() => {
      this.#context.notify(`Left run ${runOf(session)} after ${counted(consumer.done, "file")}.`);
      this.#ending.delete(ending);
    });
    this.#ending.add(ending);
  }
}
