import { readFileSync } from "node:fs";
import { pictureOf } from "@redact-audit/detectors/scan.fixture";
import { audit } from "@redact-audit/runtime/library/audit";
import { SECRET } from "@redact-audit/testing/command.fixture";
import { buildPdf } from "@redact-audit/testing/pdf-builder/build-pdf";
import { expect } from "vitest";

export const LAPTOP = { viewport: { width: 1366, height: 657 } };
export const PHONE = { viewport: { width: 390, height: 720 }, colorScheme: "dark" };

export const SIGNED = buildPdf((page, pdf) => {
  page.box(page.text(`The witness, ${SECRET}, saw the van.`).find(SECRET));
  const signature = pdf.objects.add("<< /Type /Sig /ByteRange [0 1 2 3] /Contents <3082> >>");
  const field = page.annotation("Widget", [0, 0, 0, 0], `/FT /Sig /T (Judge) /V ${signature}`);
  pdf.catalog.push(`/AcroForm << /Fields [${field}] /SigFlags 3 >>`);
});

/** A scan of `line` on each page, with no text layer. */
export async function scanned(line, pages = 1) {
  const size = { width: 400, height: 120 };
  const picture = await pictureOf(
    buildPdf((page) => page.text(line, { x: 30, y: 60 }), size),
    3,
  );
  return buildPdf((first, pdf) => {
    const entries = `/Subtype /Image /Width ${picture.width} /Height ${picture.height} /ColorSpace /DeviceGray /BitsPerComponent 8`;
    const image = pdf.objects.addStream(entries, picture.data);
    for (let number = 1; number <= pages; number++)
      (number === 1 ? first : pdf.addPage(size)).place(image, [0, 0, size.width, size.height]);
  }, size);
}

export const payloadsOf = (files) =>
  Object.entries(files).map(([name, bytes]) => ({
    name,
    mimeType: "application/octet-stream",
    buffer: Buffer.from(bytes),
  }));

export const choose = (page, files) => page.setInputFiles("#pick-files", payloadsOf(files));

export const button = (within, name) => within.getByRole("button", { name, exact: typeof name === "string" });

export const drawn = (page, number = 1) =>
  page.waitForSelector(`.stage[aria-busy=false] img[alt="Page ${number}"]`);

export const checked = (page) => page.getByText("The checks are finished.").waitFor({ state: "attached" });

export const rowOf = (page, name) => page.locator("tbody tr", { has: button(page, name) });

/** Asserts what `read` gives, once the page has caught up. */
export const eventually = (read, message) => expect.poll(read, { timeout: 90_000, message });

export const textsOf = (page, selector) => eventually(() => page.locator(selector).allTextContents());

/** Does what starts a download, and returns the file. */
export async function saved(page, act) {
  const [download] = await Promise.all([page.waitForEvent("download"), act()]);
  return { name: download.suggestedFilename(), bytes: readFileSync(await download.path()) };
}

export const download = (page, name, within = page) => saved(page, () => button(within, name).click());

export async function errorsIn(bytes, options) {
  const { files } = await audit(bytes, { config: false, reveal: true, ...options });
  return files[0].findings.flatMap(({ severity, text }) => (severity === "error" ? text : []));
}

/** Presses Tab until the focus is on a control whose name starts with `name`. */
export async function tabTo(page, name) {
  const focusedName = () =>
    page.evaluate(() => {
      const { ariaLabel, labels, textContent } = document.activeElement;
      return ariaLabel ?? labels?.[0]?.textContent ?? textContent;
    });
  for (let presses = 0; presses < 80; presses++) {
    await page.keyboard.press("Tab");
    if ((await focusedName()).trim().startsWith(name)) return;
  }
  throw new Error(`The keyboard cannot reach "${name}".`);
}
