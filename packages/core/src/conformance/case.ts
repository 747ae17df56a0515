import type { Backend, BackendDocument, BackendPage, OpenOptions } from "../model/backend.ts";
import type { PageContent, Paint } from "../model/content.ts";
import { DEFAULT_LIMITS } from "../model/limits.ts";
import { withPage } from "../model/with-page.ts";
import { buildPdf } from "../testing/build-pdf.ts";
import type { PageOptions } from "../testing/page-builder.ts";
import { glyphText } from "../text/characters.ts";
import { same } from "./expect.ts";

/** One thing that every backend must do. `run` rejects, saying what was wrong, if this one does not. */
export interface ConformanceCase {
  name: string;
  run(backend: Backend): Promise<void>;
}

export type Draw = Parameters<typeof buildPdf>[0];
type Check = (page: BackendPage) => void | Promise<void>;

/** Small, so that pictures are quick. PDF's own y is 200 less the model's. */
export const SIZE = { width: 300, height: 200 };

export async function withDocument(
  backend: Backend,
  bytes: Uint8Array,
  check: (document: BackendDocument) => Promise<void>,
  options?: Partial<OpenOptions>,
): Promise<void> {
  const document = await backend.open(bytes, { limits: DEFAULT_LIMITS, ...options });
  try {
    await check(document);
  } finally {
    await document.close();
  }
}

/** A case on one sound page, of which nothing may be reported as lost. */
export function onPage(name: string, draw: Draw, check: Check, options?: PageOptions): ConformanceCase {
  return {
    name,
    run: (backend) =>
      withDocument(backend, buildPdf(draw, { ...SIZE, ...options }), (document) =>
        withPage(document, 1, async (page) => {
          await check(page);
          same([...document.problems, ...page.problems], [], "The problems");
        }),
      ),
  };
}

/** A copy of a file with its text changed. */
export const edited = (bytes: Uint8Array, edit: (file: string) => string): Uint8Array =>
  Buffer.from(edit(Buffer.from(bytes).toString("latin1")), "latin1");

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
