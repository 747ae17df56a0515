import type { Document } from "../api/document.ts";
import type { BackendDocument } from "../model/backend.ts";
import { PageView } from "./page-view.ts";
import type { Engines } from "./plan.ts";

/** A backend's document as detectors see it. */
export function viewDocument(
  source: BackendDocument,
  engines: Engines,
  redactedPages: readonly number[],
): Document {
  return {
    pageCount: source.pageCount,
    redactedPages,
    metadata: () => source.metadata(),
    texts: () => source.texts(),
    async withPage(number, use) {
      const page = await source.page(number);
      try {
        return await use(new PageView(number, page, engines));
      } finally {
        page.close();
      }
    },
  };
}
