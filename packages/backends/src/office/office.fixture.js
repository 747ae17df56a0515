// Builds small office files from their XML, for the tests, the examples and the fuzzer.
import { strToU8, zipSync } from "fflate";

export const zipOf = (entries, options = {}) =>
  zipSync(
    Object.fromEntries(
      Object.entries(entries).map(([name, data]) => [name, typeof data === "string" ? strToU8(data) : data]),
    ),
    { mtime: "2020-01-01T12:00:00", ...options },
  );

const OOXML = "http://schemas.openxmlformats.org";
const RELATIONSHIPS = `${OOXML}/officeDocument/2006/relationships`;
const NAMESPACES = `xmlns:r="${RELATIONSHIPS}" xmlns:a="${OOXML}/drawingml/2006/main" xmlns:w="${OOXML}/wordprocessingml/2006/main" xmlns:p="${OOXML}/presentationml/2006/main"`;

/** The root element of an OOXML part. */
export const part = (name, content, attributes = "") =>
  `<${name} ${NAMESPACES} ${attributes}>${content}</${name}>`;

/** From `{ id: [type, target] }`. A target with a scheme is outside the file. */
const links = (targets) =>
  `<Relationships xmlns="${OOXML}/package/2006/relationships">${Object.entries(targets)
    .map(
      ([id, [type, target]]) =>
        `<Relationship Id="${id}" Type="${RELATIONSHIPS}/${type}" Target="${target}"${target.includes(":") ? ' TargetMode="External"' : ""}/>`,
    )
    .join("")}</Relationships>`;

const ooxml = (main, type, parts) =>
  zipOf({
    "[Content_Types].xml": `<Types xmlns="${OOXML}/package/2006/content-types"><Default Extension="rels" ContentType="application/vnd.openxmlformats-package.relationships+xml"/><Default Extension="xml" ContentType="application/xml"/><Override PartName="/${main}" ContentType="${type}"/></Types>`,
    "_rels/.rels": links({ main: ["officeDocument", main] }),
    ...parts,
  });
const mainType = (kind) => `application/vnd.openxmlformats-officedocument.${kind}.main+xml`;

const THEME = part(
  "a:theme",
  '<a:themeElements><a:clrScheme name="Office"><a:dk1><a:sysClr val="windowText" lastClr="000000"/></a:dk1><a:lt1><a:sysClr val="window" lastClr="FFFFFF"/></a:lt1><a:accent1><a:srgbClr val="4472C4"/></a:accent1></a:clrScheme></a:themeElements>',
);

export const run = (text, properties = "") =>
  `<w:r><w:rPr>${properties}</w:rPr><w:t xml:space="preserve">${text}</w:t></w:r>`;
export const paragraph = (...runs) => `<w:p>${runs.join("")}</w:p>`;

/** `related` is `{ id: [type, name, content] }` for more parts beside the document. */
export function docx(
  body,
  { styles = "", related = {}, parts = {}, type = mainType("wordprocessingml.document") } = {},
) {
  const all = {
    styles: ["styles", "styles.xml", part("w:styles", styles)],
    theme: ["theme", "theme/theme1.xml", THEME],
    ...related,
  };
  return ooxml("word/document.xml", type, {
    "word/document.xml": part("w:document", `<w:body>${body}</w:body>`),
    "word/_rels/document.xml.rels": links(all),
    ...Object.fromEntries(
      Object.values(all).flatMap(([, name, content]) => (content ? [[`word/${name}`, content]] : [])),
    ),
    ...parts,
  });
}

const emus = (points) => Math.round(points * 12_700);
export const solid = (color) =>
  `<a:solidFill><a:${/^[\dA-F]{6}$/.test(color) ? "srgbClr" : "schemeClr"} val="${color}"/></a:solidFill>`;
export const placed = ([x, y, width, height]) =>
  `<a:off x="${emus(x)}" y="${emus(y)}"/><a:ext cx="${emus(width)}" cy="${emus(height)}"/>`;

/** A shape on a slide. `box` is its left, top, width and height, in points. */
export const shape = (box, { text = "", fill = "", color = "", id = 2, attributes = "" } = {}) =>
  `<p:sp><p:nvSpPr><p:cNvPr id="${id}" name="Shape" ${attributes}/><p:cNvSpPr/><p:nvPr/></p:nvSpPr><p:spPr><a:xfrm>${placed(box)}</a:xfrm><a:prstGeom prst="rect"/>${fill}</p:spPr><p:txBody><a:bodyPr/>${text
    .split("\n")
    .map((line) => `<a:p><a:r><a:rPr sz="1800">${color}</a:rPr><a:t>${line}</a:t></a:r></a:p>`)
    .join("")}</p:txBody></p:sp>`;

const slidePart = (name, { shapes = "", background = "", after = "", attributes }) =>
  part(
    name,
    `<p:cSld>${background && `<p:bg><p:bgPr>${background}</p:bgPr></p:bg>`}<p:spTree>${shapes}</p:spTree></p:cSld>${after}`,
    attributes,
  );

/** Each slide is `{ shapes, background, attributes, after, notes, related, isListed }`. They are 720 by 540 points. */
export function pptx(slides, { master = {}, parts = {} } = {}) {
  const files = slides.flatMap((slide, index) => [
    [`ppt/slides/slide${index}.xml`, slidePart("p:sld", slide)],
    [
      `ppt/slides/_rels/slide${index}.xml.rels`,
      links({
        layout: ["slideLayout", "../slideLayouts/slideLayout1.xml"],
        ...(slide.notes && { notes: ["notesSlide", `../notesSlides/notes${index}.xml`] }),
        ...slide.related,
      }),
    ],
    ...(slide.notes
      ? [
          [
            `ppt/notesSlides/notes${index}.xml`,
            slidePart("p:notes", { shapes: shape([0, 0, 500, 300], { text: slide.notes }) }),
          ],
        ]
      : []),
  ]);
  const listed = slides.map(({ isListed = true }, index) =>
    isListed ? `<p:sldId id="${256 + index}" r:id="s${index}"/>` : "",
  );
  return ooxml("ppt/presentation.xml", mainType("presentationml.presentation"), {
    "ppt/presentation.xml": part(
      "p:presentation",
      `<p:sldIdLst>${listed.join("")}</p:sldIdLst><p:sldSz cx="9144000" cy="6858000"/>`,
    ),
    "ppt/_rels/presentation.xml.rels": links(
      Object.fromEntries(slides.map((_, index) => [`s${index}`, ["slide", `slides/slide${index}.xml`]])),
    ),
    "ppt/slideLayouts/slideLayout1.xml": slidePart("p:sldLayout", {}),
    "ppt/slideLayouts/_rels/slideLayout1.xml.rels": links({
      master: ["slideMaster", "../slideMasters/slideMaster1.xml"],
    }),
    "ppt/slideMasters/slideMaster1.xml": slidePart("p:sldMaster", master),
    "ppt/slideMasters/_rels/slideMaster1.xml.rels": links({ theme: ["theme", "../theme/theme1.xml"] }),
    "ppt/theme/theme1.xml": THEME,
    ...Object.fromEntries(files),
    ...parts,
  });
}

/** From `{ name: rows }`. The sheets after the first are hidden unless `state` is "visible". */
export function xlsx(sheets, state = "hidden") {
  const spreadsheet = `xmlns="${OOXML}/spreadsheetml/2006/main"`;
  const cell = (value) =>
    typeof value === "number" ? `<c><v>${value}</v></c>` : `<c t="inlineStr"><is><t>${value}</t></is></c>`;
  const entries = Object.entries(sheets);
  const listed = entries.map(
    ([name], index) =>
      `<sheet name="${name}" sheetId="${index + 1}" r:id="s${index}" state="${index > 0 ? state : "visible"}"/>`,
  );
  return ooxml("xl/workbook.xml", mainType("spreadsheetml.sheet"), {
    "xl/workbook.xml": part("workbook", `<sheets>${listed.join("")}</sheets>`, spreadsheet),
    "xl/_rels/workbook.xml.rels": links(
      Object.fromEntries(
        entries.map((_, index) => [`s${index}`, ["worksheet", `worksheets/sheet${index}.xml`]]),
      ),
    ),
    ...Object.fromEntries(
      entries.map(([, rows], index) => [
        `xl/worksheets/sheet${index}.xml`,
        part(
          "worksheet",
          `<sheetData>${rows.map((row) => `<row>${row.map(cell).join("")}</row>`).join("")}</sheetData>`,
          spreadsheet,
        ),
      ]),
    ),
  });
}

const ODF = [
  "office",
  "text",
  "style",
  "table",
  "drawing",
  "presentation",
  "manifest",
  "xsl-fo-compatible",
  "svg-compatible",
]
  .map(
    (name) =>
      `xmlns:${{ drawing: "draw", "xsl-fo-compatible": "fo", "svg-compatible": "svg" }[name] ?? name}="urn:oasis:names:tc:opendocument:xmlns:${name}:1.0"`,
  )
  .join(" ");

/** `kind` is "text" or "presentation". `shared` is the content of styles.xml. */
export function openDocument(kind, body, { styles = "", shared = "", manifest = "", parts = {} } = {}) {
  const type = `application/vnd.oasis.opendocument.${kind}`;
  return zipOf({
    mimetype: type,
    "META-INF/manifest.xml": `<manifest:manifest ${ODF}><manifest:file-entry manifest:full-path="/" manifest:media-type="${type}"/>${manifest}</manifest:manifest>`,
    "styles.xml": `<office:document-styles ${ODF}>${shared}</office:document-styles>`,
    "content.xml": `<office:document-content ${ODF}><office:automatic-styles>${styles}</office:automatic-styles><office:body><office:${kind}>${body}</office:${kind}></office:body></office:document-content>`,
    ...parts,
  });
}
