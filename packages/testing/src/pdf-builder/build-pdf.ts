import { ObjectTable } from "./object-table.ts";
import { PageBuilder, type PageOptions } from "./page-builder.ts";

/** The rest of a test PDF, besides its first page. */
export interface PdfBuilder {
  addPage(options?: PageOptions): PageBuilder;
  objects: ObjectTable;
  /** More entries for the catalog, such as `/Outlines 7 0 R`. */
  catalog: string[];
  /** More entries for the trailer, such as `/Info 8 0 R`. */
  trailer: string[];
}

/** Builds a small PDF in code, so that a test needs no binary fixture. `options` are the first page's. */
export function buildPdf(
  draw: (page: PageBuilder, pdf: PdfBuilder) => void,
  options?: PageOptions,
): Uint8Array {
  const objects = new ObjectTable();
  const tree = objects.add("null");
  const pages: PageBuilder[] = [];
  const pdf: PdfBuilder = {
    objects,
    catalog: [],
    trailer: [],
    addPage(pageOptions = {}) {
      const page = new PageBuilder(objects, pageOptions);
      pages.push(page);
      return page;
    },
  };
  draw(pdf.addPage(options), pdf);
  for (const page of pages) page.finish(tree);
  objects.set(
    tree,
    `<< /Type /Pages /Count ${pages.length} /Kids [${pages.map((page) => page.ref).join(" ")}] >>`,
  );
  const catalog = objects.add(`<< /Type /Catalog /Pages ${tree} ${pdf.catalog.join(" ")} >>`);
  return objects.write(`/Root ${catalog} ${pdf.trailer.join(" ")}`);
}
