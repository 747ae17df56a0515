// Compares an audit with the peer and the floor, on the same files.
import { writeFileSync } from "node:fs";
import { fileURLToPath } from "node:url";
import { filing } from "./documents.js";
import { alternate, audit, cpuSeconds, megabytes, seconds, times } from "./measure.js";

const FLOOR = [process.execPath, fileURLToPath(new URL("floor.js", import.meta.url))];
const STARTS = 7;

async function compare(files, peer, rounds) {
  const commands = {
    ...(peer && { peer: [...peer, ...files] }),
    floor: [...FLOOR, ...files],
    "one job": audit("--jobs", "1", ...files),
    "default jobs": audit(...files),
  };
  const results = await alternate(commands, rounds, { keepOutput: true });
  const pages = Number(results.floor.stdout);
  return Object.entries(results).map(([name, result]) => ({
    [`${files.length} files, ${pages} pages`]: name,
    Time: seconds(result),
    "CPU time": cpuSeconds(result),
    "Pages per second": Math.round(pages / result.seconds),
    ...(peer && { "Speed against the peer": times(results.peer.seconds / result.seconds) }),
    "Time against the floor": times(result.seconds / results.floor.seconds),
    "Peak memory": megabytes(result),
  }));
}

/** Gives a table for each set of files. */
export async function speed({ sets, peer, rounds }) {
  const tables = [];
  for (const files of sets) tables.push(await compare(files, peer, rounds));
  return tables;
}

export async function start({ scratch, peer, rounds }) {
  const file = `${scratch}/small.pdf`;
  writeFileSync(file, filing(1));
  const commands = { ...(peer && { peer: [...peer, file] }), floor: [...FLOOR, file], audit: audit(file) };
  const results = await alternate(commands, rounds * STARTS);
  return Object.entries(results).map(([name, result]) => ({
    "One small file, start to exit": name,
    Time: seconds(result),
    ...(peer && { "Speed against the peer": times(results.peer.seconds / result.seconds) }),
  }));
}
