// Runs a command line from the sources, in the test's own process and on workers that stay warm.
import { Console } from "node:console";
import { vi } from "vitest";

const HOME = process.cwd();
const EVENTS = ["exit", "SIGINT", "SIGTERM", "SIGHUP"];

let isRunning = false;

/** `TEST_BUILT=1 npm test` starts the built command for every run instead. Two runs cannot share this process. */
export const canRunInProcess = () => !isRunning && !process.env.TEST_BUILT;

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
  const { lendWarmPools } = await import("./warm-pools.fixture.ts");
  const { exitCodeOf } = await import("../../cli/src/commands/program.ts");
  const printed = { stdout: "", stderr: "" };
  const spies = [...lendWarmPools(), ...capture(printed)];
  const exit = watchHandlers();
  try {
    process.chdir(cwd);
    const code = await exitCodeOf(args);
    return { code, ...printed };
  } finally {
    exit();
    process.chdir(HOME);
    for (const spy of spies) spy.mockRestore();
    isRunning = false;
  }
}
