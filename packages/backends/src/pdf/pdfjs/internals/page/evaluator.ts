import { DAMAGED_FONT } from "../../../syntax/reasons.ts";
import type { Assets } from "../assets/assets.ts";
import { Picture } from "../assets/picture.ts";
import { Typeface } from "../assets/typeface.ts";
import { display, OPS, parser } from "../engine/engine.ts";
import { COMPATIBILITY } from "../engine/engine-warnings.ts";
import { logProblem, logWarning } from "../engine/mutex.ts";
import type {
  ContentRequest,
  Dict,
  FormRequest,
  Glyph,
  ImageRequest,
  LoadedFont,
  OperatorList,
  PdfFont,
  PdfPage,
} from "../engine/parser-types.ts";
import { packagedFiles } from "../file/open-pdf.ts";
import { Nesting } from "./nesting.ts";

const typefaces = new WeakMap<PdfFont, Typeface>();

// pdf.js drops these two operators, but still warns about what is between them.
const { preprocessCommand } = parser.EvaluatorPreprocessor.prototype;
parser.EvaluatorPreprocessor.prototype.preprocessCommand = function (operator, args) {
  if (operator === OPS.beginCompat) logWarning(COMPATIBILITY.begin);
  else if (operator === OPS.endCompat) logWarning(COMPATIBILITY.end);
  preprocessCommand.call(this, operator, args);
};

/** pdf.js's evaluator hands over shadings and fonts as messages. We take the fonts at their source. */
function receiverFor(own: Assets, shared: Assets): object {
  return {
    ...packagedFiles,
    send(scope: string, [id, ...rest]: [string, ...unknown[]]): void {
      const [type, asset] = rest.slice(-2);
      if (type !== "Pattern") return;
      if (scope === "obj") own.set(id, asset);
      else shared.set(id, new display.PatternInfo(asset).getIR());
    },
  };
}

/** Drops each path as it is read. A map has hundreds of thousands, and none of them moves a glyph. */
function dropPaths(list: OperatorList): void {
  const { addOp } = Object.getPrototypeOf(list) as OperatorList;
  list.addOp = (operator, args) => {
    if (operator !== OPS.constructPath) addOp.call(list, operator, args);
  };
}

/**
 * Turns one page's content streams into operators, under our limits. pdf.js derives the evaluator of
 * a Type 3 font from it with `Object.create`, which private fields would not survive.
 */
export class Evaluator extends parser.PartialEvaluator {
  /** The resources of each stream that it has read. */
  readonly resources = new Set<Dict>();
  /** Set it to read only where the glyphs are. */
  withoutPaths = false;
  private readonly nesting = new Nesting();
  private readonly page: PdfPage;
  private readonly own: Assets;
  private readonly shared: Assets;

  constructor(page: PdfPage, own: Assets, shared: Assets) {
    const handler = receiverFor(own, shared);
    super({ ...page, handler, idFactory: page._localIdFactory, options: page.evaluatorOptions });
    this.page = page;
    this.own = own;
    this.shared = shared;
  }

  private get assets(): Assets {
    return this.parsingType3Font ? this.shared : this.own;
  }

  override getOperatorList(request: ContentRequest): Promise<void> {
    if (request.resources) this.resources.add(request.resources);
    if (this.withoutPaths && !this.parsingType3Font) dropPaths(request.operatorList);
    return this.nesting.within(() => super.getOperatorList(request));
  }

  override async buildFormXObject(...request: FormRequest): Promise<void> {
    const [resources, form] = request;
    const { objId } = form.dict;
    const within = request.at(-1) as { has(id: string): boolean } | undefined;
    // A form that draws itself adds nothing the second time.
    if (objId && within?.has(objId)) return;
    if (this.nesting.allows(form, resources)) await super.buildFormXObject(...request);
  }

  override async buildPaintImageXObject(request: ImageRequest): Promise<void> {
    const { image, resources, operatorList } = request;
    const key = image.dict.objId ?? image.cacheKey ?? this.page._localIdFactory.createObjId();
    const id = `image ${key}`;
    const picture = (this.assets.find(id) as Picture | undefined) ?? new Picture(request, this);
    // pdf.js traces a bitmap font's glyphs, which then keep their weight at any size.
    if (this.parsingType3Font && picture.stencil && picture.isPending)
      return super.buildPaintImageXObject(request);
    this.assets.set(id, picture);
    if (this.parsingType3Font) await picture.decode();
    const layer = image.dict.has("OC")
      ? await this.parseMarkedContentProps(image.dict.get("OC"), resources)
      : undefined;
    if (picture.stencil) operatorList.addImageOps(OPS.paintImageMaskXObject, [{ data: id }], layer, false);
    else operatorList.addImageOps(OPS.paintImageXObject, [id], layer, picture.masked);
  }

  override async loadFont(...request: unknown[]): Promise<LoadedFont> {
    const loaded = await super.loadFont(...request);
    const typeface = typefaces.get(loaded.font) ?? new Typeface(loaded);
    typefaces.set(loaded.font, typeface);
    this.assets.set(loaded.loadedName, typeface);
    return loaded;
  }

  /** pdf.js gives up on a font that only lacks a name. */
  override translateFont(font: { dict: Dict }): Promise<PdfFont> {
    if (!(font.dict.get("BaseFont") instanceof parser.Name))
      font.dict.set("BaseFont", parser.Name.get("Unnamed"));
    return super.translateFont(font);
  }

  /** Unlike pdf.js's own, it leaves the glyphs' outlines until they are painted. */
  override handleText(characters: string, { font }: { font: PdfFont }): Glyph[] {
    if ("error" in font && characters) logProblem(DAMAGED_FONT);
    return font.charsToGlyphs(characters);
  }
}
