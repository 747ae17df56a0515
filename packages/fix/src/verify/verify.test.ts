// Each verification check, on a PDF that was fixed badly.
import { PageView } from "@redact-audit/analysis/views/page-view";
import { scannedPdf } from "@redact-audit/detectors/scan.fixture";
import { buildPdf } from "@redact-audit/testing/pdf-builder/build-pdf";
import { expect, it } from "vitest";
import { withPage } from "../fix.fixture.ts";
import { planPage } from "../plan/plan-page.ts";
import { checkListed, compareBackends, compareGlyphs } from "./glyphs.ts";
import { checkImages } from "./images.ts";
import { appearanceOf, VisualDiff } from "./visual-diff.ts";

const MARK = [198, 78, 280, 94];

const filing = ({ secret = "Thorne", rest = "was paid", x = 72, draw }) =>
  buildPdf((page) => {
    page.text(rest, { x, y: 90 });
    page.text(secret, { x: 200, y: 90 });
    draw?.(page);
  });

const ORIGINAL = filing({ draw: (page) => page.annotation("Redact", MARK) });
const viewOf = (page) => new PageView(1, page, {});

/** Gives `check` the original page, the copy's, and the edit that should have made the copy. */
const against = (original, copy, check) =>
  withPage(original, (before) =>
    withPage(copy, async (after) => check(before, after, await planPage(viewOf(before), before.content, []))),
  );

it.each([
  ["a correct copy", { secret: "" }, []],
  ["a letter that stays", { secret: "T" }, ["text-not-removed"]],
  ["a lost letter", { secret: "", rest: "was pai" }, ["text-lost"]],
  ["moved text", { secret: "", x: 73 }, ["text-lost"]],
  ["a bar on other words", { secret: "", draw: (page) => page.box([70, 78, 280, 94]) }, ["text-covered"]],
])("checks the text of %s", async (_, copy, codes) => {
  const check = async (before, after, edit) =>
    compareGlyphs(before.content, after.content, edit, await viewOf(after).concealed()).map(
      ({ code }) => code,
    );
  expect(await against(ORIGINAL, filing(copy), check)).toEqual(codes);
});

it.each([
  ["a bar in its place", MARK, true],
  ["a speck elsewhere", [300, 300, 302, 302], false],
])("checks the appearance of a copy with %s", async (_, box, isSame) => {
  const check = async (before, after, edit) =>
    (await VisualDiff.of(await appearanceOf(before), after)).ignore(edit.changed).isSame();
  expect(await against(ORIGINAL, filing({ secret: "", draw: (page) => page.box(box) }), check)).toBe(isSame);
});

it("reports a second backend that still reads the secret", async () => {
  const counts = await against(ORIGINAL, filing({ secret: "" }), (before, after, edit) =>
    [before, after].map((other) => compareBackends(other.content.glyphs, after.content.glyphs, edit).length),
  );
  expect(counts).toEqual([1, 0]);
});

it("checks an image's own pixels under the bar", async () => {
  const original = await scannedPdf({ after: (page, bar) => page.annotation("Redact", bar) });
  const check = async (how) =>
    against(original, await scannedPdf(how), (_, after, edit) => checkImages(after, edit));
  expect(await check({ after: (page, bar) => page.box(bar) })).toEqual([
    { code: "image-not-erased", reason: "An image still has content under a bar." },
  ]);
  expect(await check({ retouch: (page, bar) => page.box(bar) })).toEqual([]);
});

it.each([
  ["all of it", "Thorne", []],
  ["part of it", "Thor", ["text-not-listed"]],
])("checks removed text against a report that lists %s", async (_, text, codes) => {
  const check = (before, _after, edit) => checkListed(before.content, edit, [{ bbox: MARK, text }]);
  expect((await against(ORIGINAL, ORIGINAL, check)).map(({ code }) => code)).toEqual(codes);
});
