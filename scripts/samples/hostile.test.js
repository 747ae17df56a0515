import { expect, test } from "vitest";
import { CLEAN, LEAK, runJson, scratch } from "../../packages/testing/src/command.fixture.ts";
import { decompressionBomb, explodingForms, hugeImage, loopingPages } from "./hostile.js";

const FILES = {
  "1-bomb.pdf": decompressionBomb(10_240),
  "2-leak.pdf": LEAK,
  "3-image.pdf": hugeImage(100_000),
  "4-forms.pdf": explodingForms(12),
  "5-loop.pdf": loopingPages(),
  "6-clean.pdf": CLEAN,
};

const verdictOf = ({ status, incomplete }) =>
  `${status}: ${incomplete.map(({ reason }) => reason).join(" ")}`;

test.each(["mupdf", "pdfjs"])(
  "on %s, each hostile file is incomplete with its cause, and the others are still audited",
  async (backend) => {
    const { code, files } = await runJson(scratch(FILES), [".", "--backend", backend]);
    expect(files.map(verdictOf)).toEqual([
      expect.stringMatching(/^incomplete: .*limits.inflatedMegabytes/),
      "leak: ",
      expect.stringMatching(/^incomplete: .*limits.imageMegapixels/),
      expect.stringMatching(/^incomplete: .*limits.nestedForms/),
      expect.stringMatching(/^incomplete: .*page tree/),
      "clean: ",
    ]);
    expect(code).toBe(1);
  },
);

test("a stream may decompress up to its limit", async () => {
  const cwd = scratch({
    ".redactrc": "limits: { inflatedMegabytes: 4 }",
    "a.pdf": decompressionBomb(4),
    "b.pdf": decompressionBomb(5),
  });
  const { files } = await runJson(cwd, ["."]);
  expect(files.map((file) => file.status)).toEqual(["clean", "incomplete"]);
});
