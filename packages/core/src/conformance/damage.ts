import { withPage } from "../model/with-page.ts";
import { buildPdf, type PdfBuilder } from "../testing/build-pdf.ts";
import { type ConformanceCase, type Draw, edited, onPage, SIZE, textOf, withDocument } from "./case.ts";
import { same } from "./expect.ts";
import { COURIER, form, paint } from "./parts.ts";

const SECRET = "Quillfeather";
const SHOWN = "BT /F 10 Tf 20 50 Td (kept) Tj ET";

/** A zlib stream of one block that is stored as it is. Its checksum is wrong. */
function stored(text: string): string {
  const { length } = text;
  const header = [0x78, 0x01, 0x01, length & 0xff, length >> 8, ~length & 0xff, (~length >> 8) & 0xff];
  return `${String.fromCharCode(...header)}${text}\0\0\0\0`;
}

const filtered = (pdf: PdfBuilder, filter: string, data: string): string =>
  form(pdf, data, `/Filter /${filter} ${COURIER}`);

/** The page must say that content was lost, by the time that it has been rendered, and quote none of it. */
const loss = (name: string, draw: Draw): ConformanceCase => ({
  name: `lost: ${name}`,
  run: (backend) =>
    withDocument(backend, buildPdf(draw, SIZE), (document) =>
      withPage(document, 1, async (page) => {
        await page.render([{ bbox: [0, 0, SIZE.width, SIZE.height], scale: 1 }]);
        same(page.problems.length > 0, true, "Whether the page has problems");
        same(page.problems.join().includes(SECRET), false, "Whether they quote the file");
      }),
    ),
});

const flaw = (name: string, draw: Draw): ConformanceCase =>
  onPage(`not lost: ${name}`, draw, ({ content }) => same(textOf(content), "kept", "The text"));

/** Reads the middle page of three, after `damage` has been done to the file. */
const repair = (name: string, damage: (file: string) => string): ConformanceCase => ({
  name: `not lost: ${name}`,
  run(backend) {
    const sound = buildPdf((_, pdf) => {
      pdf.addPage(SIZE).text("kept");
      pdf.addPage(SIZE);
    });
    return withDocument(backend, edited(sound, damage), (document) =>
      withPage(document, 2, ({ content, problems }) =>
        same([textOf(content), problems, document.problems], ["kept", [], []], "The text and the problems"),
      ),
    );
  },
});

export const damageCases: ConformanceCase[] = [
  repair("a page that the tree does not count", (file) => file.replace("/Count 3", "/Count 1")),
  loss("a stream that is not what its filter says", (page, pdf) =>
    page.raw(paint(page, filtered(pdf, "FlateDecode", SECRET))),
  ),
  loss("a stream that stops short", (page, pdf) =>
    page.raw(paint(page, filtered(pdf, "FlateDecode", stored(`q Q ${" ".repeat(40)}${SHOWN}`).slice(0, 30)))),
  ),
  loss("an unknown filter", (page, pdf) => page.raw(paint(page, filtered(pdf, SECRET, "q Q")))),
  loss("an unknown operator", (page) => page.raw(`(text) ${SECRET}`)),
  ...Object.entries({ DCTDecode: 8, JPXDecode: 8, JBIG2Decode: 1 }).map(([filter, bits]) =>
    loss(`an image that ${filter} does not decode`, (page, pdf) => {
      const entries = `/Subtype /Image /Width 8 /Height 8 /BitsPerComponent ${bits} /ColorSpace /DeviceGray`;
      page.place(pdf.objects.addStream(`${entries} /Filter /${filter}`, SECRET), [20, 20, 120, 120]);
    }),
  ),
  loss("an image that lacks rows", (page) =>
    page.image({ width: 8, height: 8, channels: 1, data: new Uint8Array(16) }, [20, 20, 120, 120]),
  ),
  flaw("a wrong checksum", (page, pdf) => page.raw(paint(page, filtered(pdf, "FlateDecode", stored(SHOWN))))),
  flaw("a stream that was flushed and not closed", (page, pdf) => {
    const open = stored(SHOWN).replace("\x01\x01", "\x01\0").slice(0, -4);
    page.raw(paint(page, filtered(pdf, "FlateDecode", `${open}\0\0\0\xff\xff`)));
  }),
  flaw("a reference to nothing", (page) => {
    page.raw(paint(page, "999 0 R"));
    page.text("kept");
  }),
  flaw("a font that the resources lack", (page) => page.raw(SHOWN)),
  flaw("an unknown operator between BX and EX", (page) => {
    page.raw("BX novelty EX");
    page.text("kept");
  }),
  flaw("too many Q, and too many q", (page) => {
    page.raw("Q Q q q");
    page.text("kept");
  }),
  flaw("a form that draws itself", (page, pdf) => {
    page.raw(paint(page, form(pdf, "/XObject1 Do")));
    page.text("kept");
  }),
  repair("a wrong startxref", (file) => file.replace(/startxref\n\d+/, "startxref\n7")),
  repair("a wrong offset of one page's content", (file) => {
    const offset = file.lastIndexOf("\n", file.lastIndexOf(" 0 obj", file.indexOf("(kept)"))) + 1;
    return file.replace(String(offset).padStart(10, "0"), "0000000009");
  }),
  repair("a table that breaks off", (file) =>
    file.replace(/\d{10} 00000 n \n(?=trailer)/, "nothing of the kind\n"),
  ),
  repair("bytes before the header", (file) => `Content-Type: application/pdf\n\n${file}`),
];
