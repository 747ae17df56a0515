import fc from "fast-check";
import { expect, it } from "vitest";
import { ContentBuilder } from "./content-builder.ts";
import { ShapePacker } from "./packed-shapes.ts";

const point = fc.array(fc.double({ min: -50, max: 700, noNaN: true }), { minLength: 2, maxLength: 2 });
const subpath = fc.array(point, { minLength: 2, maxLength: 20, size: "max" }).map((points) => points.flat());
const drawing = fc.array(
  fc.record({
    kind: fc.constantFrom("fill", "stroke"),
    outline: fc.array(subpath, { minLength: 1, maxLength: 2 }),
    evenOdd: fc.boolean(),
    lineWidth: fc.constantFrom(0, 0.3),
    color: fc.constantFrom([0, 0, 0], [0, 0, 255], undefined),
    opacity: fc.constantFrom(1, 0.5),
    clip: fc.option(subpath, { freq: 2 }),
  }),
);

function paintsOf(shapes) {
  const builder = new ContentBuilder(612, 792);
  for (const { color, opacity, clip, ...shape } of shapes) {
    if (clip) builder.pushClip([clip]);
    builder.addShape(shape, { color, opacity });
    builder.popClip();
  }
  return builder.finish().paints;
}

const line = (x) => ({ kind: "stroke", outline: [[x, 0, x, 9]], lineWidth: 2, color: [0, 0, 0], opacity: 1 });

it("gives a packed shape every value of the plain one, as its own properties", () => {
  const property = fc.property(drawing, (shapes) => {
    const plain = paintsOf(shapes).map((paint) => ({ ...paint, colour: paint.color }));
    const packer = new ShapePacker();
    expect(plain.map((paint) => packer.pack(paint)).map((paint) => ({ ...paint }))).toStrictEqual(plain);
  });
  fc.assert(property, { seed: 1 });
});

it("keeps a change to one packed shape, and leaves the others in its style alone", () => {
  const packer = new ShapePacker();
  const [first, second] = paintsOf([line(1), line(2)]).map((paint) => packer.pack(paint));
  first.opacity = 0.5;
  expect([first.opacity, second.opacity]).toEqual([0.5, 1]);
  expect(first.outline).toBe(first.outline);
});

it("packs the later shapes of a crowded page, each with its own points", () => {
  const paints = paintsOf(Array.from({ length: 35_000 }, (_, x) => line(x)));
  expect(paints[0].color).not.toBe(paints[1].color);
  expect(paints[34_998].color).toBe(paints[34_999].color);
  expect(paints.findIndex(({ bbox, outline }, x) => bbox[0] !== x - 1 || outline[0][2] !== x)).toBe(-1);
  expect(JSON.parse(JSON.stringify(paints[34_999]))).toMatchObject({ ...line(34_999), blend: "Normal" });
});
