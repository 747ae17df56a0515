import { createHash } from "node:crypto";

/** The digest by which a file or an attachment is known, in hex. */
export const sha256Of = (data: string | Uint8Array): string =>
  createHash("sha256").update(data).digest("hex");
