// `fix` on a 100-page phone bill, verification included, against a plain mupdf script that redacts the same boxes.
import { writeFileSync } from "node:fs";
import { fileURLToPath } from "node:url";
import { buildPdf } from "../../dist/testing.js";
import { BIN } from "../bin.js";
import { alternate, run, seconds, times } from "./measure.js";

const PLAIN = fileURLToPath(new URL("plain-redactor.js", import.meta.url));
const PRESET = ["--no-config", "--preset", "phone-bill"];
const PAGES = 100;
const CALLS_PER_PAGE = [40, 10];
const COLUMNS = [72, 120, 185, 280, 380, 490];
const HEADINGS = ["Date", "Time", "Number", "Origination", "Destination", "Min."];
const PLACES = [
  [312, "Chicago, IL"],
  [415, "Oakland, CA"],
  [212, "New York, NY"],
  [617, "Boston, MA"],
  [303, "Denver, CO"],
];

const twoDigits = (number) => String(number).padStart(2, "0");

/** Its number is from the range that is reserved for fiction. */
function callOf(index) {
  const [area, place] = PLACES[index % PLACES.length];
  const time = `${1 + (index % 12)}:${twoDigits((index * 7) % 60)} ${index % 3 ? "PM" : "AM"}`;
  const number = `${area}.555.01${twoDigits((index * 37) % 99)}`;
  return [`Mar ${1 + (index % 28)}`, time, number, "Fenby, IL", place, String(1 + (index % 45))];
}

function bill(callsPerPage) {
  return buildPdf((first, pdf) => {
    for (let index = 0; index < PAGES; index++) {
      const page = index === 0 ? first : pdf.addPage();
      page.text("Fenby Wireless", { y: 60, size: 18 });
      page.text("Account number 482019375-00001", { y: 84, size: 10 });
      const calls = Array.from({ length: callsPerPage }, (_, row) => callOf(index * callsPerPage + row));
      for (const [row, cells] of [HEADINGS, ...calls].entries()) {
        for (const [column, cell] of cells.entries())
          page.text(cell, { x: COLUMNS[column], y: 116 + row * 15, size: 9 });
      }
      page.text(`Page ${index + 1} of ${PAGES}`, { y: 760, size: 8 });
    }
  });
}

export async function fix({ scratch, rounds }) {
  const [input, boxes, output] = ["bill.pdf", "boxes.json", "copy.pdf"].map((name) => `${scratch}/${name}`);
  const fixCommand = (...args) => [process.execPath, BIN, "fix", input, ...PRESET, ...args];
  const rows = [];
  for (const calls of CALLS_PER_PAGE) {
    writeFileSync(input, bill(calls));
    const { stdout } = await run(fixCommand("--dry-run", "--format", "json"), { keepOutput: true });
    const [{ findings }] = JSON.parse(stdout).files;
    writeFileSync(boxes, JSON.stringify(findings.map(({ page, bbox }) => ({ page, bbox }))));
    const commands = {
      plain: [process.execPath, PLAIN, input, boxes, output],
      ours: fixCommand("--output", output, "--force"),
    };
    const { plain, ours } = await alternate(commands, rounds);
    rows.push({
      [`A phone bill of ${PAGES} pages`]: `${calls} calls per page, ${findings.length} boxes`,
      "A plain mupdf script": seconds(plain),
      "fix, with verification": seconds(ours),
      "Time ratio": times(ours.seconds / plain.seconds),
    });
  }
  return rows;
}
