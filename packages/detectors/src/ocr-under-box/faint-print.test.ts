import { expect, test } from "vitest";
import { imageOf, scanOf } from "../scan.fixture.ts";
import { find, leak } from "./ocr.fixture.ts";

test.each([
  ["white paint on a white", [255, 243], false],
  ["black paint on a dark", [252, 234], true],
])("words are read through %s screenshot, and opaque paint is clean", async (_, [paint, print], isDark) => {
  async function painted(marker) {
    const { pixels } = await scanOf({ marker, dpi: 144, paper: isDark ? 228 : 255, font: "Helvetica" });
    return find(imageOf(pixels).negate(isDark).png().toBuffer());
  }
  expect(await painted([paint, print])).toMatchObject([leak("text-through-marker")]);
  expect(await painted([paint, paint])).toEqual([]);
});

test("pale words that are in no line of ordinary print are a design", async () => {
  const retouch = (page) => page.text("Working Draft Only", { x: 150, y: 170, color: [240, 240, 240] });
  const { pixels } = await scanOf({ retouch, dpi: 144, paper: 255 });
  expect(await find(imageOf(pixels).png().toBuffer())).toEqual([]);
});

test("words are read through a light marker that went over half of them twice", async () => {
  async function streaked(marker) {
    const { pixels, bar } = await scanOf({ marker });
    const [x0, y0, x1, y1] = bar.map((edge) => Math.round((edge * 200) / 72));
    for (let y = Math.round(y0 + (y1 - y0) / 4); y < y1 - (y1 - y0) / 4; y++)
      for (let x = x0; x < x1; x++) pixels.data[y * pixels.width + x] *= 0.62;
    return find(imageOf(pixels).png().toBuffer());
  }
  expect(await streaked([130, 20])).toMatchObject([leak("text-through-marker")]);
  expect(await streaked([130, 130])).toEqual([]);
});
