import { builtIns } from "@redact-audit/runtime/config/catalog";
import { fileResult } from "@redact-audit/runtime/run/file-result";
import { tally } from "@redact-audit/runtime/run/tally";
import { SaxesParser } from "saxes";
import { loadReporter, writerOf } from "./formats.ts";

export const found = (fields) => ({
  detector: "solid-box",
  severity: "error",
  page: 2,
  message: "Under a box.",
  fingerprint: "f1",
  ...fields,
});

export const resultOf = (path, findings = [], incomplete = []) =>
  fileResult({ path, pages: 3 }, { findings, incomplete, notes: [], allowed: 0 });

/** A file of each kind. */
export const FILES = [
  resultOf("in/leak.pdf", [found()], [{ page: 3, reason: "Damaged." }]),
  resultOf("warned.pdf", [
    found({
      detector: "residue",
      severity: "warning",
      page: undefined,
      location: "bookmark 4",
      fingerprint: "f2",
    }),
  ]),
  resultOf("empty.pdf", [], [{ reason: "Empty." }]),
  { ...resultOf("clean.pdf"), allowed: 2, baselined: 1 },
];

/** What a format makes of these results. */
export async function render(format, files, context, host) {
  const detectors = new Map([...builtIns().detectors].map(([id, { meta }]) => [id, meta]));
  const defaults = { version: () => "1.0.0", repositoryPath: (path) => path, appendJobSummary() {} };
  const reporter = await loadReporter(format, { ...defaults, ...host });
  const writer = writerOf(reporter, { columns: Infinity, failOn: "error", detectors, warn() {}, ...context });
  let text = (await writer.start?.()) ?? "";
  const totals = await tally({ files, coverage: () => ({ skipped: [] }) }, async (file) => {
    text += await writer.file(file);
  });
  return text + (await writer.end(totals));
}

/** Every element in order, with its attributes and its own text. It throws unless the XML is well formed. */
export function elementsOf(xml) {
  const elements = [];
  const open = [];
  const parser = new SaxesParser();
  parser.on("opentag", ({ name, attributes }) => {
    open.push({ tag: name, ...attributes, text: "" });
    elements.push(open.at(-1));
  });
  parser.on("text", (text) => {
    if (open.length > 0) open.at(-1).text += text;
  });
  parser.on("closetag", () => open.pop());
  parser.write(xml).close();
  return elements;
}
