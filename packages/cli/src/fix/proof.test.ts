// Each check of the proof, on a copy that was mended badly.
import { PageView } from "@redact-audit/core/audit/page-view";
import { planPage } from "@redact-audit/core/mend/plan-page";
import { compareGlyphs, secondOpinion } from "@redact-audit/core/proof/glyphs";
import { Looks } from "@redact-audit/core/proof/looks";
import { checkPictures } from "@redact-audit/core/proof/pictures";
import { buildPdf } from "@redact-audit/core/testing/build-pdf";
import { expect, it } from "vitest";
import { scannedPdf } from "../../../detectors/src/scan.fixture.ts";
import { withPage } from "./mend.fixture.ts";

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
  ["a sound copy", { secret: "" }, []],
  ["a letter that stays", { secret: "T" }, ["Some of the text that had to go is still there."]],
  ["a lost letter", { secret: "", rest: "was pai" }, ["Other text would be lost or moved."]],
  ["moved text", { secret: "", x: 73 }, ["Other text would be lost or moved."]],
  [
    "a bar on other words",
    { secret: "", draw: (page) => page.box([70, 78, 280, 94]) },
    ["A bar would hide other text."],
  ],
])("judges the text of %s", async (_, copy, faults) => {
  const check = async (before, after, edit) =>
    compareGlyphs(before.content, after.content, edit, await viewOf(after).concealed());
  expect(await against(ORIGINAL, filing(copy), check)).toEqual(faults);
});

it.each([
  ["a bar in its place", MARK, true],
  ["a speck elsewhere", [300, 300, 302, 302], false],
])("judges the look of a copy with %s", async (_, box, areAlike) => {
  const check = async (before, after, edit) =>
    (await Looks.of(before, after)).excuse(edit.changed).areAlike();
  expect(await against(ORIGINAL, filing({ secret: "", draw: (page) => page.box(box) }), check)).toBe(
    areAlike,
  );
});

it("heeds a second backend that still reads the secret", async () => {
  const counts = await against(ORIGINAL, filing({ secret: "" }), (before, after, edit) =>
    [before, after].map((other) => secondOpinion(other.content.glyphs, after.content.glyphs, edit).length),
  );
  expect(counts).toEqual([1, 0]);
});

it("looks under the bar at a picture's own pixels", async () => {
  const original = await scannedPdf({ after: (page, bar) => page.annotation("Redact", bar) });
  const check = async (how) =>
    against(original, await scannedPdf(how), (_, after, edit) => checkPictures(after, edit));
  expect(await check({ after: (page, bar) => page.box(bar) })).toEqual([
    "A picture still holds what had to go.",
  ]);
  expect(await check({ retouch: (page, bar) => page.box(bar) })).toEqual([]);
});
