import { type Box, height, shareIn, width } from "@redact-audit/core/geometry/box";
import { BoxIndex } from "@redact-audit/core/geometry/box-index";
import { type Matrix, multiply, transformBox } from "@redact-audit/core/geometry/matrix";
import { boundsOf, isUprightRectangle } from "@redact-audit/core/geometry/outline";
import type { Dropped, Mended, PageEdit } from "@redact-audit/core/mend/edits";
import { inverse } from "@redact-audit/core/mend/outlines";
import type { Pixels } from "@redact-audit/core/model/pixels";
import type { PDFDocument, PDFObject, PDFPage } from "mupdf";
import { appearanceOf, dropAnnotation, rectOf, setAppearance, strikeAnnotation } from "./annotations.ts";
import { ContentEditor, editForm, type PageWork } from "./content.ts";
import { FontMetrics } from "./fonts.ts";
import { GlyphOrders } from "./glyph-orders.ts";
import { blankImage } from "./images.ts";
import { forgetStructure } from "./marked-content.ts";
import { addContent, contentOf, valuesOf } from "./objects.ts";
import { write } from "./syntax.ts";
import { firstState } from "./text.ts";

type Aftermath = Omit<Mended, "bytes">;

/** A link goes when this share of it lies in an area: its address may well spell what was there. */
const MOSTLY = 0.5;

const INDIRECT = "A picture under a bar is painted through a pattern or a mask, which cannot be edited.";
const UNEDITABLE = "The page's content could not be edited.";

function drawBars(bars: readonly number[][], toPage: Matrix): string {
  const paths = bars.map((points) => {
    const bbox = boundsOf([points]);
    if (isUprightRectangle(points)) return `${write("re", bbox[0], bbox[1], width(bbox), height(bbox))} f`;
    const corners = points.flatMap((x, at) => (at % 2 ? [] : write(at === 0 ? "m" : "l", x, points[at + 1])));
    return `${corners.join(" ")} h f`;
  });
  return bars.length > 0 ? `/Artifact BMC q ${write("cm", ...toPage)} 0 g\n${paths.join("\n")}\nQ EMC\n` : "";
}

/** Carries out the edits of a document's pages. */
export class PageMender {
  readonly #document: PDFDocument;
  readonly #fonts = new Map<string, FontMetrics>();
  readonly #pictures = new Map<number, number[][]>();
  readonly #markedIds = new Map<number, Set<number>>();
  readonly #aftermath: Aftermath = { removedArt: new Map(), obstructed: new Map() };

  constructor(document: PDFDocument) {
    this.#document = document;
  }

  mend(edit: PageEdit): void {
    const page = this.#document.loadPage(edit.page - 1);
    // In the order of the page model's annotations.
    const annotations = [...page.getAnnotations(), ...page.getWidgets()];
    const objects = annotations.map((annotation) => annotation.getObject());
    try {
      if (edit.raster) this.#replace(page, edit.raster);
      else this.#edit(page, objects, edit);
    } catch {
      this.#aftermath.obstructed.set(edit.page, UNEDITABLE);
    } finally {
      for (const held of [...annotations, page]) held.destroy();
    }
  }

  /** Does what is shared between pages, once for all. */
  finish(onPicture: () => void): Aftermath {
    const document = this.#document;
    for (const [number, outlines] of this.#pictures) {
      blankImage(document, document.newIndirect(number), outlines, true);
      onPicture();
    }
    forgetStructure(document, this.#markedIds);
    return this.#aftermath;
  }

  #edit(page: PDFPage, annotations: PDFObject[], edit: PageEdit): void {
    const document = this.#document;
    const object = page.getObject();
    const ctm = page.getTransform();
    const work = this.#workOn(page, edit);
    const editor = new ContentEditor(work, object.getInheritable("Resources"), firstState(ctm));
    let content = editor.edit(contentOf(object.get("Contents")));
    for (const [index, secrets] of edit.struck) {
      this.#editLook(annotations[index], { ...work, areas: new BoxIndex([]) }, editor.resources);
      strikeAnnotation(document, annotations[index], secrets);
    }
    const looks = (where: Dropped["look"]): string[] =>
      edit.dropped.flatMap(({ index, look }) => {
        const appearance = look === where && appearanceOf(annotations[index]);
        if (!appearance) return [];
        const { form, matrix } = appearance;
        form.put("Subtype", document.newName("Form"));
        const state = firstState(multiply(matrix, ctm));
        const edited = where === "in the page" ? editForm(work, form, editor.resources, state) : undefined;
        return `q ${write("cm", ...matrix)} ${editor.paint(edited ?? form)} Q\n`;
      });
    content += [
      ...looks("in the page"),
      ...looks("under the bars"),
      drawBars(edit.bars, inverse(ctm)),
      ...looks("over the bars"),
    ].join("");
    for (const { index } of edit.dropped) dropAnnotation(document, object, annotations[index]);
    for (const link of valuesOf(object.get("Annots"))) {
      if (link.get("Subtype").asName() !== "Link") continue;
      const bbox = transformBox(rectOf(link.get("Rect")), ctm);
      if (work.areas.near(bbox).some((area) => !area.only && shareIn(bbox, area.bbox) >= MOSTLY))
        dropAnnotation(document, object, link);
    }
    object.put("Contents", addContent(document, content));
    if (!editor.resources.isNull()) object.put("Resources", editor.resources);
    if (work.markedIds.size > 0) this.#markedIds.set(object.asIndirect(), work.markedIds);
  }

  #editLook(annotation: PDFObject, work: PageWork, resources: PDFObject): void {
    const look = appearanceOf(annotation);
    const state = look && firstState(multiply(look.matrix, work.page.getTransform()));
    const edited = state && editForm(work, look.form, resources, state);
    if (edited) setAppearance(this.#document, annotation, edited);
    // It may hold the secret where no page shows it, and a viewer can draw it again from the value.
    else if (/^(?:Widget|FreeText)$/.test(annotation.get("Subtype").asName())) annotation.delete("AP");
  }

  #workOn(page: PDFPage, edit: PageEdit): PageWork {
    const removedArt: Box[] = [];
    this.#aftermath.removedArt.set(edit.page, removedArt);
    return {
      document: this.#document,
      page,
      orders: new GlyphOrders(edit.glyphs.values()),
      areas: new BoxIndex(edit.areas),
      metricsOf: (font) => {
        const key = font.toString();
        const metrics = this.#fonts.get(key) ?? new FontMetrics(this.#document, font);
        this.#fonts.set(key, metrics);
        return metrics;
      },
      open: new Set(),
      removedArt,
      markedIds: new Set(),
      pictures: this.#pictures,
      onObstacle: () => this.#aftermath.obstructed.set(edit.page, INDIRECT),
    };
  }

  #replace(page: PDFPage, { bbox, width, height, data }: Pixels): void {
    const document = this.#document;
    const object = page.getObject();
    const entries = {
      Subtype: "Image",
      ColorSpace: "DeviceRGB",
      BitsPerComponent: 8,
      Width: width,
      Height: height,
    };
    const placed: Matrix = [bbox[2] - bbox[0], 0, 0, bbox[1] - bbox[3], bbox[0], bbox[3]];
    const matrix = multiply(placed, inverse(page.getTransform()));
    for (const annotation of valuesOf(object.get("Annots"))) dropAnnotation(document, object, annotation);
    object.put("Resources", { XObject: { Page: document.addStream(data, entries) } });
    object.put("Contents", addContent(document, `q ${write("cm", ...matrix)} /Page Do Q`));
  }
}
