import { CHROMIUM, scrollsSideways, violationsOn } from "@redact-audit/testing/chromium.fixture";
import { CLEAN, filing, runCommand, SECRET, scratch } from "@redact-audit/testing/command.fixture";
import { buildPdf } from "@redact-audit/testing/pdf-builder/build-pdf";
import { describe, expect, test } from "vitest";
import { open } from "./report.fixture.ts";

const MARKUP = "<img src=x onerror=alert(1)> & 'so'";
const FILES = {
  "motion.pdf": filing({ pages: 3, leaking: [1, 3], line: "" }),
  [`${MARKUP}.pdf`]: buildPdf((page) => {
    page.box(page.text("He wrote </script><b>bold</b> on it.").find("</script><b>bold</b>"));
    page.text("His Social Security number is 523-41-7789.");
  }),
  "order.pdf": CLEAN,
  "torn.pdf": "%PDF-1.7 and no more",
};

const reportOf = async (files, ...flags) =>
  (await runCommand(scratch(files), [".", "--format", "html", ...flags])).stdout;

describe.skipIf(!CHROMIUM)("the HTML report in Chromium", () => {
  let masked = "";
  const openMasked = async (options) => {
    masked ||= await reportOf(FILES);
    return open(masked, options);
  };

  test.each([
    ["light", 1280],
    ["dark", 360],
  ])("has no accessibility violation, %s and %i pixels wide", async (colorScheme, width) => {
    const page = await openMasked({ colorScheme, viewport: { width, height: 4000 } });
    expect(await page.textContent("h1")).toBe("Do not release 2 of 4 files");
    expect(await page.$$eval("img", (images) => images.map((image) => image.naturalHeight))).toEqual([
      1320, 1320, 1320,
    ]);
    expect(await violationsOn(page)).toEqual([]);
    expect(await scrollsSideways(page)).toBe(false);
  });

  test("keeps names and recovered text as text", async () => {
    const page = await open(await reportOf(FILES, "--reveal"), { viewport: { width: 1280, height: 4000 } });
    expect(await page.locator("h2").allTextContents()).toEqual(["motion.pdf", `${MARKUP}.pdf`, "torn.pdf"]);
    expect(await page.locator(".recovered bdi").allTextContents()).toEqual([
      SECRET,
      SECRET,
      "</script><b>bold</b>",
      "523-41-7789",
    ]);
    expect(await violationsOn(page)).toEqual([]);
  });

  test("writes what was recovered where the page itself has nothing to show", async () => {
    const file = buildPdf((page) => {
      const line = page.text("The ledgers were kept by                               , who gave them up.");
      const bar = line.find("                              ");
      page.box(bar);
      page.annotation("Link", bar, "/A << /S /URI /URI (https://example.org/Odalys_Brightwater) >>");
      page.text("His Social Security number is 523-41-7789.", { y: 900 });
      page.text("Her Social Security number is 648-92-3056.", { y: 915 });
    });
    const page = await open(await reportOf({ "a.pdf": file }, "--reveal"));
    const lifted = page.locator("figure").last();
    const frame = await lifted.locator("img").boundingBox();
    const tops = [];
    for (const words of ["Brightwater", "is 523-41-7789", "is 648-92-3056"]) {
      const { x, y, width, height } = await lifted.locator("text", { hasText: words }).boundingBox();
      expect([x >= frame.x, y >= frame.y]).toEqual([true, true]);
      expect([x + width <= frame.x + frame.width, y + height <= frame.y + frame.height]).toEqual([
        true,
        true,
      ]);
      tops.push(y);
    }
    expect(tops[2] - tops[1]).toBeGreaterThan(5);
    expect(await page.locator("figure").first().locator(".text-overlay").count()).toBe(0);
    const hidden = await reportOf({ "a.pdf": file });
    expect(hidden).toContain("A dashed outline marks");
    expect(hidden).not.toMatch(/Brightwater|523-41|648-92/);
  });

  test("prints dark on white, with no controls", async () => {
    const page = await openMasked({ colorScheme: "dark" });
    await page.emulateMedia({ media: "print" });
    expect(await page.locator(":is(button, input, select):visible").count()).toBe(0);
    expect(await page.$eval("body", (body) => getComputedStyle(body).color)).toBe("rgb(31, 35, 40)");
  });

  test("lists, filters and steps through 5,000 findings, as one item to a page", async () => {
    const roll = buildPdf((first, pdf) => {
      for (let sheet = 0; sheet < 20; sheet++) {
        const page = sheet === 0 ? first : pdf.addPage();
        for (let at = 0; at < 250; at++)
          page.text(`SSN 5${10 + sheet}-41-${1000 + at}`, {
            x: 50 + 108 * (at % 5),
            y: 50 + 14 * Math.floor(at / 5),
            size: 9,
          });
      }
    });
    const page = await open(await reportOf({ "roll.pdf": roll }, "--detector", "pii"));
    expect(await page.textContent(".position")).toBe("5,000 findings");
    await page.keyboard.type("jj");
    expect(await page.textContent(".position")).toBe("251–500 of 5,000");
    expect(await page.locator(".outline.selected").count()).toBe(250);
    await page.fill("[name=words]", "19");
    expect(await page.textContent("[role=status]")).toContain("Showing 250 of 5,000 findings");
  });
});
