import type { Redis } from "ioredis";
import { setExpiring } from "./expiring-hash.ts";
import { KEYS, type RunSpec, type Stored } from "./protocol.ts";

const DAY_SECONDS = 86_400;
const UNFINISHED_SECONDS = 7 * DAY_SECONDS;
const FINISHED_SECONDS = DAY_SECONDS;
const RECORD = "record";

/** Runs a command on a hash that exists. Re-creating an expired one would leave it with no expiry. */
const IF_KEPT = `if redis.call("EXISTS", KEYS[1]) == 1 then return redis.call(ARGV[1], KEYS[1], ARGV[2], ARGV[3]) end`;

/** The inputs, as the command line named them. */
export interface NamedInputs {
  args: readonly string[];
  filesFrom?: string;
}

/** What a submitter needs to resume a run. */
export interface RunRecord {
  /** The key is part of the stored format. */
  offer: RunSpec;
  /** Absent where they hold a secret or came from stdin. */
  named?: NamedInputs & { cwd: string };
}

/** One run's record and results. They are a single key, so they expire as one. */
export class RunStore {
  readonly #redis: Redis;
  readonly #key: string;

  constructor(redis: Redis, run: string) {
    this.#redis = redis;
    this.#key = KEYS.run(run);
  }

  async record(): Promise<RunRecord | undefined> {
    const text = await this.#redis.hget(this.#key, RECORD);
    return text ? JSON.parse(text) : undefined;
  }

  /** Starts the run, or extends its expiry. */
  async keep(record: RunRecord): Promise<void> {
    await setExpiring(this.#redis, this.#key, RECORD, record, UNFINISHED_SECONDS);
  }

  /** Recovered text is deleted once it has been reported. */
  async finish(revealed: boolean): Promise<void> {
    await (revealed ? this.#redis.unlink(this.#key) : this.#redis.expire(this.#key, FINISHED_SECONDS));
  }

  async results(ids: readonly string[]): Promise<(Stored | undefined)[]> {
    const texts = ids.length > 0 ? await this.#redis.hmget(this.#key, ...ids) : [];
    return texts.map((text) => (text ? JSON.parse(text) : undefined));
  }

  async save(id: string, result: Stored): Promise<void> {
    await this.#redis.eval(IF_KEPT, 1, this.#key, "HSET", id, JSON.stringify(result));
  }

  async forget(ids: readonly string[]): Promise<void> {
    if (ids.length > 0) await this.#redis.hdel(this.#key, ...ids);
  }

  /** Counts one more try at a task, and returns the count. */
  async countTry(id: string): Promise<number> {
    return Number(await this.#redis.eval(IF_KEPT, 1, this.#key, "HINCRBY", `tries:${id}`, 1));
  }
}
