import { describe, expect, test } from "vitest";
import { buildCompoundFile } from "../../../../scripts/samples/compound-file.js";
import { buildOds } from "../../../../scripts/samples/workbooks/ods.js";
import {
  buildXls,
  double,
  record,
  string,
  words,
  xlsStream,
} from "../../../../scripts/samples/workbooks/xls.js";
import { buildXlsx, relationships } from "../../../../scripts/samples/workbooks/xlsx.js";
import { auditBytes, findingsOf } from "../audit.fixture.ts";
import { pii } from "../pii/index.ts";
import { hiddenData } from "./index.ts";

const NAMES = ["Helen Voskuil", "Martin Quell", "Susan Marlowe"];
const LISTED = NAMES.join("\n");
const PEOPLE = [["Name", "Date of birth"], ...NAMES.map((name, index) => [name, `03/0${index + 1}/1971`])];
const RECORDS = PEOPLE.map((row) => row.join("\t")).join("\n");
const TOTALS = {
  rows: [
    ["District", "Paid"],
    ["North", 4120],
    ["South", 3380],
  ],
};

/** A table of claims, with its names in this style. */
const claims = (style = {}, rest = {}) => ({
  rows: [
    ["Claim", "Claimant", "Paid"],
    ...NAMES.map((value, index) => [`C-${index}`, { value, ...style }, 100 + index]),
  ],
  ...rest,
});
const found = (bytes, plan) => findingsOf(bytes, [hiddenData, pii], plan);
const codesOf = async (bytes, plan) =>
  (await auditBytes(bytes, [hiddenData], plan)).incomplete.map(({ code }) => code);

describe.each([
  ["xlsx", buildXlsx],
  ["ods", buildOds],
  ["xls", buildXls],
])("%s", (_, build) => {
  test.each([
    ["a hidden sheet", [TOTALS, { rows: PEOPLE, hidden: true }], `sheet 2 ${RECORDS}`],
    ["a very hidden sheet", [TOTALS, { rows: PEOPLE, hidden: "veryHidden" }], `sheet 2 ${RECORDS}`],
    [
      "records that feed a drop-down",
      [
        { ...TOTALS, listOn: 2 },
        { rows: PEOPLE, hidden: true },
      ],
      `sheet 2 ${RECORDS}`,
    ],
    [
      "hidden rows",
      [{ rows: [...TOTALS.rows, ...PEOPLE], hiddenRows: [3, 4, 5, 6] }],
      `sheet 1, rows 4 to 7 ${RECORDS}`,
    ],
    ["a hidden column", [claims({}, { hiddenColumns: [1] })], `sheet 1, column B Claimant\n${LISTED}`],
    ["a column with no width", [claims({}, { narrowColumns: [1] })], `sheet 1, column B Claimant\n${LISTED}`],
    ["black on black", [claims({ font: "000000", fill: "0D0D0D" })], `sheet 1, cells B2 to B4 ${LISTED}`],
    ["white on nothing", [claims({ font: "FFFFFF" })], `sheet 1, cells B2 to B4 ${LISTED}`],
    ["yellow on yellow", [claims({ font: "FFFF00", fill: "FFFF00" })], `sheet 1, cells B2 to B4 ${LISTED}`],
    ["a blank format", [claims({ format: ";;;" })], `sheet 1, cells B2 to B4 ${LISTED}`],
    [
      "a format that masks",
      [claims({ format: ';;;"[REDACTED]"', shown: "[REDACTED]" })],
      `sheet 1, cells B2 to B4 ${LISTED}`,
    ],
    ["cells merged away", [claims({}, { merge: [1, 0, 1, 3] })], `sheet 1, cells B2 to B4 ${LISTED}`],
  ])("%s is an error", async (_, sheets, expected) => {
    expect(await found(build(sheets))).toEqual([`error ${expected}`]);
  });

  test.each([
    ["the same people in plain sight", [TOTALS, { rows: PEOPLE }]],
    ["white on black", [claims({ font: "FFFFFF", fill: "000000" })]],
    ["gray on white", [claims({ font: "BFBFBF" })]],
    ["a placeholder under a black fill", [claims({ value: "(b)(6)", font: "000000", fill: "000000" })]],
    ["zeros that a format leaves out", [claims({ value: 0, format: "0;-0;", shown: "" })]],
    ["a hidden copy of what is shown", [{ rows: PEOPLE }, { rows: PEOPLE, hidden: true }]],
    [
      "a drop-down's list",
      [
        { ...TOTALS, listOn: 2 },
        { rows: PEOPLE.map(([name]) => [name]), hidden: true },
      ],
    ],
    [
      "a merged title that starts in a hidden column",
      [{ rows: [["Claims paid"]], merge: [0, 0, 2, 0], hiddenColumns: [0] }],
    ],
    [
      "nine digits under another heading",
      [
        {
          rows: [
            ["Invoice", "Paid"],
            [457555463, 12],
          ],
        },
      ],
    ],
    ["figures that would make a card number together", [{ rows: [["Account", 4111, 1111, 1111, 1111]] }]],
  ])("%s is clean", async (_, sheets) => {
    expect(await found(build(sheets))).toEqual([]);
  });

  test("hidden figures are a warning, and empty hidden rows are info", async () => {
    const bytes = build([{ rows: [...TOTALS.rows, [], []], hiddenColumns: [1], hiddenRows: [3, 4] }]);
    expect(await found(bytes, { verbose: true })).toEqual([
      "warning sheet 1, column B Paid\n4120\n3380",
      "info sheet 1, rows 4 to 5",
    ]);
  });

  test.each([
    [
      "as its format shows it",
      "Employee",
      { value: 78051121, format: "000-00-0000", shown: "078-05-1121" },
      "row 3 078-05-1121",
    ],
    ["by its column's heading", "Employee SSN", 457555463, "row 3 457555463"],
    ["without its first zero", "SSN", 78051121, "row 3 78051121"],
    [
      "as it is stored",
      "SSN",
      { value: 457555463, format: "#,##0", shown: "457,555,463" },
      "row 3, stored values 457555463",
    ],
  ])("an SSN kept as a number is found %s", async (_, heading, cell, expected) => {
    const rows = [
      ["Unit", heading],
      ["North", "n/a"],
      ["South", cell],
    ];
    expect(await found(build([{ rows }]))).toEqual([`error sheet 1, ${expected}`]);
  });

  test("a comment is searched", async () => {
    const bytes = build([{ rows: [["Paid"], [{ value: 12, comment: "Hers is 457-55-5463" }]] }]);
    expect(await findingsOf(bytes, [pii])).toEqual(["error sheet 1, comment on cell A2 457-55-5463"]);
  });

  test("a finding says how much there is and how to remove it", async () => {
    const { findings } = await auditBytes(build([TOTALS, { rows: PEOPLE, hidden: true }]), [hiddenData]);
    expect(findings[0].message).toMatch(/^A hidden sheet holds data \(4 rows\)\. .*choose Unhide/);
  });
});

test.each([
  ["xlsx", buildXlsx],
  ["xls", buildXls],
])("%s: strings that no cell uses are found", async (_, build) => {
  expect(await found(build([TOTALS], { leftovers: NAMES }))).toEqual([`error shared strings ${LISTED}`]);
  expect(await found(build([TOTALS], { leftovers: ["North"] }))).toEqual([]);
});

describe("xlsx alone", () => {
  const BLACK_RULE =
    '<dxf><font><color rgb="FF000000"/></font><fill><patternFill><bgColor rgb="FF000000"/></patternFill></fill></dxf>';
  const ruled = (formula) => {
    const xml = `<conditionalFormatting sqref="B2:B4"><cfRule type="expression" dxfId="0"><formula>${formula}</formula></cfRule></conditionalFormatting>`;
    return buildXlsx([claims({}, { xml })], { changes: BLACK_RULE });
  };
  const covered = (fill) => {
    const shape = `<sp><spPr><prstGeom prst="rect"/>${fill}</spPr></sp>`;
    const anchor = `<oneCellAnchor><from><col>1</col><row>1</row></from><ext cx="609600" cy="381000"/>${shape}</oneCellAnchor>`;
    return buildXlsx([claims({}, { links: [["drawing", "/d.xml"]] })], {
      parts: { "d.xml": `<wsDr>${anchor}</wsDr>` },
    });
  };
  const pivot = {
    "xl/pivotCache/pivotCacheDefinition1.xml": `<pivotCacheDefinition><cacheFields><cacheField name="Name"><sharedItems>${NAMES.map((name) => `<s v="${name}"/>`).join("")}</sharedItems></cacheField><cacheField name="Born"/></cacheFields></pivotCacheDefinition>`,
    "xl/pivotCache/_rels/pivotCacheDefinition1.xml.rels": relationships([
      "pivotCacheRecords",
      "pivotCacheRecords1.xml",
    ]),
    "xl/pivotCache/pivotCacheRecords1.xml":
      '<pivotCacheRecords><r><x v="1"/><d v="1971-03-04T00:00:00"/></r></pivotCacheRecords>',
  };

  test("theme colors, tints and the automatic font color are resolved", async () => {
    const expected = [`error sheet 1, cells B2 to B4 ${LISTED}`];
    expect(await found(buildXlsx([claims({ fill: 'theme="1" tint="0.05"' })]))).toEqual(expected);
    expect(await found(buildXlsx([claims({ font: 'theme="0"' })]))).toEqual(expected);
    expect(await found(buildXlsx([claims({ format: "[White]@" })]))).toEqual(expected);
    expect(await found(buildXlsx([claims({ font: 'theme="0" tint="-0.5"' })]))).toEqual([]);
  });

  test("white words within a cell are found", async () => {
    const xml =
      '<is><r><t>Reported by </t></r><r><rPr><color rgb="FFFFFFFF"/></rPr><t>Susan Marlowe</t></r></is>';
    expect(await found(buildXlsx([{ rows: [[{ xml }]] }]))).toEqual(["error sheet 1, cell A1 Susan Marlowe"]);
  });

  test("a table's style gives its white headings a background", async () => {
    const sheet = { rows: [[{ value: "Paid out", font: "FFFFFF" }], [12]], links: [["table", "/t.xml"]] };
    const table = (style) => ({ parts: { "t.xml": `<table ref="A1:A2">${style}</table>` } });
    expect(await found(buildXlsx([sheet], table('<tableStyleInfo name="TableStyleMedium2"/>')))).toEqual([]);
    expect(await found(buildXlsx([sheet], table("")))).toEqual(["warning sheet 1, cell A1 Paid out"]);
  });

  test("a conditional format hides the cells that it applies to, and one that is not understood needs review", async () => {
    expect(await found(ruled("$C2&gt;=102"))).toEqual(["error sheet 1, cell B4 Susan Marlowe"]);
    expect(await found(ruled("LEN(B2)=0"))).toEqual([]);
    const { notes } = await auditBytes(ruled("COUNTIF(B:B,B2)"), [hiddenData]);
    expect(notes.map(({ code, review }) => [code, review])).toEqual([["conditional-format", true]]);
  });

  test("a black rectangle covers cells, and an outline does not", async () => {
    expect(await found(covered('<solidFill><srgbClr val="000000"/></solidFill>'))).toEqual([
      "error sheet 1, cells B2 to B3 Helen Voskuil\nMartin Quell",
    ]);
    expect(await found(covered("<noFill/>"))).toEqual([]);
  });

  test("filtered rows have their own advice", async () => {
    const xml = '<autoFilter ref="A1:B4"><filterColumn colId="0"><filters/></filterColumn></autoFilter>';
    const { findings } = await auditBytes(buildXlsx([{ rows: PEOPLE, hiddenRows: [1, 3], xml }]), [
      hiddenData,
    ]);
    expect(findings).toMatchObject([
      {
        severity: "error",
        location: "sheet 1, rows 2 to 4",
        message: expect.stringMatching(/filter .*\(2 rows\)/),
      },
    ]);
  });

  test("a pivot cache is reported unless its source is on a sheet", async () => {
    expect(await found(buildXlsx([TOTALS], { parts: pivot }))).toEqual([
      "error pivot cache 1 Martin Quell\t1971-03-04\nHelen Voskuil\nSusan Marlowe",
    ]);
    const source = { rows: NAMES.map((name) => [name, { value: 25996, format: "m/d/yyyy" }]) };
    expect(await found(buildXlsx([source], { parts: pivot }))).toEqual([]);
  });

  test("a link's cache, a shared workbook's history and a data model are reported", async () => {
    const cells = PEOPLE.map(
      (row) => `<row>${row.map((text) => `<cell t="str"><v>${text}</v></cell>`).join("")}</row>`,
    );
    const parts = {
      "xl/externalLinks/externalLink1.xml": `<externalLink><sheetData>${cells.join("")}</sheetData></externalLink>`,
      "xl/revisions/revisionLog1.xml":
        '<revisions><rcc><oc t="inlineStr"><is><t>Overpaid</t></is></oc></rcc></revisions>',
      "xl/model/item.data": "\x01\x02",
    };
    expect((await found(buildXlsx([TOTALS], { parts }))).sort()).toEqual([
      `error linked workbook 1, sheet 1 ${RECORDS}`,
      "warning the data model",
      "warning the history of changes Overpaid",
    ]);
  });

  test("defined names, formulas and footers are searched", async () => {
    const xml = "<headerFooter><oddFooter>&amp;C&amp;B219-09-9999</oddFooter></headerFooter>";
    const rows = [[{ xml: '<f>IF(B1="512-33-4871",1,2)</f>' }]];
    const bytes = buildXlsx([{ rows, xml }], {
      names: '<definedName name="Owner_SSN">457555463</definedName>',
    });
    expect((await found(bytes)).sort()).toEqual([
      "error defined name 1 457555463",
      "error sheet 1, formulas and settings 512-33-4871",
      "error sheet 1, header and footer 219-09-9999",
    ]);
  });

  test("a macro-enabled template is read, and a binary workbook is incomplete", async () => {
    const typed = (type) => buildXlsx([TOTALS], { type: `application/vnd.ms-excel.${type}` });
    expect(await codesOf(typed("template.macroEnabled.main+xml"))).toEqual([]);
    expect(await codesOf(typed("sheet.binary.macroEnabled.main"))).toEqual(["unsupported-format"]);
  });
});

describe("ods alone", () => {
  test("repeated cells meet the limit", async () => {
    const xml =
      '<table:table-row table:number-rows-repeated="1000000"><table:table-cell table:number-columns-repeated="16000"><text:p>x</text:p></table:table-cell></table:table-row>';
    const audit = found(buildOds([{ rows: [], xml }]), { limits: { inflatedMegabytes: 2 } });
    await expect(audit).rejects.toMatchObject({ code: "limit-inflated-megabytes" });
  });

  test("a conditional format and a shape hide cells", async () => {
    const styles = `<style:style style:name="bar" style:family="table-cell"><style:table-cell-properties fo:background-color="#000000"/><style:text-properties fo:color="#000000"/></style:style>
      <style:style style:name="box" style:family="graphic"><style:graphic-properties draw:fill-color="#000000"/></style:style>`;
    const xml = `<table:shapes><draw:rect draw:style-name="box" svg:x="64pt" svg:y="13pt" svg:width="64pt" svg:height="13pt"/></table:shapes>
      <x:conditional-format x:target-range-address="S1x.B2:S1x.B4"><x:condition x:apply-style-name="bar" x:value="formula-is([.$C2]=102)" x:base-cell-address="S1x.B2"/></x:conditional-format>`;
    expect(await found(buildOds([claims({}, { xml })], { styles }))).toEqual([
      "error sheet 1, cell B2 Helen Voskuil",
      "error sheet 1, cell B4 Susan Marlowe",
    ]);
  });

  test.each([
    ['display-label="false"', [`error chart 1, stored data ${LISTED}`]],
    ['visible="false"', [`error chart 1, stored data ${LISTED}`]],
    ['display-label="true"', []],
  ])("a chart's categories, on an axis with %s", async (look, expected) => {
    const chart = `<d><automatic-styles><style name="a" family="chart"><chart-properties ${look}/></style></automatic-styles>
      <body><office:chart><axis style-name="a"><categories/></axis><table-rows>${NAMES.map((name) => `<row><cell><p>${name}</p></cell></row>`).join("")}</table-rows></office:chart></body></d>`;
    expect(await found(buildOds([TOTALS], { parts: { "Object 1/content.xml": chart } }))).toEqual(expected);
  });
});

describe("xls alone", () => {
  test("pivot and link caches are read", async () => {
    const cache = Buffer.concat([
      record(0xc7, words(1, 0, 0, 0, 0, 0, 3), string("Name")),
      ...NAMES.map((name) => record(0xcd, string(name))),
      record(0xc7, words(0, 0, 0, 0, 0, 0, 0), string("Paid")),
      ...NAMES.flatMap((_, index) => [record(0xc8, Buffer.of(index)), record(0xc9, double(index + 1))]),
    ]);
    const records = [record(0x59, words(1, 0)), record(0x5a, words(0, 0), Buffer.of(2), string("Overpaid"))];
    expect(await found(buildXls([TOTALS], { records, streams: { "_SX_DB_CUR/0001": cache } }))).toEqual([
      "warning linked sheet 1 Overpaid",
      "error pivot cache 1 Helen Voskuil\t1\nMartin Quell\t2\nSusan Marlowe\t3",
    ]);
  });

  test("a conditional format hides the cells that it applies to", async () => {
    // A black fill where $C on the same row is 102.
    const formula = Buffer.concat([
      Buffer.of(0x4c),
      words(0, 0x8002),
      Buffer.of(0x1e),
      words(102),
      Buffer.of(0x0b),
    ]);
    const rule = record(0x1b1, words(2, formula.length, 0, 0, 0x2000, 0, 0, 0), formula);
    const records = [record(0x1b0, words(1, 0, 1, 3, 1, 1, 1, 1, 3, 1, 1)), rule];
    expect(await found(buildXls([claims({}, { records })]))).toEqual([
      "error sheet 1, cell B4 Susan Marlowe",
    ]);
  });

  test("a chart's cached labels are found when they are on no sheet", async () => {
    const labels = NAMES.map((name, row) => record(0x204, words(row, 0, 0), string(name)));
    const records = [record(0x809, words(0x600, 0x20)), record(0x1065, words(2)), ...labels, record(0x0a)];
    expect(await found(buildXls([{ ...TOTALS, records }]))).toEqual([`error chart 1, stored data ${LISTED}`]);
    expect(await found(buildXls([claims({}, { records })]))).toEqual([]);
  });

  test("text in a record that is not interpreted is searched", async () => {
    const bytes = buildXls([{ ...TOTALS, records: [record(0x15, string("Her number: 457-55-5463"))] }]);
    expect(await found(bytes)).toEqual(["error formulas, names, links and page headers 457-55-5463"]);
  });

  test.each([
    ["encrypted", buildXls([TOTALS], { records: [record(0x2f, words(1))] })],
    ["damaged-file", buildCompoundFile({ Workbook: xlsStream([TOTALS, TOTALS]).subarray(0, -40) })],
    ["unsupported-format", buildCompoundFile({ Book: record(0x809, words(0x500, 5)) })],
  ])("a workbook that cannot be read is %s", async (code, bytes) => {
    await expect(found(bytes)).rejects.toMatchObject({ code });
  });
});

test("hidden pay is an error beside people's names, and a warning beside grades", async () => {
  const payOf = (labels) =>
    buildXlsx([
      {
        rows: [["Post", "Salary"], ...labels.map((label, index) => [label, 51200 + index])],
        hiddenColumns: [1],
      },
    ]);
  const column = "sheet 1, column B Salary\n51200\n51201\n51202";
  expect(await found(payOf(NAMES))).toEqual([`error ${column}`]);
  expect(await found(payOf(["Clerk", "Driver", "Manager"]))).toEqual([`warning ${column}`]);
});

test.each([
  [["helen.voskuil@works.example", "martin.quell@works.example", "smarlowe@works.example"], "error"],
  [["hv1971@gmail.com", "quellm@yahoo.co.uk", "smarlowe@works.example"], "error"],
  [["press.office@works.example", "records@works.example", "help.desk@works.example"], "warning"],
])("a hidden column of %j has the severity %s", async (addresses, severity) => {
  const rows = [["Answer", "From"], ...addresses.map((address) => ["Agree", address])];
  const { findings } = await auditBytes(buildXlsx([{ rows, hiddenColumns: [1] }]), [hiddenData]);
  expect(findings.map((finding) => finding.severity)).toEqual([severity]);
});
