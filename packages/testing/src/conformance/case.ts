import { glyphText } from "@redact-audit/analysis/text/characters";
import { formatOf } from "@redact-audit/backends";
import type { Backend, BackendDocument, BackendPage, OpenOptions } from "@redact-audit/core/model/backend";
import type { PageContent, Paint } from "@redact-audit/core/model/content";
import { DEFAULT_LIMITS } from "@redact-audit/core/model/limits";
import { withBothSpellings } from "@redact-audit/core/model/spellings";
import { withPage } from "@redact-audit/core/model/with-page";
import { buildPdf } from "../pdf-builder/build-pdf.ts";
import type { PageOptions } from "../pdf-builder/page-builder.ts";
import { same } from "./expect.ts";

/** One thing that every backend must do. If the backend fails, `run` rejects with the reason. */
export interface ConformanceCase {
  name: string;
  run(backend: Backend): Promise<void>;
}

export type Draw = Parameters<typeof buildPdf>[0];
type PageCheck = (page: BackendPage) => void | Promise<void>;
export type DocumentCheck = (document: BackendDocument) => Promise<void>;

/** Small, so that rendering is quick. A y in PDF coordinates is 200 minus the model's y. */
export const SIZE = { width: 300, height: 200 };

export async function withDocument<Result>(
  backend: Backend,
  bytes: Uint8Array,
  check: (document: BackendDocument) => Promise<Result>,
  options?: Partial<OpenOptions>,
): Promise<Result> {
  const document = await backend.open(bytes, {
    limits: DEFAULT_LIMITS,
    recognizes: (inner) => !!formatOf(inner),
    ...options,
  });
  try {
    const page = document.page.bind(document);
    document.page = async (number) => withBothSpellings(await page(number));
    return await check(document);
  } finally {
    await document.close();
  }
}

/** A case on a whole file, which is built only when the case runs. */
export const onDocument = (
  name: string,
  bytes: () => Uint8Array,
  check: DocumentCheck,
  options?: Partial<OpenOptions>,
): ConformanceCase => ({ name, run: (backend) => withDocument(backend, bytes(), check, options) });

/** A case on one valid page. The backend must report no problem. */
export function onPage(name: string, draw: Draw, check: PageCheck, options?: PageOptions): ConformanceCase {
  const bytes = (): Uint8Array => buildPdf(draw, { ...SIZE, ...options });
  return onDocument(name, bytes, (document) =>
    withPage(document, 1, async (page) => {
      await check(page);
      same([...document.problems, ...page.problems], [], "The problems");
    }),
  );
}

/** The first page's problems as JSON. Some appear only once the page is rendered. */
export const problemsAfterRender = (document: BackendDocument): Promise<string> =>
  withPage(document, 1, async (page) => {
    await page.render([{ bbox: [0, 0, SIZE.width, SIZE.height], scale: 1 }]);
    return JSON.stringify(page.problems);
  });

export const paintsOf = <Kind extends Paint["kind"]>(content: PageContent, kind: Kind) =>
  content.paints.filter((paint): paint is Paint & { kind: Kind } => paint.kind === kind);

/** The glyphs' text in paint order, of the paints that pass `filter`. */
export function textOf(
  content: PageContent,
  filter: (paint: Paint & { kind: "text" }) => boolean = () => true,
): string {
  return paintsOf(content, "text")
    .filter(filter)
    .flatMap(({ first, count }) =>
      Array.from({ length: count }, (_, at) => glyphText(content.glyphs, first + at)),
    )
    .join("");
}

/** Each glyph's `[x, y]`. */
export const originsOf = ({ glyphs }: PageContent): number[][] =>
  Array.from(glyphs.x, (x, id) => [x, glyphs.y[id]]);
