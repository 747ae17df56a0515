import { mupdf } from "@redact-audit/backends/pdf/mupdf/internals/engine";
import { buildPdf } from "@redact-audit/testing/pdf-builder/build-pdf";
import { expect, it } from "vitest";
import { copyOf } from "./objects.ts";
import { save } from "./save.ts";

it.each([
  ["shares its resources", true],
  ["has its own resources", false],
])("a form and a copy that %s both keep their image, and unused objects go", (_, shares) => {
  const source = buildPdf((page) => page.text("Signed"));
  const document = new mupdf.PDFDocument(source);
  for (let count = 0; count < 2; count++) document.addObject({ Unused: true });
  const image = document.addStream("", { Subtype: "Image" });
  const form = document.addStream("/Im0 Do", { Resources: { XObject: { Im0: image } } });
  const copy = document.addStream("/Im0 Do", copyOf(document, form));
  if (!shares) copy.put("Resources", { XObject: { Im0: image } });
  document.findPage(0).put("Resources", { XObject: { Old: form, New: copy } });
  const bytes = save(document, source);
  const saved = new mupdf.PDFDocument(new Uint8Array(bytes));
  for (const name of ["Old", "New"]) {
    const shown = saved.findPage(0).get("Resources", "XObject", name, "Resources", "XObject", "Im0");
    expect(shown.get("Subtype").asName()).toBe("Image");
  }
  expect(bytes.includes("Unused")).toBe(false);
  for (const each of [document, saved]) each.destroy();
});
