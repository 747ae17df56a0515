import type { ReportContext, ReportWriter } from "@redact-audit/core/api/reporter";
import type { HtmlHost } from "./html/report.ts";

/** What the built-in reporters need from the program that runs them. They open no files themselves. */
export interface ReportHost extends HtmlHost {
  /** A file's path from the top of its repository, as GitHub knows it. */
  repositoryPath(path: string): string;
  /** Adds Markdown to the CI job's summary page, if there is one. */
  appendJobSummary(markdown: string): void;
}

/** A streaming reporter that is also given the host. Plugins are not. */
export interface HostedReporter {
  stream(context: ReportContext, host: ReportHost): ReportWriter;
}
