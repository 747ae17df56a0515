import type { Limits, Severity, TermList } from "@redact-audit/analysis/plugin";
import type { Config, FailOn } from "@redact-audit/core/config/config";
import type { PageRange } from "@redact-audit/core/config/page-ranges";
import type { AllowRule } from "@redact-audit/core/model/finding";
import type { FileKnowledge } from "@redact-audit/core/model/knowledge";

/** The choices that the command's flags and the library's options share. They override the config. */
export interface Choices {
  /** A config's path, a config itself, or false for none. The default is to search from the working directory. */
  config?: string | false | Config;
  preset?: string;
  backend?: string;
  /** Runs only these, each as `id` or `id=severity`. */
  detectors?: readonly string[];
  /** Such as `1,3,7-end`. */
  pages?: string;
  password?: string;
  /** Paths of lists of words that must not appear in any file. */
  terms?: readonly string[];
  /** The unredacted files, folders or globs that the inputs were made from. They add to the config's. */
  originals?: readonly string[];
  /** Puts the recovered text in the findings. */
  reveal?: boolean;
  /** Includes info findings. */
  verbose?: boolean;
  /** Reads scanned pages and pictures with OCR, so that they are searched too. */
  ocr?: boolean;
  failOn?: FailOn;
  /** The path of a baseline, or false for none. The default is the config's. */
  baseline?: string | false;
}

export interface DetectorSetting {
  id: string;
  severity: Severity;
  /** As the config gave them, with lists read. They pass the detector's schema. */
  options: Record<string, unknown>;
}

/** Everything that decides a file's result. It is plain data, so that it can go to a worker or key a cache. */
export interface Settings {
  backend: string;
  /** The file of each plugin. */
  plugins: string[];
  /** In running order. */
  detectors: DetectorSetting[];
  /** Whether every detector is stateless, so that workers can share a file. */
  stateless: boolean;
  terms: TermList[];
  /** What was learned from the files of the run. Settings that have it must not be stored, hashed or queued. */
  knowledge?: readonly FileKnowledge[];
  allow: AllowRule[];
  limits: Limits;
  pages?: PageRange[];
  password?: string;
  /** The file's name says that it is text, so it may be read as that if it is in no other format. */
  mayBeText?: boolean;
  reveal: boolean;
  /** Keeps each finding's text, but reveals nothing else. */
  keepsText?: boolean;
  verbose: boolean;
  ocr: boolean;
}
