// A URL's credentials and signed query are passwords, so they pass through Redis only encrypted.
import { createCipheriv, createDecipheriv, createHmac, scryptSync } from "node:crypto";

export const KEY_VARIABLE = "REDACT_AUDIT_QUEUE_KEY";

const CIPHER = "aes-256-gcm";
const KEY_BYTES = 32;
const NONCE_BYTES = 12;
const TAG_BYTES = 16;

/** The run's keys, for the cipher and for its nonces, if this machine has the shared secret. */
export function keyOf(run: string): Buffer | undefined {
  const secret = process.env[KEY_VARIABLE];
  return secret ? scryptSync(secret, `url ${run}`, 2 * KEY_BYTES) : undefined;
}

export function holdsSecret(text: string): boolean {
  const { username, password, search, hash } = new URL(text);
  return username + password + search + hash !== "";
}

/** The nonce comes from the URL, so that a resumed run creates the same task. */
export function sealUrl(url: string, key: Buffer): string {
  const nonce = createHmac("sha256", key.subarray(KEY_BYTES)).update(url).digest().subarray(0, NONCE_BYTES);
  const cipher = createCipheriv(CIPHER, key.subarray(0, KEY_BYTES), nonce);
  return Buffer.concat([nonce, cipher.update(url), cipher.final(), cipher.getAuthTag()]).toString("base64");
}

/** Returns undefined if the key is wrong. */
export function unsealUrl(sealed: string, key: Buffer): string | undefined {
  const bytes = Buffer.from(sealed, "base64");
  try {
    const cipher = createDecipheriv(CIPHER, key.subarray(0, KEY_BYTES), bytes.subarray(0, NONCE_BYTES));
    cipher.setAuthTag(bytes.subarray(-TAG_BYTES));
    return Buffer.concat([cipher.update(bytes.subarray(NONCE_BYTES, -TAG_BYTES)), cipher.final()]).toString();
  } catch {
    return undefined;
  }
}
