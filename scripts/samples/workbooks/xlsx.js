import { address, cellOf, escapeXml, Numbering, zipParts } from "./cells.js";

const TYPES = "http://schemas.openxmlformats.org/officeDocument/2006/relationships";
const MAIN = "application/vnd.openxmlformats-officedocument.spreadsheetml.sheet.main+xml";

/** Each link is `[type, target]`, and its id is its position. */
export const relationships = (...links) =>
  `<Relationships>${links.map(([type, target], id) => `<Relationship Id="r${id}" Type="${TYPES}/${type}" Target="${target}"/>`).join("")}</Relationships>`;

/** RRGGBB, or a color element's attributes. */
const colorOf = (color) => (color.includes("=") ? color : `rgb="FF${color}"`);

/** The first fill stands for none. It is black here, as some programs write it. */
function stylesXml(styles, changes) {
  const each = (make) => styles.map(make).join("");
  return `<styleSheet>
    <numFmts>${each(({ format }, id) => `<numFmt numFmtId="${164 + id}" formatCode="${escapeXml(format ?? "General")}"/>`)}</numFmts>
    <fonts>${each(({ font }) => `<font><sz val="11"/>${font ? `<color ${colorOf(font)}/>` : ""}</font>`)}</fonts>
    <fills><fill><patternFill patternType="solid"/></fill>${each(({ fill }) => `<fill>${fill ? `<patternFill patternType="solid"><fgColor ${colorOf(fill)}/></patternFill>` : ""}</fill>`)}</fills>
    <cellXfs>${each((_, id) => `<xf numFmtId="${164 + id}" fontId="${id}" fillId="${styles[id].fill ? id + 1 : 0}"/>`)}</cellXfs>
    <dxfs>${changes}</dxfs></styleSheet>`;
}

function sheetXml(sheet, strings, styles, comments) {
  const { rows, hiddenRows = [], hiddenColumns = [], narrowColumns = [], merge, listOn, xml = "" } = sheet;
  const cellXml = (given, column, row) => {
    const { value, font, fill, format, comment, xml: inline } = cellOf(given);
    const start = `<c r="${address(column, row)}" s="${styles.of({ font, fill, format })}"`;
    if (comment)
      comments.push(`<comment ref="${address(column, row)}"><text><t>${comment}</t></text></comment>`);
    if (inline) return `${start} t="inlineStr">${inline}</c>`;
    return typeof value === "number"
      ? `${start}><v>${value}</v></c>`
      : `${start} t="s"><v>${strings.of(value)}</v></c>`;
  };
  const rowXml = (cells, row) =>
    `<row r="${row + 1}"${hiddenRows.includes(row) ? ' hidden="1"' : ""}>${cells.map((cell, column) => cellXml(cell, column, row)).join("")}</row>`;
  const columnXml = (attribute) => (column) => `<col min="${column + 1}" max="${column + 1}" ${attribute}/>`;
  return `<worksheet>
    <cols>${[...hiddenColumns.map(columnXml('hidden="1"')), ...narrowColumns.map(columnXml('width="0.1"'))].join("")}</cols>
    <sheetData>${rows.map(rowXml).join("")}</sheetData>
    ${merge ? `<mergeCells><mergeCell ref="${address(merge[0], merge[1])}:${address(merge[2], merge[3])}"/></mergeCells>` : ""}
    ${listOn ? `<dataValidations><dataValidation type="list"><formula1>S${listOn}x!$A$2:$A$9</formula1></dataValidation></dataValidations>` : ""}
    ${xml}</worksheet>`;
}

/** A sheet may also have `xml` after its cells and `links` to `parts`, and a cell may be the `xml` of an inline string. */
export function xlsxParts(
  sheets,
  { parts = {}, leftovers = [], names = "", changes = "", type = MAIN } = {},
) {
  const [strings, styles] = [new Numbering(), new Numbering()];
  const sheetParts = sheets.flatMap((sheet, index) => {
    const comments = [];
    const links = [...(sheet.links ?? []), ["comments", `../comments${index}.xml`]];
    return [
      [`xl/worksheets/sheet${index}.xml`, sheetXml(sheet, strings, styles, comments)],
      [`xl/worksheets/_rels/sheet${index}.xml.rels`, relationships(...links)],
      [`xl/comments${index}.xml`, `<comments><commentList>${comments.join("")}</commentList></comments>`],
    ];
  });
  const list = sheets.map(
    ({ hidden }, index) =>
      `<sheet name="S${index + 1}x" state="${hidden === true ? "hidden" : (hidden ?? "visible")}" r:id="r${index}"/>`,
  );
  return {
    "[Content_Types].xml": `<Types><Override PartName="/xl/workbook.xml" ContentType="${type}"/></Types>`,
    "_rels/.rels": relationships(["officeDocument", "xl/workbook.xml"]),
    "xl/workbook.xml": `<workbook xmlns:r="${TYPES}"><sheets>${list.join("")}</sheets><definedNames>${names}</definedNames></workbook>`,
    "xl/_rels/workbook.xml.rels": relationships(
      ...sheets.map((_, index) => ["worksheet", `worksheets/sheet${index}.xml`]),
      ["styles", "styles.xml"],
      ["sharedStrings", "sharedStrings.xml"],
    ),
    ...Object.fromEntries(sheetParts),
    "xl/styles.xml": stylesXml(styles.items, changes),
    "xl/sharedStrings.xml": `<sst>${[...strings.items, ...leftovers].map((text) => `<si><t>${escapeXml(text)}</t></si>`).join("")}</sst>`,
    ...parts,
  };
}

export const buildXlsx = (sheets, options) => zipParts(xlsxParts(sheets, options));
