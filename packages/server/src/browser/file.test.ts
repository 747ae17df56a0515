import { fileURLToPath } from "node:url";
import { CHROMIUM, scrollsSideways, violationsOn, visit } from "@redact-audit/testing/chromium.fixture";
import { CLEAN, filing, LEAK, probe, SECRET, scratch } from "@redact-audit/testing/command.fixture";
import { lockedPdf } from "@redact-audit/testing/conformance/locked-pdf";
import { buildPdf } from "@redact-audit/testing/pdf-builder/build-pdf";
import { describe, expect, test } from "vitest";
import { xlsx } from "../../../backends/src/office/office.fixture.js";
import { redacted, serve, sharedServer } from "../server.fixture.ts";
import {
  button,
  checked,
  choose,
  download,
  drawn,
  errorsIn,
  eventually,
  LAPTOP,
  PHONE,
  textsOf,
} from "./app.fixture.ts";

const url = await sharedServer();

async function opened(bytes, options = LAPTOP, number = 1) {
  const page = await visit(url, options);
  await choose(page, { "motion.pdf": bytes });
  await drawn(page, number);
  return page;
}

/** The share of dark pixels in the picture, within the selected outline. */
const darknessInOutline = (page) =>
  page.evaluate(async () => {
    const image = document.querySelector(".page-image img");
    await image.decode();
    const { x, y, width, height } = document.querySelector(".outline.selected > rect").getBBox();
    const context = new OffscreenCanvas(612, 792).getContext("2d");
    context.drawImage(image, 0, 0, 612, 792);
    const reds = context.getImageData(x, y, width, height).data.filter((_, at) => at % 4 === 0);
    return reds.filter((level) => level < 64).length / reds.length;
  });

/** Whether the element's top and bottom are on the screen, with nothing over them. */
const isInSight = (page, selector) =>
  page
    .locator(selector)
    .first()
    .evaluate((element) => {
      const { left, width, top, bottom } = element.getBoundingClientRect();
      return [top + 2, bottom - 2].every((y) =>
        element.contains(document.elementFromPoint(left + width / 2, y)),
      );
    });

describe.skipIf(!CHROMIUM)("one file in Chromium", () => {
  test("a clerk sees a leak, uncovers it, and downloads the report and a fixed copy", async () => {
    const page = await opened(LEAK);
    await textsOf(page, ".explanation").toEqual([
      "Do not release It has 1 leak that anyone with the file could read. “Download fixed copy” removes it.",
    ]);
    await eventually(() => darknessInOutline(page)).toBeGreaterThan(0.6);
    expect(await page.content()).not.toContain(SECRET);

    await button(page, "Show what is underneath").click();
    await textsOf(page, ".recovered bdi").toEqual([SECRET]);
    await drawn(page);
    await eventually(() => darknessInOutline(page)).toBeLessThan(0.2);
    expect(await violationsOn(page)).toEqual([]);

    const report = await download(page, "Report");
    expect(report.name).toBe("motion.report.html");
    expect(String(report.bytes)).toContain("Do not release this file");
    expect(String(report.bytes)).not.toContain(SECRET);

    await page.keyboard.press("l");
    await textsOf(page, ".recovered").toEqual([]);
    expect(await page.content()).not.toContain(SECRET);

    const copy = await download(page, "Download fixed copy");
    expect([copy.name, await errorsIn(copy.bytes)]).toEqual(["motion.fixed.pdf", []]);
  });

  test.each([LAPTOP, PHONE])(
    "a later finding's text and button are in sight at $viewport.width pixels",
    async (options) => {
      const page = await opened(
        filing({ pages: 12, leaking: Array.from({ length: 12 }, (_, at) => at + 1) }),
        options,
      );
      await eventually(() => isInSight(page, ".explanation")).toBe(true);
      for (let step = 0; step < 8; step++) await button(page, "Next finding").click();
      await page.keyboard.press("l");
      await textsOf(page, ".selected :is(.number, .recovered bdi)").toEqual(["9", SECRET]);
      for (const part of [".recovered", ".selected .actions button", ".steps"])
        await eventually(() => isInSight(page, part), part).toBe(true);
      await button(page, "Uncover all").click();
      await textsOf(page, ".recovered bdi").toEqual(Array(12).fill(SECRET));
      await page.keyboard.press("j");
      await drawn(page, 10);
      await eventually(() => darknessInOutline(page)).toBeLessThan(0.2);
      expect(await violationsOn(page)).toEqual([]);
      expect(await scrollsSideways(page)).toBe(false);
    },
  );

  test("names are tested against a gap, with how each fits and a conclusion", async () => {
    const page = await opened(redacted("ADA MARSH"), PHONE);
    await button(page, "Test which names fit").click();
    await page.fill("[name=candidates]", "<i>Ivo\nAda Marsh\nOdalys Brightwater");
    await textsOf(page, ".fits li").toEqual([
      "Ada Marsh Fits only in capitals",
      expect.stringMatching(/^<i>Ivo [\d.]+ pt too narrow$/),
      expect.stringMatching(/^Odalys Brightwater [\d.]+ pt too wide$/),
    ]);
    await textsOf(page, ".conclusion").toEqual([
      "1 of your 3 names fits in capitals, so a reader could guess it.",
    ]);
    expect(await violationsOn(page)).toEqual([]);
    await page.fill("[name=candidates]", "ADA MARSH\nIvo");
    await textsOf(page, ".fits .badge").toEqual(["Fits as typed"]);
  });

  test.each([
    ["the redacted text is still in the file", LEAK],
    ["has no gap to measure", CLEAN],
    [
      "it takes a whole line or a long passage",
      redacted("the clerk of the works at Fenby Mill and her deputy"),
    ],
  ])("it says why there is no measure: %s", async (why, bytes) => {
    const page = await opened(bytes);
    await page.keyboard.press("m");
    await textsOf(page, ".measure-panel .callout").toEqual([expect.stringContaining(why)]);
  });

  test("the keys work after M twice and after a page number, and the place in a file is kept", async () => {
    const page = await visit(url, LAPTOP);
    await choose(page, { "a.pdf": filing({ pages: 9, leaking: [2, 5] }), "b.pdf": redacted("Ada Marsh") });
    await checked(page);
    await button(page, "a.pdf").click();
    // The field shows the current page again whenever the viewer is redrawn.
    await drawn(page, 2);
    await page.fill("[name=page]", "4");
    await page.keyboard.press("Enter");
    await page.keyboard.type("n+");
    await drawn(page, 5);
    await page.locator(".stage").evaluate((stage) => stage.scrollTo(0, 300));
    await eventually(() => page.locator(".stage").evaluate((stage) => stage.scrollTop)).toBe(300);

    await page.keyboard.press("]");
    await drawn(page);
    await page.keyboard.press("m");
    await page.waitForSelector("[name=candidates]");
    await page.keyboard.type("mm+");
    await button(page, "150%: zoom to fit").waitFor();
    await page.focus("[name=candidates]");
    await page.keyboard.press("Escape");
    await page.keyboard.press("[");
    await drawn(page, 5);
    await textsOf(page, ".selected .number").toEqual(["2"]);
    await eventually(() => page.locator(".stage").evaluate((stage) => stage.scrollTop)).toBe(300);

    await page.goBack();
    await textsOf(page, "tbody :focus").toEqual(["a.pdf"]);
  });

  test("text that is off the page, or left in an old copy, is written on the picture", async () => {
    const bytes = buildPdf((page, pdf) => {
      const line = `The witness, ${SECRET}, saw the van.`;
      const start = page.text("The witness, ", { y: 100 }).bbox;
      page.box([start[2], start[1], start[2] + 89, start[3]]);
      page.text(", saw the van.", { x: start[2] + 89, y: 100 });
      pdf.objects.addStream("", `BT ${page.font("Helvetica")} 12 Tf 72 692 Td (${line}) Tj ET`);
      page.text("Borrower SSN 536-90-4399", { y: 900 });
    });
    const page = await opened(bytes);
    await button(page, "Uncover all").click();
    await textsOf(page, ".text-overlay").toEqual(
      expect.arrayContaining([expect.stringContaining(SECRET), "Borrower SSN 536-90-4399"]),
    );
    const bottoms = await page
      .locator(".text-overlay")
      .evaluateAll((all) => all.map((each) => each.getBBox().y + each.getBBox().height));
    expect(Math.max(...bottoms)).toBeLessThan(792);
  });

  test("a plugin's finding with nothing to remove is not taken for a gap", async () => {
    const body = 'context.report({ message: "No legend.", text: "draft", bbox: [70, 60, 200, 80] });';
    const folder = scratch({ "acme.mjs": probe(body, { meta: 'removal: "none"' }) });
    const page = await visit(await serve({ choices: { config: { plugins: `${folder}/acme.mjs` } } }));
    await choose(page, { "a.pdf": CLEAN });
    await button(page, "Show the text").click();
    await textsOf(page, ".recovered bdi").toEqual(["draft"]);
  });

  test("a locked file asks for its password until it is right", async () => {
    const page = await visit(url);
    await choose(page, { "sealed.pdf": lockedPdf("Nothing much", "hunter2", "owner") });
    for (const [title, password] of [
      ["This file needs a password", "hunter"],
      ["That password is incorrect", "hunter2"],
    ]) {
      await textsOf(page, ".not-yet h2").toEqual([title]);
      await page.keyboard.type(`${password}\n`);
    }
    await textsOf(page, ".all-clear").toEqual(["No leak was found."]);
  });

  test("a workbook and an email have findings without pages, and say how to correct them", async () => {
    const page = await visit(url, PHONE);
    const mail =
      "From: a@example.org\r\nTo: b@example.org\r\nSubject: Claim\r\n\r\nHer SSN is 536-90-4399.\r\n";
    await choose(page, {
      "a.xlsx": xlsx({
        Totals: [["Paid", 12]],
        People: [
          ["Name", "SSN"],
          [SECRET, "536-90-4399"],
        ],
      }),
      "b.eml": mail,
    });
    await checked(page);
    for (const [name, advice] of [
      ["a.xlsx", "In Excel"],
      ["b.eml", "Print the message"],
    ]) {
      await button(page, name).click();
      await textsOf(page, ".explanation").toEqual([
        expect.stringContaining(`cannot be fixed here. ${advice}`),
      ]);
      await page.keyboard.press("l");
      await textsOf(page, ".recovered bdi").toEqual([expect.stringContaining("536-90-4399")]);
      expect(await page.locator(".viewer, .tabs").count()).toBe(0);
      expect(await violationsOn(page)).toEqual([]);
      await page.keyboard.press("Escape");
    }
  });

  test("a plugin's format with no pages is checked, shown and fixed", async () => {
    const plugins = fileURLToPath(new URL("../../../../examples/plugins/captions.ts", import.meta.url));
    const page = await visit(await serve({ choices: { config: { plugins } } }));
    const cue = "00:01.000 --> 00:02.000\nGood evening.";
    await choose(page, { "news.vtt": `WEBVTT\n\nNOTE ${SECRET}\n\n${cue}` });
    await button(page, "Show the text").click();
    await textsOf(page, ".recovered bdi").toEqual([expect.stringContaining(SECRET)]);
    const copy = await download(page, "Download fixed copy");
    expect([copy.name, String(copy.bytes)]).toEqual(["news.fixed.vtt", `WEBVTT\n\n${cue}`]);
  });

  test("of 2,000 findings, repeats are grouped, and only a hundred lines and one page are drawn", async () => {
    const bytes = buildPdf((first, pdf) => {
      for (let number = 1; number <= 125; number++) {
        const page = number === 1 ? first : pdf.addPage();
        for (let line = 0; line < 16; line++)
          page.box(page.text(`The witness, ${SECRET}, saw the van.`).find(SECRET));
      }
    });
    const page = await visit(url, LAPTOP);
    const routes = [];
    page.on("request", (request) => routes.push(request.url().split("/").at(-1)));
    await choose(page, { "record.pdf": bytes });
    await drawn(page);
    await textsOf(page, ".selected .message").toEqual([
      "Text is still present under a black box. (16 places)",
    ]);
    expect(await page.locator(".finding").count()).toBe(100);
    await button(page, "Show 25 later findings").click();
    await page.keyboard.type("kjj");
    await drawn(page, 102);
    await button(page, "List one by one").click();
    await textsOf(page, ".position").toEqual(["102 of 140"]);
    expect(routes.filter((route) => route === "render").length).toBeLessThan(12);
    expect(routes.filter((route) => route === "uploads")).toHaveLength(1);
  });

  test("a held file is sent again once the server has dropped it, and is dropped when it is removed", async () => {
    const page = await visit(url);
    const held = page.waitForResponse("**/uploads");
    await choose(page, { "order.pdf": filing({ pages: 9 }) });
    await drawn(page);
    await fetch(`${url}/api/v1/uploads/${(await (await held).json()).upload}`, { method: "DELETE" });
    await page.fill("[name=page]", "9");
    await page.keyboard.press("Enter");
    await drawn(page, 9);
    await Promise.all([
      page.waitForRequest((request) => request.method() === "DELETE"),
      button(page, "Remove").click(),
    ]);
    await textsOf(page, "h1").toEqual(["Is it really redacted?"]);
  });
});
