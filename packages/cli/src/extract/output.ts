import { unknownName } from "@redact-audit/core/config/nearest";
import { UsageError } from "@redact-audit/core/config/usage-error";
import type { Incomplete } from "@redact-audit/core/model/finding";
import { type Command, Option } from "commander";
import { warn } from "../terminal/streams.ts";
import { printable } from "../text/printable.ts";

// What `extract` and `search` share of their command lines.

const FORMATS = ["text", "json"];

function parseFormat(name: string): string {
  if (FORMATS.includes(name)) return name;
  throw new UsageError(`--format: ${unknownName("format", name, FORMATS)}`);
}

export function addOutputFlags(command: Command): void {
  command
    .addOption(
      new Option("--format <name>", "text or json (default: json for a .json --output, else text)").argParser(
        parseFormat,
      ),
    )
    .option("--output <file>", "write to this file, and not to stdout");
}

export const wantsJson = ({ format, output }: { format?: string; output?: string }): boolean =>
  format === undefined ? /\.json$/i.test(output ?? "") : format === "json";

export function warnIncomplete(path: string, { page, reason }: Incomplete): void {
  warn(`${printable(path)}${page === undefined ? "" : `, page ${page}`}: ${reason}`);
}
