// `fix` on a 100-page phone bill, proof included, against a plain mupdf script that redacts the same boxes.
import { spawnSync } from "node:child_process";
import { mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import path from "node:path";
import { fileURLToPath } from "node:url";
import { buildPdf } from "../../dist/testing.js";

const AUDIT = fileURLToPath(new URL("../../packages/cli/bin/audit.js", import.meta.url));
const PLAIN = fileURLToPath(new URL("plain-redactor.js", import.meta.url));
const PRESET = ["--no-config", "--preset", "phone-bill"];
const PAGES = 100;
const CALLS_A_PAGE = 40;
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

/** Its number is from the range that is kept for fiction. */
function callOf(index) {
  const [area, place] = PLACES[index % PLACES.length];
  const time = `${1 + (index % 12)}:${twoDigits((index * 7) % 60)} ${index % 3 ? "PM" : "AM"}`;
  const number = `${area}.555.01${twoDigits((index * 37) % 99)}`;
  return [`Mar ${1 + (index % 28)}`, time, number, "Fenby, IL", place, String(1 + (index % 45))];
}

function bill(callsAPage) {
  return buildPdf((first, pdf) => {
    for (let index = 0; index < PAGES; index++) {
      const page = index === 0 ? first : pdf.addPage();
      page.text("Fenby Wireless", { y: 60, size: 18 });
      page.text("Account number 482019375-00001", { y: 84, size: 10 });
      const calls = Array.from({ length: callsAPage }, (_, row) => callOf(index * callsAPage + row));
      for (const [row, cells] of [HEADINGS, ...calls].entries()) {
        for (const [column, cell] of cells.entries())
          page.text(cell, { x: COLUMNS[column], y: 116 + row * 15, size: 9 });
      }
      page.text(`Page ${index + 1} of ${PAGES}`, { y: 760, size: 8 });
    }
  });
}

/** Runs Node, and gives what it printed and the seconds that it took. */
function run(args) {
  const start = performance.now();
  const { status, stdout, stderr } = spawnSync(process.execPath, args, {
    encoding: "utf8",
    maxBuffer: Infinity,
  });
  if (status !== 0)
    throw new Error(`${path.basename(args[0])} exited ${status}: ${stderr}${stdout.slice(0, 2000)}`);
  return { stdout, seconds: (performance.now() - start) / 1000 };
}

/** Gives the rows of a table, with its headings first. Each time is the best of `runs`, taken in turn. */
export function benchFix({ runs = 3, callsAPage = CALLS_A_PAGE } = {}) {
  const folder = mkdtempSync(path.join(tmpdir(), "redact-audit-bench-"));
  const [input, boxes, output] = ["bill.pdf", "boxes.json", "copy.pdf"].map((name) =>
    path.join(folder, name),
  );
  try {
    writeFileSync(input, bill(callsAPage));
    const [{ findings }] = JSON.parse(
      run([AUDIT, "fix", input, ...PRESET, "--dry-run", "--format", "json"]).stdout,
    ).files;
    writeFileSync(boxes, JSON.stringify(findings.map(({ page, bbox }) => ({ page, bbox }))));
    let [plain, fix] = [Infinity, Infinity];
    for (let count = 0; count < runs; count++) {
      plain = Math.min(plain, run([PLAIN, input, boxes, output]).seconds);
      fix = Math.min(fix, run([AUDIT, "fix", input, ...PRESET, "--output", output, "--force"]).seconds);
    }
    return [
      [`${PAGES}-page phone bill, ${findings.length} boxes`, "Seconds", "Ratio"],
      ["a plain mupdf script", plain.toFixed(2), "1.00"],
      ["audit fix, with its proof", fix.toFixed(2), (fix / plain).toFixed(2)],
    ];
  } finally {
    rmSync(folder, { recursive: true, force: true });
  }
}

if (process.argv[1] === fileURLToPath(import.meta.url)) {
  for (const [name, ...figures] of benchFix())
    console.log(name.padEnd(40) + figures.map((figure) => figure.padStart(9)).join(""));
}
