import type { Document } from "@redact-audit/core/api/document";
import type { Page } from "@redact-audit/core/api/page";
import type { Engines } from "@redact-audit/core/audit/plan";
import type { BackendDocument, BackendPage } from "@redact-audit/core/model/backend";
import { recover } from "../revisions/recover.ts";
import { PageView } from "./page-view.ts";

function once<T>(work: () => T): () => T {
  let result: T | undefined;
  return () => (result ??= work());
}

/** A backend's document as detectors see it. */
export function viewDocument(
  source: BackendDocument,
  engines: Pick<Engines, "ocr" | "shape" | "open">,
  redactedPages: readonly number[],
): Document {
  async function view<T>(number: number, page: BackendPage, use: (page: Page) => T | Promise<T>): Promise<T> {
    try {
      return await use(new PageView(number, page, engines));
    } finally {
      page.close();
    }
  }
  const pages: Pick<Document, "pageCount" | "redactedPages" | "withPage"> = {
    pageCount: source.pageCount,
    redactedPages,
    withPage: async (number, use) => view(number, await source.page(number), use),
  };
  const recovery = once(async () =>
    recover((await source.remnants?.()) ?? [], {
      ...pages,
      view,
      problems: source.problems,
      subsetFonts: async () => (await source.subsetFonts?.()) ?? [],
    }),
  );
  return {
    ...pages,
    metadata: () => source.metadata(),
    texts: once(async () => [...(await source.texts()), ...(await recovery()).texts]),
    losses: async () => (await recovery()).losses,
    attachments: async () => (await source.attachments?.()) ?? [],
    async withAttachment(attachment, use) {
      const file = await engines.open(await attachment.read());
      try {
        return await use(viewDocument(file, engines, []));
      } finally {
        await file.close();
      }
    },
  };
}
