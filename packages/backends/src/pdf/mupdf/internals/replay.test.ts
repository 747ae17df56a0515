import { DEFAULT_LIMITS } from "@redact-audit/core/model/limits";
import { buildPdf } from "@redact-audit/testing/pdf-builder/build-pdf";
import { expect, onTestFinished, test, vi } from "vitest";
import { openDocument } from "../document.ts";
import { mupdf, wasm } from "./engine.ts";

const STATES = "/ExtGState << /Half << /ca 0.5 >> /Multiply << /BM /Multiply >> >>";

test.each([
  ["an opaque group", "/I true", "/Half gs", "<< >>", false],
  ["a translucent group", "/I true", "", "<< /ca 0.5 >>", true],
  ["a group that blends", "/I true", "", "<< /BM /Multiply >>", true],
  ["a group whose content blends", "/I true", "/Multiply gs", "<< >>", true],
  ["a knockout group", "/K true", "/Half gs", "<< >>", true],
])("%s looks as mupdf draws it", async (_name, group, inner, outer, isNeeded) => {
  const bytes = buildPdf(
    (page, pdf) => {
      const form = pdf.objects.addStream(
        `/Subtype /Form /BBox [0 0 40 40] /Group << /S /Transparency ${group} >> /Resources << ${STATES} >>`,
        `${inner} 1 0 0 rg 5 5 20 20 re f 0 0 1 rg 15 15 20 20 re f`,
      );
      const [state, name] = [page.resource("ExtGState", outer), page.resource("XObject", form)];
      page.raw(`0 1 0 rg 0 0 40 20 re f ${state} gs ${name} Do`);
    },
    { width: 40, height: 40 },
  );
  const document = openDocument(bytes, { limits: DEFAULT_LIMITS });
  const begun = vi.spyOn(wasm, "_wasm_begin_group");
  onTestFinished(() => begun.mockRestore());
  const page = await document.page(1);
  const [{ data }] = await page.render([{ bbox: [0, 0, 40, 40], scale: 1 }]);
  const whole = mupdf.Document.openDocument(bytes, "application/pdf").loadPage(0);
  const expected = whole.toPixmap(mupdf.Matrix.identity, mupdf.ColorSpace.DeviceRGB).getPixels();
  const worst = data.reduce((most, level, at) => Math.max(most, Math.abs(level - expected[at])), 0);
  expect([worst <= 2, begun.mock.calls.length > 0]).toEqual([true, isNeeded]);
  page.close();
  await document.close();
});
