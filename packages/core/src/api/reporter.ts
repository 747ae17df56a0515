import type { FailOn } from "../config/config.ts";
import type { FileResult, Report, Totals } from "../model/report.ts";
import type { DetectorMeta } from "./detector.ts";

export interface ReportContext {
  /** Whether findings carry their `text`. */
  readonly reveal: boolean;
  /** Whether the user asked for details, such as each finding's code. */
  readonly verbose?: boolean;
  /** Whether the report goes to a terminal that takes color. */
  readonly color?: boolean;
  /** The same as `color`. */
  readonly colour: boolean;
  /** The width of the terminal, and infinite for any other output. */
  readonly columns: number;
  /** The least severity that fails the gate. */
  readonly failOn: FailOn;
  /** Every known detector, by the id that findings give. */
  readonly detectors: ReadonlyMap<string, Omit<DetectorMeta, "id" | "options">>;
  /** Tells the user, on stderr, of something that the format cannot hold. */
  warn(message: string): void;
}

/** Each step gives the next piece of the report's text. */
export interface ReportWriter {
  start?(): string | Promise<string>;
  /** Called for each file, in the report's order. */
  file?(file: FileResult): string | Promise<string>;
  end?(totals: Totals): string | Promise<string>;
}

/** A format that is written as the run goes, so that no run is too large for it. */
export interface StreamingReporter {
  stream(context: ReportContext): ReportWriter;
}

/** An output format: at its simplest, a function from the report to text. Findings come masked. */
export type Reporter =
  ((report: Report, context: ReportContext) => string | Promise<string>) | StreamingReporter;
