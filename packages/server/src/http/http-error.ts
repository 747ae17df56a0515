import { MEGABYTE } from "@redact-audit/core/model/limits";

/** A failed request. Its message is shown to the client, and never quotes an upload. */
export class HttpError extends Error {
  override name = "HttpError";
  readonly status: number;
  /** A field that the client can set to make the request succeed. */
  readonly remedy: "force" | "rasterize" | "learned" | undefined;

  constructor(status: number, message: string, remedy?: HttpError["remedy"]) {
    super(message);
    this.status = status;
    this.remedy = remedy;
  }
}

export const tooLarge = (mostBytes: number): HttpError =>
  new HttpError(413, `The file is over this server's limit of ${+(mostBytes / MEGABYTE).toFixed(3)} MB.`);

/** Messages name the command's flags. A client has form fields instead. */
export const inFieldTerms = (message: string): string =>
  message.replace(/--(password|pages)\b/g, (_, name, at) => `${at === 0 ? "The" : "the"} field "${name}"`);
