// A subset font holds the characters that its document once used, often in that order. This removes the rest.
import { characterMapOf } from "@redact-audit/backends/pdf/syntax/to-unicode";
import { UNDECODABLE } from "@redact-audit/core/model/content";
import type { PDFDocument, PDFObject, PDFPage } from "mupdf";
import { numberOfCode } from "./font-codes.ts";
import { lettersInNames } from "./font-maps.ts";
import { FontRebuilder, programOf } from "./font-rebuilder.ts";
import { eachShownString } from "./font-uses.ts";
import { FontMetrics } from "./fonts.ts";
import { contentOf, entriesOf, isOutOfMemory, valuesOf } from "./objects.ts";
import { type Reachable, reachableObjects } from "./reachable.ts";

const SUBTYPES = new Set(["Type0", "Type1", "MMType1", "TrueType", "Type3"]);
const SUBSET_TAG = /^[A-Z]{6}\+/;
/** Stands in for a font that shows nothing any more. Content may still select it. */
const UNUSED = { Type: "Font", Subtype: "Type1", BaseFont: "Helvetica" };

/** What an edit took from the fonts. */
export interface FontLosses {
  /** The pages on which each font lost glyphs, by the font as a resource dictionary has it. */
  pages: ReadonlyMap<string, ReadonlySet<number>>;
  /** Whether text also went as a whole, with a page or an annotation, so that any font may have lost some. */
  isWholesale: boolean;
}

/** A font, which the file may have several identical dictionaries of. */
interface Font {
  copies: PDFObject[];
  metrics: FontMetrics;
  isSubset: boolean;
  /** The object number of its program, or 0. */
  program: number;
  lostOn: number[];
  /** The codes that the file shows, in the order of their first use. */
  used: Set<string>;
}

const sourceOf = (font: PDFObject): string => font.resolve().toString();

function fontsIn(document: PDFDocument, all: readonly Reachable[], losses: FontLosses): Map<string, Font> {
  const forFields = new Set(
    valuesOf(document.getTrailer().get("Root", "AcroForm", "DR", "Font")).map(sourceOf),
  );
  const fonts = new Map<string, Font>();
  for (const { object } of all) {
    const subtype = object.get("Subtype").asName();
    if (!SUBTYPES.has(subtype)) continue;
    const isSubset = subtype === "Type3" || SUBSET_TAG.test(object.get("BaseFont").asName());
    const source = sourceOf(object);
    // People type into fields with these.
    if (!isSubset && forFields.has(source)) continue;
    const program = programOf(object)?.asIndirect() ?? 0;
    const font: Font = fonts.get(source) ?? {
      copies: [],
      metrics: new FontMetrics(document, object),
      isSubset,
      program,
      lostOn: [],
      used: new Set(),
    };
    font.copies.push(object);
    font.lostOn.push(...(losses.pages.get(object.toString()) ?? []));
    fonts.set(source, font);
  }
  return fonts;
}

/** An earlier redaction, or an earlier revision, leaves such characters too. */
function hasUnusedLetters({ copies: [font], used }: Font): boolean {
  const codes = new Set([...used].map(numberOfCode));
  const mapped = [...characterMapOf(contentOf(font.get("ToUnicode")))];
  return used.size === 0 || mapped.some(([code, text]) => !codes.has(code) && /[\p{L}\p{N}]/u.test(text));
}

/** Returns the font's new dictionary and codes, or nothing if its program cannot be read. */
function rebuild(
  document: PDFDocument,
  page: PDFPage,
  { copies: [font], metrics, used, isSubset, program }: Font,
) {
  if (used.size === 0 && (isSubset || program)) return { dictionary: document.addObject(UNUSED) };
  try {
    const letters = lettersInNames(font);
    const characters = metrics.measure([...used], page).map((metric) => {
      const from = numberOfCode(metric.bytes);
      const code = (metric.code === UNDECODABLE && letters.get(from)) || metric.code;
      return { ...metric, code, from, to: from };
    });
    const rebuilder = new FontRebuilder(document, font, characters, metrics.vertical);
    return { dictionary: rebuilder.rebuild(), codes: rebuilder.codes };
  } catch (error) {
    if (isOutOfMemory(error)) throw error;
    return undefined;
  }
}

function replaceEntries(target: PDFObject, source: PDFObject): void {
  for (const [key] of entriesOf(target)) target.delete(key);
  for (const [key, value] of entriesOf(source)) target.put(key, value);
}

/** Prunes and renumbers the fonts that lost glyphs. Returns the pages of the subsets that could not be rebuilt. */
export function pruneFonts(
  document: PDFDocument,
  all: readonly Reachable[],
  losses: FontLosses,
  onStep: () => void,
): number[] {
  const fonts = fontsIn(document, all, losses);
  const listsCharacters = ({ copies: [font], program }: Font): boolean =>
    program > 0 || ["ToUnicode", "Widths", "DescendantFonts"].some((key) => !font.get(key).isNull());
  const candidates = [...fonts.values()].filter((font) => font.isSubset || font.lostOn.length > 0);
  if (!candidates.some(listsCharacters)) return [];
  const collect = (font: Font | undefined) =>
    font &&
    ((bytes: string): string => {
      for (const code of font.metrics.codesOf(bytes)) font.used.add(code);
      return bytes;
    });
  eachShownString(document, all, (object) => collect(fonts.get(sourceOf(object))), onStep);

  const chosen = new Set(
    candidates.filter((font) => font.lostOn.length > 0 || losses.isWholesale || hasUnusedLetters(font)),
  );
  // The old program would stay in the file for any other font that has it.
  const programs = new Set([...chosen].map(({ program }) => program));
  for (const font of fonts.values()) if (font.program > 0 && programs.has(font.program)) chosen.add(font);
  const page = document.loadPage(0);
  const rebuilt = new Map([...chosen].map((font) => [font, rebuild(document, page, font)]));
  page.destroy();

  const recode = (font: Font | undefined) => {
    const codes = font && rebuilt.get(font)?.codes;
    return (
      codes &&
      ((bytes: string): string =>
        font.metrics
          .codesOf(bytes)
          .map((code) => codes.get(code) ?? "")
          .join(""))
    );
  };
  if ([...rebuilt.values()].some((result) => result?.codes))
    eachShownString(document, all, (object) => recode(fonts.get(sourceOf(object))), onStep);
  const hadType3 = [...chosen].some(({ copies }) => copies[0].get("CharProcs").isDictionary());
  for (const [{ copies }, result] of rebuilt)
    if (result) for (const copy of copies) replaceEntries(copy, result.dictionary);
  // This drops the pictures that only a removed glyph drew.
  if (hadType3) reachableObjects(document);
  return [...rebuilt].flatMap(([{ isSubset, lostOn }, result]) => (isSubset && !result ? lostOn : []));
}
