// Times commands in turn, so that a busy machine slows them all alike.
import { spawn } from "node:child_process";
import { readdirSync, readFileSync } from "node:fs";
import { BIN } from "../bin.js";

const SAMPLE_MILLISECONDS = 50;

/** The command line of an audit. It passes whatever it finds, so any other exit is a failure. */
export const audit = (...args) => [process.execPath, BIN, "--no-config", "--fail-on", "never", ...args];

/** The peak kilobytes of a process and of those that it started, where /proc tells. */
function peakOf(pid) {
  try {
    const own = Number(/VmHWM:\s*(\d+)/.exec(readFileSync(`/proc/${pid}/status`, "latin1"))?.[1] ?? 0);
    const children = readFileSync(`/proc/${pid}/task/${pid}/children`, "latin1").match(/\d+/g) ?? [];
    return children.reduce((sum, child) => sum + peakOf(child), own);
  } catch {
    return 0;
  }
}

/** Runs a command to its end. An audit that could not check some file, and exits 3, has still done its work. */
export function run([program, ...args], { keepOutput = false } = {}) {
  return new Promise((resolve, reject) => {
    const start = performance.now();
    const child = spawn(program, args, { stdio: ["ignore", keepOutput ? "pipe" : "ignore", "pipe"] });
    const result = { megabytes: 0, stdout: "", stderr: "" };
    for (const name of ["stdout", "stderr"]) child[name]?.on("data", (text) => (result[name] += text));
    const sampler = setInterval(() => {
      result.megabytes = Math.max(result.megabytes, peakOf(child.pid) / 1024);
    }, SAMPLE_MILLISECONDS);
    child.on("error", reject).on("close", (code) => {
      clearInterval(sampler);
      if (code === 0 || (code === 3 && args.includes("--fail-on")))
        resolve({ ...result, seconds: (performance.now() - start) / 1000 });
      else reject(new Error(`${program} exited with ${code}:\n${result.stderr.slice(-1000)}`));
    });
  });
}

const median = (values) => values.toSorted((a, b) => a - b)[values.length >> 1];

/** Runs each of `commands` in turn, `rounds` times, and gives each one's median time and memory by its name. */
export async function alternate(commands, rounds) {
  const runs = Object.fromEntries(Object.keys(commands).map((name) => [name, []]));
  for (let round = 0; round < rounds; round++) {
    for (const [name, command] of Object.entries(commands)) runs[name].push(await run(command));
  }
  const medians = (all) => ({
    seconds: median(all.map(({ seconds }) => seconds)),
    megabytes: median(all.map(({ megabytes }) => megabytes)),
  });
  return Object.fromEntries(Object.entries(runs).map(([name, all]) => [name, medians(all)]));
}

export const pdfsIn = (folder) =>
  readdirSync(folder, { recursive: true })
    .filter((name) => /\.pdf$/i.test(name))
    .map((name) => `${folder}/${name}`)
    .sort();

export const times = (ratio) => `${ratio.toFixed(2)}×`;
export const seconds = (result) => `${result.seconds.toFixed(2)} s`;
export const megabytes = (result) =>
  result.megabytes > 0 ? `${Math.round(result.megabytes)} MB` : "unknown";
