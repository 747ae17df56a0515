// Compares a search of an index with a search of the files, and with a search of ten times the files.
import { mkdirSync, statSync, writeFileSync } from "node:fs";
import { isDeepStrictEqual } from "node:util";
import { buildPdf } from "../../dist/testing.js";
import { BIN } from "../bin.js";
import { alternate, run, seconds, times } from "./measure.js";

const QUERIES = { "A word": "witness", "A phrase": "the court" };
const GROWTH = 10;
const QUICK_ROUNDS = 5;
const FILLER_LINES = 40;
/** A search exits 1 with no match and 2 if a page could not be searched, and `index` exits 3 for a broken file. */
const OPTIONS = { codes: [0, 1, 2, 3], keepOutput: true };

const command = (name, ...args) => [process.execPath, BIN, name, "--no-config", ...args];
const search = (query, ...args) => command("search", "-i", "--format", "json", query, ...args);
const hitsOf = ({ stdout }) => JSON.parse(stdout).files.filter(({ matches }) => matches.length > 0);

/** Files of one page each that differ from each other, and that no query matches. */
function writeFiller(folder, count) {
  mkdirSync(folder);
  for (let file = 0; file < count; file++) {
    const draw = (page) => {
      for (let line = 0; line < FILLER_LINES; line++)
        page.text(`Invoice ${file}-${line} was paid within the quarter, as counted by the treasurer.`);
    };
    writeFileSync(`${folder}/${file}.pdf`, buildPdf(draw));
  }
  return folder;
}

export async function index({ scratch, files, rounds }) {
  const file = `${scratch}/index.db`;
  const build = (...inputs) => run(command("index", "--reveal", "--index", file, ...inputs), OPTIONS);
  const queries = Object.entries(QUERIES).map(([name, query]) => [name, search(query, "--index", file)]);
  const timeQueries = () => alternate(Object.fromEntries(queries), rounds * QUICK_ROUNDS, OPTIONS);
  // Reading the files is nearly all of the time, so one run serves for both queries.
  const either = Object.values(QUERIES).join("|");
  const without = await run(search(either, ...files), OPTIONS);
  async function checkHits() {
    const hits = hitsOf(await run(search(either, "--index", file), OPTIONS));
    if (!isDeepStrictEqual(hits, hitsOf(without)))
      throw new Error("The index gives other hits than the files.");
    return hits.flatMap(({ matches }) => matches).length;
  }

  const built = await build(...files);
  const size = statSync(file).size / 2 ** 20;
  const [updated, hits, small] = [await build(), await checkHits(), await timeQueries()];
  await build(writeFiller(`${scratch}/filler`, (GROWTH - 1) * files.length));
  await checkHits();
  const large = await timeQueries();
  const row = (name, result, larger) => ({
    [`${files.length} files, ${hits} hits, index of ${size.toFixed(1)} MB`]: name,
    Time: seconds(result),
    "Speed against no index": times(without.seconds / result.seconds),
    "Time with ten times the files": larger ? times(larger.seconds / result.seconds) : "",
  });
  return [
    row("A search with no index", without),
    row("Building the index", built),
    row("Updating it, with no change", updated),
    ...Object.keys(QUERIES).map((name) => row(`${name}, from the index`, small[name], large[name])),
  ];
}
