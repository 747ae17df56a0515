import { SECRET } from "@redact-audit/testing/command.fixture";
import { buildPdf } from "@redact-audit/testing/pdf-builder/build-pdf";
import { describe, expect, it } from "vitest";
import { expanded, fixOne, SSN, textOf, withPage } from "./fix.fixture.ts";

const VALUE = `Ask ${SECRET} today`;
const EMPTY = "/Tx BMC EMC";
const OLD = "BT /Helv 11 Tf 2 6 Td (Nobody yet) Tj ET";

/** By default, a form as LibreOffice writes it: viewers are asked to draw the values. */
const form = ({ value = VALUE, look = EMPTY, redraws = true, entries = "" } = {}) =>
  buildPdf((page, { objects, catalog }) => {
    const font = "<< /Font << /Helv << /Type /Font /Subtype /Type1 /BaseFont /Helvetica >> >> >>";
    const field = (name, text, top, content, more = "") => {
      const stream = objects.addStream(`/Subtype /Form /BBox [0 0 250 20] /Resources ${font}`, content);
      const own = `/FT /Tx /T (${name}) /V (${text}) /DV (${text}) /DA (/Helv 11 Tf 0 g) ${more}`;
      return page.annotation("Widget", [72, top, 322, top + 20], `${own} /AP << /N ${stream} >>`);
    };
    const fields = [field("contact", value, 100, look, entries), field("town", "Fenby", 120, EMPTY)];
    catalog.push(`/AcroForm << /NeedAppearances ${redraws} /Fields [${fields.join(" ")}] >>`);
  });

async function copyOf(bytes, options) {
  const file = await fixOne(bytes, options);
  expect(file.problems).toEqual([]);
  return file;
}

const valuesIn = (bytes) =>
  withPage(bytes, ({ content }) => content.annotations.map(({ field }) => field.value));

describe("a field that viewers draw from its value", () => {
  it.each([EMPTY, OLD])(
    "loses it under a mark, and a field that the mark only touches keeps its own (%#)",
    async (look) => {
      const marks = { schemaVersion: 1, marks: [{ page: 1, bbox: [150, 101, 200, 122] }] };
      const file = await copyOf(form({ look }), { marks, reveal: true });
      expect(file.findings).toMatchObject([{ code: "marked-region", text: VALUE }]);
      expect(await valuesIn(file.bytes)).toEqual(["[REDACTED]", "Fenby"]);
      expect(expanded(file.bytes)).not.toContain("Marisol");
    },
  );

  it.each([EMPTY, OLD])("still shows it after sanitizing (%#)", async (look) => {
    const file = await copyOf(form({ look }), { sanitize: true });
    expect(await textOf(file.bytes)).toBe(`${VALUE} Fenby`);
    expect(await valuesIn(file.bytes)).toEqual([]);
    expect(file.notices.join()).not.toContain("A black bar replaced");
  });

  it("is redacted before it is sanitized", async () => {
    const { bytes } = await copyOf(form(), { sanitize: true, patterns: [SECRET] });
    expect(await textOf(bytes)).toBe("Ask [REDACTED] today Fenby");
  });
});

it.each([
  ["has an empty appearance that viewers keep", { redraws: false }],
  ["is hidden", { entries: "/F 2" }],
  ["is a password", { entries: "/Ff 8192" }],
])("sanitizing does not print the value of a field that %s", async (_, how) => {
  const { bytes } = await copyOf(form(how), { sanitize: true });
  expect(expanded(bytes)).not.toContain("Marisol");
});

it.each([
  ["", "No. [REDACTED]"],
  ["/MaxLen 15", "No. "],
])("a field says where its value was redacted, if it can take the marker (%#)", async (entries, value) => {
  const { bytes } = await copyOf(form({ value: `No. ${SSN}`, entries }), { patterns: [SSN] });
  expect(await valuesIn(bytes)).toEqual([value, "Fenby"]);
});
