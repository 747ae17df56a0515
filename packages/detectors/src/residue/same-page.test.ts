import { buildPdf } from "@redact-audit/testing/pdf-builder/build-pdf";
import { expect, test } from "vitest";
import { NAME } from "../filing.fixture.ts";
import { bookmark, filed, find, redacted } from "./residue.fixture.ts";

test("the alt text of a bar that is a picture must not be a name", async () => {
  const pictured = (alt, gray) =>
    filed({
      heading: "",
      body: "hole",
      more(page, _, box) {
        page.raw(`/Figure << /Alt (${alt}) >> BDC`);
        page.image({ width: 120, height: 16, channels: 1, data: new Uint8Array(120 * 16).fill(gray) }, box);
        page.raw("EMC");
      },
    });
  expect(await find(pictured(NAME, 0))).toEqual([`warning marked content on page 1 ${NAME}`]);
  expect(await find(pictured("Name withheld", 0))).toEqual([]);
  expect(await find(pictured(NAME, 200))).toEqual([]);
});

test("a table of contents gives away a heading on its own page, and a line like it does not", async () => {
  const listed = (ending) =>
    buildPdf((page) => {
      page.text(`2. Payments made to ${NAME}${ending}`, { y: 100 });
      const [, top, right, bottom] = page.text("2. Payments made to ", { y: 200 }).bbox;
      page.box([right, top, right + 100, bottom]);
      page.text("The witness kept the ledgers, and gave them up when asked.");
    });
  expect(await find(listed(" ............ 1"))).toEqual([`warning p1 ${NAME}`]);
  expect(await find(listed(""))).toEqual([]);
});

test("a link on a bar must not lead to a file that is named after one person", async () => {
  const linked = (file) =>
    find(redacted((page, _, box) => page.annotation("Link", box, `/A << /S /GoToR /F (${file}) >>`)));
  expect(await linked("../people/brightwater.pdf")).toEqual([
    expect.stringMatching(/^warning a link .* brightwater$/),
  ]);
  expect(await linked("../people/exhibit.pdf")).toEqual([]);
});

test("a bookmark to a page must not have the name that the page's title redacts", async () => {
  const titled = (title) =>
    find(
      buildPdf((page, pdf) => {
        const [, top, right, bottom] = page.text("Tab 4 - Letter from ").bbox;
        page.box([right, top, right + 100, bottom]);
        bookmark(page, pdf, title);
      }),
    );
  expect(await titled(`${NAME} letter`)).toEqual([`warning bookmark 1 ${NAME}`]);
  expect(await titled("Quarterly Accounts")).toEqual([]);
});

test("a date in words is given away by the field that is named as its label", async () => {
  const valued = (name) =>
    buildPdf((page, pdf) => {
      const [, top, right, bottom] = page.text("Date of birth: ").bbox;
      page.box([right, top, right + 66, bottom]);
      const field = pdf.objects.add(`<< /FT /Tx /T (form1[0].Top[0].${name}[0]) /V (14 May 1981) >>`);
      pdf.catalog.push(`/AcroForm << /Fields [${field}] >>`);
    });
  expect(await find(valued("DateOfBirth"))).toEqual(["warning form field 1 14 May 1981"]);
  expect(await find(valued("DateFiled"))).toEqual([]);
});

test("a running foot gives a name away though a page number is on its line", async () => {
  const footed = (barred) =>
    buildPdf((first, pdf) => {
      [first, pdf.addPage()].forEach((page, index) => {
        page.text("The witness kept the ledgers, and gave them up when asked.");
        const [, top, right, bottom] = page.text("Personnel file: ", { y: 750 }).bbox;
        if (index < barred) page.box([right, top, right + 100, bottom]);
        else page.text(NAME, { x: right, y: 750 });
        page.text(`Page ${index + 1} of 2`, { x: 480, y: 750 });
      });
    });
  expect(await find(footed(1))).toEqual([`warning p2 ${NAME}`]);
  expect(await find(footed(2))).toEqual([]);
});
