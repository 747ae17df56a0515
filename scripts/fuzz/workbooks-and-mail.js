// The valid workbooks and messages that the fuzzer mutates.
import { buildEml, buildMbox, buildMsg } from "../samples/mail.js";
import { zipParts } from "../samples/workbooks/cells.js";
import { odsParts } from "../samples/workbooks/ods.js";
import { buildXls, double, record, string, words } from "../samples/workbooks/xls.js";
import { xlsxParts } from "../samples/workbooks/xlsx.js";

const RULE =
  '<conditionalFormatting sqref="A1:B9"><cfRule type="expression" dxfId="0"><formula>$B2&gt;9</formula></cfRule></conditionalFormatting>';
const SHAPE = `<wsDr><twoCellAnchor><from><col>0</col><row>1</row></from><to><col>1</col><row>2</row></to>
  <sp><spPr><solidFill><srgbClr val="000000"/></solidFill></spPr></sp></twoCellAnchor></wsDr>`;
const PIVOT =
  '<d><cacheFields><cacheField name="A"><sharedItems><s v="East"/><d v="2020-01-02T00:00:00"/></sharedItems></cacheField></cacheFields></d>';

/** `packages` are by their parts, so that a mutation can get past the ZIP reader. `files` are whole. */
export function workbooksAndMail(secret) {
  const rows = [
    ["Name", "SSN", "Paid"],
    [
      { value: secret, font: "000000", fill: "000000" },
      { value: 457555463, format: "000-00-0000", comment: "Checked" },
      12.5,
    ],
  ];
  const sheets = (first) => [
    { rows, hiddenColumns: [2], merge: [0, 3, 1, 4], listOn: 2, ...first },
    { rows, hidden: true, hiddenRows: [1] },
  ];
  const xlsx = xlsxParts(sheets({ xml: RULE, links: [["drawing", "/d.xml"]] }), {
    changes: '<dxf><font><color rgb="FFFFFFFF"/></font></dxf>',
    parts: { "d.xml": SHAPE, "xl/pivotCache/pivotCacheDefinition1.xml": PIVOT },
  });
  const ods = odsParts(sheets());
  const pivot = Buffer.concat([
    record(0xc7, words(1, 0, 0, 0, 0, 0, 1), string("A")),
    record(0xc9, double(1)),
    record(0xc8, Buffer.of(0)),
  ]);
  const html = `<style>p > .r { background: #000 }</style><p>It went to <span class="r">${secret}</span> in May.</p>`;
  const message = {
    html,
    plain: `It went to ${secret} in May.`,
    attachments: { "a.eml": { html }, "b.txt": "Notes" },
  };
  const rtf = String.raw`{\rtf1\ansi\ansicpg1252{\colortbl;\red0\green0\blue0;}To {\highlight1 ${secret}} \'e9\u233?\par}`;
  return {
    packages: { xlsx, ods },
    files: [
      ["xlsx", zipParts(xlsx, 0)],
      ["ods", zipParts(ods, 0)],
      ["xls", buildXls(sheets(), { streams: { "_SX_DB_CUR/0001": pivot } })],
      ["eml", buildEml(message)],
      ["eml", Buffer.from(`From: a@b.example\nTo: [REDACTED]\nContent-Type: text/html\n\n${html}`)],
      ["mbox", buildMbox([message, message])],
      ["msg", buildMsg({ ...message, rtf })],
    ],
  };
}
