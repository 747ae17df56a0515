/** A request that the server will not or cannot do. Its message goes to the client, and quotes no upload. */
export class Refusal extends Error {
  override name = "Refusal";
  readonly status: number;
  /** The field that would get past it. */
  readonly remedy: "force" | "rasterize" | undefined;

  constructor(status: number, message: string, remedy?: Refusal["remedy"]) {
    super(message);
    this.status = status;
    this.remedy = remedy;
  }
}

/** A reason is worded for the command, whose flags are a client's fields. */
export const inFieldTerms = (reason: string): string =>
  reason.replace("with --password", 'in the field "password"').replace(/^--pages\b/, 'The field "pages"');
