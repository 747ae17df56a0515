import { DEFAULT_LIMITS } from "@redact-audit/core/model/limits";
import { buildPdf } from "@redact-audit/testing/pdf-builder/build-pdf";
import { describe, expect, test } from "vitest";
import { pdfBackends } from "../backends.ts";

describe.each(pdfBackends)("$name", (backend) => {
  async function problemsOf(draw) {
    const document = await backend.open(buildPdf(draw), { limits: DEFAULT_LIMITS });
    await document.texts();
    await document.close();
    return document.problems.map(({ code, former }) => [code, former]);
  }

  test.each([
    ["damaged-stream", "/Subtype /Form /BBox [0 0 9 9] /Filter /FlateDecode"],
    ["limit-image-megapixels", "/Subtype /Image /Width 90000 /Height 90000"],
  ])("%s is former only if nothing refers to the object", async (code, entries) => {
    const add = (pdf) => pdf.objects.addStream(entries, "not deflated");
    expect(await problemsOf((_, pdf) => add(pdf))).toEqual([[code, true]]);
    expect(await problemsOf((page, pdf) => page.resource("XObject", add(pdf)))).toEqual([[code, undefined]]);
  });
});
