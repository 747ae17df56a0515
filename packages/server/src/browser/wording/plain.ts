import { printable } from "@redact-audit/core/text/printable";
import { withoutSettings } from "@redact-audit/reporters/wording/plain";
import { HttpError } from "../../http/http-error.ts";
import { SERVER } from "../io/server-facts.ts";

export const titleOf = (id: string): string =>
  SERVER.detectors[id]?.title ?? id.replace(/^.*\//, "").replaceAll("-", " ");

export function plain(message: string): string {
  const words = withoutSettings(message, (id) =>
    Object.hasOwn(SERVER.detectors, id) ? titleOf(id) : undefined,
  )
    .replace(/the limit \w+ \([\d.]+\)/, "this server's limit")
    .replace(/\baudit the new file/, "check the new file");
  return printable(words) || "Ask the server's administrator about this.";
}

export const messageOf = (error: unknown): string =>
  error instanceof HttpError ? plain(error.message) : "Something went wrong in this page. Try again.";

/** Such as "1 file has" and "2 files have". */
export const verbFor = (count: number, one: string, many: string): string => (count === 1 ? one : many);
