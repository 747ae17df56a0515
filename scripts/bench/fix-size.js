// `fix` on five kinds of large file, each at a tenth of its size and then in full.
import { randomBytes } from "node:crypto";
import { rmSync, statSync, writeFileSync } from "node:fs";
import { buildPdf } from "../../dist/testing.js";
import { BIN } from "../bin.js";
import { renderPage } from "../samples/raster.js";
import { alternate, megabytes, seconds, times } from "./measure.js";

const NAME = "Odalys Fenwater";
/** The memory that `fix` aims to stay within: this many times the file, and this many megabytes more. */
const [FILES, BASE_MEGABYTES] = [4, 500];
/** In gray levels. A scanner's noise is most of a JPEG's size. */
const GRAIN = 12;

const leak = (page, options) => page.box(page.text(`The witness is ${NAME}`, options).find(NAME));
const each = (count, use) => Array.from({ length: count }, (_, index) => use(index));

function scan(pages) {
  const boxes = [];
  const paper = buildPdf((page) =>
    each(30, (line) => {
      const { find } = page.text(`The witness ${NAME} spoke on the day of the hearing in the county court.`);
      if (line % 10 === 0) boxes.push(find(NAME));
    }),
  );
  const pixmap = renderPage(paper, 300, { gray: true });
  const pixels = pixmap.getPixels();
  for (const [at, byte] of randomBytes(pixels.length).entries()) pixels[at] -= byte % GRAIN;
  const jpeg = pixmap.asJPEG(60);
  const size = `/Width ${pixmap.getWidth()} /Height ${pixmap.getHeight()} /BitsPerComponent 8`;
  const entries = `/Subtype /Image ${size} /ColorSpace /DeviceGray /Filter /DCTDecode`;
  return buildPdf((first, pdf) =>
    each(pages, (index) => {
      const page = index === 0 ? first : pdf.addPage();
      page.place(pdf.objects.addStream(entries, jpeg), [0, 0, page.width, page.height]);
      for (const box of boxes) page.box(box);
    }),
  );
}

const photographs = (pages) =>
  buildPdf((first, pdf) => {
    leak(first);
    each(pages, (index) => {
      const pixels = { width: 1000, height: 1000, channels: 3, data: randomBytes(3e6) };
      (index === 0 ? first : pdf.addPage()).image(pixels, [100, 200, 500, 600]);
    });
  });

const drawing = (lines) =>
  buildPdf(
    (page) => {
      page.raw("0.3 w");
      each(lines, (index) => {
        const [x, y] = [20 + ((index * 7919) % 33_203) / 10, 20 + ((index * 4099) % 22_777) / 10];
        page.raw(
          `${x.toFixed(1)} ${y.toFixed(1)} m ${Math.round(x + (index % 29) - 14)} ${Math.round(y + 9)} l S`,
        );
      });
      each(2000, (room) =>
        page.text(`Room ${room}`, { x: 30 + (room % 50) * 66, y: 120 + Math.floor(room / 50) * 56, size: 8 }),
      );
      leak(page, { y: 40 });
    },
    { width: 3370, height: 2384 },
  );

const annotations = (count) =>
  buildPdf(
    (page) =>
      each(count, (index) => {
        const place = { x: 20 + (index % 25) * 110, y: 30 + Math.floor(index / 25) * 16, size: 10 };
        page.annotation("Square", page.text(`name ${NAME}`, place).find(NAME), "/IC [0 0 0] /C [0 0 0]");
      }),
    { width: 2800, height: Math.max(792, 60 + (count / 25) * 16) },
  );

const bookmarks = (count) =>
  buildPdf((page, { objects, catalog }) => {
    leak(page);
    const [root, ...items] = each(count + 1, () => objects.add("null"));
    for (const [at, item] of items.entries()) {
      const links = `/Parent ${root} /Prev ${items[at - 1] ?? "null"} /Next ${items[at + 1] ?? "null"}`;
      objects.set(item, `<< /Title (Section ${at + 1}) /Dest [${page.ref} /Fit] ${links} >>`);
    }
    objects.set(root, `<< /First ${items[0]} /Last ${items.at(-1)} /Count ${count} >>`);
    catalog.push(`/Outlines ${root}`);
  });

const KINDS = [
  [200, "scanned pages", scan],
  [100, "photographs", photographs],
  [500_000, "lines on a page", drawing],
  [2000, "annotations on a page", annotations],
  [10_000, "bookmarks", bookmarks],
];

export async function fixSize({ scratch, rounds, divisor }) {
  const [small, large, copy] = ["small", "large", "copy"].map((name) => `${scratch}/${name}.pdf`);
  const command = (file) => [process.execPath, BIN, "fix", file, "--no-config", "--output", copy, "--force"];
  const rows = [];
  for (const [most, name, build] of KINDS) {
    const count = 10 * Math.ceil(most / divisor / 10);
    writeFileSync(small, build(count / 10));
    writeFileSync(large, build(count));
    const { tenth, full } = await alternate({ tenth: command(small), full: command(large) }, rounds);
    const { size } = statSync(large);
    rows.push({
      File: `${count.toLocaleString("en-US")} ${name}`,
      Size: `${(size / 2 ** 20).toFixed(1)} MB`,
      Time: seconds(full),
      "Against a tenth": times(full.seconds / tenth.seconds),
      "Peak memory": megabytes(full),
      "Memory target": `${Math.round((FILES * size) / 2 ** 20 + BASE_MEGABYTES)} MB`,
      "Copy's size": times(statSync(copy).size / size),
    });
    for (const file of [small, large, copy]) rmSync(file);
  }
  return rows;
}
