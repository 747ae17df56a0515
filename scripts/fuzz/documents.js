// The valid Word files, slides, archives and text files that the fuzzer mutates.
import {
  docx,
  openDocument,
  paragraph,
  part,
  placed,
  pptx,
  run,
  shape,
  solid,
  zipOf,
} from "../../packages/backends/src/office/office.fixture.js";

const CHART = part(
  "c:chartSpace",
  '<c:chart><c:cat><c:pt><c:v>North</c:v></c:pt></c:cat><c:catAx><c:delete val="1"/></c:catAx></c:chart>',
);
const DRAWINGS = `<w:r><w:drawing><wp:anchor behindDoc="0"><wp:extent cx="2000000" cy="200000"/><wp:wrapNone/><wps:wsp><wps:spPr>${solid("tx1")}</wps:spPr></wps:wsp></wp:anchor></w:drawing>
  <w:pict><v:rect style="position:absolute;width:90pt;height:14pt" fillcolor="#000"><w:txbxContent>${paragraph(run("Box"))}</w:txbxContent></v:rect></w:pict></w:r>`;

/** An EMF picture with one text record. */
function metafile(text) {
  const header = Buffer.alloc(88);
  const record = Buffer.concat([Buffer.alloc(76), Buffer.from(text, "utf16le")]);
  header.write(" EMF", 40);
  for (const [at, value] of [
    [0, 1],
    [4, header.length],
  ])
    header.writeUInt32LE(value, at);
  for (const [at, value] of [
    [0, 84],
    [4, record.length],
    [44, text.length],
    [48, 76],
  ])
    record.writeUInt32LE(value, at);
  return Buffer.concat([header, record]);
}

function word(secret) {
  const hidden = run(
    secret,
    '<w:rStyle w:val="Black"/><w:color w:themeColor="text1" w:themeTint="F2"/><w:sz w:val="22"/>',
  );
  const table = `<w:tbl><w:tblPr><w:tblLook w:val="04A0"/></w:tblPr><w:tr><w:tc>${paragraph(hidden)}</w:tc></w:tr></w:tbl>`;
  const change = `<w:del><w:r><w:delText>${secret}</w:delText></w:r></w:del><w:ins>${run("[REDACTED]")}</w:ins>`;
  return docx(
    `${paragraph(run("To "), hidden, change, DRAWINGS)}${table}<w:sectPr><w:headerReference w:type="first" r:id="top"/></w:sectPr>`,
    {
      styles:
        '<w:style w:styleId="Black"><w:basedOn w:val="Normal"/><w:rPr><w:shd w:val="pct90" w:fill="000000"/></w:rPr></w:style>',
      related: { top: ["header", "header1.xml", part("w:hdr", paragraph(run("Draft")))] },
      parts: {
        "word/charts/chart1.xml": CHART,
        "word/media/image1.emf": metafile(secret),
        "customXml/item1.xml": '<a b="c">d</a>',
      },
    },
  );
}

function slides(secret) {
  const box = [100, 100, 400, 30];
  const group = `<p:grpSp><p:grpSpPr><a:xfrm rot="0">${placed(box)}</a:xfrm></p:grpSpPr>${shape(box, { fill: solid("000000") })}</p:grpSp>`;
  const table = `<p:graphicFrame><p:xfrm>${placed(box)}</p:xfrm><a:tbl><a:tblGrid><a:gridCol w="900000"/></a:tblGrid><a:tr h="300000"><a:tc gridSpan="1"><a:txBody><a:p><a:r><a:t>Total</a:t></a:r></a:p></a:txBody></a:tc></a:tr></a:tbl></p:graphicFrame>`;
  return pptx([
    {
      shapes: table + shape(box, { text: secret }) + group,
      notes: "Speak slowly.",
      background: solid("bg1"),
    },
  ]);
}

function openDocuments(secret) {
  const styles = `<style:style style:name="A" style:family="text" style:parent-style-name="B"><style:text-properties fo:color="#000000" fo:background-color="#000000" fo:font-size="90%"/></style:style>
    <style:style style:name="B" style:family="graphic"><style:graphic-properties draw:fill="solid" draw:fill-color="#000000"/></style:style>`;
  const text = `<text:p>To <text:span text:style-name="A">${secret}</text:span><text:change text:change-id="a"/></text:p>`;
  const changes = `<text:changed-region text:id="a"><text:deletion>${text}</text:deletion></text:changed-region>`;
  const box = 'svg:x="2cm" svg:y="2cm" svg:width="12cm" svg:height="2cm"';
  const shapes = `<draw:frame ${box}><draw:text-box>${text}</draw:text-box></draw:frame><draw:rect draw:style-name="B" ${box}/>`;
  const table = `<table:table><table:table-row><table:table-cell>${text}</table:table-cell></table:table-row></table:table>`;
  return [
    ["odt", openDocument("text", changes + text + table + shapes, { styles })],
    [
      "odp",
      openDocument(
        "presentation",
        `<draw:page>${shapes}<draw:frame ${box}>${table}</draw:frame></draw:page>`,
        { styles },
      ),
    ],
  ];
}

/** Each as `[extension, bytes]`. */
export function documents(secret) {
  const table = `Name,SSN\n"${secret}",523-41-7789\n`;
  const rtf = String.raw`{\rtf1\ansicpg1252{\colortbl;\red0\green0\blue0;}To {\highlight1 ${secret}} \'e9\uc1\u233?\par\trowd\clcbpat1\cellx9\intbl a\cell\row{\pict\bin2 ab}{\shp{\*\shpinst\shpright900{\sp{\sn fillColor}{\sv 0}}}}}`;
  return [
    ["docx", word(secret)],
    ["pptx", slides(secret)],
    ...openDocuments(secret),
    ["zip", zipOf({ "a.docx": word(secret), "b.csv": table })],
    ["rtf", Buffer.from(rtf)],
    ["csv", Buffer.from(table)],
  ];
}
