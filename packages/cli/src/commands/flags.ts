import { FAIL_ON, type FailOn } from "@redact-audit/core/config/config";
import { unknownName } from "@redact-audit/core/config/nearest";
import { UsageError } from "@redact-audit/core/config/usage-error";
import { FORMATS } from "@redact-audit/reporters/formats";
import type { Choices } from "@redact-audit/runtime/config/settings";
import type { Part } from "@redact-audit/runtime/shard/shard";
import { type Command, Option } from "commander";
import type { ReportFlag } from "../reports/targets.ts";

/** The values of the shared flags, as commander gives them. */
export interface Flags extends Omit<Choices, "config" | "detectors" | "originals"> {
  config?: string | false;
  detector?: string[];
  original?: string[];
  filesFrom?: string;
  changed?: string;
  staged?: boolean;
  forceExclude?: boolean;
  quiet?: boolean;
  maxWarnings?: number;
  prune?: boolean;
  format?: string;
  output?: string;
  /** Every `--format` and `--output`, in order. */
  reports?: ReportFlag[];
  jobs?: number;
  cache?: string;
  shard?: Part;
  queue?: string;
  resume?: string;
  wait?: number;
}

/** A larger number is surely a typo, and would overload the machine. */
const MAX_JOBS = 256;
const MAX_SHARDS = 10_000;

export const repeatable = (value: string, earlier: string[] = []): string[] => [...earlier, value];

function parseJobs(value: string): number {
  if (/^[1-9]\d*$/.test(value) && Number(value) <= MAX_JOBS) return Number(value);
  throw new UsageError(`--jobs: "${value}" is not a whole number from 1 to ${MAX_JOBS}.`);
}

export const jobsFlag = (fallback: string): Option =>
  new Option("--jobs <n>", `worker processes (default: ${fallback})`).argParser(parseJobs);

function parseShard(value: string): Part {
  const [index, count] = /^(\d+)\/(\d+)$/.exec(value)?.slice(1).map(Number) ?? [];
  if (index >= 1 && index <= count && count <= MAX_SHARDS) return { index, count };
  throw new UsageError(
    `--shard: "${value}" must have the form I/N, such as 2/4. I is from 1 to N, and N is at most ${MAX_SHARDS}.`,
  );
}

function parseWait(value: string): number {
  if (/^[1-9]\d*$/.test(value)) return Number(value);
  throw new UsageError(`--wait: "${value}" must be a whole number of seconds, 1 or more.`);
}

/** As in ESLint, -1 sets no limit. */
function parseMaxWarnings(value: string): number {
  if (/^(\d+|-1)$/.test(value)) return value === "-1" ? Infinity : Number(value);
  throw new UsageError(`--max-warnings: "${value}" must be a whole number, or -1 for no limit.`);
}

function parseFailOn(value: string): FailOn {
  const level = FAIL_ON.find((choice) => choice === value);
  if (level) return level;
  throw new UsageError(`--fail-on: ${unknownName("level", value, FAIL_ON)}`);
}

/** Every flag that more than one command may take, in the order of the help. */
const FLAGS = {
  config: new Option("--config <file>", "use this config instead of searching for one"),
  noConfig: new Option("--no-config", "use no config"),
  preset: new Option("--preset <name>", "use this preset instead of the config's"),
  backend: new Option("--backend <name>", "the PDF engine"),
  detector: new Option("--detector <id[=severity]>", "run only this detector (repeatable)").argParser(
    repeatable,
  ),
  terms: new Option(
    "--terms <file>",
    "words that must not appear in any file, one per line (repeatable)",
  ).argParser(repeatable),
  original: new Option(
    "--original <path>",
    "the unredacted file or folder, to find mentions that were missed (repeatable)",
  ).argParser(repeatable),
  ocr: new Option("--ocr", "also search scanned pages and pictures, with OCR (slower)"),
  pages: new Option("--pages <list>", "only these pages, such as 1,3,7-end"),
  password: new Option("--password <text>", "the password for encrypted files").env("REDACT_AUDIT_PASSWORD"),
  filesFrom: new Option("--files-from <file>", "read the inputs from a list, or from stdin with -"),
  changed: new Option("--changed <ref>", "only the documents that differ from this git ref"),
  staged: new Option("--staged", "only the documents that are staged in git, as they are staged").conflicts([
    "changed",
    "shard",
  ]),
  forceExclude: new Option("--force-exclude", "apply the config's exclude to files that are named, too"),
  format: new Option(
    "--format <name>",
    `${[...FORMATS.keys()].join(", ")}, or a plugin's (default: text; repeatable)`,
  ),
  output: new Option("--output <file>", "write the --format before it to this file instead of stdout"),
  reveal: new Option("--reveal", "show the text that was recovered"),
  verbose: new Option("--verbose", "show info findings too, and each finding's code"),
  // `audit merge` could not count the warnings that a shard's report left out.
  quiet: new Option("--quiet", "list no warnings, unless --fail-on warning makes them fail").conflicts(
    "shard",
  ),
  maxWarnings: new Option("--max-warnings <n>", "fail if there are more warnings than this").argParser(
    parseMaxWarnings,
  ),
  failOn: new Option("--fail-on <level>", "error, warning or never (default: error)").argParser(parseFailOn),
  baseline: new Option(
    "--baseline <file>",
    "ignore the findings that `audit baseline` recorded in this file",
  ),
  noBaseline: new Option("--no-baseline", "use no baseline, even if the config names one"),
  prune: new Option("--prune", "remove stale entries from the baseline"),
  jobs: jobsFlag("based on the workload, up to one per core"),
  cache: new Option("--cache <dir>", "keep results here, and skip files that have not changed"),
  // One shard cannot tell a stale entry from one whose document has moved to another.
  shard: new Option("--shard <i/n>", "audit one of n parts, for `audit merge` to combine")
    .argParser(parseShard)
    .conflicts("prune"),
  queue: new Option("--queue <url>", "send the files to `audit worker` processes through this Redis server"),
  resume: new Option("--resume <id>", "continue a run on the queue"),
  wait: new Option("--wait <seconds>", "how long to wait for a queue worker (default: 120)").argParser(
    parseWait,
  ),
};

export type FlagName = keyof typeof FLAGS;

export const ALL_FLAGS = Object.keys(FLAGS) as FlagName[];

/** The flags that decide what is looked for, and with which engine. */
export const DETECTION_FLAGS = [
  "config",
  "noConfig",
  "preset",
  "backend",
  "detector",
  "terms",
  "ocr",
] as const;

export function addFlags(command: Command, names: readonly FlagName[]): void {
  for (const name of names) command.addOption(FLAGS[name]);
  for (const name of ["format", "output"]) {
    command.on(`option:${name}`, (value: string) =>
      command.setOptionValue("reports", [...(command.opts<Flags>().reports ?? []), { [name]: value }]),
    );
  }
}

export const choicesOf = ({ detector, original, ...flags }: Flags): Choices => ({
  ...flags,
  detectors: detector,
  originals: original,
});
