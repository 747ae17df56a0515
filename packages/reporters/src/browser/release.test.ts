// The report of a whole release: its first screen, its filters, its keys and its printout.
import { execFileSync } from "node:child_process";
import { build } from "@redact-audit/runtime/files/build";
import { CHROMIUM, scrollsSideways, violationsOn } from "@redact-audit/testing/chromium.fixture";
import { outsideProgram } from "@redact-audit/testing/programs.fixture";
import { describe, expect, test } from "vitest";
import { found, render, resultOf } from "../report.fixture.ts";
import { open } from "./report.fixture.ts";

const PDFTOTEXT = outsideProgram("pdftotext");
const LAPTOP = { width: 1366, height: 657 };
const PHONE = { width: 390, height: 720 };
const FOLDER =
  "requests/2031/office-of-the-inspector-general/responsive-records/second-interim-release/".repeat(2);

const IMAGE = `data:image/svg+xml,${encodeURIComponent('<svg xmlns="http://www.w3.org/2000/svg" width="612" height="792"/>')}`;
const pictures = {
  learnSecrets: async () => true,
  open: async () => async () => ({ width: 612, height: 792, image: IMAGE, unshown: [] }),
};
const openRelease = async (files, options) =>
  open(await render("html", files, {}, { ...build, pictures }), { viewport: LAPTOP, ...options });

/** A file whose findings each name it, on `pages` pages. */
const leaking = (name, count, pages = 2) =>
  resultOf(
    `${FOLDER}${name}.pdf`,
    Array.from({ length: count }, (_, at) =>
      found({
        page: 1 + (at % pages),
        bbox: [72, 700 - 14 * at, 200, 712 - 14 * at],
        message: `Leak ${at} of ${name}.`,
      }),
    ),
  );

const RELEASE = [
  resultOf("in/clean/Re\u0301sume\u0301.pdf"),
  resultOf("in/clean/order.pdf"),
  resultOf("in/memo.pdf", [found({ severity: "warning", detector: "residue" })]),
  resultOf("in/torn.pdf", [found()], [{ page: 3, reason: "Damaged." }]),
  resultOf("in/worst.pdf", [found(), found({ page: 3, detector: "pii", message: "A number." })]),
];

const shown = (page, selector) => page.locator(`${selector}:visible`).allInnerTexts();
const counts = (page) => page.locator(".count b").allInnerTexts();

/** Whether the element is in the window with nothing over its top or its bottom. */
const isInSight = (locator) =>
  locator.evaluate((element) => {
    const { left, top, bottom } = element.getBoundingClientRect();
    return [top + 3, bottom - 3].every((y) => element.contains(document.elementFromPoint(left + 10, y)));
  });

const sheetsOf = async (page) =>
  execFileSync(PDFTOTEXT, ["-layout", "-", "-"], { input: await page.pdf(), encoding: "utf8" }).split("\f");

describe.skipIf(!CHROMIUM)("the first screen", () => {
  test("lists the files under verdicts whose counts add up, with the date and the next step", async () => {
    const before = Date.now();
    const page = await openRelease(RELEASE);
    expect(await counts(page)).toEqual(["2", "0", "1", "2"]);
    expect(await page.innerText(".incomplete .also")).toBe("plus 1 counted under “Do not release”");
    const lists = ["leak", "incomplete", "review", "clean"].map((name) => shown(page, `.group.${name} bdi`));
    expect(await Promise.all(lists)).toEqual([
      ["worst.pdf", "torn.pdf"],
      ["torn.pdf"],
      ["memo.pdf"],
      ["Re\u0301sume\u0301.pdf", "order.pdf"],
    ]);
    expect(Date.parse(await page.getAttribute("time", "datetime"))).toBeGreaterThanOrEqual(before);
    expect(await page.innerText(".group.leak .listing p")).toContain("Fix these");
  });

  test("has counts that lead to their files, by keyboard and with scripts off", async () => {
    const page = await openRelease(RELEASE, {
      javaScriptEnabled: false,
      viewport: { width: 1366, height: 300 },
    });
    for (const [verdict, words] of [
      ["leak", "in/worst.pdf"],
      ["incomplete", "in/torn.pdf"],
      ["review", "in/memo.pdf"],
      ["clean", "2 files with no findings"],
    ]) {
      await page.press(`.group.${verdict} .count`, "Enter");
      expect(await page.locator(":target :is(h2, summary)").first().innerText()).toBe(words);
    }
  });

  test("tells two files of one name apart", async () => {
    const page = await openRelease(["a/x.pdf", "b/x.pdf", "b/y.pdf"].map((name) => resultOf(name)));
    expect(await shown(page, ".overview bdi")).toEqual(["a/x.pdf", "b/x.pdf", "y.pdf"]);
  });

  test.each([
    ["light", LAPTOP],
    ["dark", PHONE],
  ])(
    "has every count in sight and passes axe, filtered or not, in %s mode",
    async (colorScheme, viewport) => {
      const many = Array.from({ length: 8 }, (_, at) => resultOf(`${FOLDER}leak${at}.pdf`, [found()]));
      const page = await openRelease([...many, ...RELEASE], { colorScheme, viewport });
      for (const count of await page.locator(".count").all()) expect(await isInSight(count)).toBe(true);
      expect(await violationsOn(page)).toEqual([]);
      await page.keyboard.type("/o");
      await page.keyboard.press("Enter");
      await page.keyboard.press("j");
      expect(await violationsOn(page)).toEqual([]);
      expect(await scrollsSideways(page)).toBe(false);
    },
  );
});

describe.skipIf(!CHROMIUM)("the filters", () => {
  test.each(["r\u00e9sum\u00e9", "RE\u0301SUME\u0301", "resume"])(
    "find a clean file as %s, and keep what was not checked",
    async (words) => {
      const page = await openRelease(RELEASE);
      await page.fill("[name=words]", words);
      expect(await shown(page, ".overview bdi")).toEqual(["torn.pdf", "torn.pdf", "Re\u0301sume\u0301.pdf"]);
      expect(await shown(page, ".no-findings bdi")).toEqual(["in/clean/Re\u0301sume\u0301.pdf"]);
      expect(await shown(page, "h2")).toEqual(["in/torn.pdf"]);
      expect(await shown(page, ".unchecked")).toEqual(["Not checked, page 3. Damaged."]);
      expect(await counts(page)).toEqual(["1 of 2", "0", "0 of 1", "1 of 2"]);
    },
  );

  test("are named, and the lists and counts follow them and come back", async () => {
    const page = await openRelease(RELEASE);
    await page.selectOption("[name=detector]", "pii");
    await page.press("[value=warning]", "Space");
    expect(await page.innerText("[role=status]")).toBe(
      "Filtered by the type “Personal identifier” and severity (no warning). Showing 1 of 4 findings and 2 of 5 files. " +
        "That includes 1 file with unchecked parts, which no filter hides.",
    );
    expect(await shown(page, ".chip .facts")).toEqual(["1", "0"]);
    expect(await shown(page, ".file .shown")).toEqual([
      expect.stringContaining("showing 1 of 2 findings"),
      expect.stringContaining("showing 0 of 1 finding"),
    ]);
    await page.selectOption("[name=detector]", "");
    await page.press("[value=warning]", "Space");
    expect([await page.innerText("[role=status]"), ...(await counts(page))]).toEqual([
      "",
      "2",
      "0",
      "1",
      "2",
    ]);
    expect(await shown(page, "h2")).toHaveLength(3);
  });
});

describe.skipIf(!CHROMIUM)("the keys", () => {
  test.each(["Enter", "Escape"])("%s leaves the search box and keeps its words", async (key) => {
    const page = await openRelease(RELEASE);
    await page.keyboard.type("/memo");
    await page.keyboard.press(key);
    await page.keyboard.press("j");
    expect(await page.inputValue("[name=words]")).toBe("memo");
    expect(await page.innerText(".file:has(.finding:focus) h2")).toBe("in/memo.pdf");
  });

  test.each([LAPTOP, PHONE])("keep the finding, its file and its number in sight at %o", async (viewport) => {
    const page = await openRelease([leaking("alpha", 8), leaking("beta", 2)], { viewport });
    let number = 0;
    for (const key of "jjjjjjjjjjkkkkk") {
      await page.keyboard.press(key);
      number += key === "j" ? 1 : -1;
      expect(await page.innerText(".position")).toBe(`${number} of 10`);
      for (const selector of [".finding:focus", ".file:has(.finding:focus) h2", ".position"])
        expect(await isInSight(page.locator(selector)), `${selector} at ${number}`).toBe(true);
    }
  });

  test("go on from what is in view, among 2,000 findings in 200 files", async () => {
    const page = await openRelease(Array.from({ length: 200 }, (_, at) => leaking(`file${at}`, 10)));
    await page.keyboard.press("j");
    expect(await page.innerText(".position")).toBe("1 of 2,000");
    expect(await shown(page, ".overview li")).toHaveLength(6);
    await page.press(".more", "Enter");
    await page.press(".overview a:has-text('file150.pdf')", "Enter");
    await page.keyboard.press("j");
    expect(await page.innerText(".position")).toBe("1,501 of 2,000");
    await page.locator("#file-31").evaluate((file) => file.scrollIntoView());
    await page.keyboard.press("j");
    expect(await page.innerText(".position")).toBe("301 of 2,000");
    await page.keyboard.type("/file199.");
    expect(await counts(page)).toEqual(["1 of 200", "0", "0", "0"]);
  });
});

describe.skipIf(!CHROMIUM || !PDFTOTEXT)("a printout", () => {
  test("has each finding under its own file's name on every sheet, though the paths are long", async () => {
    const files = [
      leaking("file0", 40, 1),
      ...[1, 2, 3, 4, 5, 6].map((at) => leaking(`file${at}`, 7 - at, 3)),
    ];
    const sheets = await sheetsOf(await openRelease(files));
    const printed = sheets.flatMap((sheet) => {
      let heading = "none";
      return [...sheet.matchAll(/(file\d)\.pdf|Leak \d+ of (file\d)/g)].flatMap(([, name, owner]) => {
        heading = name ?? heading;
        return owner ? { owner, heading } : [];
      });
    });
    expect(sheets.length).toBeGreaterThan(8);
    expect(printed).toHaveLength(61);
    expect(printed.filter(({ owner, heading }) => owner !== heading)).toEqual([]);
  });

  test("follows the filters and names them", async () => {
    const page = await openRelease(RELEASE);
    await page.fill("[name=words]", "memo");
    const text = (await sheetsOf(page)).join(" ").replace(/\s+/g, " ");
    expect(text).toContain("Filtered by the search “memo”. Showing 1 of 4 findings and 2 of 5 files.");
    expect(new Set(text.match(/\w+\.pdf/g))).toEqual(new Set(["memo.pdf", "torn.pdf"]));
  });
});
