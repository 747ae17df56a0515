import { CHROMIUM, violationsOn, visit } from "@redact-audit/testing/chromium.fixture";
import { filing, runCommand, runJson, SECRET, scratch } from "@redact-audit/testing/command.fixture";
import { buildPdf } from "@redact-audit/testing/pdf-builder/build-pdf";
import { describe, expect, test } from "vitest";
import { zipOf } from "../../../backends/src/office/office.fixture.js";
import { REDACTED, sharedServer } from "../server.fixture.ts";
import {
  button,
  choose,
  download,
  drawn,
  errorsIn,
  LAPTOP,
  saved,
  scanned,
  tabTo,
  textsOf,
} from "./app.fixture.ts";

const url = await sharedServer();

const SSN = "536-90-4399";
const TWO_LEAKS = filing({ leaking: [1], line: `Her Social Security number is ${SSN}.` });
const LINES = [];
const LETTER = buildPdf((page) => {
  LINES.push(page.text("The ledgers were kept by Ada Marsh at the mill.", { y: 100 }));
  LINES.push(page.text("She lives at Fenby Lodge with her sister.", { y: 130 }));
});
const MARKS = ".marks li .link";

async function opened(bytes) {
  const page = await visit(url, LAPTOP);
  await choose(page, { "motion.pdf": bytes });
  await drawn(page);
  return page;
}

/** Drags between two points, which are in the page's units. */
async function drag(page, ...points) {
  const frame = await page.locator(".tool").boundingBox();
  const scale = frame.width / Number(await page.getAttribute(".tool", "width"));
  for (const [at, [x, y]] of points.entries()) {
    await page.mouse.move(frame.x + x * scale, frame.y + y * scale, { steps: 2 });
    await (at === 0 ? page.mouse.down() : page.mouse.up());
  }
}

const textOf = async (bytes) => (await runCommand(scratch({ "a.pdf": bytes }), ["extract", "a.pdf"])).stdout;

describe.skipIf(!CHROMIUM)("decisions in Chromium", () => {
  test("an accepted finding stays in the fixed copy, is on the certificate, and passes CI", async () => {
    const page = await opened(TWO_LEAKS);
    await page.keyboard.press("j");
    await page.keyboard.press("l");
    await textsOf(page, ".recovered bdi").toEqual([SSN]);
    await page.keyboard.press("a");
    await page.getByLabel("Why may this be released?").fill(`${SSN} is a sample`);
    await page.keyboard.press("Enter");
    await textsOf(page, ".field-form [role=alert]").toEqual([expect.stringContaining("must stay secret")]);
    expect(await violationsOn(page)).toEqual([]);
    await page.getByLabel("Why may this be released?").fill("A sample number");
    await page.keyboard.press("Enter");
    await textsOf(page, ".explanation").toEqual([expect.stringContaining("It has 1 leak")]);
    expect(await errorsIn((await download(page, "Download fixed copy")).bytes)).toEqual([SSN]);

    await button(page, "All files").click();
    expect(String((await download(page, "Certificate")).bytes)).toMatch(
      /motion\.fixed\.pdf.*A sample number/s,
    );
    const baseline = await download(page, "Accepted findings (baseline)");
    expect(String(baseline.bytes)).not.toContain(SSN);
    const folder = scratch({ "motion.pdf": TWO_LEAKS, [baseline.name]: baseline.bytes });
    const { files } = await runJson(folder, ["motion.pdf", "--baseline", baseline.name]);
    expect(files[0]).toMatchObject({ findings: [{ detector: "solid-box" }], baselined: 1 });
  });

  test("a baseline for a file from a ZIP says that the ZIP must be unpacked", async () => {
    const page = await visit(url, LAPTOP);
    await choose(page, { "box.zip": zipOf({ "motion.pdf": TWO_LEAKS }) });
    await drawn(page);
    await page.keyboard.press("a");
    await page.getByLabel("Why may this be released?").fill("Already public");
    await page.keyboard.press("Enter");
    await button(page, "All files").click();
    await download(page, "Accepted findings (baseline)");
    await page.getByText("Unpack box.zip first").waitFor();
  });

  test("decisions hold no secret, and come back after a reload that the page warns of", async () => {
    const page = await opened(TWO_LEAKS);
    await button(page, "Uncover all").click();
    await textsOf(page, ".recovered bdi").toEqual([SECRET, SSN]);
    for (const keys of ["a", "ja"]) {
      await page.keyboard.type(keys);
      await page.keyboard.type("Already public\n");
    }
    await textsOf(page, ".explanation .badge").toEqual(["No leak found"]);
    await page.keyboard.press("u");
    await textsOf(page, ".explanation .badge").toEqual(["Do not release"]);
    await page.keyboard.press("r");
    await page.getByLabel("Or type words").fill("the van");
    await page.keyboard.press("Enter");
    await textsOf(page, MARKS).toEqual(["1. Page 1"]);
    expect(await page.evaluate(() => JSON.stringify(localStorage))).not.toMatch(
      /Quintero|536-90|the van|motion/,
    );

    const warnings = [];
    page.on("dialog", (dialog) => warnings.push(dialog.type()) && dialog.accept());
    await page.reload();
    await page.reload();
    expect(warnings).toEqual(["beforeunload"]);
    await choose(page, { "renamed.pdf": TWO_LEAKS });
    await textsOf(page, ".finding .reason").toEqual(["Reason: Already public"]);
    await button(page, "Redact more (1)").waitFor();
  });

  test("selected text and a drawn box are redacted with their labels, and undo takes one back", async () => {
    const page = await opened(LETTER);
    await button(page, "Redact more").click();
    await page.getByLabel("Label on new redactions").fill("(b)(6)");
    const [name, house] = [LINES[0].find("Ada Marsh"), LINES[1].find("Fenby Lodge")];
    await drag(page, [name[0] + 8, 96], [name[2] - 8, 96]);
    await textsOf(page, ".mark text").toEqual(["(b)(6)"]);
    await page.getByLabel("Draw a box").check();
    await drag(page, house.slice(0, 2), house.slice(2));
    await textsOf(page, MARKS).toHaveLength(2);
    await page.getByLabel("Label of redaction 2").fill("(b)(7)(C)");
    await drag(page, [60, 85], [150, 105]);
    await textsOf(page, MARKS).toHaveLength(3);
    await button(page, "Undo").click();
    await textsOf(page, ".mark text").toEqual(["(b)(6)", "(b)(7)(C)"]);
    expect(await violationsOn(page)).toEqual([]);
    const text = await textOf((await download(page, "Download fixed copy")).bytes);
    expect(text).toMatch(/The ledgers were kept by.*at the mill.*She lives at.*with her sister/s);
    expect(text).toMatch(/\(b\)\(6\).*\(b\)\(7\)\(C\)/s);
    expect(text).not.toMatch(/Ada|Marsh|Fenby|Lodge/);

    await button(page, "Remove redaction 2").click();
    await textsOf(page, ".fix-outcome p").toEqual([]);
  });

  test("a label that cannot be printed is refused as it is typed", async () => {
    const page = await opened(LETTER);
    await button(page, "Redact more").click();
    const label = page.getByLabel("Label on new redactions");
    await label.fill("Скрыто");
    await textsOf(page, ".label-input [role=alert]").toEqual([
      expect.stringMatching(/^This label cannot be printed\..*there is no label\.$/),
    ]);
    expect(await violationsOn(page)).toEqual([]);
    await page.getByLabel("Or type words").fill("Ada Marsh");
    await page.keyboard.press("Enter");
    await textsOf(page, ".mark text").toEqual([""]);
    await label.fill("Geschwa\u0308rzt § 5");
    await textsOf(page, ".label-input [role=alert]").toEqual([]);
    await page.getByLabel("Or type words").fill("Fenby Lodge");
    await page.keyboard.press("Enter");
    await textsOf(page, ".mark text").toEqual(["", "Geschwärzt § 5"]);
    expect(await textOf((await download(page, "Download fixed copy")).bytes)).toContain("Geschwärzt § 5");
  });

  test("a finding with no text has nothing to show, and the marks' Undo leaves its acceptance", async () => {
    const page = await visit(url, LAPTOP);
    await page.getByLabel("Kind of release").selectOption("Public records (FOIA)");
    await choose(page, { "a.pdf": REDACTED });
    await drawn(page);
    await button(page, /^No exemption is cited/).click();
    await textsOf(page, ".finding .actions button").not.toContainEqual(expect.stringContaining("Show"));
    await button(page, "Accept").click();
    await page.getByLabel("Why may this be released?").fill("The cover letter cites it");
    await page.keyboard.press("Enter");
    await textsOf(page, ".finding .reason").toHaveLength(1);
    await button(page, "Redact more").click();
    expect(await button(page, "Undo").isDisabled()).toBe(true);
  });

  test("by keyboard alone, words are marked, and a box is added, moved and resized", async () => {
    const page = await opened(LETTER);
    await page.keyboard.press("r");
    await tabTo(page, "Or type words");
    await page.keyboard.type("fenby lodge\n");
    await textsOf(page, MARKS).toHaveLength(1);
    await tabTo(page, "Select text");
    await page.keyboard.press("ArrowRight");
    await tabTo(page, "Add a box");
    await page.keyboard.press("Enter");
    await textsOf(page, MARKS).toHaveLength(2);
    await tabTo(page, "2. Page 1");
    for (const key of [...Array(10).fill("ArrowLeft"), "ArrowDown", ...Array(14).fill("Shift+ArrowLeft")])
      await page.keyboard.press(key);
    await tabTo(page, "Download fixed copy");
    const text = await textOf((await saved(page, () => page.keyboard.press("Enter"))).bytes);
    expect(text).toMatch(/The ledgers were kept.*the mill/s);
    expect(text).not.toMatch(/Ada|Marsh|Fenby/);
  });

  test("a scan's words can be selected too", async () => {
    const page = await opened(await scanned("The ledgers were kept by Ada Marsh at the mill."));
    await page.keyboard.press("r");
    await drag(page, [175, 56], [215, 56]);
    await page.waitForSelector(".mark rect");
    const { x, width } = await page
      .locator(".mark rect")
      .evaluate((rect) => ({ x: rect.getBBox().x, width: rect.getBBox().width }));
    const [left, , right] = LINES[0].find("Ada Marsh").map((edge) => edge - LINES[0].bbox[0] + 30);
    expect([x, x + width]).toEqual([expect.closeTo(left, -0.6), expect.closeTo(right, -0.6)]);
  });
});
