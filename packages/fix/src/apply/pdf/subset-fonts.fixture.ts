// PDFs whose fonts number their characters in the order of first use, as LibreOffice and cairo do.
import { readFileSync } from "node:fs";
import { createRequire } from "node:module";
import { mupdf } from "@redact-audit/backends/pdf/mupdf/internals/engine";
import { buildPdf } from "@redact-audit/testing/pdf-builder/build-pdf";

const WIDTH = 600;
const NAMES = { " ": "space", é: "eacute" };
const fontFile = (name) =>
  readFileSync(createRequire(import.meta.url).resolve(`pdfjs-dist/standard_fonts/${name}`));
const hex = (value, bytes) => value.toString(16).padStart(2 * bytes, "0");
const nameOf = (character) => NAMES[character] ?? character;
const differences = (letters) =>
  `/Encoding << /Differences [1 ${letters.map((c) => `/${nameOf(c)}`).join(" ")}] >>`;
const widths = (letters) =>
  `/FirstChar 1 /LastChar ${letters.length} /Widths [${`${WIDTH} `.repeat(letters.length)}]`;
const descriptor = (objects, key, entries, bytes) =>
  `/BaseFont /ABCDEF+Test /FontDescriptor ${objects.add(`<< /Type /FontDescriptor /FontName /ABCDEF+Test /Flags 32 /FontBBox [0 0 600 800] /${key} ${objects.addStream(entries, bytes)} >>`)}`;
/** Each letter is a bar of its own height. */
const heightOf = (character) => (character === " " ? 0 : 200 + (character.charCodeAt(0) % 60) * 9);

function encrypt(text, key) {
  let state = key;
  const cipher = Buffer.from(`zzzz${text}`, "latin1").map((byte) => {
    const encrypted = byte ^ (state >> 8);
    state = ((encrypted + state) * 52845 + 22719) % 65536;
    return encrypted;
  });
  return cipher.toString("latin1");
}

function type1Of(letters, names = letters.map(nameOf)) {
  const number = (value) => `\xff${Buffer.from(hex(value >>> 0, 4), "hex").toString("latin1")}`;
  const entry = (name, height) => {
    const code = `${number(0)}${number(WIDTH)}\x0d${number(50)}\x16${number(400)}\x06${number(height)}\x07${number(-400)}\x06\x09\x0e`;
    return `/${name} ${code.length + 4} RD ${encrypt(code, 4330)} ND\n`;
  };
  const glyphs = [...letters.map((c, at) => entry(names[at], heightOf(c))), entry(".notdef", 0)];
  const secret = `dup /Private 8 dict dup begin /RD {string currentfile exch readstring pop} def /ND {def} def
/password 5839 def /BlueValues [] def 2 index /CharStrings ${glyphs.length} dict dup begin\n${glyphs.join("")}end end put put
dup /FontName get exch definefont pop mark currentfile closefile\n`;
  const clear = `%!PS-AdobeFont-1.0: Test\n10 dict begin /FontName /Test def /FontType 1 def /PaintType 0 def
/FontMatrix [0.001 0 0 0.001 0 0] def /FontBBox {0 0 600 800} def /Encoding StandardEncoding def
currentdict end\ncurrentfile eexec\n`;
  return Buffer.from(`${clear}${encrypt(secret, 55665)}${"0".repeat(512)}\ncleartomark\n`, "latin1");
}

/** Each gives the entries of a font whose codes, from 1, stand for `letters`. */
const FONTS = {
  TrueType: (objects, letters) =>
    `/Subtype /TrueType ${widths(letters)} ${differences(letters).replace("<<", "<< /BaseEncoding /WinAnsiEncoding")} ${descriptor(objects, "FontFile2", "", fontFile("LiberationSans-Regular.ttf"))}`,
  CFF: (objects, letters) =>
    `/Subtype /Type1 ${widths(letters)} ${differences(letters)} ${descriptor(objects, "FontFile3", "/Subtype /Type1C", fontFile("FoxitSerif.pfb"))}`,
  "Type 1": (objects, letters) =>
    `/Subtype /Type1 ${widths(letters)} ${differences(letters)} ${descriptor(objects, "FontFile", "", type1Of(letters))}`,
  "Type 3": (objects, letters) => {
    const glyphs = letters.map(
      (c) =>
        `/${nameOf(c)} ${objects.addStream("", `${WIDTH} 0 0 0 600 800 d1 50 0 400 ${heightOf(c)} re f`)}`,
    );
    return `/Subtype /Type3 ${widths(letters)} ${differences(letters)} /FontBBox [0 0 600 800] /FontMatrix [0.001 0 0 0.001 0 0] /CharProcs << ${glyphs.join(" ")} >>`;
  },
  composite: (objects, letters) => {
    const bytes = fontFile("LiberationSans-Regular.ttf");
    const font = new mupdf.Font("Test", bytes);
    const map = Buffer.from(`0000${letters.map((c) => hex(font.encodeCharacter(c), 2)).join("")}`, "hex");
    return `/Subtype /Type0 /BaseFont /OTHERS+Test /Encoding /Identity-H /DescendantFonts [<< /Type /Font /Subtype /CIDFontType2
/CIDSystemInfo << /Registry (Adobe) /Ordering (Identity) /Supplement 0 >> /W [1 ${letters.length} ${WIDTH}]
/CIDToGIDMap ${objects.addStream("", map)} ${descriptor(objects, "FontFile2", "", bytes)} >>]`;
  },
  damaged: (objects, letters) =>
    `/Subtype /Type1 ${widths(letters)} ${differences(letters)} ${descriptor(objects, "FontFile", "", Buffer.from(type1Of(letters).toString("latin1").replace("/Encoding StandardEncoding def", ""), "latin1"))}`,
};

/** A font with no ToUnicode map, whose glyphs are named G and the hexadecimal number that `numberOf` gives. */
export function pdfWithNumberedGlyphs(secret, rest, numberOf) {
  const letters = [...new Set(secret + rest)];
  const names = letters.map((c, at) => `G${hex(numberOf(c, at), 1).toUpperCase()}`);
  const show = (text) => `<${[...text].map((c) => hex(letters.indexOf(c) + 1, 1)).join("")}> Tj`;
  return buildPdf((page, { objects }) => {
    const program = type1Of(letters, names);
    const font = objects.add(
      `<< /Type /Font /Subtype /Type1 ${widths(letters)} /Encoding << /Differences [1 /${names.join(" /")}] >> ${descriptor(objects, "FontFile", "", program)} >>`,
    );
    page.raw(`BT ${page.resource("Font", font)} 12 Tf 72 700 Td ${show(secret)} 0 -100 Td ${show(rest)} ET`);
  });
}

/** `secret` is under a box on page 1, and `rest` is below it and, in a form, on page 2. */
export function pdfWithFont(kind, secret, rest, { covered = true } = {}) {
  const letters = [...new Set(secret + rest)];
  const size = kind === "composite" ? 2 : 1;
  const show = (text) => `<${[...text].map((c) => hex(letters.indexOf(c) + 1, size)).join("")}> Tj`;
  return buildPdf((page, { objects, addPage }) => {
    const entries = letters.map((c, at) => `<${hex(at + 1, size)}> <${hex(c.charCodeAt(0), 2)}>`);
    const map = `begincmap 1 begincodespacerange <${hex(0, size)}> <${"ff".repeat(size)}> endcodespacerange ${letters.length} beginbfchar ${entries.join("\n")} endbfchar endcmap`;
    const font = objects.add(
      `<< /Type /Font ${FONTS[kind](objects, letters)} /ToUnicode ${objects.addStream("", map)} >>`,
    );
    const name = page.resource("Font", font);
    const line = page.text("The witness was", { y: 92 });
    page.raw(
      `BT ${name} 12 Tf ${line.bbox[2] + 4} 700 Td ${show(secret)} ET BT ${name} 12 Tf 72 600 Td ${show(rest)} ET`,
    );
    if (covered) page.box([line.bbox[2] + 3, 81, line.bbox[2] + 5 + (secret.length * 12 * WIDTH) / 1000, 95]);
    const second = addPage();
    const form = objects.addStream("/Subtype /Form /BBox [0 0 612 792]", `BT 72 600 Td ${show(rest)} ET`);
    second.raw(`${second.resource("Font", font)} 12 Tf ${second.resource("XObject", form)} Do`);
  });
}
