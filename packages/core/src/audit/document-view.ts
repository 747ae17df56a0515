import type { Document } from "../api/document.ts";
import type { Page } from "../api/page.ts";
import type { BackendDocument, BackendPage } from "../model/backend.ts";
import { recover } from "../residue/recover.ts";
import { PageView } from "./page-view.ts";
import type { Engines } from "./plan.ts";

function once<T>(work: () => T): () => T {
  let result: T | undefined;
  return () => (result ??= work());
}

/** A backend's document as detectors see it. */
export function viewDocument(
  source: BackendDocument,
  engines: Engines,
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
    recover((await source.remnants?.()) ?? [], { ...pages, view, problems: source.problems }),
  );
  return {
    ...pages,
    metadata: () => source.metadata(),
    texts: once(async () => [...(await source.texts()), ...(await recovery()).texts]),
    losses: async () => (await recovery()).losses,
    attachments: async () => (await source.attachments?.()) ?? [],
  };
}
