import { realpathSync } from "node:fs";
import path from "node:path";
import { errorAt, UsageError, within } from "@redact-audit/core/config/usage-error";
import type { Setup } from "../config/setup.ts";
import { resolveWritten, shownPath } from "../config/user-file.ts";
import { FORMATS } from "./formats.ts";
import { isStdout } from "./output.ts";

/** One `--format` or `--output`. Their order on the command line pairs them. */
export type ReportFlag = { format?: string; output?: string };

/** One report that a run writes. */
export interface Target {
  format: string;
  /** The default is stdout. */
  output?: string;
  reveal: boolean;
  /** What errors call the setting that asked for it, if that is no flag. */
  source?: string;
}

const reveals = (format = ""): boolean => FORMATS.get(format)?.reveals ?? false;

/** Whether one of these formats holds the recovered text even without `--reveal`. */
export const needsText = (flags: readonly ReportFlag[] = []): boolean =>
  flags.some(({ format }) => reveals(format));

/** As many formats as outputs pair off in order. Otherwise an output goes with the format just before it. */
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

/** The same for two names of one place, whether or not the file is there yet. */
function placeOf({ output }: Target): string {
  if (output === undefined || isStdout(output)) return "stdout";
  for (const [real, rest] of [
    [output, ""],
    [path.dirname(output), path.basename(output)],
  ]) {
    try {
      return path.join(realpathSync(real), rest);
    } catch {
      // Opening it will say what is wrong.
    }
  }
  return path.resolve(output);
}

/** The config's files are written unasked and often published, so they never reveal. */
function configuredTargets({ layers }: Setup): Target[] {
  const layer = layers.findLast(({ config, scope }) => config.reports && scope.length === 0);
  if (!layer) return [];
  return (layer.config.reports ?? []).map(({ format, output }, index) => {
    const place = within(layer.place, "reports", index);
    if (reveals(format))
      throw errorAt(place, `${format} holds the recovered text. Ask for it with --format ${format}.`);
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
    const rival = places.get(placeOf(target));
    if (rival) {
      throw new UsageError(
        `The formats ${rival.format} and ${target.format} would both go to ${target.output ?? "stdout"}. Give each an output of its own.`,
      );
    }
    places.set(placeOf(target), target);
  }
  return targets;
}
