// The queue's figures for docs/scale.md.
import { spawn, spawnSync } from "node:child_process";
import { once } from "node:events";
import { mkdirSync, mkdtempSync, readFileSync, rmSync, symlinkSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import path from "node:path";
import { Redis } from "ioredis";
import { buildPdf } from "../../dist/testing.js";
import { BIN } from "../bin.js";
import { startRedis } from "./redis-server.js";

const TINY_FILES = 2000;
/** The documents are repeated to at least this many, so that a run's start counts for little. */
const MIN_DOCUMENTS = 300;
const WAITING_FILES = 150;
/** A detector that takes time and no CPU, so that workers do not contend for this machine's cores. */
const WAITING_PLUGIN = `const meta = { id: "wait", description: "Waits.", severity: "info" };
  const create = () => ({ page: () => new Promise((resolve) => setTimeout(resolve, 100)) });
  export default { name: "bench", apiVersion: 1, detectors: [{ meta, create }] };`;
/** Makes a process print its own CPU time, which leaves out that of the processes that audit. */
const PRINT_CPU = `data:text/javascript,process.on("exit", () => console.error("cpu", ...Object.values(process.cpuUsage())))`;

/** Starts the command. `done` gives its milliseconds on the clock and of CPU. */
function start(cwd, ...args) {
  const began = performance.now();
  const child = spawn(process.execPath, ["--import", PRINT_CPU, BIN, ...args, "--jobs", "1"], {
    cwd,
    stdio: ["ignore", "ignore", "pipe"],
  });
  let log = "";
  child.stderr.on("data", (text) => {
    log += text;
  });
  const done = once(child, "close").then(([code]) => {
    if (code !== 0 && code !== 1) throw new Error(`audit ${args.join(" ")} exited ${code}:\n${log}`);
    const [, user, system] = /^cpu (\d+) (\d+)/m.exec(log);
    return { wall: performance.now() - began, cpu: (Number(user) + Number(system)) / 1000, log };
  });
  return { child, done, ready: Promise.race([once(child.stderr, "data"), done]) };
}

/** The milliseconds of CPU that a local run takes with its workers, which only a shell can measure. */
function totalCpu(cwd, corpus) {
  const command = [process.execPath, BIN, corpus, "--jobs", "1", "--output", "report.json"];
  const { stdout } = spawnSync("sh", ["-c", '"$@"; times', "sh", ...command], { cwd, encoding: "utf8" });
  const times = [...stdout.matchAll(/(\d+)m([\d.]+)s/g)];
  return times.reduce((sum, [, minutes, seconds]) => sum + (minutes * 60 + Number(seconds)) * 1000, 0);
}

/** Links `count` names to `files` in turn. */
function linkCorpus(folder, files, count) {
  mkdirSync(folder);
  for (let index = 0; index < count; index++)
    symlinkSync(files[index % files.length], path.join(folder, `${index}.pdf`));
}

async function redisCpu(redis) {
  const seconds = [...(await redis.info("cpu")).matchAll(/^used_cpu_(?:sys|user):([\d.]+)/gm)];
  return seconds.reduce((sum, [, value]) => sum + Number(value) * 1000, 0);
}

/** Audits each corpus in turn through the same new workers, and gives the figures of the last. */
async function throughQueue({ cwd, url, redis }, workerCount, ...corpora) {
  const workers = Array.from({ length: workerCount }, () => start(cwd, "worker", "--queue", url));
  let run;
  try {
    await Promise.all(workers.map(({ ready }) => ready));
    for (const corpus of corpora) {
      const before = await redisCpu(redis);
      run = await start(cwd, corpus, "--queue", url, "--output", "report.json").done;
      run.redisCpu = (await redisCpu(redis)) - before;
    }
  } finally {
    for (const { child } of workers) child.kill();
  }
  const ended = await Promise.all(workers.map(({ done }) => done));
  const key = `redact-audit:run:${/Run (\w+)/.exec(run.log)[1]}`;
  const bytes = await redis.memory("USAGE", key, "SAMPLES", 0);
  return { ...run, bytes, workerCpu: ended.reduce((sum, { cpu }) => sum + cpu, 0) };
}

/** What the queue adds to each file. A run of one file is subtracted from each figure, as the cost of starting. */
async function overheadRows(bench) {
  const { cwd } = bench;
  linkCorpus(path.join(cwd, "tiny"), [path.join(cwd, "one.pdf")], TINY_FILES + 1);
  const perFile = async (measure) => {
    const [one, all] = [await measure("one.pdf"), await measure("tiny")];
    return (name) => (all[name] - one[name]) / TINY_FILES;
  };
  const local = await perFile((corpus) => start(cwd, corpus, "--output", "report.json").done);
  const queued = await perFile((corpus) => throughQueue(bench, 1, corpus));
  const ms = (value) => `${value.toFixed(2)} ms`;
  return [
    ["A. Time that the queue adds to a file, with one worker", ms(queued("wall") - local("wall"))],
    ["B. CPU time of a file in the submitter", ms(queued("cpu"))],
    ["C. CPU time of a file in Redis", ms(queued("redisCpu"))],
    ["D. CPU time that the queue adds to a file in a worker", ms(queued("workerCpu") - local("cpu"))],
  ];
}

const timesAsFast = (one, two) => `${(one.wall / two.wall).toFixed(2)} times as fast`;

async function throughputRows(bench, files) {
  const { cwd } = bench;
  const count = Math.ceil(MIN_DOCUMENTS / files.length) * files.length;
  linkCorpus(path.join(cwd, "warm-up"), files, files.length);
  linkCorpus(path.join(cwd, "documents"), files, count);
  const one = await throughQueue(bench, 1, "warm-up", "documents");
  const two = await throughQueue(bench, 2, "warm-up", "documents");
  const report = JSON.parse(readFileSync(path.join(cwd, "report.json"), "utf8"));
  const pages = report.files.reduce((sum, file) => sum + file.pages, 0);
  const kilobytes = files.reduce((sum, file) => sum + readFileSync(file).length, 0) / 1000;
  const each = `${(pages / count).toFixed(1)} pages and ${Math.round(kilobytes / files.length)} kB`;
  return [
    ["E. The documents", `${files.length}, of ${each} on average`],
    ["F. CPU time of a page, without the queue", `${(totalCpu(cwd, "documents") / pages).toFixed(1)} ms`],
    ["G. Two workers against one", timesAsFast(one, two)],
    ["H. Redis's memory for a document's result", `${Math.round(two.bytes / count)} bytes`],
  ];
}

async function waitingRows(bench) {
  const cwd = path.join(bench.cwd, "waiting");
  linkCorpus(cwd, [path.join(bench.cwd, "one.pdf")], WAITING_FILES);
  writeFileSync(path.join(cwd, "plugin.mjs"), WAITING_PLUGIN);
  writeFileSync(path.join(cwd, ".redactrc"), "plugins: [./plugin.mjs]");
  const one = await throughQueue({ ...bench, cwd }, 1, "?.pdf", ".");
  const two = await throughQueue({ ...bench, cwd }, 2, "?.pdf", ".");
  return [["I. Two workers against one, on files that only wait 100 ms", timesAsFast(one, two)]];
}

/** Each worker audits one file at a time. `files` are the documents for E to H. */
export async function queue({ files }) {
  const cwd = mkdtempSync(path.join(tmpdir(), "redact-audit-bench-"));
  const server = await startRedis(cwd);
  const redis = new Redis(server.url);
  try {
    writeFileSync(path.join(cwd, ".redactrc"), "extends: recommended");
    writeFileSync(
      path.join(cwd, "one.pdf"),
      buildPdf((page) => page.text("So ordered.")),
    );
    const bench = { cwd, url: server.url, redis };
    return [
      ...(await overheadRows(bench)),
      ...(await throughputRows(bench, files)),
      ...(await waitingRows(bench)),
    ].map(([Figure, Value]) => ({ Figure, Value }));
  } finally {
    redis.disconnect();
    await server.stop();
    rmSync(cwd, { recursive: true });
  }
}
