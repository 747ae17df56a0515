import type { Redis } from "ioredis";

const SCRIPT = `redis.call("HSET", KEYS[1], ARGV[1], ARGV[2]) redis.call("EXPIRE", KEYS[1], ARGV[3])`;

/** Sets a hash's field and its expiry in one step, so that no crash leaves a key that stays forever. */
export async function setExpiring(
  redis: Redis,
  key: string,
  field: string,
  value: unknown,
  seconds: number,
): Promise<void> {
  await redis.eval(SCRIPT, 1, key, field, JSON.stringify(value), seconds);
}
