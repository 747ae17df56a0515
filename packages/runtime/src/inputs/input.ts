import type { Limits } from "@redact-audit/analysis/plugin";

/** Something to audit. `path` is what reports call it. */
export type Input =
  /** A local file, which a worker reads for itself. `file` is absolute. */
  | { path: string; file: string; stagedAs?: undefined }
  /**
   * Bytes from anywhere else. `read` rejects with an `UnreadableError`. `url` is set for a download,
   * and `stagedAs` to the absolute path of a file that is read from git's index.
   */
  | {
      path: string;
      file?: undefined;
      url?: string;
      stagedAs?: string;
      read(limits: Limits): Promise<Uint8Array>;
    };

export const bytesInput = (path: string, bytes: Uint8Array): Input => ({ path, read: async () => bytes });
