import { describe, expect, test } from "vitest";
import {
  docx,
  openDocument,
  paragraph,
  part,
  run,
  solid,
  xlsx,
} from "../../../backends/src/office/office.fixture.js";
import { hiddenIn, identifiersIn } from "./hidden-data.fixture.ts";

const NAME = "Odalys Brightwater";
const WHITE = '<w:color w:val="FFFFFF"/>';
const shading = (fill) => `<w:shd w:val="clear" w:fill="${fill}"/>`;
const line = (middle) => paragraph(run("Staff met "), middle, run(" on Monday."));
const cell = (content, properties = "") => `<w:tc><w:tcPr>${properties}</w:tcPr>${paragraph(content)}</w:tc>`;
const table = (rows, properties = "") =>
  `<w:tbl><w:tblPr>${properties}</w:tblPr>${rows.map((cells) => `<w:tr>${cells.join("")}</w:tr>`).join("")}</w:tbl>`;
const floating = (fill, { behind = 0, text = "" } = {}) =>
  `<w:r><w:drawing><wp:anchor behindDoc="${behind}"><wp:extent cx="2000000" cy="200000"/><wp:wrapNone/><a:graphic><wps:wsp><wps:spPr>${fill}</wps:spPr><wps:txbx><w:txbxContent>${text}</w:txbxContent></wps:txbx></wps:wsp></a:graphic></wp:anchor></w:drawing></w:r>`;
const deleted = (text) => `<w:del><w:r><w:delText>${text}</w:delText></w:r></w:del>`;
const inserted = (text) => `<w:ins>${run(text)}</w:ins>`;
const STYLES = `
  <w:style w:styleId="Black"><w:rPr><w:color w:val="000000"/>${shading("000000")}</w:rPr></w:style>
  <w:style w:styleId="Redacted"><w:basedOn w:val="Black"/></w:style>
  <w:style w:styleId="Loop"><w:basedOn w:val="Loop"/></w:style>
  <w:style w:styleId="Banner"><w:pPr>${shading("1F3864")}</w:pPr></w:style>
  <w:style w:styleId="Grid"><w:tblStylePr w:type="firstRow"><w:tcPr>${shading("000000")}</w:tcPr></w:tblStylePr></w:style>`;
const blackedOut = [`blacked-out-text at paragraph 1: ${NAME}`];
const detail = [`hidden-personal-detail at paragraph 1: ${NAME}`];

describe("a .docx", () => {
  test.each([
    ["a black highlight", line(run(NAME, '<w:highlight w:val="black"/>')), blackedOut],
    ["a yellow highlight", line(run(NAME, '<w:highlight w:val="yellow"/>')), []],
    ["white on a black highlight", line(run(NAME, `${WHITE}<w:highlight w:val="black"/>`)), []],
    [
      "a name split over runs",
      line(run("Odalys ", shading("000000")) + run("Brightwater", shading("000000"))),
      blackedOut,
    ],
    ["a style that another is based on", line(run(NAME, '<w:rStyle w:val="Redacted"/>')), blackedOut],
    ["a style that is based on itself", line(run(NAME, '<w:rStyle w:val="Loop"/>')), []],
    [
      "theme colors",
      line(
        run(
          NAME,
          '<w:color w:val="auto" w:themeColor="text1"/><w:shd w:val="clear" w:themeFill="text1" w:themeFillTint="F2"/>',
        ),
      ),
      blackedOut,
    ],
    [
      "a solid pattern",
      line(run(NAME, '<w:color w:val="000000"/><w:shd w:val="solid" w:color="auto" w:fill="FFFFFF"/>')),
      blackedOut,
    ],
    ["a blacked-out placeholder", line(run("XXXXXXXX", '<w:highlight w:val="black"/>')), []],
    ["white text in a line", line(run(NAME, WHITE)), detail],
    ["pale gray text", line(run(NAME, '<w:color w:val="D0D0D0"/>')), []],
    ["one-point text", line(run(NAME, '<w:sz w:val="2"/>')), detail],
    ["hidden text", line(run(NAME, "<w:vanish/>")), detail],
    ["hidden text that is switched off", line(run(NAME, '<w:vanish w:val="0"/>')), []],
    [
      "a hidden instruction",
      paragraph(run("Fill in every box.", "<w:vanish/>")),
      ["hidden-content at paragraph 1: Fill in every box."],
    ],
    [
      "white on a paragraph style's shading",
      `<w:p><w:pPr><w:pStyle w:val="Banner"/></w:pPr>${run(NAME, WHITE)}</w:p>`,
      [],
    ],
    [
      "white on a table style's heading row",
      table([[cell(run("Ann Cole", WHITE))]], '<w:tblStyle w:val="Grid"/>'),
      [],
    ],
    ["automatic text in a black cell", table([[cell(run(NAME), shading("000000"))]]), []],
    [
      "black text in a black cell",
      table([[cell(run(NAME, '<w:color w:val="000000"/>'), shading("000000"))]]),
      [`blacked-out-text at table 1: ${NAME}`],
    ],
    [
      "a white title on a shape behind it",
      paragraph(floating(solid("4472C4"), { behind: 1 })) + paragraph(run("Ann Cole", WHITE)),
      [],
    ],
    [
      "a white name with nothing behind it",
      paragraph(run("Ann Cole", WHITE)),
      ["hidden-personal-detail at paragraph 1: Ann Cole"],
    ],
    [
      "a deletion replaced by a marker",
      line(deleted(NAME) + inserted("[REDACTED]")),
      [`replaced-by-redaction at paragraph 1: ${NAME}`],
    ],
    [
      "a deletion replaced by a pseudonym",
      line(inserted("Witness A") + deleted(NAME)),
      [`replaced-by-redaction at paragraph 1: ${NAME}`],
    ],
    [
      "a deleted paragraph replaced by blocks",
      paragraph(deleted(NAME)) + paragraph(inserted("██████")),
      [`replaced-by-redaction at paragraph 1: ${NAME}`],
    ],
    [
      "an ordinary edit",
      line(deleted("the firm") + inserted("Company")),
      ["hidden-content at paragraph 1: the firm"],
    ],
    [
      "a black shape over a line",
      paragraph(run(NAME), floating(solid("tx1"))),
      [`possibly-covered at paragraph 1: ${NAME}`],
    ],
    [
      "a black shape over a picture",
      paragraph(floating(solid("000000"))),
      ["possibly-covered at paragraph 1:"],
    ],
    [
      "a black VML rectangle",
      paragraph(
        run(NAME),
        '<w:r><w:pict><v:rect style="position:absolute;width:90pt;height:14pt" fillcolor="black [3213]"/></w:pict></w:r>',
      ),
      [`possibly-covered at paragraph 1: ${NAME}`],
    ],
    [
      "a black banner with a heading",
      paragraph(run(NAME), floating(solid("000000"), { text: paragraph(run("Summary", WHITE)) })),
      [],
    ],
  ])("with %s", async (_, body, expected) => {
    expect(await hiddenIn(docx(body, { styles: STYLES }))).toEqual(expected);
  });

  test("with a hidden column of people", async () => {
    const rows = ["Ann Cole", "Ravi Menon", "Maria Lopez"].map((name) => [
      cell(run("Paid")),
      cell(run(name, "<w:vanish/>")),
    ]);
    expect(await hiddenIn(docx(table([[cell(run("Status")), cell(run("Name"))], ...rows])))).toEqual([
      "hidden-names at table 1: Ann Cole\nRavi Menon\nMaria Lopez",
    ]);
  });

  test.each([
    ["", ["hidden-content at header 1: Draft for counsel"]],
    ["<w:titlePg/>", []],
  ])("with a first-page header and %j", async (titlePage, expected) => {
    const related = { first: ["header", "header1.xml", part("w:hdr", paragraph(run("Draft for counsel")))] };
    const body = `<w:sectPr><w:headerReference w:type="first" r:id="first"/>${titlePage}</w:sectPr>`;
    expect(await hiddenIn(docx(body, { related }))).toEqual(expected);
  });

  test("reports many tracked changes once", async () => {
    const body = Array.from({ length: 12 }, (_, index) => line(deleted(`word${index}`))).join("");
    expect(await hiddenIn(docx(body))).toEqual([
      expect.stringMatching(/^hidden-content at paragraph 1: word0\n.*word11$/s),
    ]);
  });

  test.each([
    "application/vnd.ms-word.document.macroEnabled.main+xml",
    "application/vnd.openxmlformats-officedocument.wordprocessingml.template.main+xml",
  ])("of the type %s", async (type) => {
    expect(await hiddenIn(docx(line(run(NAME, "<w:vanish/>")), { type }))).toEqual(detail);
  });

  test("is searched in every part", async () => {
    const body = paragraph(
      run("SSN 523-41-"),
      run("7781", "<w:b/>"),
      '<w:r><w:drawing><wp:inline><wp:docPr descr="523-41-7782"/></wp:inline></w:drawing></w:r>',
      '<w:r><w:instrText>HYPERLINK "?ssn=523-41-</w:instrText></w:r><w:r><w:instrText>7783"</w:instrText></w:r>',
    );
    const related = {
      link: ["hyperlink", "https://example.org/?ssn=523%2D41%2D7784"],
      comments: [
        "comments",
        "comments.xml",
        part("w:comments", `<w:comment>${paragraph(run("523-41-7785"))}</w:comment>`),
      ],
      settings: [
        "settings",
        "settings.xml",
        part("w:settings", '<w:docVar w:name="id" w:val="523-41-7786"/>'),
      ],
    };
    const parts = {
      "customXml/item1.xml": "<claim><ssn>523417787</ssn></claim>",
      "docProps/custom.xml":
        '<Properties><property name="SSN"><lpwstr>523417788</lpwstr></property></Properties>',
      "word/unknown.bin": "Claimant 523-41-7789",
    };
    expect((await identifiersIn(docx(body, { related, parts }))).sort()).toEqual([
      "ssn at comment 1: 523-41-7785",
      "ssn at custom XML part 1: 523417787",
      "ssn at embedded file 1: 523-41-7789",
      "ssn at link 1: 523-41-7784",
      "ssn at paragraph 1: 523-41-7781",
      "ssn at the document, alt text: 523-41-7782",
      "ssn at the document, names and field codes: 523-41-7783",
      "ssn at the properties: 523417788",
      "ssn at the settings, names and field codes: 523-41-7786",
    ]);
  });

  const PLOTTED = [
    ["North", 12],
    ["South", 30],
  ];
  test.each([
    ["only what is plotted", PLOTTED, []],
    [
      "people's records",
      [...PLOTTED, ["Ann Cole", "03/11/1953", "61 Orchard Avenue"]],
      [expect.stringMatching(/^hidden-records at embedded file 1, sheet 1.*Ann Cole/s)],
    ],
  ])("with a chart whose workbook has %s", async (_, rows, expected) => {
    const points = (column) => PLOTTED.map((row) => `<c:pt><c:v>${row[column]}</c:v></c:pt>`).join("");
    const parts = {
      "word/charts/chart1.xml": part(
        "c:chartSpace",
        `<c:chart><c:cat>${points(0)}</c:cat><c:val>${points(1)}</c:val><c:catAx/></c:chart><c:externalData r:id="data"/>`,
      ),
      "word/charts/_rels/chart1.xml.rels":
        '<Relationships><Relationship Id="data" Type="package" Target="../embeddings/data.xlsx"/></Relationships>',
      "word/embeddings/data.xlsx": xlsx({ Data: rows }),
    };
    expect(await hiddenIn(docx("", { parts }))).toEqual(expected);
  });
});

describe("an .odt", () => {
  const textStyle = (name, properties, parent = "") =>
    `<style:style style:name="${name}" style:family="text" ${parent}><style:text-properties ${properties}/></style:style>`;
  const shared = `<office:styles>
    <style:default-style style:family="paragraph"><style:text-properties style:use-window-font-color="true" loext:opacity="0%"/></style:default-style>
    ${textStyle("Black", 'fo:color="#000000" fo:background-color="#000000"')}</office:styles>`;
  const styles = [
    textStyle("Redacted", "", 'style:parent-style-name="Black"'),
    textStyle("Yellow", 'fo:background-color="#ffff00"'),
    textStyle("White", 'fo:color="#ffffff"'),
    textStyle("Hidden", 'text:display="none"'),
    '<style:style style:name="Dark" style:family="table-cell"><style:table-cell-properties fo:background-color="#000000"/></style:style>',
    '<style:style style:name="Bar" style:family="graphic"><style:graphic-properties draw:fill="solid" draw:fill-color="#000000"/></style:style>',
  ].join("");
  const span = (style) => `<text:span text:style-name="${style}">${NAME}</text:span>`;
  const sentence = (middle) => `<text:p>Staff met ${middle} on Monday.</text:p>`;
  const changes = `<text:tracked-changes><text:changed-region text:id="a"><text:deletion><text:p>${NAME}</text:p></text:deletion></text:changed-region>
    <text:changed-region text:id="b"><text:insertion/></text:changed-region></text:tracked-changes>`;

  test.each([
    ["plain text", sentence(NAME), []],
    ["black shading through a style", sentence(span("Redacted")), blackedOut],
    ["yellow shading", sentence(span("Yellow")), []],
    ["white text", sentence(span("White")), detail],
    [
      "white text in a black cell",
      `<table:table><table:table-row><table:table-cell table:style-name="Dark"><text:p>${span("White")}</text:p></table:table-cell></table:table-row></table:table>`,
      [],
    ],
    ["hidden text", sentence(span("Hidden")), detail],
    [
      "a hidden text field",
      sentence(`<text:hidden-text text:string-value="${NAME}" text:is-hidden="true"/>`),
      detail,
    ],
    [
      "a hidden section",
      `<text:section text:display="none"><text:p>${NAME}, DOB 03/11/1953</text:p></text:section>`,
      [`hidden-records at paragraph 1: ${NAME}, DOB 03/11/1953`],
    ],
    [
      "a replaced deletion",
      changes +
        sentence(
          '<text:change text:change-id="a"/><text:change-start text:change-id="b"/>(b)(6)<text:change-end text:change-id="b"/>',
        ),
      [`replaced-by-redaction at paragraph 1: ${NAME}`],
    ],
    ["a deletion that is never placed", changes, [`hidden-content at tracked change 1: ${NAME}`]],
    [
      "a comment",
      sentence("<office:annotation><text:p>Ask counsel.</text:p></office:annotation>us"),
      ["hidden-content at comment 1: Ask counsel."],
    ],
    [
      "a black shape",
      `<text:p>${NAME}<draw:rect draw:style-name="Bar" svg:width="4cm" svg:height="5mm"/></text:p>`,
      [`possibly-covered at paragraph 1: ${NAME}`],
    ],
  ])("with %s", async (_, body, expected) => {
    expect(await hiddenIn(openDocument("text", body, { styles, shared }))).toEqual(expected);
  });

  test("audits an embedded document", async () => {
    const manifest =
      '<manifest:file-entry manifest:full-path="Object 1/" manifest:media-type="application/vnd.oasis.opendocument.text"/>';
    const parts = {
      "Object 1/content.xml":
        "<document-content><body><text><p>SSN 523-41-7789</p></text></body></document-content>",
    };
    expect(await identifiersIn(openDocument("text", "", { manifest, parts }))).toEqual([
      "ssn at embedded object 1, paragraph 1: 523-41-7789",
    ]);
  });
});

describe("an .rtf", () => {
  const rtf = (body) =>
    Buffer.from(
      String.raw`{\rtf1\ansi\ansicpg1252{\fonttbl{\f0 Arial;}}{\colortbl;\red0\green0\blue0;\red255\green255\blue255;\red255\green255\blue0;}${body}}`,
    );
  const sentence = (controls, text = NAME) => String.raw`Staff met {${controls} ${text}} on Monday.\par`;

  test.each([
    ["a black highlight", sentence(String.raw`\cf1\highlight1`), blackedOut],
    ["a yellow highlight", sentence(String.raw`\highlight3`), []],
    ["white text", sentence(String.raw`\cf2`), detail],
    [
      "white text in a black cell",
      String.raw`\trowd\clcbpat1\cellx900\pard\intbl{\cf2 Ann Cole}\cell\row`,
      [],
    ],
    [
      "hidden text with accents",
      sentence(String.raw`\v`, String.raw`Zo\'eb Mu\u241?oz`),
      ["hidden-personal-detail at paragraph 1: Zoë Muñoz"],
    ],
    [
      "a replaced deletion",
      String.raw`{\deleted ${NAME}}{\revised [REDACTED]}`,
      [`replaced-by-redaction at paragraph 1: ${NAME}`],
    ],
    [
      "a header in a page style",
      String.raw`{\*\pgdsctbl{\pgdsc1{\headerf Draft for counsel\par}}}`,
      ["hidden-content at header 1: Draft for counsel"],
    ],
    ["a comment", String.raw`{\*\annotation Ask counsel.}`, ["hidden-content at comment 1: Ask counsel."]],
    [
      "a black shape",
      String.raw`${NAME}{\shp{\*\shpinst\shpright2000\shpbottom300{\sp{\sn fillColor}{\sv 0}}}}`,
      [`possibly-covered at paragraph 1: ${NAME}`],
    ],
  ])("with %s", async (_, body, expected) => {
    expect(await hiddenIn(rtf(body))).toEqual(expected);
  });

  test("that is cut short cannot be opened", async () => {
    await expect(hiddenIn(rtf("{text"))).rejects.toMatchObject({ code: "damaged-rtf" });
  });
});
