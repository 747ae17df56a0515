import type { AllowRule, Severity } from "../model/finding.ts";
import type { Limits } from "../model/limits.ts";

/** The severity of a detector's most severe findings, or "off". */
export type Level = Severity | "off";

/** A level, alone or with options. Options merge over those of an earlier entry, key by key. */
export type DetectorEntry = Level | readonly [Level, Record<string, unknown>?];

export type FailOn = "error" | "warning" | "never";

type OneOrMore = string | readonly string[];

/** Holds back the findings that match every field given. */
export interface AllowEntry extends AllowRule {
  /** Globs of the files that it holds for. The default is all. */
  files?: OneOrMore;
  /** Why these findings are accepted. */
  reason: string;
}

/** The label that `fix` prints on the bars of the findings that match every field given. */
export interface LabelEntry extends Pick<AllowRule, "detector" | "code"> {
  /** The path of a term list. Its terms get the label. */
  terms?: string;
  label: string;
}

/** What a plugin or a config can offer to `extends`. */
export interface Preset {
  /** Presets, or paths of other configs. Later entries win. */
  extends?: OneOrMore;
  detectors?: Record<string, DetectorEntry>;
  gate?: { failOn?: FailOn };
  /** Whether the text and CSV files in a folder are audited too. */
  textFiles?: boolean;
}

/** What may differ from one corpus to the next. */
interface CorpusConfig extends Omit<Preset, "gate" | "textFiles"> {
  backend?: string;
  /** Lists of words that must be nowhere in a file, one to a line. */
  terms?: OneOrMore;
  allow?: readonly AllowEntry[];
  labels?: readonly LabelEntry[];
  limits?: Partial<Limits>;
}

export interface Override extends CorpusConfig {
  /** Globs or folders. */
  files: OneOrMore;
}

/** What `.redactrc` holds. Paths and globs are relative to the file. */
export interface Config extends CorpusConfig, Preset {
  /** The files, folders and globs to audit when the command names none. */
  include?: OneOrMore;
  /** What to leave out of folders and globs. */
  exclude?: OneOrMore;
  /** The unredacted files or folders that the inputs were made from. */
  originals?: OneOrMore;
  /** Paths or package names. */
  plugins?: OneOrMore;
  overrides?: readonly Override[];
  /** The path of the file that `audit baseline` writes. The findings in it are held back. */
  baseline?: string;
  /** Files that every run writes, beside the report on the terminal. They are always masked. */
  reports?: readonly { format: string; output: string }[];
}

/** Types a `redact.config.ts`. */
export function defineConfig(config: Config): Config {
  return config;
}

export const LEVELS = ["error", "warning", "info", "off"] as const;
export const FAIL_ON = ["error", "warning", "never"] as const;

export const listOf = (value: OneOrMore | undefined): readonly string[] =>
  typeof value === "string" ? [value] : (value ?? []);
