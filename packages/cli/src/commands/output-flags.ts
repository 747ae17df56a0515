// The output flags and warnings that `extract`, `search` and `index` share.
import path from "node:path";
import { unknownName } from "@redact-audit/core/config/nearest";
import { UsageError } from "@redact-audit/core/config/usage-error";
import type { Incomplete } from "@redact-audit/core/model/finding";
import { printable } from "@redact-audit/core/text/printable";
import { type Command, Option } from "commander";
import { warnOfWrongExtension } from "../reports/extension-warning.ts";
import { warn } from "../terminal/streams.ts";

const FORMATS = ["text", "json", "csv"] as const;

function parseFormat(name: string): string {
  if (FORMATS.some((format) => format === name)) return name;
  throw new UsageError(`--format: ${unknownName("format", name, FORMATS)}`);
}

export function addOutputFlags(command: Command): void {
  const help = "text, json or csv (default: by the extension of --output, else text)";
  command
    .addOption(new Option("--format <name>", help).argParser(parseFormat))
    .option("--output <file>", "write to this file instead of stdout");
}

export function formatOf({
  format,
  output = "",
}: {
  format?: string;
  output?: string;
}): (typeof FORMATS)[number] {
  if (format) warnOfWrongExtension(format, output);
  const name = format ?? path.extname(output).slice(1).toLowerCase();
  return FORMATS.find((each) => each === name) ?? "text";
}

export function warnIncomplete(file: string, { page, reason }: Incomplete): void {
  warn(`${printable(file)}${page === undefined ? "" : `, page ${page}`}: ${reason}`);
}
