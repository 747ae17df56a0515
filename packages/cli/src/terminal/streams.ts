import { printable } from "@redact-audit/core/text/printable";
import { causeOf } from "@redact-audit/runtime/files/system-error";
import { EXIT } from "./exit-codes.ts";
import { exitAs } from "./signals.ts";

let writeReport: typeof process.stdout.write | undefined;
let statusShown = false;

/** Shows a line on stderr that our next write replaces. With no text, it clears the line. */
export function showStatus(text = ""): void {
  if (text || statusShown) process.stderr.write(`\r${text}\x1b[K`);
  statusShown = text !== "";
}

/** Resolves when the reader has taken the text, so that a slow reader slows the run. */
export function writeStdout(text: string): Promise<void> {
  if (process.stdout.isTTY) showStatus();
  const write = writeReport ?? process.stdout.write.bind(process.stdout);
  return new Promise((resolve) => write(text, (error) => (error ? failedWrite(error) : resolve())));
}

export function warn(message: string): void {
  showStatus();
  // A file's name may hold a line break, and CI reads a line that starts with `::` as a command.
  process.stderr.write(
    message
      .split("\n")
      .map((line) => `audit: ${printable(line)}\n`)
      .join(""),
  );
}

export const supportsColor = (): boolean =>
  process.stdout.isTTY === true && !process.env.NO_COLOR && process.env.TERM !== "dumb";

function failedWrite(error: NodeJS.ErrnoException): void {
  if (error.code === "EPIPE") exitAs("SIGPIPE");
  warn(`The report could not be written: ${causeOf(error)}.`);
  process.exit(EXIT.usage);
}

/** Keeps stdout for the report: what a plugin or config prints goes to stderr. A closed pipe ends the run. */
export function claimStreams(): void {
  writeReport = process.stdout.write.bind(process.stdout);
  process.stdout.write = process.stderr.write.bind(process.stderr);
  process.stdout.on("error", failedWrite);
  process.stderr.on("error", () => {});
  process.once("exit", () => showStatus());
}
