// Unpacks a ZIP of documents. It runs in a worker and in the server's page.
import { BlobReader, BlobWriter, configure, ZipReader } from "@zip.js/zip.js/lib/zip-core-custom.js";

const MOST_ENTRIES = 10_000;

// The page's policy allows no workers.
configure({ useWebWorkers: false });

export interface ZipMember<Content = Blob> {
  name: string;
  content: Content | "encrypted" | "too-large";
}

/** In bytes, once unpacked. */
export interface UnzipLimits {
  each: number;
  total: number;
}

/** The files in a ZIP. There are none if it is damaged or holds too much, and it is then checked as one file. */
export async function unzip(zip: Blob, most: UnzipLimits): Promise<ZipMember[]> {
  try {
    const entries = await new ZipReader(new BlobReader(zip), { checkCrc32: true }).getEntries();
    const bytes = entries.reduce((sum, { uncompressedSize }) => sum + uncompressedSize, 0);
    if (entries.length > MOST_ENTRIES || bytes > most.total) return [];
    const members: ZipMember[] = [];
    for (const entry of entries) {
      if (entry.directory) continue;
      const problem = entry.encrypted ? "encrypted" : entry.uncompressedSize > most.each && "too-large";
      members.push({ name: entry.filename, content: problem || (await entry.getData(new BlobWriter())) });
    }
    return members;
  } catch {
    return [];
  }
}
