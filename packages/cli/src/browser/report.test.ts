import { writeFileSync } from "node:fs";
import path from "node:path";
import { pathToFileURL } from "node:url";
import { buildPdf } from "@redact-audit/core/testing/build-pdf";
import { describe, expect, test } from "vitest";
import { CLEAN, filing, runCommand, SECRET, scratch } from "../command.fixture.ts";
import { CHROMIUM, scrollsSideways, violationsOn, visit } from "./chromium.fixture.ts";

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

function open(report, options) {
  const file = path.join(scratch(), "report.html");
  writeFileSync(file, report);
  return visit(pathToFileURL(file).href, options);
}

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
    expect(await page.textContent("h1")).toBe("2 of 4 files leak");
    expect(await page.$$eval("img", (images) => images.map((image) => image.naturalHeight))).toEqual([
      1320, 1320, 1320,
    ]);
    expect(await violationsOn(page)).toEqual([]);
    expect(await scrollsSideways(page)).toBe(false);
  });

  test("keeps names and recovered text as text", async () => {
    const page = await open(await reportOf(FILES, "--reveal"), { viewport: { width: 1280, height: 4000 } });
    expect(await page.locator("h2").allTextContents()).toEqual([`${MARKUP}.pdf`, "motion.pdf", "torn.pdf"]);
    expect(await page.locator(".recovered bdi").allTextContents()).toEqual([
      "</script><b>bold</b>",
      "523-41-7789",
      SECRET,
      SECRET,
    ]);
    expect(await violationsOn(page)).toEqual([]);
  });

  test("is filtered and stepped through by keyboard, and what went unchecked stays in sight", async () => {
    const page = await openMasked();
    await page.selectOption("[name=detector]", "pii");
    expect(await page.textContent("[role=status]")).toBe("Showing 1 of 4 findings");
    expect(await page.locator("h2:visible").allTextContents()).toEqual([`${MARKUP}.pdf`, "torn.pdf"]);
    await page.selectOption("[name=detector]", "");
    await page.click("h1");
    await page.keyboard.type("/motion");
    await page.keyboard.press("Tab");
    await page.keyboard.type("jj");
    expect(await page.textContent(".place:has(.finding:focus):has(.outline.chosen) h3")).toBe("Page 3");
  });

  test("prints dark on white, with no controls", async () => {
    const page = await openMasked({ colorScheme: "dark" });
    await page.emulateMedia({ media: "print" });
    expect(await page.locator(":is(button, input, select):visible").count()).toBe(0);
    expect(await page.$eval("body", (body) => getComputedStyle(body).color)).toBe("rgb(31, 35, 40)");
  });

  test("lists, filters and steps through 5,000 findings", async () => {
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
    expect(await page.textContent("[role=status]")).toBe("5,000 findings");
    await page.keyboard.press("k");
    expect(await page.textContent(".finding:focus .number")).toBe("5000");
    await page.fill("[name=words]", "4999");
    expect(await page.textContent("[role=status]")).toBe("Showing 1 of 5,000 findings");
  });
});
