import { createCipheriv, createDecipheriv, randomBytes } from "node:crypto";
import { HttpError } from "./http-error.ts";

const VERSION = "v1.";
const CIPHER = "aes-256-gcm";
const [KEY_BYTES, NONCE_BYTES, TAG_BYTES] = [32, 12, 16];
/** Text is padded to a multiple of this many bytes, so that its length does not give away a name's. */
const PADDING = 256;

/** Encrypts what a client must hold for the server and may not read. The key never leaves this process. */
export class Sealer<Value> {
  readonly #key = randomBytes(KEY_BYTES);

  seal(value: Value): string {
    const json = Buffer.from(JSON.stringify(value));
    const padded = Buffer.alloc(Math.ceil(json.length / PADDING) * PADDING, " ");
    json.copy(padded);
    const nonce = randomBytes(NONCE_BYTES);
    const cipher = createCipheriv(CIPHER, this.#key, nonce);
    const body = Buffer.concat([cipher.update(padded), cipher.final()]);
    return VERSION + Buffer.concat([nonce, cipher.getAuthTag(), body]).toString("base64url");
  }

  open(sealed: string): Value {
    try {
      const bytes = Buffer.from(sealed.slice(VERSION.length), "base64url");
      const decipher = createDecipheriv(CIPHER, this.#key, bytes.subarray(0, NONCE_BYTES), {
        authTagLength: TAG_BYTES,
      });
      decipher.setAuthTag(bytes.subarray(NONCE_BYTES, NONCE_BYTES + TAG_BYTES));
      return JSON.parse(
        Buffer.concat([
          decipher.update(bytes.subarray(NONCE_BYTES + TAG_BYTES)),
          decipher.final(),
        ]).toString(),
      );
    } catch {
      throw new HttpError(
        410,
        "A value from the learn or sketch route is damaged, or the server has restarted since. Call that route again.",
        "learned",
      );
    }
  }
}
