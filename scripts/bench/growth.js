// How time and memory change with the size of the work, and with what is switched on.
import { writeFileSync } from "node:fs";
import { densePage, filing, writeFolder } from "./documents.js";
import { alternate, audit, megabytes, run, seconds, times } from "./measure.js";
import { workbook } from "./workbook.js";

const ON_THE_PAGE = ["solid-box", "cross-hatch", "annotation-overlay", "ocr-under-box", "pii"];

const GIVEN_NAMES = ["Odalys", "Jasper", "Marisol", "Tobias", "Inez", "Grace", "Mark"];
/** Letters only, so that each term is read as a name and has variants. */
const lettersOf = (number) =>
  [...number.toString(26)].map((digit) => String.fromCharCode(97 + parseInt(digit, 26))).join("");
const nameOf = (index) => `${GIVEN_NAMES[index % GIVEN_NAMES.length]} B${lettersOf(index * 7919)}water`;

const oneJob = (...args) => audit("--jobs", "1", "--format", "ndjson", ...args);

export async function growth({ files, scratch, rounds }) {
  const write = (name, content) => {
    writeFileSync(`${scratch}/${name}`, content);
    return `${scratch}/${name}`;
  };
  const [short, long] = [1000, 10_000].map((pages) => write(`${pages}-pages.pdf`, filing(pages)));
  const folderOf = (count) => writeFolder(`${scratch}/${count}-files`, count, (index) => filing(1, index));
  const mapOf = (shapes) => write(`${shapes}-shapes.pdf`, densePage(shapes));
  const termsOf = (count) => {
    const names = Array.from({ length: count }, (_, index) => nameOf(index));
    return ["--terms", write(`${count}-terms.txt`, names.join("\n")), long];
  };
  const cached = audit("--cache", `${scratch}/cache`, ...files);
  await run(cached);

  const pairs = {
    "1,000 pages, then 10,000": [oneJob(short), oneJob(long)],
    "1,000 files, then 10,000": [oneJob(folderOf(1000)), oneJob(folderOf(10_000))],
    "10,000 shapes on a page, then 100,000": [oneJob(mapOf(10_000)), oneJob(mapOf(100_000))],
    "10,000 pages: one job, then the default": [oneJob(long), audit("--format", "ndjson", long)],
    "10,000 pages: 10 terms, then 100,000": [oneJob(...termsOf(10)), oneJob(...termsOf(100_000))],
    "The corpus: without hidden-text, residue and width-leak, then with": [
      oneJob(...ON_THE_PAGE.flatMap((id) => ["--detector", id]), ...files),
      oneJob(...files),
    ],
    "The corpus: uncached, then from the cache": [audit(...files), cached],
  };
  return compare(pairs, rounds);
}

export function workbookGrowth({ scratch, rounds, divisor }) {
  const sizes = [100_000, 1_000_000].map((cells) => Math.ceil(cells / divisor));
  const commands = sizes.map((cells) => {
    writeFileSync(`${scratch}/${cells}-cells.xlsx`, workbook(cells));
    return oneJob(`${scratch}/${cells}-cells.xlsx`);
  });
  const [small, large] = sizes.map((cells) => cells.toLocaleString("en-US"));
  return compare({ [`A workbook of ${small} cells, then ${large}`]: commands }, rounds);
}

async function compare(pairs, rounds) {
  const rows = [];
  for (const [name, commands] of Object.entries(pairs)) {
    const { first, second } = await alternate({ first: commands[0], second: commands[1] }, rounds);
    rows.push({
      Comparison: name,
      Time: `${seconds(first)}, ${seconds(second)}`,
      "Time ratio": times(second.seconds / first.seconds),
      "Peak memory": `${megabytes(first)}, ${megabytes(second)}`,
      "Memory ratio": first.megabytes > 0 ? times(second.megabytes / first.megabytes) : "unknown",
    });
  }
  return rows;
}
