import { readFileSync } from "node:fs";
import path from "node:path";
import { UnreadableError } from "@redact-audit/core/model/unreadable";

/** An engine's private API can change in any release, and misreading it could call a leaking file clean. */
export function checkEngineVersion(packageFolder: string, expected: string): void {
  const { name, version } = JSON.parse(readFileSync(path.join(packageFolder, "package.json"), "utf8"));
  if (version === expected) return;
  const reason = `redact-audit needs ${name} ${expected}, but ${version} is installed. Remove any override of that package, and reinstall.`;
  throw new UnreadableError({ code: "wrong-engine-version", reason });
}
