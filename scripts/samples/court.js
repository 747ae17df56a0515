// Filings for examples/court. The people and numbers are invented.
import { buildPdf } from "../../dist/testing.js";

const SERIF = { font: "Times-Roman" };

function caption(page, title) {
  page.text("Case 2:26-cv-04417   Document 31   Filed 03/09/26   Page 1 of 1", {
    x: 140,
    y: 30,
    size: 10,
    color: [0, 0, 160],
  });
  page.text("DISTRICT COURT FOR THE COUNTY OF FENBY", { ...SERIF, x: 170, y: 90 });
  page.text("Harrow Mills Ltd. v. Tessaly Freight Co.", { ...SERIF, y: 124 });
  page.text(title, { ...SERIF, y: 158, size: 14 });
}

const WITNESS = "Odalys Brightwater";
const ADDRESS = "14 Larch Row, Fenby";

export const motion = () =>
  buildPdf((page) => {
    caption(page, "Motion for a protective order");
    const first = page.text(`The plaintiff relies on the evidence of ${WITNESS}, who kept the ledgers`, {
      ...SERIF,
      y: 190,
    });
    const second = page.text(`for six years and now lives at ${ADDRESS}. The witness fears reprisal,`, SERIF);
    page.text("and asks that these details be kept from the public record.", SERIF);
    page.box(first.find(WITNESS));
    page.box(second.find(ADDRESS));
  });

export const declaration = () =>
  buildPdf((page) => {
    caption(page, "Declaration in support");
    const sum = page.text("The parties settled for $1,240,500, to be paid by the end of the year.", {
      ...SERIF,
      y: 190,
    });
    page.annotation("Redact", sum.find("$1,240,500"), "/C [1 0 0]");
    page.text("The payee's Social Security number is 523-41-7789.", SERIF);
  });

export const order = () =>
  buildPdf((page) => {
    caption(page, "Order");
    page.text("The motion is granted. The witness, whose number ends in XXX-XX-7789, lives at:", {
      ...SERIF,
      y: 190,
    });
    page.box([72, 198, 540, 212]);
    page.text("The clerk shall keep the unredacted papers under seal.", { ...SERIF, y: 226 });
  });
