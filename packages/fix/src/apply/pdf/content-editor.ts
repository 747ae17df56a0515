import { type Instruction, nameOf } from "@redact-audit/backends/pdf/syntax/operands";
import { type Box, overlaps } from "@redact-audit/core/geometry/box";
import type { BoxIndex } from "@redact-audit/core/geometry/box-index";
import { expansion, multiply, transformBox } from "@redact-audit/core/geometry/matrix";
import type { PDFDocument, PDFObject } from "mupdf";
import { type Area, isKept, type PageEdit } from "../../model/edits.ts";
import { labelFontOf } from "./bars.ts";
import { readContent } from "./content-reader.ts";
import { write, writeContent } from "./content-writer.ts";
import type { FontMetrics } from "./fonts.ts";
import type { ImageCopies } from "./image-copies.ts";
import { blankInlineImage, type Erasure, intoImage, sizeOfImage } from "./images.ts";
import { removeAlternateText } from "./marked-content.ts";
import { addContent, contentOf, copyOf, matrixOf, numbersOf, resourceOf } from "./objects.ts";
import { editPath, isInside, PAINT_OPERATORS, PATH_OPERATORS, resizeRectangles } from "./paths.ts";
import { type State, TextEditor, type TextWork } from "./text-editor.ts";

/** What the streams of one page share while it is edited. */
export interface PageEditState extends TextWork {
  document: PDFDocument;
  resized: PageEdit["resized"];
  areas: BoxIndex<Area>;
  metricsOf(font: PDFObject): FontMetrics;
  /** The forms being edited, by object number. A form may name itself. */
  open: Set<number>;
  /** Collects the boxes of the removed paths. */
  removedPaths: Box[];
  /** Collects the ids of the marked content that lost something. */
  markedIds: Set<number>;
  /** Collects, by object number, the outlines to erase in an image wherever it is shown. */
  images: Map<number, Erasure[]>;
  imageCopies: ImageCopies;
  /** Called when an image in an area is drawn through a pattern or a soft mask. */
  onUneditableImage(): void;
}

/** `viaImage` is set while the fill or the soft mask contains an image or text. */
type FullState = State & { viaImage?: { fill?: boolean; mask?: boolean } };

const UNIT_SQUARE: Box = [0, 0, 1, 1];
/** In pixels per point. A coarser image is a tint or gradient, and one black pixel would show beyond the bar. */
const MIN_RESOLUTION = 0.6;

const hasImageOrText = (stream: PDFObject): boolean => /\b(Do|BI|BT)\b/.test(contentOf(stream));

/** Edits one content stream. A changed form is copied, because another page may show it uncovered. */
export class ContentEditor {
  /** The stream's resources: a copy of them, once something has been added. */
  resources: PDFObject;
  isChanged = false;
  readonly #work: PageEditState;
  readonly #text: TextEditor;
  readonly #saved: FullState[] = [];
  readonly #marks: Instruction[] = [];
  readonly #fonts = new Map<string, FontMetrics>();
  /** The categories of resources that have been copied. */
  readonly #owned = new Set<string>();
  #state: FullState;
  #path: Instruction[] = [];

  constructor(work: PageEditState, resources: PDFObject, state: State) {
    this.#work = work;
    this.resources = resources;
    this.#state = { ...state, fontSource: undefined };
    this.#text = new TextEditor(work, () => this.add("Font", labelFontOf(work.document)));
  }

  /** Returns the edited content, with every `q` closed so that more can follow it. */
  edit(content: string): string {
    const instructions = readContent(content, (instruction) => this.#follow(instruction));
    this.isChanged ||= this.#text.hasMoved;
    return `q\n${writeContent(instructions)}\n${"Q\n".repeat(this.#saved.length + 1)}`;
  }

  /** Adds an object to the resources, and returns its name there. */
  add(category: "XObject" | "Font", object: PDFObject): string {
    const { document } = this.#work;
    if (this.#owned.size === 0) this.resources = copyOf(document, this.resources);
    if (!this.#owned.has(category))
      this.resources.put(category, copyOf(document, this.resources.get(category)));
    this.#owned.add(category);
    const isTaken = (other: PDFObject): boolean =>
      !other.isNull() && other.asIndirect() !== object.asIndirect();
    let name = `Fixed${object.asIndirect()}`;
    while (isTaken(this.resources.get(category, name))) name += "x";
    this.resources.get(category).put(name, object);
    return name;
  }

  /** Adds an XObject to the resources, and returns the instruction that paints it. */
  paint(object: PDFObject): string {
    return write("Do", { name: this.add("XObject", object) });
  }

  #follow(instruction: Instruction): void {
    const { operator, operands } = instruction;
    const state = this.#state;
    if (PATH_OPERATORS.has(operator)) this.#path.push(instruction);
    else if (PAINT_OPERATORS.has(operator)) this.#paintPath(instruction);
    else if (operator === "q") this.#saved.push({ ...state });
    else if (operator === "Q") {
      if (this.#saved.length === 0) instruction.source = "";
      this.#state = this.#saved.pop() ?? state;
    } else if (operator === "cm") state.ctm = multiply(matrixOf(operands), state.ctm);
    else if (operator === "Tf")
      this.#setFont(this.#fontNamed(instruction), Number(operands[1]), instruction.source);
    else if (operator === "gs") this.#setParameters(this.#resource("ExtGState", instruction));
    else if (/^(scn?|g|rg|k)$/.test(operator)) this.#setFill(instruction);
    else if (operator === "BDC" || operator === "BMC") this.#marks.push(instruction);
    else if (operator === "EMC") this.#marks.pop();
    else if (operator === "BI") this.#paintImage(instruction);
    else if (operator === "Do") this.#paintObject(instruction);
    else if (this.#text.follow(instruction, state)) this.#noteChange();
  }

  #resource(category: string, { operands }: Instruction): PDFObject {
    return resourceOf(this.resources, category, nameOf(operands[0]));
  }

  #fontNamed(instruction: Instruction): FontMetrics {
    const name = nameOf(instruction.operands[0]);
    const font = this.#fonts.get(name) ?? this.#work.metricsOf(this.#resource("Font", instruction));
    this.#fonts.set(name, font);
    return font;
  }

  #setFont(font: FontMetrics, size: number, source?: string): void {
    this.#state.fontSource = source;
    this.#state.font = font;
    this.#state.size = size || 0;
  }

  #setParameters(parameters: PDFObject): void {
    const [font, mask] = [parameters.get("Font"), parameters.get("SMask")];
    if (font.isArray()) this.#setFont(this.#work.metricsOf(font.get(0)), font.get(1).asNumber());
    if (!mask.isNull())
      this.#state.viaImage = { ...this.#state.viaImage, mask: hasImageOrText(mask.get("G")) };
  }

  #setFill({ operands }: Instruction): void {
    const name = nameOf(operands.at(-1));
    const fill = name !== "" && hasImageOrText(resourceOf(this.resources, "Pattern", name));
    this.#state.viaImage = { ...this.#state.viaImage, fill };
  }

  #noteChange(): void {
    this.isChanged = true;
    for (const mark of this.#marks) removeAlternateText(mark, this.resources, this.#work.markedIds);
  }

  #paintPath(paint: Instruction): void {
    const { areas, resized, removedPaths, onUneditableImage } = this.#work;
    const path = this.#path.splice(0);
    const { ctm, viaImage } = this.#state;
    if (resized && resizeRectangles(path, ctm, resized)) this.isChanged = true;
    const { removed, bbox } = editPath(path, paint, ctm, areas);
    for (const box of removed) removedPaths.push(box);
    if (removed.length > 0) this.#noteChange();
    const isIndirect = viaImage?.mask || (viaImage?.fill && /^[fb]/i.test(paint.operator));
    if (isIndirect && paint.source && paint.operator !== "n") {
      if (areas.near(bbox).some((area) => area.inImage && !isKept(area, { bbox, columns: 0 })))
        onUneditableImage();
    }
  }

  #paintObject(instruction: Instruction): void {
    const object = this.#resource("XObject", instruction);
    if (!object.isStream()) return;
    if (object.get("Subtype").asName() === "Image") {
      this.#paintImage(instruction, object);
      return;
    }
    const edited = editForm(this.#work, object, this.resources, this.#state);
    if (!edited) return;
    instruction.source = this.paint(edited);
    this.#noteChange();
  }

  #paintImage(instruction: Instruction, image?: PDFObject): void {
    const { document, images, imageCopies } = this.#work;
    const { ctm } = this.#state;
    const bbox = transformBox(UNIT_SQUARE, ctm);
    const [columns, rows] = sizeOfImage(image ?? instruction.operands[0]);
    const areas = this.#work.areas
      .near(bbox)
      .filter((area) => overlaps(area.bbox, bbox) && !isKept(area, { bbox, columns }));
    const isWithin = areas.some((area) => !area.only && isInside(area, bbox));
    const isCoarse = Math.sqrt(columns * rows) < MIN_RESOLUTION * expansion(ctm);
    if (areas.length === 0 || (isCoarse && !isWithin)) return;
    const outlines = intoImage(areas, ctm);
    const isBehindText = !isWithin && areas.every((area) => !area.inImage && !area.only);
    if (image && isBehindText && imageCopies.isBlankBackground(image, outlines)) return;
    // Another page may show what this one crops off.
    const shared = outlines.filter((_, at) => areas[at].inImage || !areas[at].only);
    const isInPlace = image && !isCoarse && areas.some((area) => area.inImage);
    if (isInPlace) images.set(image.asIndirect(), [...(images.get(image.asIndirect()) ?? []), ...shared]);
    if (isInPlace && shared.length === outlines.length) this.isChanged = true;
    else if (isWithin) instruction.source = "";
    else if (image) instruction.source = this.paint(imageCopies.erased(image, outlines));
    else instruction.source = blankInlineImage(document, instruction.operands, this.resources, outlines);
    this.#noteChange();
  }
}

/** Returns an edited copy of a form, or nothing if it is unchanged. A form without resources inherits them. */
export function editForm(
  work: PageEditState,
  form: PDFObject,
  inherited: PDFObject,
  state: State,
): PDFObject | undefined {
  if (work.open.has(form.asIndirect())) return undefined;
  const own = form.get("Resources");
  const ctm = multiply(matrixOf(numbersOf(form.get("Matrix"))), state.ctm);
  const editor = new ContentEditor(work, own.isNull() ? inherited : own, { ...state, ctm });
  work.open.add(form.asIndirect());
  const content = editor.edit(contentOf(form));
  work.open.delete(form.asIndirect());
  if (!editor.isChanged) return undefined;
  const dictionary = copyOf(work.document, form);
  for (const key of ["PieceInfo", "Metadata", "OPI"]) dictionary.delete(key);
  if (!editor.resources.isNull()) dictionary.put("Resources", editor.resources);
  return addContent(work.document, content, dictionary);
}
