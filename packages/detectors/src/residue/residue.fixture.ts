import { buildPdf } from "@redact-audit/testing/pdf-builder/build-pdf";
import { findingsOf } from "../audit.fixture.ts";
import { NAME } from "../filing.fixture.ts";
import { residue } from "./index.ts";

export const SSN = "523-41-7789";
export const SENTENCE = `The payment went to ${NAME} on the first of May.`;
export const find = (bytes, plan) => findingsOf(bytes, [residue], plan);

const widthOf = (text) => {
  let width = 0;
  buildPdf((page) => {
    width = page.text(text, { x: 0 }).bbox[2];
  });
  return width;
};

/** Sets a line whose name is `shown`, `barred`, left as a `hole`, or typed over. It gives the name's box. */
function line(page, [before, after], y, fate, mark = () => {}) {
  const start = page.text(before, { y }).bbox;
  const box = [start[2], start[1], start[2] + widthOf(NAME), start[3]];
  mark("open");
  if (fate === "barred") page.box(box);
  else if (fate !== "hole") page.text(fate === "shown" ? NAME : fate, { x: box[0], y });
  mark("close");
  if (after) page.text(after, { x: box[2], y });
  return box;
}

/** A filing with the name in its heading and in a sentence. `more` adds to it, and is given the sentence's gap. */
export function filed({ heading = "shown", body = "barred", mark, more, page: options } = {}) {
  return buildPdf((page, pdf) => {
    if (heading) line(page, ["Declaration of "], 100, heading);
    page.text("The witness kept the ledgers, and gave them up when asked.", { y: 200 });
    const box = line(page, SENTENCE.split(NAME), 218, body, (end) => {
      if (mark) page.raw(end === "open" ? `/Span << ${mark} >> BDC` : "EMC");
    });
    page.text("Nothing in the later letters suggests any other payment.");
    more?.(page, pdf, box);
  }, options);
}

/** The same, with the name properly redacted from both. */
export const redacted = (more, options) => filed({ heading: "barred", more, ...options });

const textOf = (bytes) => Buffer.from(bytes).toString("latin1");

/** The first page's content, and the number of its object. */
export function contentOf(bytes) {
  const file = textOf(bytes);
  const [, number] = /\/Contents (\d+) 0 R/.exec(file);
  const [, data] = new RegExp(`\n${number} 0 obj\n.*?\nstream\n(.*?)\nendstream`, "s").exec(file);
  return { number, data };
}

export const stream = (data, entries = "") =>
  `<< ${entries} /Length ${data.length} >>\nstream\n${data}\nendstream`;

/** An incremental save that writes these objects, by their numbers. */
export function saveAgain(bytes, objects, { loops = false } = {}) {
  let file = textOf(bytes).replace("trailer\n<<", loops ? "$& /Prev 0000000000" : "$&");
  const [, root, last] = /.*(\/Root \d+ 0 R).*startxref\n(\d+)/s.exec(file);
  let table = "xref\n";
  for (const [number, body] of Object.entries(objects)) {
    table += `${number} 1\n${String(file.length).padStart(10, "0")} 00000 n \n`;
    file += `${number} 0 obj\n${body}\nendobj\n`;
  }
  file = file.replace("/Prev 0000000000", `/Prev ${String(file.length).padStart(10, "0")}`);
  const trailer = `<< /Size 100 ${root} /Prev ${last} >>`;
  return Buffer.from(`${file}${table}trailer\n${trailer}\nstartxref\n${file.length}\n%%EOF\n`, "latin1");
}

/** `before`, and then an incremental save that gives its page the content of `after`. */
export const revised = (before, after) =>
  saveAgain(before, { [contentOf(before).number]: stream(contentOf(after).data) });

export function bookmark(page, pdf, title, entries = () => "") {
  const root = pdf.objects.add("null");
  const item = pdf.objects.add("null");
  pdf.objects.set(item, `<< /Title (${title}) /Parent ${root} /Dest [${page.ref} /Fit] ${entries(item)} >>`);
  pdf.objects.set(root, `<< /Type /Outlines /First ${item} /Last ${item} /Count 1 >>`);
  pdf.catalog.push(`/Outlines ${root}`);
}

export function attach(pdf, data, name = "exhibit") {
  const file = pdf.objects.addStream("/Type /EmbeddedFile", data);
  pdf.catalog.push(`/Names << /EmbeddedFiles << /Names [(${name}) << /EF << /F ${file} >> >>] >> >>`);
}

export const addPicture = (pdf, { width, height, data }) =>
  pdf.objects.addStream(
    `/Subtype /Image /Width ${width} /Height ${height} /BitsPerComponent 8 /ColorSpace /DeviceGray`,
    data,
  );
