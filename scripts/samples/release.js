// The files of examples/release. Only the cover letter is clean.
import { buildPdf } from "../../dist/testing.js";
import {
  docx,
  paragraph,
  pptx,
  run,
  shape,
  solid,
  xlsx,
  zipOf,
} from "../../packages/backends/src/office/office.fixture.js";

export const coverLetter = () =>
  buildPdf((page) => {
    page.text("Fenby County Records Office", { y: 80, size: 16 });
    page.text("The records that you asked for are enclosed. Names are withheld.", { y: 120 });
  });

export const memo = () =>
  docx(
    paragraph(run("Inspection of the Larch Row shelter")) +
      paragraph(
        run("The complaint came from "),
        run("Odalys Brightwater", '<w:highlight w:val="black"/>'),
        run(" in May."),
      ),
  );

export const payments = () =>
  xlsx({
    Totals: [
      ["District", "Paid"],
      ["North", 1173],
      ["South", 893],
    ],
    Source: [
      ["Name", "Date of birth", "Paid"],
      ["Tobias Quellmann", "01/15/1965", 1173],
      ["Irene Falkner", "02/08/1991", 893],
    ],
  });

export function briefing() {
  const name = [220, 200, 200, 32];
  const shapes = [
    shape([60, 60, 600, 40], { text: "Briefing for the county board" }),
    shape([60, 200, 150, 32], { text: "Reported by:", id: 3 }),
    shape(name, { text: "Odalys Brightwater", id: 4 }),
    shape(name, { fill: solid("000000"), id: 5 }),
  ];
  return pptx([{ shapes: shapes.join("") }]);
}

export const message = () =>
  [
    "From: Records Office <records@example.org>",
    "To: counsel@example.org",
    "Subject: The May inspection",
    "Date: Mon, 6 May 2024 09:30:00 +0000",
    "MIME-Version: 1.0",
    "Content-Type: text/html; charset=utf-8",
    "",
    '<p>We spoke to <span style="color:#000;background:#000">Irene Falkner</span> on Friday.</p>',
    "",
  ].join("\n");

export function drafts() {
  const change = `<w:del w:id="1" w:author="Clerk"><w:r><w:delText>Tobias Quellmann</w:delText></w:r></w:del><w:ins w:id="2" w:author="Clerk">${run("[REDACTED]")}</w:ins>`;
  return zipOf({ "statement.docx": docx(paragraph(run("The witness was "), change, run("."))) });
}

export const claims = () => "Claim,Outcome,SSN\nC-310,Approved,523-41-7789\nC-311,Denied,[REDACTED]\n";
