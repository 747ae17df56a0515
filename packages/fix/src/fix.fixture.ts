import { Layout } from "@redact-audit/analysis/text/layout";
import { mupdf as backend, openWith } from "@redact-audit/backends";
import { mupdf } from "@redact-audit/backends/pdf/mupdf/internals/engine";
import { audit, fix } from "@redact-audit/cli";
import { DEFAULT_LIMITS } from "@redact-audit/core/model/limits";
import { expect } from "vitest";

export const SSN = "536-90-4399";

export const fixOne = async (bytes, options) => (await fix(bytes, { config: false, ...options })).files[0];

/** Fixes a file, checks that a fresh audit finds the copy clean, and returns the result. */
export async function fixed(bytes, { patterns, force, rasterize, failOn, ...options } = {}) {
  const file = await fixOne(bytes, { patterns, force, rasterize, failOn, ...options });
  expect(file.problems).toEqual([]);
  const { files } = await audit(file.bytes, { config: false, ...options });
  expect(files[0].status).toBe("clean");
  return file;
}

export async function withPage(bytes, use, { number = 1, password } = {}) {
  const document = await openWith(backend, bytes, { limits: DEFAULT_LIMITS, password });
  const page = await document.page(number);
  try {
    return await use(page);
  } finally {
    page.close();
    await document.close();
  }
}

/** All of a page's text, visible or not, with one space for each gap. */
export const textOf = (bytes, options) =>
  withPage(bytes, ({ content }) => new Layout(content).text().replace(/\s+/g, " ").trim(), options);

/** The darkest and the lightest gray in a box. `view` may ask for an image alone. */
export const graysIn = (bytes, bbox, { number, ...view } = {}) =>
  withPage(
    bytes,
    async (page) => {
      const [{ data }] = await page.render([{ bbox, scale: 2, gray: true, ...view }]);
      return [data.reduce((a, b) => Math.min(a, b)), data.reduce((a, b) => Math.max(a, b))];
    },
    { number },
  );

/** Every object of a file, in use or not, with its decoded stream. */
export function objectsOf(bytes) {
  const document = new mupdf.PDFDocument(new Uint8Array(bytes));
  const objects = Array.from({ length: document.countObjects() - 1 }, (_, index) => {
    const object = document.newIndirect(index + 1);
    const stream = Buffer.from(object.isStream() ? object.readStream().asUint8Array() : []);
    return { source: object.resolve().toString(true, false), stream };
  });
  document.destroy();
  return objects;
}

/** The file as text, with its hexadecimal strings spelled out. */
export const expanded = (bytes) =>
  objectsOf(bytes)
    .map(({ source, stream }) => source + stream.toString("latin1"))
    .join("\n")
    .replace(/<([\da-f]+)>/gi, (_, hex) => Buffer.from(hex, "hex").toString("latin1"))
    .replaceAll("\0", "");

/** Attaches a file to a test PDF. */
export function attach(pdf, name, bytes) {
  const stream = pdf.objects.addStream("/Type /EmbeddedFile", bytes);
  pdf.catalog.push(
    `/Names << /EmbeddedFiles << /Names [(${name}) << /Type /Filespec /F (${name}) /EF << /F ${stream} >> >>] >> >>`,
  );
}
