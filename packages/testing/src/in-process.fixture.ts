// Runs a command line from the sources, in the test's own process and with workers that stay warm. Starting
// Node and a worker takes ten times as long as most tests' audits do.
import { Console } from "node:console";
import { vi } from "vitest";

const HOME = process.cwd();
const EVENTS = ["exit", "SIGINT", "SIGTERM", "SIGHUP"];

let isRunning = false;
let loaded: ReturnType<typeof load> | undefined;

/** `TEST_BUILT=1 npm test` starts the built command for every run instead. Two runs cannot share this process. */
export const canRunInProcess = () => !isRunning && !process.env.TEST_BUILT;

async function load() {
  const { Pool } = await import("@redact-audit/runtime/pool/pool");
  const { withPool } = await import("@redact-audit/runtime/library/audit");
  return {
    program: await import("../../cli/src/commands/program.ts"),
    pools: await import("../../cli/src/commands/command-pool.ts"),
    child: await import("@redact-audit/runtime/pool/child"),
    // By the value of --jobs.
    warmPools: new Map([
      [undefined, await withPool(undefined, async (pool) => pool)],
      [1, new Pool(1)],
    ]),
  };
}

function inFolder(folder, act) {
  const before = process.cwd();
  process.chdir(folder);
  try {
    return act();
  } finally {
    process.chdir(before);
  }
}

/** Lends commands the warm pools, whose workers must outlast each test's folder. */
function lendWorkers({ pools, child, warmPools }) {
  const [{ commandPool }, { forkWorker }] = [pools, child];
  const lent = (pool) => pool && { size: pool.size, run: pool.run.bind(pool), close: async () => {} };
  return [
    vi
      .spyOn(pools, "commandPool")
      .mockImplementation((size) => lent(warmPools.get(size)) ?? commandPool(size)),
    vi.spyOn(child, "forkWorker").mockImplementation((spec) => inFolder(HOME, () => forkWorker(spec))),
  ];
}

/** Collects all that anything in the process prints. */
function capture(printed) {
  const writes = ["stdout", "stderr"].map((name) =>
    vi.spyOn(process[name], "write").mockImplementation((text, ...rest) => {
      printed[name] += text;
      rest.find((argument) => typeof argument === "function")?.();
      return true;
    }),
  );
  const plain = new Console(process.stdout, process.stderr);
  const logs = ["log", "info", "warn", "error"].map((name) =>
    vi.spyOn(console, name).mockImplementation(plain[name]),
  );
  return [...writes, ...logs];
}

/** Returns a function that does what the end of a process would: it runs the new "exit" handlers, and drops the others. */
function watchHandlers() {
  const before = new Set(EVENTS.flatMap((event) => process.listeners(event)));
  return () => {
    for (const event of EVENTS) {
      for (const handler of process.listeners(event).filter((each) => !before.has(each))) {
        process.off(event, handler);
        if (event === "exit") handler();
      }
    }
  };
}

/** Resolves to the exit code and all that the command printed. */
export async function runInProcess(cwd, args) {
  isRunning = true;
  loaded ??= load();
  const modules = await loaded;
  const printed = { stdout: "", stderr: "" };
  const spies = [...lendWorkers(modules), ...capture(printed)];
  const exit = watchHandlers();
  try {
    process.chdir(cwd);
    const code = await modules.program.exitCodeOf(args);
    return { code, ...printed };
  } finally {
    exit();
    process.chdir(HOME);
    for (const spy of spies) spy.mockRestore();
    isRunning = false;
  }
}
