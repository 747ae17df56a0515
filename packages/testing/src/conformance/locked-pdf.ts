import { createCipheriv, createHash } from "node:crypto";
import { ObjectTable } from "../pdf-builder/object-table.ts";
import { COURIER } from "./pdf-fragments.ts";

const KEY = Buffer.alloc(32, 7);
const SALT = Buffer.alloc(8, 1);
const IV = Buffer.alloc(16);

const hash = (...parts: Buffer[]): Buffer => createHash("sha256").update(Buffer.concat(parts)).digest();
const hex = (bytes: Buffer): string => `<${bytes.toString("hex")}>`;

function encrypt(key: Buffer, data: Buffer, padded: boolean): Buffer {
  const cipher = createCipheriv("aes-256-cbc", key, IV).setAutoPadding(padded);
  return Buffer.concat([cipher.update(data), cipher.final()]);
}

/** A password's hash, and the file key encrypted with it. The owner's also depend on the user's hash. */
function lockWith(password: string, userHash = Buffer.alloc(0)): [Buffer<ArrayBuffer>, Buffer] {
  const digest = hash(Buffer.from(password), SALT, userHash);
  return [Buffer.concat([digest, SALT, SALT]), encrypt(digest, KEY, false)];
}

/**
 * A page that shows `text`, encrypted by revision 5 of the standard handler, the simplest with AES-256.
 * `xmp` is left unencrypted.
 */
export function lockedPdf(text: string, user: string, owner: string, xmp?: string): Uint8Array {
  const [userHash, userKey] = lockWith(user);
  const [ownerHash, ownerKey] = lockWith(owner, userHash);
  const flags = `\xfc\xff\xff\xff\xff\xff\xff\xff${xmp ? "F" : "T"}adb0000`;
  const permissions = encrypt(KEY, Buffer.from(flags, "latin1"), false);
  const objects = new ObjectTable();
  const handler = objects.add(
    "<< /Filter /Standard /V 5 /R 5 /Length 256 /P -4 /StmF /StdCF /StrF /StdCF /CF << /StdCF << /CFM /AESV3 /Length 32 >> >> " +
      `/EncryptMetadata ${!xmp} /U ${hex(userHash)} /UE ${hex(userKey)} /O ${hex(ownerHash)} /OE ${hex(ownerKey)} /Perms ${hex(permissions)} >>`,
  );
  const shown = Buffer.from(`BT /F 10 Tf 20 50 Td (${text}) Tj ET`);
  const content = objects.addStream("", Buffer.concat([IV, encrypt(KEY, shown, true)]));
  const tree = objects.add("null");
  const page = objects.add(
    `<< /Type /Page /Parent ${tree} /MediaBox [0 0 300 200] /Contents ${content} ${COURIER} >>`,
  );
  objects.set(tree, `<< /Type /Pages /Count 1 /Kids [${page}] >>`);
  const metadata = xmp ? `/Metadata ${objects.addStream("/Type /Metadata /Subtype /XML", xmp)}` : "";
  const catalog = objects.add(`<< /Type /Catalog /Pages ${tree} ${metadata} >>`);
  return objects.write(`/Root ${catalog} /Encrypt ${handler} /ID [${hex(IV)} ${hex(IV)}]`);
}
