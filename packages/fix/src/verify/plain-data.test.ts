// The verification checks on plain data, with no PDF engine.
import { outlineOf } from "@redact-audit/core/geometry/outline";
import { describe, expect, it } from "vitest";
import { emptyEdit } from "../plan/page-edit-builder.ts";
import { compareBackends, compareGlyphs } from "./glyphs.ts";
import { blanksOf, checkImages, placesOf } from "./images.ts";
import { LeftoverSearch } from "./leftover-search.ts";
import { VisualDiff } from "./visual-diff.ts";

const codesOf = (problems) => problems.map(({ code }) => code);

/** A gray image at one pixel per point. `grayAt` defaults to white. */
function pixelsOf(bbox, grayAt = () => 255) {
  const [width, height] = [bbox[2] - bbox[0], bbox[3] - bbox[1]];
  const data = Uint8Array.from({ length: width * height }, (_, at) =>
    grayAt(bbox[0] + (at % width), bbox[1] + Math.floor(at / width)),
  );
  return { bbox, scale: 1, width, height, channels: 1, data };
}

describe("glyphs", () => {
  /** One line, with a glyph every 6 points. An underscore leaves its position empty. */
  function line(text, shift = 0) {
    const placed = [...text].map((letter, at) => [letter, at]).filter(([letter]) => letter !== "_");
    const glyphs = {
      count: placed.length,
      code: placed.map(([letter]) => letter.codePointAt(0)),
      x: placed.map(([, at]) => 6 * at + shift),
      y: placed.map(() => 50),
      paint: placed.map(() => 0),
    };
    return { glyphs, paints: [{ kind: "text" }] };
  }
  const before = line("to Ada now");
  const removals = [3, 4, 5].map((id) => [
    id,
    { x: 6 * id, y: 50, code: before.glyphs.code[id], remove: true },
  ]);
  const edit = { ...emptyEdit(1), glyphs: new Map(removals) };

  it.each([
    ["the name removed", line("to ___ now"), []],
    ["its spaces removed too", line("to_____now"), []],
    ["a rounding error", line("to ___ now", 0.2), []],
    ["a letter left", line("to __a now"), ["text-not-removed"]],
    ["a letter lost", line("to ___ no"), ["text-lost"]],
    ["a letter changed", line("to ___ not"), ["text-lost"]],
    ["the line moved", line("to ___ now", 0.3), ["text-lost"]],
  ])("checks a copy with %s", (_, after, codes) => {
    expect(codesOf(compareGlyphs(before, after, edit, []))).toEqual(codes);
  });

  it("reports a newly covered letter, unless it was already out of sight", () => {
    const check = (unseen) =>
      compareGlyphs(before, line("to ___ now"), { ...edit, unseen }, [{ cover: {}, glyphs: [0] }]);
    expect([codesOf(check(new Set())), check(new Set([0]))]).toEqual([["text-covered"], []]);
  });

  it("reports a removed letter that only the other engine reads", () => {
    const check = (text) => compareBackends(line(text).glyphs, line("to ___ now").glyphs, edit);
    expect([codesOf(check("to _d_ now")), check("to ___ now")]).toEqual([["text-still-readable"], []]);
  });
});

describe("visual diff", () => {
  const dot = (left, gray = 0) => pixelsOf([0, 0, 40, 20], (x, y) => (x === left && y === 10 ? gray : 255));

  it.each([
    ["no change", dot(10), [], true],
    ["a shift of one pixel", dot(11), [], true],
    ["a shift of two pixels", dot(12), [], false],
    ["a slightly lighter gray", dot(10, 70), [], true],
    ["a much lighter gray", dot(10, 71), [], false],
    ["a change in an ignored box", dot(10, 255), [[9, 9, 12, 12]], true],
    ["a change outside the ignored box", dot(10, 255), [[20, 9, 30, 12]], false],
  ])("checks %s", (_, after, ignored, isSame) => {
    expect(new VisualDiff(dot(10), after, 1).ignore(ignored).isSame()).toBe(isSame);
  });
});

describe("images", () => {
  const imageAt = (x, columns = 400) => ({
    kind: "image",
    matrix: [200, 0, 0, 200, x, 0],
    bbox: [x, 0, x + 200, 200],
    columns,
    rows: 400,
    opacity: 1,
  });
  const contentOf = (paint) => ({ width: 400, height: 200, unit: 1, paints: [paint] });
  const bbox = [50, 50, 100, 75];
  const editOf = (inImage) => ({
    ...emptyEdit(1),
    areas: [{ bbox, outline: outlineOf(bbox), kept: [], inImage }],
  });

  it.each([
    ["solid black", () => 0, []],
    ["compression noise", (x) => (x % 2) * 60, []],
    ["a soft edge", (x) => (x === 50 ? 255 : 0), []],
    ["one light pixel", (x, y) => (x === 70 && y === 60 ? 200 : 0), ["image-not-erased"]],
  ])("checks an erased area with %s", async (_, grayAt, codes) => {
    const render = async (views) => views.map((view) => pixelsOf(view.bbox, grayAt));
    expect(codesOf(await checkImages({ content: contentOf(imageAt(0)), render }, editOf(true)))).toEqual(
      codes,
    );
  });

  it("finds the erased area on another page only if that has an image of the same size", () => {
    const blanks = blanksOf(editOf(true), contentOf(imageAt(0)));
    expect(placesOf(blanks, contentOf(imageAt(200)))).toEqual([[250, 50, 300, 75]]);
    expect(placesOf(blanks, contentOf(imageAt(200, 500)))).toEqual([]);
    expect(blanksOf(editOf(false), contentOf(imageAt(0)))).toEqual([]);
  });
});

describe("leftover search", () => {
  const NAME = "Ada Okafor";
  const [hidden, shown] = [{ text: `Ask ${NAME}` }, { text: `Ask ${NAME}`, visible: true }];
  const documentOf = ({ texts = [], metadata = {}, attachments = [] }) => ({
    pageCount: 0,
    texts: async () => texts,
    metadata: async () => metadata,
    attachments: async () => attachments,
    close() {},
  });
  const fileOf = (file) => ({
    editor: "format",
    bytes: file.bytes ?? new Uint8Array(),
    model: documentOf(file),
  });
  const open = async (bytes) => documentOf({ texts: [{ text: String(bytes), visible: true }] });
  const searchFor = (text) => new LeftoverSearch([{ text }], { plan: { detectors: [], engines: { open } } });

  it.each([
    ["no trace of it", { texts: [{ text: "Ask Adam Okafor" }] }, [hidden], []],
    ["it in hidden text", { texts: [{ text: "ADA_OKAFOR.txt" }] }, [hidden], ["adaokafor"]],
    ["it in metadata", { metadata: { Author: NAME } }, [hidden], ["adaokafor"]],
    ["it only in the bytes, as UTF-16", { bytes: Buffer.from(NAME, "utf16le") }, [hidden], ["adaokafor"]],
    ["it newly visible", { texts: [shown] }, [hidden], ["adaokafor"]],
    ["it visible, as in the original", { texts: [shown, hidden] }, [shown, hidden], []],
    ["it hidden, and visible only in the original", { texts: [hidden] }, [shown], ["adaokafor"]],
  ])("checks a copy with %s", async (_, copy, texts, secrets) => {
    const { inTexts } = await searchFor(NAME).inFile(fileOf(copy), fileOf({ texts }));
    expect([...inTexts]).toEqual(secrets);
  });

  it("does not search for text that is short enough to appear by chance", async () => {
    const { inTexts } = await searchFor("Ada").inFile(fileOf({ texts: [hidden] }), fileOf({}));
    expect([...inTexts]).toEqual([]);
  });

  it.each([
    [NAME, 1],
    ["the clerk", 0],
  ])("searches an attached document that mentions %s", async (text, count) => {
    const attachments = [{ kind: "document", read: async () => Buffer.from(text) }];
    expect((await searchFor(NAME).inFile(fileOf({ attachments }), fileOf({}))).attachments.size).toBe(count);
  });

  it.each([
    ["concealed", [0, 1], [{ code: "concealed-repeat", page: 2, text: NAME }]],
    ["partly visible", [0], []],
  ])("checks a page where it is %s", async (_, glyphs, findings) => {
    const page = {
      number: 2,
      text: () => NAME,
      span: () => ({ text: NAME, bbox: [0, 0, 9, 9], glyphs: [0, 1] }),
      concealed: async () => [{ glyphs }],
    };
    expect(await searchFor(NAME).onPage(page)).toMatchObject(findings);
  });
});
