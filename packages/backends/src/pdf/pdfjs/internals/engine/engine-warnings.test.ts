import { DEFAULT_LIMITS } from "@redact-audit/core/model/limits";
import { expect, test } from "vitest";
import { WarningLog } from "./engine-warnings.ts";

test.each([
  ["Warning: OpenJPEG: Non conformant codestream TPsot==TNsot.\n", []],
  ["Warning: OpenJPEG: Stream too short\n", ["engine-warning"]],
])("%j gives the problems %j", (message, codes) => {
  const log = new WarningLog(DEFAULT_LIMITS);
  log.warn(message);
  expect(log.problems.map(({ code }) => code)).toEqual(codes);
});
