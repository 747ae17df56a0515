import { buildPdf } from "@redact-audit/testing/pdf-builder/build-pdf";
import { expect, test } from "vitest";
import { expanded, fixed, SSN, textOf } from "../../fix.fixture.ts";

const FONTS = "/Font << /F << /Type /Font /Subtype /Type1 /BaseFont /Helvetica >> >>";

test.each(["Counsel advises the board to settle before the hearing.", `Her SSN is ${SSN}.`])(
  "a deleted page that a tag keeps in the file is emptied, and the other pages stay: %s",
  async (text) => {
    const input = buildPdf((first, pdf) => {
      first.text("The request is granted.");
      pdf.addPage().text("So ordered.");
      const content = pdf.objects.addStream("", `BT /F 12 Tf 72 700 Td (${text}) Tj ET`);
      const page = pdf.objects.add(`<< /Type /Page /Resources << ${FONTS} >> /Contents ${content} >>`);
      pdf.catalog.push(`/StructTreeRoot << /Type /StructTreeRoot /K << /S /P /Pg ${page} /K 0 >> >>`);
    });
    expect(expanded(input)).toContain(text);
    const { bytes, warnings } = await fixed(input);
    expect([expanded(bytes).includes(text.slice(0, 10)), warnings]).toEqual([false, []]);
    expect([await textOf(bytes), await textOf(bytes, { number: 2 })]).toEqual([
      "The request is granted.",
      "So ordered.",
    ]);
  },
);
