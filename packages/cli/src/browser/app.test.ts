import { readFileSync } from "node:fs";
import { buildPdf } from "@redact-audit/core/testing/build-pdf";
import { describe, expect, test } from "vitest";
import { CLEAN, filing, LEAK, SECRET } from "../command.fixture.ts";
import { audit } from "../library/audit.ts";
import { BROKEN, REMOVED, SOUND, serve, sharedServer } from "../server/server.fixture.ts";
import { CHROMIUM, scrollsSideways, violationsOn, visit } from "./chromium.fixture.ts";

const url = await sharedServer();

const SIGNED = buildPdf((page, pdf) => {
  page.box(page.text(`The witness, ${SECRET}, saw the van.`).find(SECRET));
  const signature = pdf.objects.add("<< /Type /Sig /ByteRange [0 1 2 3] /Contents <3082> >>");
  const field = page.annotation("Widget", [0, 0, 0, 0], `/FT /Sig /T (Judge) /V ${signature}`);
  pdf.catalog.push(`/AcroForm << /Fields [${field}] /SigFlags 3 >>`);
});

const choose = (page, files) =>
  page.setInputFiles(
    "[type=file]",
    Object.entries(files).map(([name, bytes]) => ({
      name,
      mimeType: "application/pdf",
      buffer: Buffer.from(bytes),
    })),
  );

const drawn = (page, number = 1) => page.waitForSelector(`.stage[aria-busy=false] img[alt="Page ${number}"]`);

/** The share of dark pixels in the picture, within the chosen outline. */
const darknessInOutline = (page) =>
  page.evaluate(async () => {
    const image = document.querySelector(".sheet img");
    await image.decode();
    const { x, y, width, height } = document.querySelector(".outline.chosen > rect").getBBox();
    const context = new OffscreenCanvas(612, 792).getContext("2d");
    context.drawImage(image, 0, 0, 612, 792);
    const reds = context.getImageData(x, y, width, height).data.filter((_, at) => at % 4 === 0);
    return reds.filter((level) => level < 64).length / reds.length;
  });

async function download(page, name) {
  const [saved] = await Promise.all([
    page.waitForEvent("download"),
    page.getByRole("button", { name }).click(),
  ]);
  return { name: saved.suggestedFilename(), bytes: readFileSync(await saved.path()) };
}

describe.skipIf(!CHROMIUM)("the server's page in Chromium", () => {
  test("a clerk sees a leak, lifts its cover, and downloads the report and a mended copy that audits clean", async () => {
    const page = await visit(url);
    expect(await violationsOn(page)).toEqual([]);
    await choose(page, { "motion.pdf": LEAK });
    await drawn(page);
    expect(await page.locator(".finding > p:first-of-type").allTextContents()).toEqual([
      "Text is still present under a black box.",
    ]);
    expect(await darknessInOutline(page)).toBeGreaterThan(0.6);
    expect(await page.content()).not.toContain(SECRET);

    await page.getByRole("button", { name: "Lift the cover" }).click();
    expect(await page.textContent(".recovered bdi")).toBe(SECRET);
    await drawn(page);
    expect(await darknessInOutline(page)).toBeLessThan(0.2);
    expect(await violationsOn(page)).toEqual([]);

    const report = await download(page, "Download report");
    expect(report.name).toBe("motion.report.html");
    expect(String(report.bytes)).toContain("This file leaks");
    expect(String(report.bytes)).not.toContain(SECRET);

    await page.keyboard.press("l");
    await drawn(page);
    expect(await page.content()).not.toContain(SECRET);

    const copy = await download(page, "Download mended copy");
    expect(copy.name).toBe("motion.mended.pdf");
    expect((await audit(copy.bytes, { config: false })).files[0]).toMatchObject({
      status: "clean",
      pages: 1,
    });
  });

  test("a signed file is mended only once the clerk agrees to lose its signature", async () => {
    const page = await visit(url);
    await choose(page, { "signed.pdf": SIGNED });
    await page.getByRole("button", { name: "Download mended copy" }).click();
    expect(await page.textContent(".notice.incomplete")).toContain("Nothing was saved. The file is signed");
    await download(page, "Mend it without its signature");
    expect(await page.textContent(".notice.clean")).toContain("its copy is not");
  });

  test("on a phone in the dark, a sound redaction is measured and names are tried in it", async () => {
    const page = await visit(url, { colorScheme: "dark", viewport: { width: 360, height: 740 } });
    await choose(page, { "<b>order.pdf": SOUND, "torn.pdf": BROKEN });
    await page.click(".outline > rect");
    await page.fill("[name=candidates]", `<i>Ivo Quill\n${REMOVED}`);
    await page.waitForSelector(".fits li");
    expect(await page.textContent("h1:visible")).toBe("<b>order.pdf");
    expect((await page.locator(".measures dd").allTextContents()).slice(1)).toEqual(["Helvetica", "12.0 pt"]);
    expect(await page.locator(".fits li").allTextContents()).toEqual([
      expect.stringMatching(/^<i>Ivo Quill [\d.]+ pt too narrow$/),
      `${REMOVED} Fits`,
    ]);
    expect(await violationsOn(page)).toEqual([]);
    expect(await scrollsSideways(page)).toBe(false);
    await page.getByRole("button", { name: "torn.pdf Not checked" }).click();
    expect(await page.textContent(".unchecked")).toContain("truncated");
  });

  test("500 pages are stepped through and zoomed by keyboard, and only those in sight are drawn", async () => {
    const page = await visit(url);
    const requests = [];
    page.on("request", (request) => requests.push(request.url().split("/").at(-1)));
    await choose(page, { "record.pdf": filing({ pages: 500, leaking: [7, 250, 499] }) });
    await drawn(page, 7);
    await page.keyboard.type("jj");
    await drawn(page, 499);
    await page.keyboard.type("nk");
    await drawn(page, 499);
    // In one step, since a sharper drawing may replace the sheet between finding and measuring it.
    const widthOfPage = () => page.evaluate(() => document.querySelector(".sheet").clientWidth);
    const fitted = await widthOfPage();
    await page.keyboard.type("++");
    expect((await widthOfPage()) / fitted).toBeCloseTo(2, 1);
    expect(await page.textContent(".finding:focus .number")).toBe("3");
    expect(requests.filter((route) => route === "render").length).toBeLessThan(12);
    expect(requests.filter((route) => route === "uploads")).toHaveLength(1);
  });

  test("a held file is sent again once the server has dropped it, and is dropped when it is closed", async () => {
    const page = await visit(url);
    const held = page.waitForResponse("**/uploads");
    await choose(page, { "order.pdf": filing({ pages: 9 }) });
    await drawn(page);
    await fetch(`${url}/api/v1/uploads/${(await (await held).json()).upload}`, { method: "DELETE" });
    await page.fill("[name=page]", "9");
    await page.keyboard.press("Enter");
    await drawn(page, 9);
    const dropped = page.waitForRequest((request) => request.method() === "DELETE");
    await page.getByRole("button", { name: "Close file" }).click();
    await dropped;
    expect(await page.textContent("h1:visible")).toBe("Is it really redacted?");
  });

  test("it asks for the token when a file is dropped, until it is right", async () => {
    const page = await visit(await serve({ token: "open-sesame" }));
    await page.evaluate(
      (bytes) => {
        const dataTransfer = new DataTransfer();
        dataTransfer.items.add(new File([new Uint8Array(bytes)], "order.pdf"));
        dispatchEvent(new DragEvent("drop", { dataTransfer }));
      },
      [...CLEAN],
    );
    for (const [title, token] of [
      ["This server needs its token", "open"],
      ["That token is not right", "open-sesame"],
    ]) {
      await page.getByRole("dialog", { name: title }).getByRole("textbox").fill(token);
      await page.keyboard.press("Enter");
    }
    await drawn(page);
    expect(await page.textContent(".all-clear b")).toBe("No leak was found.");
  });
});
