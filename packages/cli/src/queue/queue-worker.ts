import { hostname } from "node:os";
import { setTimeout as sleep } from "node:timers/promises";
import { warn } from "../terminal/streams.ts";
import { counted } from "../text/printable.ts";
import type { Admission } from "./admission.ts";
import { setExpiring } from "./expiring-hash.ts";
import { openOffers, runOf } from "./offers.ts";
import { BEAT_MILLISECONDS, type CheckIn, KEYS, OFFER_SECONDS } from "./protocol.ts";
import { Shift, type Workplace } from "./shift.ts";

/** How soon a worker finds a new run. */
const LOOK_MILLISECONDS = 200;

interface Answer {
  checkIn: CheckIn;
  checkedInAt: number;
  shift?: Shift;
}

/** Watches for runs, and works on every one that it can. */
export class QueueWorker {
  readonly name = `${hostname()}:${process.pid}`;
  readonly #place: Workplace;
  readonly #admit: (offer: string) => Promise<Admission>;
  readonly #answers = new Map<string, Answer>();
  readonly #ending = new Set<Promise<void>>();

  constructor(place: Workplace, admit: (offer: string) => Promise<Admission>) {
    this.#place = place;
    this.#admit = admit;
  }

  /** Works until `stop`, and then finishes the files in hand. */
  async work(stop: AbortSignal): Promise<void> {
    while (!stop.aborted) {
      const offers = await openOffers(this.#place.redis);
      for (const session of this.#answers.keys()) if (!offers.has(session)) this.#leave(session);
      for (const [session, offer] of offers)
        if (!this.#answers.has(session)) await this.#answer(session, offer);
      await this.#checkIn();
      await sleep(LOOK_MILLISECONDS);
    }
    const ended = Promise.all([...this.#answers.values()].map(({ shift }) => shift?.end())).then(() => true);
    // The submitter must not think that a long last file has been abandoned.
    while (!(await Promise.race([ended, sleep(BEAT_MILLISECONDS, false)]))) await this.#checkIn();
    for (const session of this.#answers.keys()) this.#leave(session);
    await Promise.all(this.#ending);
  }

  async #answer(session: string, text: string): Promise<void> {
    const admission = await this.#admit(text);
    const checkedInAt = -Infinity;
    if ("refusal" in admission) {
      warn(`This worker refuses run ${runOf(session)}: ${admission.refusal}.`);
      this.#answers.set(session, { checkIn: admission, checkedInAt });
      return;
    }
    warn(`Joined run ${runOf(session)}.`);
    const shift = new Shift(session, admission.offer, admission.setup, this.#place);
    this.#answers.set(session, { checkIn: { slots: this.#place.slots }, checkedInAt, shift });
  }

  async #checkIn(): Promise<void> {
    for (const [session, answer] of this.#answers) {
      if (performance.now() - answer.checkedInAt < BEAT_MILLISECONDS) continue;
      answer.checkedInAt = performance.now();
      const key = KEYS.checkIns(session);
      // A server that is full fails the run, but need not end its workers.
      await setExpiring(this.#place.redis, key, this.name, answer.checkIn, OFFER_SECONDS).catch(() => {});
    }
  }

  #leave(session: string): void {
    const shift = this.#answers.get(session)?.shift;
    this.#answers.delete(session);
    if (!shift) return;
    const ending = shift.end().then(() => {
      warn(`Left run ${runOf(session)} after ${counted(shift.done, "file")}.`);
      this.#ending.delete(ending);
    });
    this.#ending.add(ending);
  }
}
