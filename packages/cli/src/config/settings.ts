import type { AllowRule } from "@redact-audit/core/audit/plan";
import type { Config, FailOn } from "@redact-audit/core/config/config";
import type { PageRange } from "@redact-audit/core/config/page-ranges";
import type { Limits, Severity, TermList } from "@redact-audit/core/plugin";

/** The choices that the command's flags and the library's options share. They win over the config. */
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
  /** Paths of lists of words that must be nowhere in a file. */
  terms?: readonly string[];
  /** Puts the recovered text in the findings. */
  reveal?: boolean;
  /** Includes info findings. */
  verbose?: boolean;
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

/** All that decides a file's result. It is plain data, so that it can go to a worker or key a cache. */
export interface Settings {
  backend: string;
  /** The file of each plugin. */
  plugins: string[];
  /** In running order. */
  detectors: DetectorSetting[];
  /** Whether every detector is stateless, so that workers can share a file. */
  stateless: boolean;
  terms: TermList[];
  allow: AllowRule[];
  limits: Limits;
  pages?: PageRange[];
  password?: string;
  reveal: boolean;
  /** Leaves each finding its text, and reveals nothing else. */
  keepsText?: boolean;
  verbose: boolean;
}
