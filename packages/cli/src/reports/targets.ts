import path from "node:path";
import { errorAt, UsageError, within } from "@redact-audit/core/config/usage-error";
import { FORMATS } from "@redact-audit/reporters/formats";
import type { Setup } from "@redact-audit/runtime/config/setup";
import { resolveWritten, shownPath } from "@redact-audit/runtime/config/user-file";
import { realPathOf } from "@redact-audit/runtime/files/real-path";
import { isStdout } from "../terminal/output.ts";

/** One `--format` or `--output`. Their order on the command line pairs them. */
export type ReportFlag = { format?: string; output?: string };

/** One report that a run writes. */
export interface Target {
  format: string;
  /** The default is stdout. */
  output?: string;
  reveal: boolean;
  /** What errors call the setting that asked for it, if that is not a flag. */
  source?: string;
}

const reveals = (format = ""): boolean => FORMATS.get(format)?.reveals ?? false;

/** Whether one of these formats includes the recovered text even without `--reveal`. */
export const needsText = (flags: readonly ReportFlag[] = []): boolean =>
  flags.some(({ format }) => reveals(format));

/** Equal numbers of formats and outputs are paired in order. Otherwise an output goes with the format just before it. */
function pairUp(flags: readonly ReportFlag[]): ReportFlag[] {
  const formats = flags.filter((flag) => "format" in flag);
  const outputs = flags.filter((flag) => "output" in flag);
  if (formats.length === outputs.length)
    return formats.map((flag, index) => ({ ...flag, ...outputs[index] }));
  const pairs: ReportFlag[] = [];
  for (const flag of flags) {
    const last = pairs.at(-1);
    if ("output" in flag && last && !("output" in last)) last.output = flag.output;
    else pairs.push({ ...flag });
  }
  return pairs;
}

function formatOf(output = ""): string {
  const extension = path.extname(output).toLowerCase();
  return [...FORMATS].find(([, format]) => format.extension === extension)?.[0] ?? "text";
}

const placeOf = ({ output }: Target): string =>
  output === undefined || isStdout(output) ? "stdout" : realPathOf(output);

/** The config's files are written on every run and often published, so they never reveal. */
function configuredTargets({ layers }: Setup): Target[] {
  const layer = layers.findLast(({ config, scope }) => config.reports && scope.length === 0);
  if (!layer) return [];
  return (layer.config.reports ?? []).map(({ format, output }, index) => {
    const place = within(layer.place, "reports", index);
    if (reveals(format))
      throw errorAt(place, `${format} includes the recovered text. Ask for it with --format ${format}.`);
    const source = `${place.source}: reports[${index}]`;
    return { format, output: shownPath(resolveWritten(layer.folder, output)), reveal: false, source };
  });
}

/** The reports that the flags ask for, or else the terminal's, and then the config's files. */
export function targetsOf(
  { reports = [], reveal = false }: { reports?: readonly ReportFlag[]; reveal?: boolean },
  setup: Setup,
): Target[] {
  const asked = (reports.length > 0 ? pairUp(reports) : [{}]).map(
    ({ output, format = formatOf(output) }: ReportFlag): Target => ({
      format,
      output,
      reveal: reveal || reveals(format),
    }),
  );
  const taken = new Set(asked.map(placeOf));
  const targets = [...asked, ...configuredTargets(setup).filter((target) => !taken.has(placeOf(target)))];
  const places = new Map<string, Target>();
  for (const target of targets) {
    const other = places.get(placeOf(target));
    if (other) {
      throw new UsageError(
        `The formats ${other.format} and ${target.format} would both go to ${target.output ?? "stdout"}. Give each its own --output.`,
      );
    }
    places.set(placeOf(target), target);
  }
  return targets;
}
