// Where mupdf shows less than other common viewers do, the page is changed in memory before it is loaded.
import { intersection, isEmpty } from "@redact-audit/core/geometry/box";
import type { PDFAnnotation, PDFDocument, PDFObject, PDFPage } from "mupdf";
import {
  type Address,
  get,
  inherited,
  itemsOf,
  nameOf,
  numericValue,
  readingWith,
  textOf,
} from "../objects/object-model.ts";
import { boxOf } from "../objects/page-space.ts";
import { FLAGS, isAnnotationHidden } from "../syntax/annotation-flags.ts";
import { objects } from "./internals/object-model.ts";

const LETTER = [0, 0, 612, 792];
const CORNERS = 4;
/** Among a button field's flags. */
const PUSH_BUTTON = 1 << 16;
const TEXT_FIELD = { FT: "Tx", Ff: 0 };

const isBlankButton = (widget: Address): boolean =>
  get(widget, "MK", "BG") !== 0 &&
  !textOf(get(widget, "MK", "CA")) &&
  nameOf(inherited(widget, "FT")) === "Btn" &&
  (numericValue(inherited(widget, "Ff")) & PUSH_BUTTON) !== 0;

/** Viewers ignore a box that is empty, malformed or off the paper. mupdf would show a page of one point. */
function repairBoxes(page: PDFObject): void {
  const [media, crop] = ["MediaBox", "CropBox"].map((key) => inherited(page.pointer, key));
  const isValid = (box: Address): boolean => itemsOf(box).length >= CORNERS && !isEmpty(boxOf(box));
  if (!isValid(media)) page.put("MediaBox", LETTER);
  const paper = boxOf(inherited(page.pointer, "MediaBox"));
  if (crop && (!isValid(crop) || isEmpty(intersection(paper, boxOf(crop))))) page.put("CropBox", [...paper]);
}

/** Makes mupdf paint each appearance that another viewer paints. It returns the links, which it has renamed. */
function revealAnnotations(page: PDFObject): PDFObject[] {
  const links: PDFObject[] = [];
  itemsOf(get(page.pointer, "Annots")).forEach((annotation, index) => {
    const subtype = nameOf(get(annotation, "Subtype"));
    const flags = numericValue(get(annotation, "F"));
    const put = (key: string, value: unknown): unknown => page.get("Annots").get(index).put(key, value);
    const hiding = isAnnotationHidden(subtype, flags) ? 0 : flags & (FLAGS.invisible | FLAGS.noView);
    if (hiding !== 0) put("F", flags - hiding);
    if (!get(annotation, "AP", "N")) {
      // mupdf draws no background for a push button. With no caption, an empty text field looks the same.
      if (isBlankButton(annotation)) for (const [key, value] of Object.entries(TEXT_FIELD)) put(key, value);
      return;
    }
    if (subtype === "Link") {
      put("Subtype", "Stamp");
      links.push(page.get("Annots").get(index));
    }
    for (const key of subtype === "Widget" ? ["FT", "T"] : [])
      if (!inherited(annotation, key)) put(key, "None");
  });
  return links;
}

/** The page, and its annotations in the model's order: form fields come after the others, and links last. */
export function loadPage(
  document: PDFDocument,
  index: number,
): { page: PDFPage; annotations: PDFAnnotation[] } {
  const object = document.findPage(index);
  const links = readingWith(objects, () => {
    repairBoxes(object);
    return revealAnnotations(object);
  });
  let page: PDFPage;
  try {
    page = document.loadPage(index);
  } finally {
    for (const link of links) link.put("Subtype", "Link");
  }
  const all = [...page.getAnnotations(), ...page.getWidgets()];
  const isLink = (annotation: PDFAnnotation): boolean => links.length > 0 && annotation.getType() === "Link";
  return { page, annotations: [...all.filter((each) => !isLink(each)), ...all.filter(isLink)] };
}
