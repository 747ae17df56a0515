import type { z } from "zod";
import type { Box } from "../geometry/box.ts";
import type { Capability } from "../model/backend.ts";
import type { Problem, Severity } from "../model/finding.ts";
import type { RecoveredText } from "../model/knowledge.ts";
import type { Document } from "./document.ts";
import type { Learned, LearningContext } from "./learning.ts";
import type { Page } from "./page.ts";

/** What one of a detector's codes stands for. */
export interface CodeMeta {
  /** The grade of such a finding, before a config changes it, or that the code is not a finding's. */
  severity: Severity | "note" | "incomplete";
  /** A sentence that says when it is given. */
  reason?: string;
  /** What to do about such a finding, where the detector's own advice does not fit. */
  advice?: string;
  /** Set on a code that is added later, so that its findings do not change the fingerprints of others in their place. */
  ownFingerprints?: boolean;
}

export interface DetectorMeta<Options = unknown> {
  /** Lower case, with hyphens. A plugin's detector runs as `plugin/id`. */
  id: string;
  /** What people call its findings, in a few words. The default is the id. */
  title?: string;
  /** One sentence on what it finds. */
  description: string;
  /** The severity of its most severe findings, unless a config gives another. */
  severity: Severity;
  /** What to do about a finding. Reports show it. */
  advice?: string;
  /** Its codes, for `audit explain`. */
  codes?: Readonly<Record<string, CodeMeta>>;
  /** What it needs of the backend. The default is `["content"]`. */
  needs?: readonly Capability[];
  /** The schema of its options. It is given `{}` when the config has none. */
  options?: z.ZodType<Options>;
  /** Options that are lists of strings, which a config may give as the path of a file, one to a line. */
  listOptions?: readonly string[];
  /** Promises that no handler depends on another's having run, so that workers can share a long file. */
  stateless?: boolean;
  /**
   * Set if what it finds on a page is out of a reader's sight, so that `extract` and `search` withhold it:
   * "covered" when something lies on it, and "hidden" for any other cause.
   */
  concealed?: "covered" | "hidden";
  /**
   * What `fix` does about a finding. "bar", the default, removes it, and draws a bar if a reader saw it.
   * "erase" removes it and draws nothing. With "none" the finding is only listed.
   */
  removal?: "bar" | "erase" | "none";
  /** With `--verbose` it runs even when it is off, and its findings are info. */
  infoWhenOff?: boolean;
  /** It checks a rule that only some users have. It runs only where it is named, and is not listed as skipped. */
  optIn?: boolean;
  /** It finds nothing unless the user gives term lists. */
  needsTerms?: boolean;
  /** Its `learn` is called only for a file that has an original. */
  needsOriginals?: boolean;
}

/** What a detector says of a finding. */
export interface Observation {
  /** The stable name of this kind of finding: lower case, with hyphens. The default is the detector's id. */
  code?: string;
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
  /** Only an earlier revision or an unreferenced object holds it, as `DocumentText.former` says. */
  former?: boolean;
  /** It is in `context.fileName`, so no edit removes it. */
  inName?: boolean;
  /** A lower grade than `meta.severity`, for a finding that matters less. */
  severity?: Severity;
  /** From 0 to 1, where the text was read by OCR. */
  confidence?: number;
}

/** One of the user's lists of words that must be nowhere in the file. */
export interface TermList {
  /** Its path, as reports show it. */
  name: string;
  /** One entry for each line of the file, so that an index gives the line. A header row is blank. */
  lines: readonly string[];
  /** The cells of its rows, and what commas and the like separate within its lines. */
  parts?: readonly TermPart[];
}

/** A piece of one line of a term list. */
export interface TermPart {
  text: string;
  /** Counts from 1. */
  line: number;
  /** Set if it is evidently a term, as a cell under the heading "Name" is. Any other may be only a remark. */
  certain?: boolean;
}

export interface Context<Options = unknown, Value = unknown> {
  /** Validated by `meta.options`. The same object for every file under one config, so it can key a cache. */
  readonly options: Options;
  /** The same array for every file under one config. */
  readonly terms: readonly TermList[];
  /** Whether the user wants info findings. If not, work that only leads to them can be saved. */
  readonly verbose: boolean;
  /** Whether the user asked, with `--ocr`, for scanned pages and pictures to be read. */
  readonly ocr: boolean;
  /** Whether the file is a picture that another document draws, such as a logo or a photograph. */
  readonly picture: boolean;
  /** The file's path, as reports show it. An embedded file has none. */
  readonly path?: string;
  /** The name that the file goes out under, without folders. In `fix` it is the copy's. */
  readonly fileName?: string;
  /** What this detector's `learn` returned for the files of the run, in order. The same array for every file. */
  readonly learned: readonly Learned<Value>[];
  /** The concealed text that has been reported as an error: on this page, or in `document`, in the whole file. */
  recovered(): readonly RecoveredText[];
  /** In `document`: whether the page was audited. `--pages` leaves some out. */
  isAudited(page: number): boolean;
  report(observation: Observation): void;
  /** Says that something could not be checked, which makes the file incomplete. */
  incomplete(problem: Problem | string): void;
  /**
   * Says what the set-up leaves out on this page. Reports count the pages with the same message.
   * With `review`, what was left out could hold a secret: the file needs review, and reports list the pages.
   */
  note(message: string, code?: string, options?: { review?: boolean }): void;
  /**
   * Whether a detector has already reported an error at a location, or mostly within a region of this page. With
   * `text`, that error must contain it: the user may allow the other finding, and that must not hide yours.
   */
  isReported(place: Box | string, text?: string): boolean;
  /** Audits a file that it found within this one, under `location`. Attachments are audited without it. */
  auditEmbedded(bytes: Uint8Array, location: string): Promise<void>;
}

export interface Handlers {
  /** Called for each page, in order. The page is released afterwards. */
  page?(page: Page): void | Promise<void>;
  /** Called once, after the pages. */
  document?(document: Document): void | Promise<void>;
}

export interface Detector<Options = unknown, Value = unknown> {
  meta: DetectorMeta<Options>;
  /** Checks a file's name, without its folders. It runs in the main process, so it must be quick. */
  checkName?(
    name: string,
    context: Pick<Context<Options>, "options" | "terms">,
  ): Pick<Observation, "code" | "message" | "text" | "severity">[];
  /** Called once for each file. */
  create(context: Context<Options, Value>): Handlers;
  /** Called for each file of the run before any is audited. It returns JSON data, or nothing, for `context.learned`. */
  learn?(file: LearningContext<Options>): Value | undefined | Promise<Value | undefined>;
}

/** Types a detector, and its options from their schema. */
export function defineDetector<Options = unknown, Value = unknown>(
  detector: Detector<Options, Value>,
): Detector<Options, Value> {
  return detector;
}
