import { buildPdf } from "@redact-audit/testing/pdf-builder/build-pdf";
import * as mupdf from "mupdf";
import { describe, expect, test } from "vitest";
import { openDocument, placed, pptx, shape, solid } from "../../../backends/src/office/office.fixture.js";
import { hiddenIn } from "./hidden-data.fixture.ts";

const NAME = "Odalys Brightwater";
const BOX = [100, 100, 400, 30];
const RECORD = `${NAME}, DOB 03/11/1953`;
const text = (words = NAME, more = {}) => shape(BOX, { text: words, ...more });
const bar = (box = BOX, more = {}) => shape(box, { fill: solid("000000"), id: 9, ...more });
const blackedOut = [`blacked-out-text at slide 1: ${NAME}`];

describe("a .pptx", () => {
  const seeThrough = '<a:solidFill><a:srgbClr val="000000"><a:alpha val="40000"/></a:srgbClr></a:solidFill>';
  const halved = `<p:grpSp><p:grpSpPr><a:xfrm>${placed(BOX)}${placed([0, 0, 800, 60]).replace("a:off", "a:chOff").replace("a:ext", "a:chExt")}</a:xfrm></p:grpSpPr>${bar([0, 0, 800, 60])}</p:grpSp>`;

  test.each([
    ["a black box over text", { shapes: text() + bar() }, blackedOut],
    [
      "a box in the theme's black, with a code",
      { shapes: text() + bar(BOX, { fill: solid("tx1"), text: "(b)(6)", color: solid("bg1") }) },
      blackedOut,
    ],
    [
      "a bar over part of a line",
      { shapes: text(`Reported by ${NAME} in May`) + bar([203, 103, 148, 24]) },
      blackedOut,
    ],
    ["a bar in a scaled group", { shapes: text() + halved }, blackedOut],
    ["a bar beside the text", { shapes: text() + bar([100, 200, 400, 30]) }, []],
    [
      "a bar on the empty part of a text box",
      { shapes: text() + bar([400, 100, 90, 30]) },
      ["possibly-covered at slide 1:"],
    ],
    ["a box that shows the text through it", { shapes: text() + bar(BOX, { fill: seeThrough }) }, []],
    [
      "a box that leaves in an animation",
      { shapes: text() + bar(), after: '<p:timing><p:spTgt spid="9"/></p:timing>' },
      [],
    ],
    [
      "a white box over a name",
      { shapes: text("Ann Cole") + bar(BOX, { fill: solid("FFFFFF") }) },
      ["hidden-personal-detail at slide 1: Ann Cole"],
    ],
    [
      "a blue box over old wording",
      { shapes: text("old wording") + bar(BOX, { fill: solid("accent1") }) },
      ["hidden-content at slide 1: old wording"],
    ],
    ["white text on a black panel", { shapes: bar() + text(NAME, { color: solid("FFFFFF") }) }, []],
    ["black text on a black panel", { shapes: bar() + text() }, blackedOut],
    [
      "a black highlight",
      { shapes: text(NAME, { color: '<a:highlight><a:srgbClr val="000000"/></a:highlight>' }) },
      blackedOut,
    ],
    [
      "white text on a white slide",
      { shapes: text("Ann Cole", { color: solid("bg1") }) },
      ["hidden-personal-detail at slide 1: Ann Cole"],
    ],
    [
      "white text on a blue slide",
      { shapes: text("Ann Cole", { color: solid("bg1") }), background: solid("accent1") },
      [],
    ],
    [
      "a record beside the slide",
      { shapes: shape([760, 100, 400, 30], { text: RECORD }) },
      [`hidden-records at slide 1: ${RECORD}`],
    ],
    [
      "a remark beside the slide",
      { shapes: shape([760, 100, 400, 30], { text: "Use the logo" }) },
      ["hidden-content at slide 1: Use the logo"],
    ],
    [
      "a hidden shape",
      { shapes: text(RECORD, { attributes: 'hidden="1"' }) },
      [`hidden-records at slide 1: ${RECORD}`],
    ],
    [
      "a hidden slide",
      { shapes: text("Backup plan"), attributes: 'show="0"' },
      ["hidden-content at slide 1: Backup plan"],
    ],
    [
      "a slide that is only off the list",
      { shapes: text(RECORD), isListed: false },
      [`hidden-records at deleted slide 1: ${RECORD}`],
    ],
    ["notes", { notes: "Thank Ann Cole." }, ["hidden-content at slide 1, notes: Thank Ann Cole."]],
  ])("with %s", async (_, slide, expected) => {
    expect(await hiddenIn(pptx([slide]))).toEqual(expected);
  });

  test("with white text on a shape of the master", async () => {
    const master = { shapes: shape([0, 0, 720, 200], { fill: solid("accent1") }) };
    expect(await hiddenIn(pptx([{ shapes: text("Ann Cole", { color: solid("bg1") }) }], { master }))).toEqual(
      [],
    );
  });

  describe("with a screenshot", () => {
    const pdf = buildPdf(
      (page) => {
        page.text("Summary of the claim", { x: 20, y: 40, size: 16 });
        page.text("Russell Stavely", { x: 20, y: 140, size: 16 });
      },
      { width: 300, height: 200 },
    );
    const png = mupdf.Document.openDocument(pdf, "pdf")
      .loadPage(0)
      .toPixmap([2, 0, 0, 2, 0, 0], mupdf.ColorSpace.DeviceGray)
      .asPNG();
    const picture = (crop = "") =>
      `<p:pic><p:blipFill><a:blip r:embed="picture"/><a:srcRect ${crop}/></p:blipFill><p:spPr><a:xfrm>${placed([0, 0, 300, 200])}</a:xfrm></p:spPr></p:pic>`;

    test.each([
      ["whose name is cropped off", picture('b="50000"'), ["hidden-content at picture 1: Russell Stavely"]],
      ["whose margin is cropped off", picture('b="15000"'), []],
      ["that is also shown whole", picture('b="50000"') + picture(), []],
      [
        "whose name is under a bar",
        picture() + bar([12, 120, 140, 30]),
        ["blacked-out-text at picture 1: Russell Stavely"],
      ],
    ])("%s", async (_, shapes, expected) => {
      const slide = { shapes, related: { picture: ["image", "../media/image1.png"] } };
      expect(await hiddenIn(pptx([slide], { parts: { "ppt/media/image1.png": png } }))).toEqual(expected);
    });
  });
});

describe("an .odp", () => {
  const shared = `<office:automatic-styles><style:page-layout style:name="Wide"><style:page-layout-properties fo:page-width="28cm" fo:page-height="16cm"/></style:page-layout></office:automatic-styles>
    <office:master-styles><style:master-page style:name="Main" style:page-layout-name="Wide"/></office:master-styles>`;
  const styles = `<style:style style:name="Bar" style:family="graphic"><style:graphic-properties draw:fill="solid" draw:fill-color="#000000"/></style:style>
    <style:style style:name="Off" style:family="drawing-page"><style:drawing-page-properties presentation:visibility="hidden"/></style:style>`;
  const at = (x) => `svg:x="${x}cm" svg:y="2cm" svg:width="12cm" svg:height="1.2cm"`;
  const frame = (words, x = 2) =>
    `<draw:frame ${at(x)}><draw:text-box><text:p>${words}</text:p></draw:text-box></draw:frame>`;
  const rectangle = `<draw:rect draw:style-name="Bar" ${at(2)}/>`;

  test.each([
    ["a black box over text", frame(NAME) + rectangle, "", blackedOut],
    ["automatic text on a black box", rectangle + frame(NAME), "", []],
    ["a record beside the slide", frame(RECORD, 30), "", [`hidden-records at slide 1: ${RECORD}`]],
    [
      "a hidden slide",
      frame("Backup plan"),
      'draw:style-name="Off"',
      ["hidden-content at slide 1: Backup plan"],
    ],
    [
      "notes",
      `<presentation:notes>${frame("Speak slowly.")}</presentation:notes>`,
      "",
      ["hidden-content at slide 1, notes: Speak slowly."],
    ],
  ])("with %s", async (_, shapes, attributes, expected) => {
    const body = `<draw:page draw:master-page-name="Main" ${attributes}>${shapes}</draw:page>`;
    expect(await hiddenIn(openDocument("presentation", body, { styles, shared }))).toEqual(expected);
  });
});
