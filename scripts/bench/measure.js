// Times commands in turn, so that a busy machine slows them all alike.
import { spawn } from "node:child_process";
import { readdirSync, readFileSync } from "node:fs";
import { BIN } from "../bin.js";

const SAMPLE_MILLISECONDS = 50;
const TICKS_IN_A_SECOND = 100;

/** The command line of an audit. It passes whatever it finds, so any other exit is a failure. */
export const audit = (...args) => [process.execPath, BIN, "--no-config", "--fail-on", "never", ...args];

/** The peak kilobytes of a process and of those that it started, on systems with /proc. */
function peakOf(pid) {
  try {
    const own = Number(/VmHWM:\s*(\d+)/.exec(readFileSync(`/proc/${pid}/status`, "latin1"))?.[1] ?? 0);
    const children = readFileSync(`/proc/${pid}/task/${pid}/children`, "latin1").match(/\d+/g) ?? [];
    return children.reduce((sum, child) => sum + peakOf(child), own);
  } catch {
    return 0;
  }
}

/** The CPU seconds of all the commands that have ended, with their own children, on systems with /proc. */
function childrenCpuSeconds() {
  try {
    const fields = readFileSync("/proc/self/stat", "latin1").split(") ").at(-1).split(" ");
    return (Number(fields[13]) + Number(fields[14])) / TICKS_IN_A_SECOND;
  } catch {
    return 0;
  }
}

/** Runs a command to its end. An audit that could not check some file, and exits 3, has still done its work. */
export function run([program, ...args], { keepOutput = false, codes = [0] } = {}) {
  return new Promise((resolve, reject) => {
    const [start, cpuBefore] = [performance.now(), childrenCpuSeconds()];
    const child = spawn(program, args, { stdio: ["ignore", keepOutput ? "pipe" : "ignore", "pipe"] });
    const result = { megabytes: 0, stdout: "", stderr: "" };
    for (const name of ["stdout", "stderr"])
      child[name]?.setEncoding("utf8").on("data", (text) => (result[name] += text));
    const sampler = setInterval(() => {
      result.megabytes = Math.max(result.megabytes, peakOf(child.pid) / 1024);
    }, SAMPLE_MILLISECONDS);
    child.on("error", reject).on("close", (code) => {
      clearInterval(sampler);
      if (codes.includes(code) || (code === 3 && args.includes("--fail-on")))
        resolve({
          ...result,
          seconds: (performance.now() - start) / 1000,
          cpuSeconds: childrenCpuSeconds() - cpuBefore,
        });
      else reject(new Error(`${program} exited with ${code}:\n${result.stderr.slice(-1000)}`));
    });
  });
}

const median = (values) => values.toSorted((a, b) => a - b)[values.length >> 1];

/** Runs each of `commands` in turn, `rounds` times, and gives each one's median times and memory, and its output, by its name. */
export async function alternate(commands, rounds, options) {
  const runs = Object.fromEntries(Object.keys(commands).map((name) => [name, []]));
  for (let round = 0; round < rounds; round++) {
    for (const [name, command] of Object.entries(commands)) runs[name].push(await run(command, options));
  }
  const medians = (all) => ({
    seconds: median(all.map(({ seconds }) => seconds)),
    cpuSeconds: median(all.map(({ cpuSeconds }) => cpuSeconds)),
    stdout: all[0].stdout,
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
export const cpuSeconds = (result) =>
  result.cpuSeconds > 0 ? `${result.cpuSeconds.toFixed(1)} s` : "unknown";
export const megabytes = (result) =>
  result.megabytes > 0 ? `${Math.round(result.megabytes)} MB` : "unknown";
