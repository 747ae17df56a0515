import { readFileSync, rmSync, writeFileSync } from "node:fs";
import path from "node:path";
import { loadSetup } from "@redact-audit/runtime/config/setup";
import { build } from "@redact-audit/runtime/files/build";
import { audit } from "@redact-audit/runtime/library/audit";
import { inputPictures } from "@redact-audit/runtime/pictures/input-pictures";
import { CLEAN, LEAK, runCommand, SECRET, scratch } from "@redact-audit/testing/command.fixture";
import { buildPdf } from "@redact-audit/testing/pdf-builder/build-pdf";
import { lendWarmPools } from "@redact-audit/testing/warm-pools.fixture";
import sharp from "sharp";
import { describe, expect, test } from "vitest";
import { buildXlsx } from "../../../../scripts/samples/workbooks/xlsx.js";
import { HtmlReport } from "./report.ts";

const picturesIn = (report) =>
  [...report.matchAll(/src="data:image\/\w+;base64,([^"]+)"/g)].map(([, data]) =>
    Buffer.from(data, "base64"),
  );

/** Writes the report of `files` in this process. `between` runs after the audit and before the pictures. */
async function reportOf(files, { config = {}, reveal = false, between } = {}) {
  lendWarmPools();
  const folder = scratch(files);
  const choices = { config, reveal };
  const { files: results, ...totals } = await audit(folder, choices);
  between?.(folder);
  const host = {
    ...build,
    pictures: inputPictures(await loadSetup(choices), []),
  };
  const writer = new HtmlReport({ reveal, detectors: new Map() }, host);
  for (const file of results) await writer.file(file);
  return writer.end(totals);
}

/** Each draws a page from a secret. The two secrets of a row are equally wide, since all digits are. */
const LEAKS = {
  "a visible SSN": (page, secret) => page.text(`Her Social Security number is ${secret}.`),
  "an unapplied Redact mark": (page, secret) =>
    page.annotation("Redact", page.text(`The account ${secret} was closed.`).find(secret)),
  "a covered number that also appears uncovered": (page, secret) => {
    const code = `K${secret.replaceAll("-", "").slice(2)}`;
    page.box(page.text(`The badge ${code} opened the door.`).find(code));
    page.text(`Later ${code} was withdrawn.`);
  },
  "a cover that is not quite opaque": (page, secret) =>
    page.box(page.text(`The account ${secret} was closed.`).find(secret), {
      state: `${page.resource("ExtGState", "<< /ca 0.97 >>")} gs`,
    }),
};

const besideALeak = (page, secret) => {
  page.box(page.text(`The witness is ${SECRET}, of Fenby.`).find(SECRET));
  LEAKS["a visible SSN"](page, secret);
};

describe("without --reveal, two files that differ only in their secret give the same pixels", () => {
  const twins = (draw, options) =>
    Object.fromEntries(
      ["523-41-7789", "648-92-3056"].map((secret, at) => [
        `${at}.pdf`,
        buildPdf((page) => draw(page, secret), options),
      ]),
    );

  test.each(Object.keys(LEAKS))("%s", async (name) => {
    const report = await reportOf(twins(LEAKS[name]));
    const pictures = picturesIn(report);
    expect(pictures).toHaveLength(2);
    expect(pictures[0].equals(pictures[1])).toBe(true);
    expect(report).not.toMatch(/523-41|648-92|K3417789/);
  });

  test("on a rotated page, and for a number that `allow` holds back", async () => {
    const allow = ["523-41-7789", "648-92-3056"].map((text) => ({
      detector: "pii",
      text,
      reason: "a sample",
    }));
    const [first, second] = picturesIn(
      await reportOf(twins(besideALeak, { entries: "/Rotate 90" }), { config: { allow } }),
    );
    expect(first.equals(second)).toBe(true);
  });

  test("for an SSN beside another finding, though pii is off", async () => {
    const [first, second] = picturesIn(
      await reportOf(twins(besideALeak), { config: { detectors: { pii: "off" } } }),
    );
    expect(first.equals(second)).toBe(true);
  });

  test("but not with it", async () => {
    const [first, , second] = picturesIn(await reportOf(twins(LEAKS["a visible SSN"]), { reveal: true }));
    expect(first.equals(second)).toBe(false);
  });
});

describe("without --reveal, a covered name is blanked wherever its words appear", () => {
  const covering = (page, name) => page.box(page.text(`The witness is ${name}, of Fenby.`).find(name));
  /** Its finding gets the page a picture. In Courier, two names of one length are equally wide. */
  const mentioning = (page, words) => {
    page.text("Her Social Security number is 523-41-7789.");
    page.text(words, { font: "Courier" });
  };
  const NAME = "Odalys Marsh Quill";
  const PLACES = {
    "on the next line": (words) => ({
      "a.pdf": buildPdf((page) => {
        covering(page, NAME);
        mentioning(page, words);
      }),
    }),
    "on another page": (words) => ({
      "a.pdf": buildPdf((page, pdf) => {
        covering(page, NAME);
        mentioning(pdf.addPage(), words);
      }),
    }),
    "in a file that is ranked higher, from one with no pages": (words) => ({
      "a.pdf": buildPdf((page) => {
        covering(page, "Tamsin Okonkwo");
        mentioning(page, words);
      }),
      "b.xlsx": buildXlsx([{ rows: [["Total"]] }, { rows: [["Name"], [NAME]], hidden: true }]),
    }),
  };

  test.each(Object.keys(PLACES))("%s, and other words are not", async (place) => {
    // Its outlines would differ with the words.
    const config = { detectors: { "missed-redaction": "off" } };
    const pictures = async (words) =>
      Buffer.concat(picturesIn(await reportOf(PLACES[place](words), { config })));
    const first = await pictures("Then Ms. MARSH met Odalys by a marsh.");
    const second = await pictures("Then Ms. Quill met odalys by a marsh.");
    const third = await pictures("Then Ms. Quill met odalys by a quill.");
    expect([first.equals(second), second.equals(third)]).toEqual([true, false]);
  });

  test("and nothing in the report, not even a hash, depends on the words", async () => {
    const reports = [];
    for (const name of ["Odalys Marsh", "Ulrike Quill"]) {
      const files = {
        "a.pdf": buildPdf((page) => page.box(page.text(`It was ${name}.`, { font: "Courier" }).find(name))),
        "b.pdf": buildPdf((page) => mentioning(page, `Ask ${name.split(" ")[1]} again.`)),
      };
      reports.push((await reportOf(files)).replace(/redact-audit-\w+|<time.*?<\/time>/g, ""));
    }
    expect(picturesIn(reports[0])).toHaveLength(2);
    expect(reports[0] === reports[1]).toBe(true);
  });

  test("and the report says so if a file's words could not be learned", async () => {
    const between = (folder) => rmSync(path.join(folder, "gone.pdf"));
    const files = { "gone.pdf": LEAK, "kept.pdf": LEAK };
    expect(await reportOf(files, { between })).toContain("1 file with findings was not read again");
    expect(await reportOf(files)).not.toContain("not read again");
  });
});

test("with --reveal, the page is shown with and without its cover", async () => {
  const report = await reportOf({ "leak.pdf": LEAK }, { reveal: true });
  const darkPixels = async (picture) =>
    (await sharp(picture).greyscale().raw().toBuffer()).filter((level) => level < 128).length;
  const [shown, lifted] = await Promise.all(picturesIn(report).map(darkPixels));
  expect(report).toContain(SECRET);
  expect(lifted).toBeGreaterThan(0);
  expect(lifted).toBeLessThan(shown * 0.7);
});

test("with --reveal, a hidden sheet is shown in rows and cells", async () => {
  const rows = [
    ["Name", "Date of birth"],
    ["Ann <Cole>", "03/11/1953"],
  ];
  const file = buildXlsx([{ rows: [["Total"]] }, { rows, hidden: true }]);
  const report = await reportOf({ "staff.xlsx": file }, { reveal: true });
  expect(report).toContain("<bdi>Name | Date of birth<br>Ann &#60;Cole&#62; | 03/11/1953</bdi>");
});

test("a file that changed after its audit gets no picture", async () => {
  const between = (folder) => writeFileSync(path.join(folder, "leak.pdf"), CLEAN);
  const report = await reportOf({ "leak.pdf": LEAK }, { between });
  expect(picturesIn(report)).toEqual([]);
  expect(report).toContain("The file has changed since it was audited.");
});

test("the headline never passes a file that was not checked", async () => {
  expect(await reportOf({ "a.pdf": CLEAN, "b.pdf": "%PDF-1.7 and no more" })).toContain(
    "<h1>1 of 2 files could not be fully checked</h1>",
  );
  expect(await reportOf({ "a.pdf": CLEAN })).toContain("<h1>No leak was found</h1>");
});

test("the command draws pictures for stdin, and masks though another format reveals", async () => {
  const folder = scratch();
  const args = ["-", "--format", "xray", "--output", "x.json", "--output", "report.html"];
  const { code } = await runCommand(folder, args, { input: LEAK });
  const report = readFileSync(path.join(folder, "report.html"), "utf8");
  expect(code).toBe(1);
  expect(picturesIn(report)).toHaveLength(1);
  expect(report).not.toContain(SECRET);
});
