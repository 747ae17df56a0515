// A new worker takes ten times as long to start as most tests' audits take.
import { withPool } from "@redact-audit/runtime/library/audit";
import * as child from "@redact-audit/runtime/pool/child";
import * as pools from "@redact-audit/runtime/pool/pool";
import { vi } from "vitest";

const HOME = process.cwd();
const [{ Pool }, { forkWorker }] = [pools, child];

/** By their number of jobs. The first is the library's own. */
const WARM = new Map([
  [undefined, await withPool(undefined, async (pool) => pool)],
  [1, new Pool(1)],
]);

function borrowPool(jobs) {
  const pool = WARM.get(jobs);
  return pool ? { size: pool.size, run: pool.run.bind(pool), close: async () => {} } : new Pool(jobs);
}

/** These workers outlast the test, and so its folder. */
function forkAtHome(spec) {
  const folder = process.cwd();
  process.chdir(HOME);
  try {
    return forkWorker(spec);
  } finally {
    process.chdir(folder);
  }
}

/** Until the test ends, or the returned spies are restored, a new pool has workers that earlier tests have used. */
export const lendWarmPools = () => [
  vi.spyOn(pools, "Pool").mockImplementation(borrowPool),
  vi.spyOn(child, "forkWorker").mockImplementation(forkAtHome),
];
