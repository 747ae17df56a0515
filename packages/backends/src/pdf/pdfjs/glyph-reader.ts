import type { OpenOptions } from "@redact-audit/core/model/backend";
import type { GlyphTable } from "@redact-audit/core/model/content";
import { WarningLog } from "./internals/engine/engine-warnings.ts";
import { withLock } from "./internals/engine/mutex.ts";
import { PdfFile } from "./internals/file/file.ts";
import { readPage } from "./internals/page/page.ts";

export interface GlyphReader {
  glyphsOf(page: number): Promise<GlyphTable>;
  close(): Promise<void>;
}

/** Opens a file to read its glyphs and nothing else. It makes no copy, so pdf.js may change `buffer`. */
export async function openGlyphReader(buffer: ArrayBuffer, options: OpenOptions): Promise<GlyphReader> {
  const { limits, password } = options;
  const warnings = new WarningLog(limits);
  const file = await withLock(warnings, async () => new PdfFile(new Uint8Array(buffer), password));
  return {
    async glyphsOf(number) {
      const page = await readPage(
        () => file,
        ({ pages }) => pages[number - 1],
        limits,
        { withoutPaths: true },
      );
      page.close();
      return page.content.glyphs;
    },
    close: () => withLock(warnings, () => file.document.cleanup()),
  };
}
