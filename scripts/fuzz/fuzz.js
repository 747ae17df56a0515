// npm run fuzz -- [--files N] [--first N] [--backend NAME]
import { mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import path from "node:path";
import { parseArgs } from "node:util";
import { originals } from "./originals.js";
import { fuzzRound } from "./round.js";

const ROUND = 1000;
const text = (value) => ({ type: "string", default: value });
const { values } = parseArgs({ options: { files: text("10000"), first: text("0"), backend: text("mupdf") } });
const end = Number(values.first) + Number(values.files);
const sound = await originals();

for (let first = Number(values.first); first < end; first += ROUND) {
  const folder = mkdtempSync(path.join(tmpdir(), "fuzz-"));
  const count = Math.min(ROUND, end - first);
  const { files, faults } = fuzzRound(sound, folder, { first, count, backend: values.backend });
  const tally = ["leak", "incomplete", "clean"].map(
    (status) => `${files.filter((file) => file.status === status).length} ${status}`,
  );
  console.log([`${first} to ${first + count - 1}: ${tally.join(", ")}`, ...faults].join("\n  "));
  if (faults.length === 0) rmSync(folder, { recursive: true });
  else {
    console.log(`  The files are kept in ${folder}.`);
    process.exitCode = 1;
  }
}
