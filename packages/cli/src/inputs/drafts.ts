// An output is written under another name and then renamed, so that it appears whole or not at all.
import { randomUUID } from "node:crypto";
import path from "node:path";

const PREFIX = ".redact-audit-";
const SUFFIX = ".tmp";

export const PERMISSION_BITS = 0o777;

export const draftBeside = (target: string): string =>
  path.join(path.dirname(target), PREFIX + randomUUID() + SUFFIX);

/** A draft may lie in a folder that is being audited, and is no input. */
export const isDraft = (name: string): boolean => name.startsWith(PREFIX) && name.endsWith(SUFFIX);
