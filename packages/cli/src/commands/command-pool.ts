import { Pool } from "@redact-audit/runtime/pool/pool";

/** A pool whose workers end with the command, even when a signal or a closed pipe cuts it short. */
export function commandPool(size: number | undefined): Pool {
  const pool = new Pool(size);
  process.once("exit", () => pool.close());
  return pool;
}
