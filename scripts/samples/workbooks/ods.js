import { cellOf, escapeXml, Numbering, zipParts } from "./cells.js";

function cellXml(given, styles, spans = "") {
  const { value, font, fill, format, shown = format === ";;;" ? "" : value, comment } = cellOf(given);
  const stored =
    typeof value === "number"
      ? `office:value-type="float" office:value="${value}"`
      : format
        ? `office:string-value="${value}"`
        : "";
  const note = comment ? `<office:annotation><text:p>${comment}</text:p></office:annotation>` : "";
  return `<table:table-cell table:style-name="c${styles.of({ font, fill })}" ${stored} ${spans}>${note}<text:p>${escapeXml(shown)}</text:p></table:table-cell>`;
}

function tableXml(
  { rows, hidden, hiddenRows = [], hiddenColumns = [], narrowColumns = [], merge = [], xml = "" },
  index,
  styles,
) {
  const visibility = (isHidden) => `table:visibility="${isHidden ? "collapse" : "visible"}"`;
  const columns = Array.from(
    { length: 26 },
    (_, column) =>
      `<table:table-column table:style-name="${narrowColumns.includes(column) ? "narrow" : ""}" ${visibility(hiddenColumns.includes(column))}/>`,
  );
  const [left, top, right, bottom] = merge;
  const spans = `table:number-columns-spanned="${right - left + 1}" table:number-rows-spanned="${bottom - top + 1}"`;
  const rowXml = (cells, row) =>
    `<table:table-row ${visibility(hiddenRows.includes(row))}>${cells.map((cell, column) => cellXml(cell, styles, column === left && row === top ? spans : "")).join("")}</table:table-row>`;
  return `<table:table table:name="S${index + 1}x" table:style-name="${hidden ? "hidden" : ""}">${columns.join("")}${rows.map(rowXml).join("")}${xml}</table:table>`;
}

/** A sheet may also have `xml` after its rows. `body` follows the sheets, and `styles` are further automatic styles. */
export function odsParts(sheets, { parts = {}, body = "", styles: more = "" } = {}) {
  const styles = new Numbering();
  const tables = sheets.map((sheet, index) => tableXml(sheet, index, styles));
  const cellStyles = styles.items.map(
    ({ font, fill }, id) =>
      `<style:style style:name="c${id}" style:family="table-cell"><style:table-cell-properties fo:background-color="${fill ? `#${fill}` : "transparent"}"/><style:text-properties ${font ? `fo:color="#${font}"` : ""}/></style:style>`,
  );
  const lists = sheets
    .filter(({ listOn }) => listOn)
    .map(
      ({ listOn }) =>
        `<table:content-validation table:condition="of:cell-content-is-in-list([$S${listOn}x.$A$2:.$A$9])"/>`,
    );
  return {
    mimetype: "application/vnd.oasis.opendocument.spreadsheet",
    "content.xml": `<office:document-content><office:automatic-styles>${cellStyles.join("")}${more}
      <style:style style:name="hidden" style:family="table"><style:table-properties table:display="false"/></style:style>
      <style:style style:name="narrow" style:family="table-column"><style:table-column-properties style:column-width="0.02cm"/></style:style>
      </office:automatic-styles><office:body><office:spreadsheet>${lists.join("")}${tables.join("")}${body}</office:spreadsheet></office:body></office:document-content>`,
    ...parts,
  };
}

export const buildOds = (sheets, options) => zipParts(odsParts(sheets, options));
