// What we use of the classes in pdf.worker.mjs, which comes without types.
import type { Box } from "@redact-audit/core/geometry/box";
import type { Matrix } from "@redact-audit/core/geometry/matrix";
import type { OPS } from "pdfjs-dist";

type Class<T, Args extends unknown[] = never> = { new (...args: Args): T; prototype: T };

export interface Dict {
  objId?: string;
  size: number;
  /** Follows a reference. The second key is an inline image's other spelling. */
  get(key: string, otherKey?: string): unknown;
  /** Follows the references within an array too. */
  getArray(key: string): unknown;
  getRaw(key: string): unknown;
  getKeys(): Iterable<string>;
  has(key: string): boolean;
  set(key: string, value: unknown): void;
}

export interface Stream {
  dict: Dict;
  /** For an inline image, a digest of its bytes. */
  cacheKey?: string;
  /** Whether its filter is an image codec. */
  isImageStream: boolean;
  getBytes(): Uint8Array;
  getImageData(length: number, options?: unknown): Promise<Uint8Array>;
  reset(): void;
}

export interface DecodeStream extends Stream {
  stream: Stream;
  ensureBuffer(requested: number): Uint8Array;
  readBlock(): void;
  buffer: Uint8Array;
  bufferLength: number;
  eof: boolean;
}

interface Ref {
  num: number;
}

/** For an object in an object stream, `offset` is the number of that stream and `gen` its place there. */
export interface XRefEntry {
  offset: number;
  gen: number;
  uncompressed?: boolean;
}

export interface XRef {
  trailer: Dict;
  root: unknown;
  /** The file. Offsets count from `start`. */
  stream: { bytes: Uint8Array; start: number };
  entries: (XRefEntry | undefined)[];
  _cacheMap: Map<number, unknown>;
  parse(repair: boolean): void;
  getEntry(number: number): XRefEntry | null;
  fetch(ref: Ref, suppressEncryption?: boolean): unknown;
  fetchIfRef(value: unknown): unknown;
  fetchUncompressed(ref: Ref, entry: XRefEntry, suppressEncryption?: boolean): unknown;
}

export interface PdfDocument {
  xref: XRef;
  pdfManager: object;
  _globalIdFactory: object;
  /** It holds the caches that pages share too. */
  catalog: { optionalContentConfig: unknown };
  annotationGlobals: Promise<object | null>;
  checkHeader(): void;
  parseStartXRef(): void;
  parse(repair: boolean): void;
  /** Empties its caches of fonts and images. */
  cleanup(): Promise<void>;
}

export interface PdfPage {
  xref: XRef;
  ref: unknown;
  view: Box;
  rotate: number;
  userUnit: number;
  resources: Dict;
  content: unknown;
  annotations: unknown[];
  evaluatorOptions: object;
  _localIdFactory: { createObjId(): string };
  getContentStream(): Promise<Stream>;
}

export interface Operators {
  fnArray: number[];
  argsArray: (unknown[] | null | undefined)[];
}

export interface OperatorList extends Operators {
  addOp(operator: number, args?: unknown[]): void;
  addOpList(other: OperatorList): void;
  addImageOps(operator: number, args: unknown[], layer: unknown, hasMask: boolean): void;
}

export interface Glyph {
  originalCharCode: number;
  fontChar: string;
  unicode: string;
  width: number;
  /** In vertical writing: its advance, and where its origin lies from that of horizontal writing. */
  vmetric?: [number, number, number];
  /** Whether word spacing applies to it. */
  isSpace: boolean;
}

export interface PdfFont {
  name?: string;
  /** Present, with the reason, where the font could not be loaded at all. */
  error?: string;
  isType3Font?: boolean;
  isMonospace?: boolean;
  composite?: boolean;
  vertical?: boolean;
  fontMatrix?: Matrix;
  toUnicode?: { get(code: number): string | number | undefined; firstChar?: number };
  renderer: { getPathJs(character: string): ArrayLike<number> };
  charsToGlyphs(characters: string): Glyph[];
}

export interface LoadedFont {
  loadedName: string;
  font: PdfFont;
  dict: unknown;
}

export interface ImageRequest {
  resources: Dict;
  image: Stream;
  isInline?: boolean;
  operatorList: OperatorList;
  localColorSpaceCache: unknown;
}

export interface ContentRequest {
  stream: Stream;
  task: object;
  resources?: Dict;
  operatorList: OperatorList;
}

/** A form's resources, the form, three that we only pass on, two more, and the forms that it lies within. */
export type FormRequest = [Dict, Stream, ...unknown[], { has(id: string): boolean } | undefined];

export interface PartialEvaluator {
  xref: XRef;
  parsingType3Font: boolean;
  globalColorSpaceCache: unknown;
  _pdfFunctionFactory: unknown;
  getOperatorList(request: ContentRequest): Promise<void>;
  buildFormXObject(...request: FormRequest): Promise<void>;
  buildPaintImageXObject(request: ImageRequest): Promise<void>;
  loadFont(...request: unknown[]): Promise<LoadedFont>;
  translateFont(font: { dict: Dict }): Promise<PdfFont>;
  handleText(characters: string, state: { font: PdfFont }): Glyph[];
  parseMarkedContentProps(layer: unknown, resources: Dict): Promise<unknown>;
}

export interface PdfAnnotation {
  data: {
    subtype?: string;
    rect: Box;
    contentsObj: { str: string };
    fieldName?: string;
    fieldValue?: string | string[] | null;
    defaultAppearanceData?: { fontSize: number; fontColor: Uint8ClampedArray };
  };
  flags: number;
  rectangle: Box;
  appearance: Stream | null;
  color: Uint8ClampedArray | null;
  backgroundColor: Uint8ClampedArray | null;
  _hasText?: boolean;
  _needAppearances: boolean;
  _defaultAppearance?: string;
  /** Of a field with text: the operators that set its font, its size, and the height of a line. */
  _computeFontSize(...request: unknown[]): [string, number, number];
  setRectangle(rectangle: unknown): void;
  setAppearance(dict: Dict): void;
  getOperatorList(
    evaluator: PartialEvaluator,
    task: object,
    intent: number,
  ): Promise<{ opList: OperatorList }>;
}

export interface DecodedImage {
  width: number;
  height: number;
  data: Uint8Array | Uint8ClampedArray;
  isSingleOpaquePixel?: boolean;
}

type Samples = ArrayLike<number>;

export interface Parser {
  AnnotationBorderStyle: Class<{ setWidth(width: unknown): void }>;
  AnnotationFactory: { create(xref: XRef, ...request: unknown[]): Promise<PdfAnnotation | undefined> };
  BaseStream: Class<Stream>;
  BrotliStream: Class<DecodeStream>;
  DecodeStream: Class<DecodeStream>;
  DeviceCmykCS: Class<{
    getRgbItem(from: Samples, at: number, to: Uint8ClampedArray, toAt: number): void;
    getRgbBuffer(
      from: Samples,
      at: number,
      count: number,
      to: Uint8ClampedArray,
      toAt: number,
      bits: number,
      padding: number,
    ): void;
  }>;
  Dict: Class<Dict, [XRef]> & {
    merge(request: { xref: XRef; dictArray: unknown[]; mergeSubDicts: boolean }): Dict;
  };
  EvaluatorPreprocessor: Class<{ preprocessCommand(operator: number, args: unknown): void }>;
  FlateStream: Class<DecodeStream>;
  /** Characters by their glyph numbers in Arial, Times New Roman and their like. */
  getGlyphMapForStandardFonts(): Record<number, number | undefined>;
  getInheritableProperty(request: { dict: unknown; key: string }): unknown;
  Jbig2Stream: Class<{
    bytes: Uint8Array;
    decodeImage(bytes: Uint8Array | null, ...rest: unknown[]): unknown;
  }>;
  LocalPdfManager: Class<{ pdfDocument: PdfDocument }, [object]>;
  Name: Class<{ name: string }> & { get(name: string): object };
  OperatorList: Class<OperatorList, []>;
  OPS: typeof OPS;
  Page: Class<PdfPage, [object]>;
  PartialEvaluator: Class<PartialEvaluator, [object]>;
  PDFImage: {
    createMask(request: { image: Stream }): Promise<DecodedImage>;
    buildImage(request: object): Promise<{ createImageData(): Promise<DecodedImage> }>;
  };
  Ref: Class<Ref> & { get(number: number, generation: number): Ref };
  setVerbosityLevel(level: number): void;
  StringStream: Class<Stream, [string]>;
  stringToPDFString(bytes: string): string;
  Util: { inverseTransform(matrix: Matrix): Matrix };
  WorkerTask: Class<object, [string]>;
  XRef: Class<XRef>;
}
