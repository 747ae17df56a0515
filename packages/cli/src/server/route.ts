import type { PageRange } from "@redact-audit/core/config/page-ranges";
import type { Report } from "@redact-audit/core/model/report";
import { z } from "zod";
import type { Corpus } from "../config/corpus.ts";
import type { Settings } from "../config/settings.ts";
import type { Setup } from "../config/setup.ts";
import type { Pool } from "../pool/pool.ts";
import { FileAudit } from "../run/file-audit.ts";
import { tally } from "../run/tally.ts";
import type { Upload } from "./form.ts";
import { inFieldTerms } from "./refusal.ts";
import type { Shelf } from "./shelf.ts";

/** What every request shares. */
export interface Services {
  setup: Setup;
  corpus: Corpus;
  /** The same with only the detectors of covered text, for x-ray's shape. */
  covers: Corpus;
  /** For whole files. */
  audits: Pool;
  /** For single pages, so that turning one never waits behind a long audit. */
  views: Pool;
  shelf: Shelf;
}

/** One request. */
export interface Call<Fields> extends Services {
  upload: Upload;
  fields: Fields;
  /** Aborted when the client has gone. */
  signal: AbortSignal;
  /** The client's Accept header. */
  accept: string;
}

export type Answer =
  { json: object } | { type: string; body: string | Uint8Array; filename?: string; notices?: string[] };

/** A POST of a file and some fields. The server's checks and the OpenAPI description both come from this. */
export interface Route<Shape extends z.ZodRawShape = z.ZodRawShape> {
  name: string;
  summary: string;
  description: string;
  fields: Shape;
  /** By media type. Those with no schema are files. */
  answers: Record<string, z.ZodType | undefined>;
  handle(call: Call<z.output<z.ZodObject<Shape>>>): Promise<Answer>;
}

export const defineRoute = <Shape extends z.ZodRawShape>(route: Route<Shape>): Route<Shape> => route;

export const box = z.array(z.number()).length(4).describe("[x0, y0, x1, y1] from the top left of the page.");
export const password = z.string().optional().describe("Opens a locked file.");
export const page = z.coerce.number().int().min(1).default(1).describe("Counts from 1.");

export interface Wishes {
  password?: string;
  pages?: PageRange[];
  reveal?: boolean;
  verbose?: boolean;
}

/**
 * The server's settings with the little that a client may choose. `reveal` gives it the findings' text
 * and no more: the setting of that name would also let a plugin print to the server's log.
 */
export function settingsFor({ settings }: Corpus, wishes: Wishes): Settings {
  const {
    password = settings.password,
    pages,
    reveal = settings.keepsText,
    verbose = settings.verbose,
  } = wishes;
  const chosen = { password, pages, keepsText: reveal, verbose };
  // A worker prepares each settings object once.
  const isSame = Object.entries(chosen).every(
    ([key, value]) => settings[key as keyof typeof chosen] === value,
  );
  return isSame ? settings : { ...settings, ...chosen };
}

/** What `--format json` would print for the upload. */
export async function auditUpload(call: Call<unknown>, settings: Settings): Promise<Report> {
  const { audits, upload, signal, corpus } = call;
  const file = await new FileAudit(audits, upload.bytes, settings).run(upload.name, signal);
  const incomplete = file.incomplete.map((entry) => ({ ...entry, reason: inFieldTerms(entry.reason) }));
  const files = [{ ...file, incomplete }];
  const coverage = () => ({ skipped: corpus.skipped, leftOut: { otherFiles: 0, excludedFiles: 0 } });
  return { schemaVersion: 1, files, ...(await tally({ files, coverage }, () => {})) };
}

/** The name of a download that is made from `upload`, such as `motion.report.html`. */
export const nameAfter = (upload: Upload, ending: string): string =>
  `${upload.name.replace(/\.\w+$/, "")}.${ending}`;
