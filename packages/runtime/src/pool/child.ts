import { type ChildProcess, fork, spawn } from "node:child_process";
import { readFileSync } from "node:fs";
import type { Socket } from "node:net";
import { DIST } from "../files/installation.ts";

/** A page of WebAssembly memory is 64 KiB, and a 32-bit memory has at most this many. */
const WASM_PAGES_IN_A_MEGABYTE = 16;
const MAX_WASM_PAGES = 65_536;
/** Node 20's limit on the space for new objects. Later versions allow more, which counts toward `workerMegabytes`. */
const NEW_SPACE_MEGABYTES = 16;

/**
 * By default Node 20 spends much of a short run optimizing code and collecting garbage in background threads.
 * Without these flags, an audit of 31 ordinary PDFs with one worker takes 39% more CPU time (user and system,
 * median of six runs). Each figure is the increase without that flag alone. Later V8 versions lack some of them.
 */
const CPU_SAVING_FLAGS = process.versions.v8.startsWith("11.")
  ? [
      "--single-threaded-gc", // 11%
      "--interrupt-budget=150000", // 7%
      "--max-inlined-bytecode-size=150", // 4% to 9%, with the next
      "--max-inlined-bytecode-size-cumulative=300",
      "--wasm-tiering-budget=10000000", // 21%
    ]
  : [];

/** By default glibc keeps freed blocks of up to 32 MB for reuse, and a large page's pictures are of many sizes. */
const RETURN_FREED_MEMORY = { MALLOC_MMAP_THRESHOLD_: "262144", MALLOC_TRIM_THRESHOLD_: "2097152" };

/**
 * A worker exits when its parent does, but one that is stuck in a loop cannot notice. So a shell
 * waits on a pipe from the parent, and kills the worker if that closes. Windows does this by itself.
 */
function tieToParent(child: ChildProcess): void {
  if (process.platform === "win32" || child.pid === undefined) return;
  const script = `trap '' INT TERM HUP; read _; kill -9 ${child.pid}`;
  const guard = spawn("/bin/sh", ["-c", script], { stdio: ["pipe", "ignore", "ignore"] });
  guard.on("error", () => {}).unref();
  (guard.stdin as Socket | null)?.unref();
  child.once("exit", () => guard.kill("SIGKILL"));
}

/** Under `ulimit -v` there is no room for the 10 GB of addresses that V8 reserves around each WebAssembly memory. */
function isAddressSpaceLimited(): boolean {
  try {
    return /^Max address space\s+\d/m.test(readFileSync("/proc/self/limits", "latin1"));
  } catch {
    return false;
  }
}

/** What is fixed when a worker starts. */
export interface WorkerSpec {
  megabytes: number;
  plugins: boolean;
  /** Whether it is started for `fix`, which gives up a little speed to use less memory. */
  forFix?: boolean;
}

/** Starts a worker process that does not keep this one alive. */
export function forkWorker({ megabytes, plugins, forFix }: WorkerSpec): ChildProcess {
  const wasmPages = Math.min(Math.ceil(megabytes * WASM_PAGES_IN_A_MEGABYTE), MAX_WASM_PAGES);
  const hasAddressLimit = isAddressSpaceLimited();
  const child = fork(`${DIST}worker.js`, {
    execArgv: [
      `--max-old-space-size=${Math.ceil(megabytes)}`,
      // Starting at the limit spares a small file several collections.
      `--min-semi-space-size=${NEW_SPACE_MEGABYTES}`,
      `--max-semi-space-size=${NEW_SPACE_MEGABYTES}`,
      `--wasm-max-mem-pages=${wasmPages}`,
      "--expose-gc",
      // A small file calls a tenth of an engine's functions, and each is checked when it is first called.
      "--wasm-lazy-validation",
      ...CPU_SAVING_FLAGS,
      ...(hasAddressLimit ? ["--disable-wasm-trap-handler"] : []),
    ],
    env: {
      ...process.env,
      // Node parses every certificate before it starts, and only a plugin could need them.
      ...(!plugins && { NODE_EXTRA_CA_CERTS: undefined }),
      ...(forFix && RETURN_FREED_MEMORY),
      // glibc sets 64 MB of addresses aside for each thread.
      ...(hasAddressLimit && { MALLOC_ARENA_MAX: "1" }),
    },
    serialization: "advanced",
    stdio: ["ignore", "pipe", "pipe", "ipc"],
  });
  tieToParent(child);
  child.unref();
  child.channel?.unref();
  for (const stream of [child.stdout, child.stderr]) (stream as Socket | null)?.unref();
  return child;
}

/** The memory that a process holds, in megabytes, or 0 if the system does not report it. */
export function residentMegabytes(child: ChildProcess): number {
  if (process.platform !== "linux") return 0;
  try {
    return (
      Number(/VmRSS:\s*(\d+) kB/.exec(readFileSync(`/proc/${child.pid}/status`, "latin1"))?.[1] ?? 0) / 1024
    );
  } catch {
    return 0;
  }
}
