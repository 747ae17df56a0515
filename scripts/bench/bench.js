// The benchmark. docs/performance.md gives its method.
import { copyFileSync, existsSync, mkdtempSync, rmSync, statSync, writeFileSync } from "node:fs";
import { availableParallelism, cpus, tmpdir } from "node:os";
import path from "node:path";
import { Command, InvalidArgumentError, Option } from "commander";
import { filing, writeCorpus } from "./documents.js";
import { fix } from "./fix.js";
import { fixSize } from "./fix-size.js";
import { growth, workbookGrowth } from "./growth.js";
import { pdfsIn, run } from "./measure.js";
import { originals } from "./originals.js";
import { queue } from "./queue.js";
import { index } from "./search.js";
import { serve } from "./serve.js";
import { speed, start } from "./speed.js";

const PARTS = {
  speed,
  start,
  growth,
  workbook: workbookGrowth,
  originals,
  fix,
  "fix-size": fixSize,
  serve,
  queue,
  index,
};
const XRAY = "python -c 'import sys, xray\nfor f in sys.argv[1:]: xray.inspect(f)'";

function count(value) {
  if (/^[1-9]\d*$/.test(value)) return Number(value);
  throw new InvalidArgumentError("It must be a whole number from 1.");
}

const command = new Command("npm run bench --")
  .argument(
    "[folders...]",
    "the PDFs to audit (default: generated ones); only `speed` takes more than the first",
  )
  .option(
    "--peer <command>",
    "a shell command that takes the files as arguments (default: x-ray, if python has it)",
  )
  .option(
    "--copies <n,...>",
    "audit this many copies of each folder",
    (list) => list.split(",").map(count),
    [1],
  )
  .option("--rounds <n>", "run each command this often, and take the median", count, 3)
  .option("--generate <n>", "how many files to generate", count, 400)
  .option("--divisor <n>", "make the files of fix-size and workbook this many times smaller", count, 1)
  .addOption(
    new Option("--parts <name...>", "what to measure")
      .choices(Object.keys(PARTS))
      .default(["speed", "start"]),
  )
  .parse();
const options = command.opts();

function printTable(rows) {
  const columns = Object.keys(rows[0]);
  const cells = [columns, ...rows.map((row) => columns.map((column) => String(row[column])))];
  const widths = columns.map((_, at) => Math.max(...cells.map((row) => row[at].length)));
  cells.splice(
    1,
    0,
    widths.map((width) => "-".repeat(width)),
  );
  console.log(
    `\n${cells.map((row) => `| ${row.map((cell, at) => cell.padEnd(widths[at])).join(" | ")} |`).join("\n")}`,
  );
}

async function findPeer(scratch) {
  const peer = ["sh", "-c", `exec ${options.peer ?? XRAY} "$@"`, "peer"];
  writeFileSync(`${scratch}/trial.pdf`, filing(1));
  try {
    await run([...peer, `${scratch}/trial.pdf`]);
    return peer;
  } catch (error) {
    if (options.peer) command.error(`The peer failed on a valid file. ${error.message}`);
    console.error("python cannot run x-ray, so there is no peer. Name one with --peer.");
    return undefined;
  }
}

/** Copies are real files, since a path that is named twice is audited once. */
function filesOf(scratch, given, copies) {
  const folder = given
    ? path.resolve(process.env.INIT_CWD ?? "", given)
    : writeCorpus(`${scratch}/corpus`, options.generate);
  const files = existsSync(folder) && statSync(folder).isDirectory() ? pdfsIn(folder) : [];
  if (files.length === 0) command.error(`${given} is not a folder with PDFs in it.`);
  const copied = mkdtempSync(`${scratch}/copies-`);
  return Array.from({ length: files.length * copies }, (_, index) => {
    if (index < files.length) return files[index];
    copyFileSync(files[index % files.length], `${copied}/${index}.pdf`);
    return `${copied}/${index}.pdf`;
  });
}

function setsOf(scratch) {
  const folders = command.args.length > 0 ? command.args : [undefined];
  const { copies } = options;
  if (copies.length > 1 && copies.length !== folders.length)
    command.error("Give --copies one number, or one for each folder.");
  return folders.map((folder, at) => filesOf(scratch, folder, copies[at] ?? copies[0]));
}

const scratch = mkdtempSync(path.join(tmpdir(), "bench-"));
process.on("exit", () => rmSync(scratch, { recursive: true, force: true }));
process.on("SIGINT", () => process.exit(130));
const sets = setsOf(scratch);
const context = {
  scratch,
  sets,
  files: sets[0],
  peer: await findPeer(scratch),
  rounds: options.rounds,
  divisor: options.divisor,
};
console.log(
  `Node ${process.version}, ${availableParallelism()} cores (${cpus()[0]?.model}), median of ${options.rounds}`,
);
for (const name of options.parts) {
  const result = await PARTS[name](context);
  for (const table of Array.isArray(result[0]) ? result : [result]) printTable(table);
}
