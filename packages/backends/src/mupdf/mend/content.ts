import { type Box, overlaps } from "@redact-audit/core/geometry/box";
import type { BoxIndex } from "@redact-audit/core/geometry/box-index";
import { expansion, multiply, transformBox } from "@redact-audit/core/geometry/matrix";
import { type Area, isSpared } from "@redact-audit/core/mend/edits";
import type { PDFDocument, PDFObject, PDFPage } from "mupdf";
import { editPath, liesWithin, PAINT_OPERATORS, PATH_OPERATORS } from "./art.ts";
import type { FontMetrics } from "./fonts.ts";
import type { GlyphOrders } from "./glyph-orders.ts";
import { blankImage, blankInlineImage, intoImage, sizeOfImage } from "./images.ts";
import { forgetSubstitutes } from "./marked-content.ts";
import { addContent, contentOf, copyOf, matrixOf, numbersOf, resourceOf } from "./objects.ts";
import { type Instruction, nameOf, parseContent, write, writeContent } from "./syntax.ts";
import { type State, TextEditor } from "./text.ts";

/** What the streams of one page share while it is edited. */
export interface PageWork {
  document: PDFDocument;
  page: PDFPage;
  orders: GlyphOrders;
  areas: BoxIndex<Area>;
  metricsOf(font: PDFObject): FontMetrics;
  /** The forms being edited, by object number. A form may name itself. */
  open: Set<number>;
  /** Filled with the boxes of the vector art that went. */
  removedArt: Box[];
  /** Filled with the ids of the marked content from which something went. */
  markedIds: Set<number>;
  /** Filled, by object number, with the outlines to blank in an image wherever it is shown. */
  pictures: Map<number, number[][]>;
  /** Called when a picture in an area is painted through a pattern or a soft mask. */
  onObstacle(): void;
}

/** `viaPicture` is set while the fill or the soft mask holds an image or text of its own. */
type FullState = State & { viaPicture?: { fill?: boolean; mask?: boolean } };

const UNIT_SQUARE: Box = [0, 0, 1, 1];
/** In pixels to a point. A coarser picture is a tint or a gradient, and one black pixel of it would show beyond the bar. */
const COARSEST = 0.6;

const holdsPicture = (stream: PDFObject): boolean => /\b(Do|BI|BT)\b/.test(contentOf(stream));

/** Edits one content stream. Forms that change are copied, since another page may show them in the clear. */
export class ContentEditor {
  /** The stream's resources: a copy of them, once something has been added. */
  resources: PDFObject;
  isChanged = false;
  readonly #work: PageWork;
  readonly #text: TextEditor;
  readonly #saved: FullState[] = [];
  readonly #marks: Instruction[] = [];
  readonly #fonts = new Map<string, FontMetrics>();
  #state: FullState;
  #path: Instruction[] = [];
  #ownsResources = false;

  constructor(work: PageWork, resources: PDFObject, state: State) {
    this.#work = work;
    this.resources = resources;
    this.#state = { ...state };
    this.#text = new TextEditor(work.orders, work.page);
  }

  /** Gives the content as edited, with every `q` closed, so that more can follow it. */
  edit(content: string): string {
    const instructions = parseContent(content);
    for (const instruction of instructions) this.#follow(instruction);
    return `q\n${writeContent(instructions)}\n${"Q\n".repeat(this.#saved.length + 1)}`;
  }

  /** Lists an XObject among the resources, and gives the instruction that paints it. */
  paint(object: PDFObject): string {
    const { document } = this.#work;
    if (!this.#ownsResources) {
      this.resources = copyOf(document, this.resources);
      this.resources.put("XObject", copyOf(document, this.resources.get("XObject")));
      this.#ownsResources = true;
    }
    let name = `Mended${object.asIndirect()}`;
    while (!this.resources.get("XObject", name).isNull()) name += "x";
    this.resources.get("XObject").put(name, object);
    return write("Do", { name });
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
    else if (operator === "Tf") this.#setFont(this.#fontNamed(instruction), Number(operands[1]));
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

  #setFont(font: FontMetrics, size: number): void {
    this.#state.font = font;
    this.#state.size = size || 0;
  }

  #setParameters(parameters: PDFObject): void {
    const [font, mask] = [parameters.get("Font"), parameters.get("SMask")];
    if (font.isArray()) this.#setFont(this.#work.metricsOf(font.get(0)), font.get(1).asNumber());
    if (!mask.isNull())
      this.#state.viaPicture = { ...this.#state.viaPicture, mask: holdsPicture(mask.get("G")) };
  }

  #setFill({ operands }: Instruction): void {
    const name = nameOf(operands.at(-1));
    const fill = name !== "" && holdsPicture(resourceOf(this.resources, "Pattern", name));
    this.#state.viaPicture = { ...this.#state.viaPicture, fill };
  }

  #noteChange(): void {
    this.isChanged = true;
    for (const mark of this.#marks) forgetSubstitutes(mark, this.resources, this.#work.markedIds);
  }

  #paintPath(paint: Instruction): void {
    const { areas, removedArt, onObstacle } = this.#work;
    const path = this.#path.splice(0);
    const { ctm, viaPicture } = this.#state;
    const { removed, bbox } = editPath(path, paint, ctm, areas);
    for (const box of removed) removedArt.push(box);
    if (removed.length > 0) this.#noteChange();
    const isIndirect = viaPicture?.mask || (viaPicture?.fill && /^[fb]/i.test(paint.operator));
    if (isIndirect && paint.source && paint.operator !== "n") {
      if (areas.near(bbox).some((area) => area.isPicture && !isSpared(area, { bbox, columns: 0 })))
        onObstacle();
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
    const { document, pictures } = this.#work;
    const { ctm } = this.#state;
    const bbox = transformBox(UNIT_SQUARE, ctm);
    const [columns, rows] = sizeOfImage(image ?? instruction.operands[0]);
    const areas = this.#work.areas
      .near(bbox)
      .filter((area) => overlaps(area.bbox, bbox) && !isSpared(area, { bbox, columns }));
    const isWithin = areas.some((area) => !area.only && liesWithin(area, bbox));
    const isCoarse = Math.sqrt(columns * rows) < COARSEST * expansion(ctm);
    if (areas.length === 0 || (isCoarse && !isWithin)) return;
    const outlines = intoImage(
      areas.map((area) => area.outline),
      ctm,
    );
    if (image && !isCoarse && areas.some((area) => area.isPicture))
      pictures.set(image.asIndirect(), [...(pictures.get(image.asIndirect()) ?? []), ...outlines]);
    else if (isWithin) instruction.source = "";
    else if (image) instruction.source = this.paint(blankImage(document, image, outlines, false));
    else instruction.source = blankInlineImage(document, instruction.operands, this.resources, outlines);
    this.#noteChange();
  }
}

/** Gives an edited copy of a form, or nothing if none of it goes. A form without resources has its parent's. */
export function editForm(
  work: PageWork,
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
