import { FAIL_ON, type FailOn } from "@redact-audit/core/config/config";
import { unknownName } from "@redact-audit/core/config/nearest";
import { UsageError } from "@redact-audit/core/config/usage-error";
import { type Command, Option } from "commander";
import type { Choices } from "../config/settings.ts";
import { FORMATS } from "../reporters/formats.ts";
import type { ReportFlag } from "../reporters/targets.ts";
import type { Part } from "../shard/shard.ts";

/** The values of the shared flags, as commander gives them. */
export interface Flags extends Omit<Choices, "config" | "detectors"> {
  config?: string | false;
  detector?: string[];
  filesFrom?: string;
  changed?: string;
  forceExclude?: boolean;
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

/** More workers than this is a slip of the finger, and would bring the machine down. */
const MOST_JOBS = 256;
const MOST_SHARDS = 10_000;

export const repeatable = (value: string, earlier: string[] = []): string[] => [...earlier, value];

function parseJobs(value: string): number {
  if (/^[1-9]\d*$/.test(value) && Number(value) <= MOST_JOBS) return Number(value);
  throw new UsageError(`--jobs: "${value}" is not a whole number from 1 to ${MOST_JOBS}.`);
}

export const jobsFlag = (usual: string): Option =>
  new Option("--jobs <n>", `worker processes (default: ${usual})`).argParser(parseJobs);

function parseShard(value: string): Part {
  const [index, count] = /^(\d+)\/(\d+)$/.exec(value)?.slice(1).map(Number) ?? [];
  if (index >= 1 && index <= count && count <= MOST_SHARDS) return { index, count };
  throw new UsageError(
    `--shard: "${value}" is not I/N, as in 2/4. I counts from 1 to N, and N goes up to ${MOST_SHARDS}.`,
  );
}

function parseWait(value: string): number {
  if (/^[1-9]\d*$/.test(value)) return Number(value);
  throw new UsageError(`--wait: "${value}" is not a whole number of seconds from 1.`);
}

function parseFailOn(value: string): FailOn {
  const level = FAIL_ON.find((choice) => choice === value);
  if (level) return level;
  throw new UsageError(`--fail-on: ${unknownName("level", value, FAIL_ON)}`);
}

/** Every flag that more than one command may take, in the order of the help. */
const FLAGS = {
  config: new Option("--config <file>", "use this config, and search for none"),
  noConfig: new Option("--no-config", "use no config"),
  preset: new Option("--preset <name>", "use this preset in place of the config's"),
  backend: new Option("--backend <name>", "the PDF engine"),
  detector: new Option("--detector <id[=severity]>", "run only this detector (repeatable)").argParser(
    repeatable,
  ),
  terms: new Option(
    "--terms <file>",
    "words that must be nowhere in a file, one to a line (repeatable)",
  ).argParser(repeatable),
  pages: new Option("--pages <list>", "only these pages, such as 1,3,7-end"),
  password: new Option("--password <text>", "opens locked files").env("REDACT_AUDIT_PASSWORD"),
  filesFrom: new Option("--files-from <file>", "read the inputs from a list, or from stdin with -"),
  changed: new Option("--changed <ref>", "only the documents that differ from this git ref"),
  forceExclude: new Option("--force-exclude", "apply the config's exclude to files that are named, too"),
  format: new Option(
    "--format <name>",
    `${[...FORMATS.keys()].join(", ")}, or a plugin's (default: text; repeatable)`,
  ),
  output: new Option("--output <file>", "write the --format before it to this file, and not to stdout"),
  reveal: new Option("--reveal", "show the text that was recovered"),
  verbose: new Option("--verbose", "show info findings too"),
  failOn: new Option("--fail-on <level>", "error, warning or never (default: error)").argParser(parseFailOn),
  baseline: new Option("--baseline <file>", "hold back the findings that `audit baseline` recorded there"),
  noBaseline: new Option("--no-baseline", "use no baseline, even if the config names one"),
  prune: new Option("--prune", "drop the baseline's stale entries"),
  jobs: jobsFlag("as many as pay, up to one a core"),
  cache: new Option("--cache <dir>", "keep results here, and skip files that have not changed"),
  // One shard cannot tell a stale entry from one whose document has moved to another.
  shard: new Option("--shard <i/n>", "audit one of n parts, for `audit merge` to join")
    .argParser(parseShard)
    .conflicts("prune"),
  queue: new Option("--queue <url>", "hand the files to each `audit worker` on this Redis"),
  resume: new Option("--resume <id>", "go on with a run on the queue"),
  wait: new Option(
    "--wait <seconds>",
    "how long a run on the queue may have no worker (default: 120)",
  ).argParser(parseWait),
};

export type FlagName = keyof typeof FLAGS;

export const ALL_FLAGS = Object.keys(FLAGS) as FlagName[];

/** The flags that settle what is looked for, and with which engine. */
export const DETECTION_FLAGS = ["config", "noConfig", "preset", "backend", "detector", "terms"] as const;

export function addFlags(command: Command, names: readonly FlagName[]): void {
  for (const name of names) command.addOption(FLAGS[name]);
  for (const name of ["format", "output"]) {
    command.on(`option:${name}`, (value: string) =>
      command.setOptionValue("reports", [...(command.opts<Flags>().reports ?? []), { [name]: value }]),
    );
  }
}

export const choicesOf = ({ detector, ...flags }: Flags): Choices => ({ ...flags, detectors: detector });
