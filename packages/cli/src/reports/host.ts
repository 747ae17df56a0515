import { appendFileSync } from "node:fs";
import type { ReportHost } from "@redact-audit/reporters/host";
import type { Setup } from "@redact-audit/runtime/config/setup";
import { build } from "@redact-audit/runtime/files/build";
import { causeOf } from "@redact-audit/runtime/files/system-error";
import { inputPictures } from "@redact-audit/runtime/pictures/input-pictures";
import { warn } from "../terminal/streams.ts";
import { repositoryPath } from "./repository.ts";

/** Other commands in the same step may have written to the file too. */
function appendJobSummary(markdown: string): void {
  const { GITHUB_STEP_SUMMARY: file } = process.env;
  try {
    if (file) appendFileSync(file, `\n${markdown}`);
  } catch (error) {
    warn(`Could not write the job summary ${file}: ${causeOf(error)}.`);
  }
}

export function reportHost(setup: Setup, inputs: Iterable<string>): ReportHost {
  return { ...build, pictures: inputPictures(setup, inputs), repositoryPath, appendJobSummary };
}
