import { type Problem, problemOf } from "./finding.ts";

/**
 * Something could not be read. The message goes into the report as it is, so it names the cause and
 * the way out, and never quotes the document. Any other error's message is withheld.
 */
export class UnreadableError extends Error {
  override name = "UnreadableError";
  readonly code: string;

  constructor(problem: Problem | string = "", options?: ErrorOptions) {
    super(problemOf(problem).reason, options);
    this.code = problemOf(problem).code;
  }
}
