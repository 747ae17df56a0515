// Redacts real PDFs, leaves one mention in every third, and scores the audit: trial-release.js FOLDER OUTPUT [SET]
// It prints counts and file names, and no text of a document.
import { spawnSync } from "node:child_process";
import { copyFileSync, mkdirSync, readFileSync, statSync, writeFileSync } from "node:fs";
import path from "node:path";
import * as mupdf from "mupdf";
import { pdfsIn } from "./bench/measure.js";
import { BIN } from "./bin.js";

const [folder, output, set = 0] = process.argv.slice(2);
const FILES = 36;
const MOST_PAGES = 16;
const MOST_BYTES = 700_000;
const LEAST_PAGE_TEXT = 200;
const REDACTED_PER_FILE = 3;
/** Two capitalized words, a phone number or an email address. */
const TARGET = /\b[A-Z][a-z]{2,} [A-Z][a-z]{3,}\b|\b\d{3}[-.]\d{3}[-.]\d{4}\b|[\w.]+@[\w.]+\w/g;

const fold = (text) => text.toLowerCase().replace(/[^a-z\d]/g, "");
const pagesOf = (document) => Array.from({ length: document.countPages() }, (_, at) => document.loadPage(at));

const open = (file) => mupdf.Document.openDocument(readFileSync(file), "application/pdf");
const textsOf = (document) => pagesOf(document).map((page) => page.toStructuredText().asText());

function read(file) {
  const document = open(file);
  if (document.needsPassword() || document.countPages() > MOST_PAGES) return [];
  const texts = textsOf(document);
  return texts.every((text) => text.length >= LEAST_PAGE_TEXT)
    ? { file, document, text: texts.join("\n") }
    : [];
}

const sources = pdfsIn(folder)
  .filter((file) => statSync(file).size <= MOST_BYTES)
  .flatMap(read);
const lowerCase = new Set(sources.flatMap(({ text }) => text.match(/(?<=\s)[a-z]+(?=[\s,])/g) ?? []));
const folded = sources.map(({ text }) => fold(text));
const withoutInitials = sources.map(({ text }) => fold(text.replace(/\b[A-Z]\.?\s/g, "")));
const isOnlyIn = (index, target) =>
  [folded, withoutInitials].every((texts) =>
    texts.every((other, at) => at === index || !other.includes(fold(target))),
  );
const timesIn = (text, target) => text.split(fold(target)).length - 1;

/** A redaction here is an upright box on one line. */
const isLevel = (quads) => quads.length === 1 && Math.abs(quads[0][1] - quads[0][3]) < 0.5;

/** What only this file has, and what the engine's search finds every mention of. A name has no word that is ever in lower case. */
function targetsOf({ document, text }, index) {
  const pages = pagesOf(document);
  return [...new Set(text.match(TARGET))]
    .filter((target) => !target.split(" ").some((word) => lowerCase.has(word.toLowerCase())))
    .filter((target) => isOnlyIn(index, target))
    .slice(0, 20)
    .map((target) => ({
      target,
      hits: pages.flatMap((page) => page.search(target).map((quads) => ({ page, quads }))),
    }))
    .filter(
      ({ target, hits }) =>
        hits.length === timesIn(folded[index], target) && hits.every(({ quads }) => isLevel(quads)),
    )
    .sort((a, b) => b.hits.length - a.hits.length)
    .slice(0, REDACTED_PER_FILE);
}

function writeCopy({ document }, hits, file) {
  for (const { page, quads } of hits) {
    for (const [x0, y0, , , , , x1, y1] of quads) {
      // The engine removes every glyph that the box touches, and a line's box overlaps its neighbors'.
      const inset = (y1 - y0) / 5;
      page.createAnnotation("Redact").setRect([x0 + 0.3, y0 + inset, x1 - 0.3, y1 - inset]);
    }
  }
  for (const page of new Set(hits.map((hit) => hit.page))) page.applyRedactions(true);
  const trailer = document.getTrailer();
  trailer.delete("Info");
  for (const key of ["Metadata", "Outlines", "StructTreeRoot", "AcroForm", "Names", "AF"])
    trailer.get("Root").delete(key);
  for (const page of pagesOf(document)) page.getObject().delete("Annots");
  writeFileSync(file, document.saveToBuffer("garbage,compress").asUint8Array());
}

const usable = sources
  .map((source, index) => ({ ...source, targets: targetsOf(source, index) }))
  .filter(({ targets }) => targets.length > 0);
/** Set 0 is taken from the start of the folder, and set 1 from its end. */
if (Number(set) === 1) usable.reverse();
const missed = usable.filter(({ targets }) => targets[0].hits.length > 1).slice(0, FILES / 3);
const chosen = [...missed, ...usable.filter((source) => !missed.includes(source))].slice(0, FILES);
for (const kind of ["copies", "originals"]) mkdirSync(path.join(output, kind), { recursive: true });
for (const [index, source] of chosen.entries()) {
  const hits = source.targets.flatMap((target, at) =>
    at === 0 && missed.includes(source) ? target.hits.slice(0, -1) : target.hits,
  );
  copyFileSync(source.file, path.join(output, "originals", `${index}.pdf`));
  const copy = path.join(output, "copies", `${index}.pdf`);
  writeCopy(source, hits, copy);
  // The answer is read from the copy, since a box may remove a mention that is printed twice in one place.
  const left = fold(textsOf(open(copy)).join("\n"));
  source.isMissed = source.targets.some(({ target }) => timesIn(left, target) > 0);
}

const args = [
  "copies",
  "--original",
  "originals",
  "--no-config",
  "--detector",
  "missed-redaction",
  "--format",
  "json",
  "--jobs",
  "1",
];
const { stdout } = spawnSync(process.execPath, [BIN, ...args], {
  cwd: output,
  encoding: "utf8",
  maxBuffer: 2 ** 28,
});
const tally = { missed: { files: 0, failed: 0, warned: 0 }, proper: { files: 0, failed: 0, warned: 0 } };
for (const { path: copy, findings, incomplete } of JSON.parse(stdout).files) {
  const source = chosen[Number.parseInt(path.basename(copy), 10)];
  const counts = tally[source.isMissed ? "missed" : "proper"];
  const failed = findings.some(({ severity }) => severity === "error");
  counts.files++;
  counts.failed += Number(failed);
  counts.warned += Number(!failed && findings.length > 0);
  if (failed !== source.isMissed || incomplete.length > 0)
    console.log(
      copy,
      path.basename(source.file),
      [...findings, ...incomplete].map(({ code }) => code).join(),
    );
}
console.table(tally);
