import { type ChildProcess, fork, spawn } from "node:child_process";
import { readFileSync } from "node:fs";
import type { Socket } from "node:net";
import { DIST } from "../installation.ts";

/** A page of WebAssembly memory is 64 KiB, and a 32-bit memory has at most this many. */
const WASM_PAGES_IN_A_MEGABYTE = 16;
const MOST_WASM_PAGES = 65_536;
/** A page's garbage fits in this. V8's own space for new objects starts too small for loading, and keeps growing. */
const NEW_SPACE_MEGABYTES = 16;

/**
 * Left to itself, Node 20 spends two fifths of a short run's CPU time in background threads, optimizing code
 * and collecting garbage, and takes that from the other workers. Later versions of V8 lack some of these flags.
 */
const THRIFT = process.versions.v8.startsWith("11.")
  ? [
      "--single-threaded-gc",
      "--interrupt-budget=150000",
      "--max-inlined-bytecode-size=150",
      "--max-inlined-bytecode-size-cumulative=300",
      "--no-turbo-loop-peeling",
      "--wasm-tiering-budget=10000000",
    ]
  : [];

/**
 * A worker leaves when its parent does, but one that is stuck in a loop cannot notice. So a shell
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

/** Under `ulimit -v` there is no room for the 10 GB of addresses that V8 puts round each WebAssembly memory. */
function lacksAddresses(): boolean {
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
}

/** Starts a worker process that does not keep this one alive. */
export function forkWorker({ megabytes, plugins }: WorkerSpec): ChildProcess {
  const wasmPages = Math.min(Math.ceil(megabytes * WASM_PAGES_IN_A_MEGABYTE), MOST_WASM_PAGES);
  const isCramped = lacksAddresses();
  const child = fork(`${DIST}worker.js`, {
    execArgv: [
      `--max-old-space-size=${Math.ceil(megabytes)}`,
      `--min-semi-space-size=${NEW_SPACE_MEGABYTES}`,
      `--max-semi-space-size=${NEW_SPACE_MEGABYTES}`,
      `--wasm-max-mem-pages=${wasmPages}`,
      "--expose-gc",
      ...THRIFT,
      ...(isCramped ? ["--disable-wasm-trap-handler"] : []),
    ],
    env: {
      ...process.env,
      // Node parses every certificate before it starts, and only a plugin could need them.
      ...(!plugins && { NODE_EXTRA_CA_CERTS: undefined }),
      // glibc sets 64 MB of addresses aside for each thread.
      ...(isCramped && { MALLOC_ARENA_MAX: "1" }),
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

/** The memory that a process holds, in megabytes, or 0 where the system does not tell. */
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
