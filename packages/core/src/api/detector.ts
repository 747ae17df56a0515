import type { z } from "zod";
import type { Box } from "../geometry/box.ts";
import type { Capability } from "../model/backend.ts";
import type { Severity } from "../model/finding.ts";
import type { Document } from "./document.ts";
import type { Page } from "./page.ts";

export interface DetectorMeta<Options = unknown> {
  /** Lower case, with hyphens. A plugin's detector runs as `plugin/id`. */
  id: string;
  /** One sentence on what it finds. */
  description: string;
  /** The severity of its gravest findings, unless a config gives another. */
  severity: Severity;
  /** What to do about a finding. Reports show it. */
  advice?: string;
  /** What it needs of the backend. The default is `["content"]`. */
  needs?: readonly Capability[];
  /** The schema of its options. It is given `{}` when the config has none. */
  options?: z.ZodType<Options>;
  /** Options that are lists of strings, which a config may give as the path of a file, one to a line. */
  listOptions?: readonly string[];
  /** Promises that no handler depends on another's having run, so that workers can share a long file. */
  stateless?: boolean;
}

/** What a detector says of a finding. */
export interface Observation {
  /** What is wrong. It must not quote the document: reports show it unmasked. */
  message: string;
  /** The secret. Core masks it unless the user asks to reveal it. */
  text?: string;
  bbox?: Box;
  boxes?: readonly Box[];
  /** The default is the page being handled. */
  page?: number;
  /** The place in words, for what is not on a page. It must not quote the document. */
  location?: string;
  /** A lower grade than `meta.severity`, for a finding that matters less. */
  severity?: Severity;
  /** From 0 to 1, where the text was read by OCR. */
  confidence?: number;
}

/** One of the user's lists of words that must be nowhere in the file. */
export interface TermList {
  /** Its path, as reports show it. */
  name: string;
  /** One entry for each line of the file, blank lines too, so that an index gives the line. */
  lines: readonly string[];
}

export interface Context<Options = unknown> {
  /** Validated by `meta.options`. The same object for every file under one config, so it can key a cache. */
  readonly options: Options;
  /** The same array for every file under one config. */
  readonly terms: readonly TermList[];
  /** Whether the user wants info findings. If not, work that only leads to them can be saved. */
  readonly verbose: boolean;
  report(observation: Observation): void;
  /** Says that something could not be checked, which makes the file incomplete. */
  incomplete(reason: string): void;
  /** Says what the set-up leaves out on this page. Reports count the pages with the same message. */
  note(message: string): void;
  /** Whether a detector has already reported an error at a location, or mostly within a region of this page. */
  isReported(place: Box | string): boolean;
  /** Audits a file held within this one, with the same detectors. Its findings come under `location`. */
  auditEmbedded(bytes: Uint8Array, location: string): Promise<void>;
}

export interface Handlers {
  /** Called for each page, in order. The page is released afterwards. */
  page?(page: Page): void | Promise<void>;
  /** Called once, after the pages. */
  document?(document: Document): void | Promise<void>;
}

export interface Detector<Options = unknown> {
  meta: DetectorMeta<Options>;
  /** Called once for each file. */
  create(context: Context<Options>): Handlers;
}

/** Types a detector, and its options from their schema. */
export function defineDetector<Options = unknown>(detector: Detector<Options>): Detector<Options> {
  return detector;
}
