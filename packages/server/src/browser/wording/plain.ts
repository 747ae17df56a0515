// The server's messages are also written for the command line. The page shows no flags, settings or ids.
import { printable } from "@redact-audit/core/text/printable";
import { HttpError } from "../../http/http-error.ts";
import { SERVER } from "../io/server-facts.ts";

const FOR_OPERATORS = /(^|\s)--[a-z]|`|\blimits\.|\bconfig\b|\bthe field "/i;
const DETECTOR_ID = /(\b(?:detector|fail) |^(?=\S+: ))([\w/-]+)(: )?/g;

export const titleOf = (id: string): string =>
  SERVER.detectors[id]?.title ?? id.replace(/^.*\//, "").replaceAll("-", " ");

function withoutId(whole: string, before: string, id: string, colon = ""): string {
  if (!Object.hasOwn(SERVER.detectors, id)) return whole;
  return before && `${before === "fail " ? "fail the check" : "check"} "${titleOf(id)}"${colon}`;
}

export function plain(message: string): string {
  const sentences = message.split(/(?<=\.)\s+/).filter((sentence) => !FOR_OPERATORS.test(sentence));
  const words = sentences
    .join(" ")
    .replace(/the limit \w+ \([\d.]+\)/, "this server's limit")
    .replace(DETECTOR_ID, withoutId)
    .replace(/\baudit the new file/, "check the new file");
  return printable(words) || "Ask the server's administrator about this.";
}

export const messageOf = (error: unknown): string =>
  error instanceof HttpError ? plain(error.message) : "Something went wrong in this page. Try again.";

/** Such as "1 file has" and "2 files have". */
export const verbFor = (count: number, one: string, many: string): string => (count === 1 ? one : many);
