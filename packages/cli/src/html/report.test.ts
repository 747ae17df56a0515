import { readFileSync, writeFileSync } from "node:fs";
import path from "node:path";
import { buildPdf } from "@redact-audit/core/testing/build-pdf";
import sharp from "sharp";
import { describe, expect, test } from "vitest";
import { CLEAN, LEAK, runCommand, SECRET, scratch } from "../command.fixture.ts";
import { loadSetup } from "../config/setup.ts";
import { audit } from "../library/audit.ts";
import { load } from "./reporter.ts";

const picturesIn = (report) =>
  [...report.matchAll(/src="data:image\/\w+;base64,([^"]+)"/g)].map(([, data]) =>
    Buffer.from(data, "base64"),
  );

/** Writes the report of `files` in this process. `between` runs after the audit and before the pictures. */
async function reportOf(files, { config = {}, reveal = false, between } = {}) {
  const folder = scratch(files);
  const choices = { config, reveal };
  const { files: results, ...totals } = await audit(folder, choices);
  between?.(folder);
  const writer = load(await loadSetup(choices), []).reporter.stream({ reveal, detectors: new Map() });
  for (const file of results) await writer.file(file);
  return writer.end(totals);
}

/** Each draws a page from a secret. The two secrets of a row are equally wide, since all digits are. */
const LEAKS = {
  "a visible SSN": (page, secret) => page.text(`Her Social Security number is ${secret}.`),
  "an unapplied Redact mark": (page, secret) =>
    page.annotation("Redact", page.text(`The account ${secret} was closed.`).find(secret)),
  "a covered number that stands again in the open": (page, secret) => {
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

  test("on a turned page, and for a number that `allow` holds back", async () => {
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

test("with --reveal, the page stands beside itself without its cover", async () => {
  const report = await reportOf({ "leak.pdf": LEAK }, { reveal: true });
  const darkPixels = async (picture) =>
    (await sharp(picture).greyscale().raw().toBuffer()).filter((level) => level < 128).length;
  const [shown, lifted] = await Promise.all(picturesIn(report).map(darkPixels));
  expect(report).toContain(SECRET);
  expect(lifted).toBeGreaterThan(0);
  expect(lifted).toBeLessThan(shown * 0.7);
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

test("the command pictures stdin, and masks though another format reveals", async () => {
  const folder = scratch();
  const args = ["-", "--format", "xray", "--output", "x.json", "--output", "report.html"];
  const { code } = await runCommand(folder, args, { input: LEAK });
  const report = readFileSync(path.join(folder, "report.html"), "utf8");
  expect(code).toBe(1);
  expect(picturesIn(report)).toHaveLength(1);
  expect(report).not.toContain(SECRET);
});
