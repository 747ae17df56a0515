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
