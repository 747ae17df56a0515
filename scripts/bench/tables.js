// Scores `extract --tables` on the ICDAR 2013 table competition's set. docs/tables.md gives the method.
import { existsSync, readFileSync } from "node:fs";
import path from "node:path";
import { Command, Option } from "commander";
import { SaxesParser } from "saxes";
import { BIN } from "../bin.js";
import { pdfsIn, run } from "./measure.js";

/** The tables of an answer file, each as its page and its cells. */
function answersIn(file) {
  const tables = [];
  let [cell, isContent] = [undefined, false];
  const parser = new SaxesParser();
  parser.on("opentag", ({ name, attributes }) => {
    const number = (key) => Number(attributes[key] ?? 0);
    isContent = name === "content";
    if (name === "table") tables.push({ cells: [] });
    if (name === "region") Object.assign(tables.at(-1), { region: attributes });
    if (name !== "cell") return;
    const { region, cells } = tables.at(-1);
    cell = {
      page: Number(region.page),
      row: number("start-row") + Number(region["row-increment"] ?? 0),
      column: number("start-col") + Number(region["col-increment"] ?? 0),
      text: "",
    };
    cells.push(cell);
  });
  parser.on("text", (text) => {
    if (isContent) cell.text += text;
  });
  parser.on("error", () => {});
  parser.write(readFileSync(file, "utf8")).close();
  return tables.map(({ cells }) => cells);
}

const normalized = (text) =>
  text
    .normalize("NFKC")
    .toLowerCase()
    .replace(/[^\p{L}\p{N}]/gu, "") ||
  (text.trim() && "_");

/** Each cell that has text, paired with the nearest such cell to its right and the nearest below it. */
function relationsOf(table) {
  const cells = table.map((cell) => ({ ...cell, text: normalized(cell.text) })).filter(({ text }) => text);
  return [
    ["row", "column"],
    ["column", "row"],
  ].flatMap(([same, along]) =>
    cells
      .toSorted((a, b) => a.page - b.page || a[same] - b[same] || a[along] - b[along])
      .flatMap((cell, at, all) => {
        const next = all[at + 1];
        return next?.page === cell.page && next[same] === cell[same]
          ? `${cell.page} ${same} ${cell.text} ${next.text}`
          : [];
      }),
  );
}

function compare(found, expected) {
  const left = new Map();
  for (const relation of expected) left.set(relation, (left.get(relation) ?? 0) + 1);
  const right = found.filter(
    (relation) => left.get(relation) > 0 && left.set(relation, left.get(relation) - 1),
  );
  return { right: right.length, found: found.length, expected: expected.length };
}

const f1Of = ({ right, found, expected }) => (2 * right) / (found + expected);

/** A few documents, named with an "a", have a second accepted answer, named with a "b". */
function scoreOf({ path: file, pages }) {
  const found = pages.flatMap(({ number: page, tables }) =>
    tables.flatMap(({ rows }) =>
      relationsOf(rows.flatMap((cells, row) => cells.map((text, column) => ({ page, row, column, text })))),
    ),
  );
  const answers = [file.replace(/\.pdf$/, "-str.xml"), file.replace(/a\.pdf$/, "b-str.xml")];
  const scores = answers
    .filter((name) => name.endsWith(".xml") && existsSync(name))
    .map((name) => compare(found, answersIn(name).flatMap(relationsOf)));
  return { name: path.basename(file), ...scores.sort((a, b) => f1Of(b) - f1Of(a))[0] };
}

const percent = (share) => `${(100 * share).toFixed(1)}%`;

function printScore(name, precision, recall) {
  const f1 = (2 * precision * recall) / (precision + recall) || 0;
  console.log(`${name}: precision ${percent(precision)}, recall ${percent(recall)}, F1 ${percent(f1)}`);
}

const command = new Command("node scripts/bench/tables.js")
  .argument("<folder>", "the PDFs, each with its -str.xml")
  .addOption(new Option("--half <which>", "only the files with odd or even numbers").choices(["odd", "even"]))
  .parse();
const { half } = command.opts();
const halfOf = (file) => (Number(/\d+/.exec(path.basename(file))) % 2 === 1 ? "odd" : "even");
const files = pdfsIn(command.args[0]).filter((file) => !half || halfOf(file) === half);
if (files.length <= 1) command.error(`${command.args[0]} is not a folder with the set's PDFs in it.`);

const extract = [
  process.execPath,
  BIN,
  "extract",
  "--no-config",
  "--tables",
  "--level",
  "blocks",
  "--format",
  "json",
];
const { stdout } = await run([...extract, ...files], { keepOutput: true, codes: [0, 3] });
const scores = JSON.parse(stdout).files.map(scoreOf);
const sum = (valueOfScore) => scores.reduce((total, score) => total + (valueOfScore(score) || 0), 0);
for (const { name, right, found, expected } of scores)
  printScore(`${name} (${expected} pairs)`, right / found || 0, right / expected);
const [right, found, expected] = ["right", "found", "expected"].map((key) => sum((score) => score[key]));
printScore(`All ${expected} pairs`, right / found, right / expected);
printScore(
  `Mean of ${scores.length} documents`,
  sum((score) => score.right / score.found) / scores.length,
  sum((score) => score.right / score.expected) / scores.length,
);
