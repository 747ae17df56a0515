import type { BackendDocument, BackendPage, OpenOptions } from "@redact-audit/core/model/backend";
import { UnreadableError } from "@redact-audit/core/model/unreadable";
import { Assets } from "./assets.ts";
import { BROKEN_OBJECT, Complaints, WRONG_OFFSET } from "./complaints.ts";
import { display } from "./engine.ts";
import { openPdf } from "./open-pdf.ts";
import { readPage, type Source } from "./page.ts";
import { storesOf } from "./stores.ts";
import { inTurn } from "./turns.ts";

/** pdf.js keeps every font that it has loaded, and a merged file has new ones on every page. */
const PAGES_BETWEEN_CLEANUPS = 100;

async function openSource(bytes: Uint8Array, password: string | undefined, repair: boolean): Promise<Source> {
  const document = await openPdf(bytes, password, repair);
  const layers = new display.OptionalContentConfig(document.catalog.optionalContentConfig);
  return { document, layers, assets: new Assets() };
}

export async function openDocument(bytes: Uint8Array, options: OpenOptions): Promise<BackendDocument> {
  const { password, limits } = options;
  const whole = new Complaints(limits);
  let source = await inTurn(whole, () => openSource(bytes, password, false));
  let isRepaired = false;
  let pagesRead = 0;

  /** pdf.js repairs the cross-reference table only for the sake of the first and last pages. */
  async function repair(): Promise<void> {
    isRepaired = true;
    const repaired = await inTurn(whole, () => openSource(bytes, password, true)).catch(() => undefined);
    if (repaired?.document.numPages === source.document.numPages) source = repaired;
  }

  async function page(number: number): Promise<BackendPage> {
    const complaints = new Complaints(limits);
    const read = await inTurn(complaints, async () => {
      if (++pagesRead % PAGES_BETWEEN_CLEANUPS === 0) await source.document.cleanup();
      return readPage(source, number, complaints);
    }).catch((error) => complaints.hear(String(error)));
    if (!isRepaired && complaints.heard(WRONG_OFFSET)) return repair().then(() => page(number));
    if (!read) throw new UnreadableError(complaints.problems[0] ?? BROKEN_OBJECT);
    return read;
  }

  return {
    pageCount: source.document.numPages,
    problems: whole.problems,
    page,
    metadata: () => inTurn(whole, () => storesOf(source.document).metadata()),
    texts: () => inTurn(whole, () => storesOf(source.document).texts()),
    close: () => inTurn(whole, () => source.document.cleanup()),
  };
}
