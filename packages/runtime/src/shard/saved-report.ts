import { createHash } from "node:crypto";
import { readFileSync, statSync } from "node:fs";
import { UsageError } from "@redact-audit/core/config/usage-error";
import type { FileResult } from "@redact-audit/core/model/report";
import type { z } from "zod";
import { decodeText } from "../files/decode.ts";
import { chunkAt, splitFile } from "../files/split-file.ts";
import { causeOf } from "../files/system-error.ts";
import { statusOf, withVerdict } from "../run/file-result.ts";
import { fileSchema, totalsSchema } from "./report-schema.ts";

/** How `--format json` begins a report, and each file's line in it. */
const AS_WRITTEN = /^\{\n {2}"schemaVersion": 1,\n {2}"files": \[\n {4}\{"/;
const FILE_LINE = '    {"';

/** A JSON report, checked from end to end. */
export interface SavedReport extends z.infer<typeof totalsSchema> {
  name: string;
  /** The same for two copies of one report. */
  digest: string;
  /** Whether it has errors, and no text for any finding. */
  masked: boolean;
  files(): Iterable<FileResult>;
}

interface Parts {
  totals: unknown;
  files(): Iterable<unknown>;
}

/** An archive's report is too long for one string, so it is taken a line at a time. */
function partsByLine(name: string): Parts {
  const frame: string[] = [];
  for (const part of splitFile(name)) {
    const line = part.toString();
    if (!line.startsWith(FILE_LINE)) frame.push(line);
  }
  return {
    totals: JSON.parse(frame.join("\n")),
    *files() {
      for (const part of splitFile(name)) {
        const line = part.toString();
        if (line.startsWith(FILE_LINE)) yield JSON.parse(line.replace(/,$/, ""));
      }
    },
  };
}

/** A pipe, or a report that another tool has reformatted, is read whole. */
function partsOf(name: string): Parts {
  if (name !== "-" && statSync(name).isFile() && AS_WRITTEN.test(chunkAt(name, 0).toString()))
    return partsByLine(name);
  const totals = JSON.parse(decodeText(readFileSync(name === "-" ? 0 : name)));
  return { totals, files: () => totals.files };
}

function check(name: string, parts: Parts): SavedReport {
  const { schemaVersion } = Object(parts.totals);
  if (typeof schemaVersion === "number" && schemaVersion > 1)
    throw new UsageError(
      `${name} has schemaVersion ${schemaVersion}. Merge it with the release that wrote it.`,
    );
  const totals = totalsSchema.parse(parts.totals);
  const hash = createHash("sha256").update(JSON.stringify(totals));
  let count = 0;
  let anyError = false;
  let anyText = false;
  for (const entry of parts.files()) {
    const file = fileSchema.parse(entry);
    if (file.status !== statusOf(file)) throw new RangeError("The status does not match the findings.");
    hash.update(JSON.stringify(file));
    count++;
    anyError ||= file.status === "leak";
    anyText ||= file.findings.some(({ text }) => text !== undefined);
  }
  if (count !== totals.summary.files) throw new RangeError("The summary does not match the files.");
  // Reports from the first release have no `review`.
  function* files(): Generator<FileResult> {
    for (const file of parts.files()) yield withVerdict(file as FileResult);
  }
  return { ...totals, name, digest: hash.digest("hex"), masked: anyError && !anyText, files };
}

/** The error quotes nothing of the file, which may be a document, or a report that reveals. */
export function readReport(name: string): SavedReport {
  try {
    return check(name, partsOf(name));
  } catch (error) {
    if (error instanceof UsageError) throw error;
    if ((error as NodeJS.ErrnoException).syscall)
      throw new UsageError(`${name} cannot be read: ${causeOf(error)}.`);
    throw new UsageError(
      `${name} is not a complete --format json report: it is truncated, altered or a different kind of file. Run its audit again.`,
    );
  }
}
