import { imageTooLarge } from "../../../../page-model/image-limit.ts";
import { DAMAGED_IMAGE } from "../../../syntax/reasons.ts";
import { parser } from "../engine/engine.ts";
import { STOPPED } from "../engine/engine-warnings.ts";
import { currentLimits, logProblem } from "../engine/mutex.ts";
import type { DecodedImage, Dict, ImageRequest, PartialEvaluator } from "../engine/parser-types.ts";

/** A stencil paints where its bits are 0. */
const onePixel = (bits: number): DecodedImage => ({ width: 1, height: 1, data: Uint8Array.of(bits) });

const sizeOf = (dict: Dict): number[] =>
  [dict.get("W", "Width"), dict.get("H", "Height")].map((side) => (typeof side === "number" ? side : 0));

/** An image of a page. Decoding is slow, and waits until a view shows it. */
export class Picture {
  readonly columns: number;
  readonly rows: number;
  readonly stencil: boolean;
  readonly oneBit: boolean;
  /** Whether it has a mask of its own, which may let what is under it show. */
  readonly masked: boolean;
  /** Until it is decoded, and where it cannot be, this paints nothing. */
  pixels: DecodedImage | null;
  #decode?: () => Promise<DecodedImage>;

  constructor(request: ImageRequest, evaluator: PartialEvaluator) {
    const { dict } = request.image;
    const mask = dict.get("SMask") ?? dict.get("Mask");
    [this.columns, this.rows] = sizeOf(dict);
    this.stencil = Boolean(dict.get("IM", "ImageMask"));
    this.oneBit = this.stencil || dict.get("BPC", "BitsPerComponent") === 1;
    this.masked = mask instanceof parser.BaseStream;
    this.pixels = this.stencil ? onePixel(0xff) : null;
    const [maskColumns, maskRows] = mask instanceof parser.BaseStream ? sizeOf(mask.dict) : [0, 0];
    // pdf.js stretches an image and its mask to the larger of each side.
    const count = Math.max(this.columns, maskColumns) * Math.max(this.rows, maskRows);
    const problem = this.columns > 0 && this.rows > 0 ? imageTooLarge(count, currentLimits()) : DAMAGED_IMAGE;
    if (problem) logProblem(problem);
    else this.#decode = () => (this.stencil ? decodeStencil(request) : decodeColors(request, evaluator));
  }

  /** Whether it is within the limits, and not yet decoded. */
  get isPending(): boolean {
    return this.#decode !== undefined;
  }

  async decode(): Promise<void> {
    const decode = this.#decode;
    this.#decode = undefined;
    try {
      if (decode) this.pixels = await decode();
    } catch (error) {
      if ((error as Error).message !== STOPPED) logProblem(DAMAGED_IMAGE);
    }
  }
}

async function decodeStencil({ image }: ImageRequest): Promise<DecodedImage> {
  const stencil = await parser.PDFImage.createMask({ image });
  return stencil.isSingleOpaquePixel ? onePixel(0) : stencil;
}

async function decodeColors(request: ImageRequest, evaluator: PartialEvaluator): Promise<DecodedImage> {
  const image = await parser.PDFImage.buildImage({
    ...request,
    res: request.resources,
    xref: evaluator.xref,
    pdfFunctionFactory: evaluator._pdfFunctionFactory,
    globalColorSpaceCache: evaluator.globalColorSpaceCache,
  });
  return image.createImageData();
}
