// Rebuilds one font with only the characters that the copy shows.
import type { PDFDocument, PDFObject } from "mupdf";
import { type Program, subsetProgram } from "../font-programs/index.ts";
import { type Character, hasStandardCodes, renumber } from "./font-codes.ts";
import { differencesOf, writeCidWidths, writeDifferences, writeToUnicode, writeWidths } from "./font-maps.ts";
import { bytesOf, copyOf, numbersOf } from "./objects.ts";

const PROGRAM_KEYS = ["FontFile", "FontFile2", "FontFile3"];
/** The CIDs of these collections are the same in every document. */
const PUBLIC_COLLECTION = /^(?:Japan1|GB1|CNS1|Korea1|KR)$/;
const NUMBERED_NAME = /^(?:(?:a|c|cid|g|glyph|index)?\d+|g[\da-f]{2})$/i;
const FLAG = { symbolic: 4, nonsymbolic: 32 };

const subtypeOf = (font: PDFObject): string => font.get("Subtype").asName();
const glyphHolderOf = (font: PDFObject): PDFObject =>
  subtypeOf(font) === "Type0" ? font.get("DescendantFonts", 0) : font;

export const programOf = (font: PDFObject): PDFObject | undefined =>
  PROGRAM_KEYS.map((key) => glyphHolderOf(font).get("FontDescriptor", key)).find((file) => file.isStream());

function keepsCodes(font: PDFObject, characters: readonly Character[]): boolean {
  // The codes of a font that is not embedded select glyphs on the reader's machine.
  if (hasStandardCodes(characters) || (!programOf(font) && subtypeOf(font) !== "Type3")) return true;
  if (subtypeOf(font) !== "Type0") return false;
  const encoding = font.get("Encoding");
  return (
    PUBLIC_COLLECTION.test(glyphHolderOf(font).get("CIDSystemInfo", "Ordering").asString()) ||
    (encoding.isName() && !encoding.asName().startsWith("Identity")) ||
    characters.some(({ bytes }) => bytes === " ")
  );
}

export class FontRebuilder {
  /** In the order of their new codes. */
  readonly #characters: Character[];
  readonly #document: PDFDocument;
  readonly #font: PDFObject;
  readonly #isSimple: boolean;
  readonly #isVertical: boolean;
  readonly #isRenumbered: boolean;
  /** Whether a ToUnicode map gives the text, so that the glyphs' names need not. */
  readonly #isMapped: boolean;

  constructor(document: PDFDocument, font: PDFObject, used: readonly Character[], isVertical: boolean) {
    this.#document = document;
    this.#font = font;
    this.#isSimple = subtypeOf(font) !== "Type0";
    this.#isVertical = isVertical;
    this.#isRenumbered = !keepsCodes(font, used);
    this.#isMapped = this.#isRenumbered || font.get("ToUnicode").isStream();
    this.#characters = (this.#isRenumbered ? renumber(used, this.#isSimple) : used).toSorted(
      (a, b) => a.to - b.to,
    );
  }

  /** The new bytes of each code, if they differ. */
  get codes(): Map<string, string> | undefined {
    if (!this.#isRenumbered) return undefined;
    const bytesOfCode = (to: number): number[] => (this.#isSimple ? [to] : [to >> 8, to & 0xff]);
    return new Map(this.#characters.map(({ bytes, to }) => [bytes, String.fromCharCode(...bytesOfCode(to))]));
  }

  /** Returns a new font dictionary. Throws if the font's program cannot be read. */
  rebuild(): PDFObject {
    const font = copyOf(this.#document, this.#font);
    const program = this.#subsetProgram();
    if (this.#isMapped || (this.#isSimple && program?.key === "FontFile2")) {
      const size = ({ bytes }: Character): number =>
        this.#isRenumbered && !this.#isSimple ? 2 : bytes.length;
      writeToUnicode(this.#document, font, this.#characters, size);
    }
    if (this.#isSimple) this.#rebuildSimple(font, program);
    else this.#rebuildComposite(font, program);
    return font;
  }

  readonly #rename = (name: string, code: number): string =>
    this.#isMapped && NUMBERED_NAME.test(name) ? `g${code}` : name;

  #cidOf({ to, cid }: Character): number {
    return this.#isRenumbered ? to : cid;
  }

  /** A code that selects no glyph needs none, unless a glyph's index is its code. */
  #drawn(): Character[] {
    return this.#characters.filter(({ glyph }) => glyph > 0 || (this.#isRenumbered && !this.#isSimple));
  }

  #subsetProgram(): Program | undefined {
    const old = programOf(this.#font);
    const glyphs = this.#drawn().map((character) => ({
      glyph: character.glyph,
      code: this.#isSimple ? character.to : this.#cidOf(character),
    }));
    return old && subsetProgram(bytesOf(old), { glyphs, isSimple: this.#isSimple, rename: this.#rename });
  }

  #embed(holder: PDFObject, { key, bytes, entries }: Program, isSymbolic: boolean): void {
    const descriptor = copyOf(this.#document, holder.get("FontDescriptor"));
    for (const old of [...PROGRAM_KEYS, "CharSet", "CIDSet"]) descriptor.delete(old);
    descriptor.put(key, this.#document.addStream(bytes, entries));
    const flags = descriptor.get("Flags").asNumber();
    if (isSymbolic) descriptor.put("Flags", (flags | FLAG.symbolic) & ~FLAG.nonsymbolic);
    holder.put("FontDescriptor", this.#document.addObject(descriptor));
  }

  #rebuildSimple(font: PDFObject, program: Program | undefined): void {
    const document = this.#document;
    const isType3 = subtypeOf(font) === "Type3";
    // Word gives a width of 0 to the unused letters of a font that it does not embed.
    if (program || isType3 || numbersOf(font.get("Widths")).includes(0)) writeWidths(font, this.#characters);
    if (!program && !isType3) return;
    const old = differencesOf(font);
    const named = this.#characters.flatMap(({ from, to }) => {
      const name = old.get(from);
      return name === undefined ? [] : { to, name, newName: this.#rename(name, to) };
    });
    const usesOwnEncoding = !!program && (this.#isRenumbered || program.key === "FontFile2");
    if (usesOwnEncoding) font.delete("Encoding");
    else
      writeDifferences(
        document,
        font,
        named.map(({ to, newName }) => [to, newName]),
      );
    if (program) {
      font.put("Subtype", document.newName(program.key === "FontFile2" ? "TrueType" : "Type1"));
      this.#embed(font, program, usesOwnEncoding);
      return;
    }
    // New streams, because the numbers of the old ones are in the old order.
    const procedures = document.newDictionary();
    for (const { name, newName } of named) {
      const stream = font.get("CharProcs", name);
      if (stream.isStream())
        procedures.put(document.newName(newName), document.addStream(bytesOf(stream), {}));
    }
    font.put("CharProcs", procedures);
  }

  #rebuildComposite(font: PDFObject, program: Program | undefined): void {
    const document = this.#document;
    const descendant = copyOf(document, glyphHolderOf(font));
    writeCidWidths(
      descendant,
      this.#characters.map((character) => [character.cid, this.#cidOf(character)]),
    );
    if (this.#isRenumbered) {
      font.put("Encoding", document.newName(this.#isVertical ? "Identity-V" : "Identity-H"));
      descendant.put("CIDSystemInfo", { Registry: "(Adobe)", Ordering: "(Identity)", Supplement: 0 });
    }
    if (program) {
      const isTrueType = program.key === "FontFile2";
      descendant.put("Subtype", document.newName(isTrueType ? "CIDFontType2" : "CIDFontType0"));
      descendant.delete("CIDToGIDMap");
      if (isTrueType) descendant.put("CIDToGIDMap", this.#glyphMap());
      this.#embed(descendant, program, false);
    }
    font.put("DescendantFonts", [document.addObject(descendant)]);
  }

  #glyphMap(): PDFObject {
    if (this.#isRenumbered) return this.#document.newName("Identity");
    const cids = this.#drawn().map(({ cid }) => cid);
    const map = Buffer.alloc(2 * (Math.max(0, ...cids) + 1));
    for (const [index, cid] of cids.entries()) map.writeUInt16BE(index + 1, 2 * cid);
    return this.#document.addStream(map, {});
  }
}
