import type { FileResult } from "@redact-audit/core/model/report";
import type { PictureSource } from "@redact-audit/reporters/html/picture";
import type { Secrets } from "../jobs/picture/find-secrets.ts";
import { type AuditedFile, PageRenderer, whyNoPicture } from "./page-renderer.ts";

/**
 * The pictures of one report. `find` gives a result's file, or undefined if it is gone. The words to blank stay in
 * here, so the reporter cannot write them.
 */
export function reportPictures(
  find: (result: FileResult) => Promise<AuditedFile | undefined>,
): PictureSource {
  const everywhere = { words: new Set<string>(), names: new Set<string>() };
  const learned = new Map<FileResult, Pick<Secrets, "boxes" | "texts"> | { missing: string }>();
  return {
    async learnSecrets(result) {
      const { sha256, findings } = result;
      const file = await find(result);
      if (!file || !sha256) return false;
      const { pool, ...job } = file;
      const listed = findings.map(({ page, fingerprint }) => ({ page, fingerprint }));
      try {
        const { words, names, ...own } = await pool.run("secrets", { ...job, args: { sha256, listed } });
        for (const word of words) everywhere.words.add(word);
        for (const name of names) everywhere.names.add(name);
        learned.set(result, own);
        return true;
      } catch (failure) {
        learned.set(result, { missing: whyNoPicture(failure) });
        return false;
      }
    },
    async open(result, { masked }) {
      const own = learned.get(result);
      if (masked && !own) return undefined;
      if (own && "missing" in own) return async () => own;
      const file = await find(result);
      const secrets = own && { ...own, ...everywhere };
      return file && new PageRenderer(file, { sha256: result.sha256, secrets, compact: true }).render;
    },
  };
}
