import { type Box, shareIn } from "@redact-audit/core/geometry/box";
import { BoxIndex } from "@redact-audit/core/geometry/box-index";
import { type Matrix, multiply, transformBox } from "@redact-audit/core/geometry/matrix";
import type { PDFDocument, PDFObject, PDFPage } from "mupdf";
import type { AppliedEdit, PageEdit, Raster, RemovedAnnotation } from "../../model/edits.ts";
import { inverse } from "../../model/outlines.ts";
import {
  appearanceOf,
  dropAnnotations,
  isDrawnFromValue,
  rectOf,
  redactAnnotation,
  setAppearance,
  storeAppearance,
} from "./annotations.ts";
import { labelFontOf, PageBars } from "./bars.ts";
import { ContentEditor, editForm, type PageEditState } from "./content-editor.ts";
import { write } from "./content-writer.ts";
import { FontMetrics } from "./fonts.ts";
import { GlyphMatcher } from "./glyph-matcher.ts";
import { ImageCopies } from "./image-copies.ts";
import { blankImage, type Erasure } from "./images.ts";
import { removeStructureAlternateText } from "./marked-content.ts";
import { addContent, contentOf, isOutOfMemory, numbersOf, valuesOf } from "./objects.ts";
import type { FontLosses } from "./subset-fonts.ts";
import { initialState } from "./text-editor.ts";

type SideEffects = Omit<AppliedEdit, "bytes">;

/** A link is deleted when this share of it is in an area, because its address may contain the text. */
const MOSTLY = 0.5;

const INDIRECT = {
  code: "image-not-editable",
  reason: "An image under a bar is stored in a way that cannot be edited (as a pattern or a mask).",
};
const UNEDITABLE = { code: "page-not-editable", reason: "The page's content could not be edited." };

/** Applies edits to a document's pages. */
export class PageEditor {
  readonly #document: PDFDocument;
  readonly #sanitizes: boolean;
  readonly #fonts = new Map<string, FontMetrics>();
  readonly #fontLosses = { pages: new Map<string, Set<number>>(), isWholesale: false };
  readonly #images = new Map<number, Erasure[]>();
  readonly #imageCopies: ImageCopies;
  readonly #markedIds = new Map<number, Set<number>>();
  readonly #sideEffects: SideEffects = {
    removedPaths: new Map(),
    editFailures: new Map(),
    unlabeled: [],
    droppedAnnotations: [],
  };

  constructor(document: PDFDocument, sanitizes = false) {
    this.#sanitizes = sanitizes;
    this.#document = document;
    this.#imageCopies = new ImageCopies(document);
  }

  apply(edit: PageEdit): void {
    const page = this.#document.loadPage(edit.page - 1);
    // In the order of the page model's annotations.
    const annotations = [...page.getAnnotations(), ...page.getWidgets()];
    const objects = annotations.map((annotation) => annotation.getObject());
    page
      .getObject()
      .get("Annots")
      .forEach((entry) => {
        const isLink = entry.isDictionary() && entry.get("Subtype").asName() === "Link";
        if (isLink && !entry.get("AP", "N").isNull()) objects.push(entry);
      });
    try {
      const bars = new PageBars(edit, objects);
      for (const _ of bars.unprinted) this.#sideEffects.unlabeled.push(edit.page);
      if (edit.raster) this.#replace(page, edit.raster, bars);
      else this.#edit(page, objects, edit, bars);
      this.#noteFontLosses(edit);
    } catch (error) {
      if (isOutOfMemory(error)) throw error;
      this.#sideEffects.editFailures.set(edit.page, UNEDITABLE);
    } finally {
      for (const item of [...annotations, page]) item.destroy();
    }
  }

  /** Edits the images and structure that pages share. Call it once, after the pages. */
  finish(onImage: () => void): SideEffects {
    const document = this.#document;
    for (const [number, outlines] of this.#images) {
      blankImage(document, document.newIndirect(number), outlines, true);
      onImage();
    }
    removeStructureAlternateText(document, this.#markedIds);
    return this.#sideEffects;
  }

  get fontLosses(): FontLosses {
    return this.#fontLosses;
  }

  #noteFontLosses({ page, raster, dropped, redacted }: PageEdit): void {
    const losses = this.#fontLosses;
    losses.isWholesale ||= !!raster || dropped.length + redacted.size > 0;
    for (const [key, metrics] of this.#fonts) {
      if (metrics.removed > 0) losses.pages.set(key, (losses.pages.get(key) ?? new Set()).add(page));
      metrics.removed = 0;
    }
  }

  #edit(page: PDFPage, annotations: PDFObject[], edit: PageEdit, bars: PageBars): void {
    const document = this.#document;
    const object = page.getObject();
    const ctm = page.getTransform();
    const isColored = (mark: number): boolean =>
      numbersOf(annotations[mark].get("IC")).some((part) => part > 0);
    const areas = edit.areas.map((area) =>
      area.mark !== undefined && isColored(area.mark) ? { ...area, blends: true } : area,
    );
    const work = this.#workOn(page, { ...edit, areas }, bars);
    const editor = new ContentEditor(work, object.getInheritable("Resources"), initialState(ctm));
    let content = editor.edit(contentOf(object.get("Contents")));
    for (const [index, secrets] of edit.redacted) {
      this.#editAppearance(annotations[index], { ...work, areas: new BoxIndex([]) }, editor.resources);
      redactAnnotation(document, annotations[index], secrets);
    }
    for (const { index, appearance, isOutdated } of edit.dropped) {
      if (isOutdated && isDrawnFromValue(document, annotations[index])) annotations[index].delete("AP");
      if (appearance === "as-content") storeAppearance(page, annotations[index]);
    }
    const appearances = (where: RemovedAnnotation["appearance"]): string[] =>
      edit.dropped.flatMap(({ index, appearance: placement }) => {
        const appearance = placement === where && appearanceOf(annotations[index]);
        if (!appearance) return [];
        const { form, matrix } = appearance;
        form.put("Subtype", document.newName("Form"));
        const state = initialState(multiply(matrix, ctm));
        const edited = where === "as-content" ? editForm(work, form, editor.resources, state) : undefined;
        return `q ${write("cm", ...matrix)} ${editor.paint(edited ?? form)} Q\n`;
      });
    content += [
      ...appearances("as-content"),
      ...appearances("under-bars"),
      bars.draw(inverse(ctm), () => editor.add("Font", labelFontOf(document))),
      ...appearances("over-bars"),
    ].join("");
    const links = valuesOf(object.get("Annots")).filter((link) => {
      if (link.get("Subtype").asName() !== "Link") return false;
      const bbox = transformBox(rectOf(link.get("Rect")), ctm);
      return work.areas.near(bbox).some((area) => !area.only && shareIn(bbox, area.bbox) >= MOSTLY);
    });
    const dropped = [...edit.dropped.map(({ index }) => annotations[index]), ...links];
    // Sanitizing has its own count of comments and fields.
    for (const annotation of this.#sanitizes ? links : dropped) {
      if (annotation.get("Subtype").asName() !== "Redact")
        this.#sideEffects.droppedAnnotations?.push(edit.page);
    }
    dropAnnotations(document, object, dropped);
    object.put("Contents", addContent(document, content));
    if (!editor.resources.isNull()) object.put("Resources", editor.resources);
    if (work.markedIds.size > 0) this.#markedIds.set(object.asIndirect(), work.markedIds);
  }

  #editAppearance(annotation: PDFObject, work: PageEditState, resources: PDFObject): void {
    const appearance = appearanceOf(annotation);
    const state = appearance && initialState(multiply(appearance.matrix, work.page.getTransform()));
    const edited = state && editForm(work, appearance.form, resources, state);
    if (edited) setAppearance(this.#document, annotation, edited);
    // The appearance may hide the secret, and a viewer can redraw it from the value.
    else if (/^(?:Widget|FreeText)$/.test(annotation.get("Subtype").asName())) annotation.delete("AP");
  }

  #workOn(page: PDFPage, edit: PageEdit, { announcements }: PageBars): PageEditState {
    const removedPaths: Box[] = [];
    this.#sideEffects.removedPaths.set(edit.page, removedPaths);
    return {
      document: this.#document,
      page,
      glyphEdits: new GlyphMatcher(edit.glyphs.values()),
      announcements,
      resized: edit.resized,
      areas: new BoxIndex(edit.areas),
      metricsOf: (font) => {
        const key = font.toString();
        const metrics = this.#fonts.get(key) ?? new FontMetrics(this.#document, font);
        this.#fonts.set(key, metrics);
        return metrics;
      },
      open: new Set(),
      removedPaths,
      markedIds: new Set(),
      images: this.#images,
      imageCopies: this.#imageCopies,
      onUneditableImage: () => this.#sideEffects.editFailures.set(edit.page, INDIRECT),
    };
  }

  #replace(page: PDFPage, { bbox, width, height, deflated }: Raster, bars: PageBars): void {
    const document = this.#document;
    const object = page.getObject();
    const entries = {
      Subtype: "Image",
      ColorSpace: "DeviceRGB",
      BitsPerComponent: 8,
      Width: width,
      Height: height,
      Filter: "FlateDecode",
    };
    const placed: Matrix = [bbox[2] - bbox[0], 0, 0, bbox[1] - bbox[3], bbox[0], bbox[3]];
    const matrix = multiply(placed, inverse(page.getTransform()));
    dropAnnotations(document, object, valuesOf(object.get("Annots")));
    // A page with no text has no sentence in which to announce a bar.
    const labels = bars.drawSilently(inverse(page.getTransform()), () => "Label");
    object.put("Resources", {
      XObject: { Page: document.addRawStream(deflated, entries) },
      Font: { Label: labelFontOf(document) },
    });
    object.put("Contents", addContent(document, `q ${write("cm", ...matrix)} /Page Do Q\n${labels}`));
  }
}
