import type { Backend, Finding } from "@redact-audit/analysis/plugin";
import { buildPdf, type PdfBuilder } from "./pdf-builder/build-pdf.ts";
import type { PageBuilder } from "./pdf-builder/page-builder.ts";

/** A file to test on: the text of one page, a function that draws as `buildPdf`'s does, or a file's bytes. */
export type Sample = string | ((page: PageBuilder, pdf: PdfBuilder) => void) | Uint8Array;

export interface CleanCase {
  /** The name to show if it fails. */
  name?: string;
  pdf: Sample;
  /** The detector's options, as written in a config. */
  options?: Record<string, unknown>;
  /** Words that must not appear in the file, for `context.terms`. */
  terms?: readonly string[];
}

/** A finding's `text`, or the fields of it that matter. Each side of a `bbox` may be a little off. */
export type ExpectedFinding =
  | string
  | (Partial<Pick<Finding, "text" | "page" | "severity" | "location" | "bbox">> & {
      message?: string | RegExp;
    });

export interface LeakCase extends CleanCase {
  /** Every finding, in the report's order, or how many there are. The default is one or more. */
  findings?: number | readonly ExpectedFinding[];
}

export interface DetectorTests {
  /** Files in which the detector must find nothing. */
  clean?: readonly (Sample | CleanCase)[];
  /** Files in which it must find something. */
  leaks?: readonly (Sample | LeakCase)[];
  /** The default is each built-in backend that has what the detector needs. */
  backends?: readonly ("mupdf" | "pdfjs" | Backend)[];
}

/** One row of a table, ready to run. */
export interface Case extends Omit<LeakCase, "pdf"> {
  name: string;
  bytes: Uint8Array;
}

/** A misspelled `findings` would pass a test that checks less than its author thinks. */
const CLEAN_KEYS = ["name", "pdf", "options", "terms"];
const KEYS = { clean: CLEAN_KEYS, leaks: [...CLEAN_KEYS, "findings"] };

// `instanceof` fails on bytes from another realm, and some test runners use one.
const isSample = (value: unknown): value is Sample =>
  typeof value === "string" || typeof value === "function" || ArrayBuffer.isView(value);

function bytesOf(sample: Sample): Uint8Array {
  if (typeof sample === "function") return buildPdf(sample);
  if (typeof sample !== "string") return sample;
  return buildPdf((page) => {
    for (const line of sample.split(/\r?\n/)) page.text(line);
  });
}

function caseOf(table: keyof typeof KEYS, entry: Sample | LeakCase, index: number): Case {
  const row: LeakCase = isSample(entry) ? { pdf: entry } : entry;
  const place = `${table}[${index}]`;
  const unknown = Object.keys(row).find((key) => !KEYS[table].includes(key));
  if (unknown)
    throw new TypeError(`${place} has the key "${unknown}". The valid keys are: ${KEYS[table].join(", ")}.`);
  if (!isSample(row.pdf)) throw new TypeError(`${place} needs \`pdf\`: text, a drawing function or bytes.`);
  const { pdf, findings, ...rest } = row;
  if (findings === 0 || (Array.isArray(findings) && findings.length === 0))
    throw new TypeError(`${place} expects no finding. Move it to \`clean\`.`);
  const title = row.name ?? (typeof pdf === "string" ? pdf : undefined);
  const name = title === undefined ? place : `${place} ${JSON.stringify(title)}`;
  return { ...rest, name, bytes: bytesOf(pdf), findings: table === "clean" ? 0 : findings };
}

export function casesOf({ clean = [], leaks = [], backends: _backends, ...rest }: DetectorTests): Case[] {
  const [unknown] = Object.keys(rest);
  if (unknown) throw new TypeError(`Unknown table "${unknown}". The tables are \`clean\` and \`leaks\`.`);
  if (clean.length + leaks.length === 0)
    throw new TypeError("Add at least one case to `clean` or in `leaks`.");
  return [
    ...clean.map((entry, index) => caseOf("clean", entry, index)),
    ...leaks.map((entry, index) => caseOf("leaks", entry, index)),
  ];
}
