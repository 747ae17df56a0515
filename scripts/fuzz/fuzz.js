// npm run fuzz -- [--files N] [--first N] [--backend NAME]
import { mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import path from "node:path";
import { parseArgs } from "node:util";
import { fuzzBatch } from "./batch.js";
import { documents } from "./documents.js";
import { originals, SECRET } from "./originals.js";

const BATCH = 1000;
const text = (value) => ({ type: "string", default: value });
const { values } = parseArgs({ options: { files: text("10000"), first: text("0"), backend: text("mupdf") } });
const end = Number(values.first) + Number(values.files);
const validFiles = [...(await originals()), ...documents(SECRET)];

for (let first = Number(values.first); first < end; first += BATCH) {
  const folder = mkdtempSync(path.join(tmpdir(), "fuzz-"));
  const count = Math.min(BATCH, end - first);
  const { files, failures } = fuzzBatch(validFiles, folder, { first, count, backend: values.backend });
  const tally = ["leak", "incomplete", "clean"].map(
    (status) => `${files.filter((file) => file.status === status).length} ${status}`,
  );
  console.log([`${first} to ${first + count - 1}: ${tally.join(", ")}`, ...failures].join("\n  "));
  if (failures.length === 0) rmSync(folder, { recursive: true });
  else {
    console.log(`  The files are kept in ${folder}.`);
    process.exitCode = 1;
  }
}
