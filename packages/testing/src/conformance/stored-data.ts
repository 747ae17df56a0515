import type { BackendPage, Placement, Remnant } from "@redact-audit/core/model/backend";
import { BLACK, WHITE } from "@redact-audit/core/model/color";
import { buildPdf } from "../pdf-builder/build-pdf.ts";
import { type ConformanceCase, type DocumentCheck, type Draw, onDocument, SIZE, textOf } from "./case.ts";
import { same, shows } from "./expect.ts";
import { COURIER, edited, form, offsetOf, paint } from "./pdf-fragments.ts";

const showing = (text: string): string => `BT /F 10 Tf 20 50 Td (${text}) Tj ET`;

const onFile = (name: string, bytes: () => Uint8Array, check: DocumentCheck): ConformanceCase =>
  onDocument(name, bytes, async (document) => {
    await check(document);
    same(document.problems, [], "The problems");
  });

const findsText = (name: string, draw: Draw, expected: object): ConformanceCase =>
  onFile(
    `texts: ${name}`,
    () => buildPdf(draw, SIZE),
    async (document) => same(await document.texts(), [expected], "The texts"),
  );

function onObjects(name: string, bytes: () => Uint8Array, check: DocumentCheck): ConformanceCase {
  const { run } = onFile(name, bytes, check);
  return {
    name: `objects: ${name}`,
    run: async (backend) => (backend.capabilities.includes("objects") ? run(backend) : undefined),
  };
}

/** The file must have one remnant. */
function remnant(
  name: string,
  bytes: () => Uint8Array,
  expected: Partial<Remnant>,
  check: (page: BackendPage) => void | Promise<void>,
  placement?: Placement,
): ConformanceCase {
  return onObjects(name, bytes, async (document) => {
    const remnants = (await document.remnants?.()) ?? [];
    same(remnants, [expected], "The remnants");
    const page = await remnants[0].open(placement);
    try {
      await check(page);
    } finally {
      page.close();
    }
  });
}

const readsOld = ({ content }: BackendPage): void => same(textOf(content), "old", "The text");

const withForm = (): Uint8Array =>
  buildPdf((page, pdf) => page.raw(paint(page, form(pdf, showing("old"), COURIER))), SIZE);

/** Saves a file again, with its one form emptied. */
function emptyForm(file: string): string {
  const [, number] = /(\d+) 0 obj\n<< \/Type \/XObject/.exec(file) ?? [];
  const [, entries, previous] = /trailer\n<<(.*)>>\nstartxref\n(\d+)/.exec(file) ?? [];
  const object = `${number} 0 obj\n<< /Subtype /Form /BBox [0 0 9 9] /Length 3 >>\nstream\nq Q\nendstream\nendobj\n`;
  const table = `xref\n${number} 1\n${String(file.length).padStart(10, "0")} 00000 n \n`;
  return `${file}${object}${table}trailer\n<<${entries}/Prev ${previous} >>\nstartxref\n${file.length + object.length}\n%%EOF\n`;
}

const withOrphan = (entries: string, data: string) => (): Uint8Array =>
  buildPdf((_, pdf) => pdf.objects.addStream(entries, data), SIZE);

const orphanForm = withOrphan(`/Subtype /Form /BBox [0 0 300 200] ${COURIER}`, showing("old"));

/** Marks the orphaned stream's entry in the cross-reference table as free. */
const freeOrphan = (file: string): string =>
  file.replace(`${offsetOf(file, "(old)")} 00000 n`, "0000000000 00001 f");

export const storedDataCases: ConformanceCase[] = [
  findsText(
    "a bookmark, with its page",
    (page, pdf) => {
      const first = pdf.objects.add(`<< /Title <FEFF00C9007400E9> /Dest [${page.ref} /Fit] >>`);
      pdf.catalog.push(`/Outlines << /First ${first} >>`);
    },
    { kind: "bookmark", location: "bookmark 1", text: "Été", page: 1 },
  ),
  findsText(
    "a link's target",
    (page) => page.annotation("Link", [20, 20, 120, 60], "/A << /S /URI /URI (mailto:Ada%20Quill) >>"),
    { kind: "link", text: "mailto:Ada Quill", page: 1 },
  ),
  findsText(
    "XMP metadata",
    (_, pdf) => pdf.catalog.push(`/Metadata ${pdf.objects.addStream("", "<dc:title>Quill</dc:title>")}`),
    { kind: "metadata", label: "title", text: "Quill" },
  ),
  findsText(
    "ActualText that replaces no glyphs",
    (page) => page.raw("/Span << /ActualText (Quill) >> BDC EMC"),
    { kind: "actual-text", text: "Quill", vacant: true },
  ),
  onObjects(
    "an attachment",
    () =>
      buildPdf((_, pdf) => {
        const file = pdf.objects.addStream("/Filter /ASCIIHexDecode", "5175696c6c>");
        pdf.catalog.push(`/Names << /EmbeddedFiles << /Names [(a) << /EF << /F ${file} >> >>] >> >>`);
      }),
    async (document) => {
      const attachments = (await document.attachments?.()) ?? [];
      same(attachments, [{ location: "attachment 1", kind: "text" }], "The attachments");
      same(Buffer.from(await attachments[0].read()).toString(), "Quill", "The content");
    },
  ),
  onObjects("a file that was saved once has no remnant", withForm, async (document) =>
    same(await document.remnants?.(), [], "The remnants"),
  ),
  remnant(
    "a page of an earlier revision",
    () => edited(withForm(), emptyForm),
    { kind: "page", location: "revision 1, page 1", page: 1 },
    readsOld,
  ),
  remnant(
    "the appearance of a hidden annotation",
    () =>
      buildPdf(
        (page, pdf) =>
          page.annotation("Stamp", [0, 0, 9, 9], `/F 2 /AP << /N ${form(pdf, showing("old"), COURIER)} >>`),
        SIZE,
      ),
    { kind: "inset" },
    readsOld,
  ),
  remnant("a form that nothing refers to", orphanForm, { kind: "content" }, readsOld),
  remnant(
    "a form that is marked free",
    () => edited(orphanForm(), freeOrphan),
    { kind: "content" },
    readsOld,
  ),
  remnant(
    "a page that was dropped from the page tree",
    () =>
      buildPdf((_, pdf) => {
        pdf.objects.add(
          `<< /Type /Page /Contents ${pdf.objects.addStream("", showing("old"))} ${COURIER} >>`,
        );
      }),
    { kind: "content" },
    readsOld,
  ),
  remnant(
    "an image that nothing refers to, drawn where it is asked for",
    withOrphan("/Width 1 /Height 2 /BitsPerComponent 8 /ColorSpace /DeviceGray", "\0\xff"),
    { kind: "image", size: [1, 2] },
    (page) =>
      shows(page, [
        [70, 25, BLACK],
        [70, 115, WHITE],
        [200, 25, WHITE],
      ]),
    { ...SIZE, matrix: [100, 0, 0, 100, 20, 20] },
  ),
];
