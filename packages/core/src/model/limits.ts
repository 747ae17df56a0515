import type { Problem } from "./finding.ts";

/** What one file may cost. Past a limit the file is incomplete, and the report names the limit. */
export interface Limits {
  /** The size of a file or download, in megabytes. */
  fileMegabytes: number;
  pages: number;
  pageSeconds: number;
  fileSeconds: number;
  /** The memory of one worker, in megabytes. */
  workerMegabytes: number;
  /** The pixels of one image, in millions. */
  imageMegapixels: number;
  /** What one stream may decompress to, in megabytes. */
  inflatedMegabytes: number;
  /** How deep forms may lie within forms. */
  formDepth: number;
  /** How many forms one form may run, counting each time that they run others. */
  nestedForms: number;
  /** How deep attachments may lie within attachments. */
  attachmentDepth: number;
  /** How many files an archive may hold, counting those of the archives in it. */
  archiveEntries: number;
}

export const MEGABYTE = 2 ** 20;

export const DEFAULT_LIMITS: Limits = {
  fileMegabytes: 1024,
  pages: 100_000,
  pageSeconds: 60,
  fileSeconds: 3600,
  workerMegabytes: 1536,
  imageMegapixels: 250,
  inflatedMegabytes: 256,
  formDepth: 32,
  nestedForms: 500_000,
  attachmentDepth: 16,
  archiveEntries: 100_000,
};

/** What to report when a file passes a limit. */
export const pastLimit = (name: keyof Limits, limits: Limits, what: string): Problem => ({
  code: `limit-${name.replace(/[A-Z]/g, (capital) => `-${capital.toLowerCase()}`)}`,
  reason: `${what} is over the limit ${name} (${limits[name]}). If you trust the file, raise limits.${name}.`,
});
