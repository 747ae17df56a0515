import { DEFAULT_LIMITS } from "@redact-audit/core/model/limits";
import { expect, it } from "vitest";
import { openWithSharp } from "./sharp.ts";
import { deflatedPage, writeTiff } from "./tiff.ts";

it("writes pages of different sizes and depths", async () => {
  const pageOf = (width, height, channels) => {
    const data = Buffer.from(Array.from({ length: width * height * channels }, (_, at) => at * 7));
    return { width, height, channels, data, resolution: 200 };
  };
  const pages = [pageOf(5, 3, 1), pageOf(4, 6, 3)];
  const file = await openWithSharp(writeTiff(pages.map(deflatedPage)), DEFAULT_LIMITS);
  expect([await file.decode(0), await file.decode(1)]).toEqual(pages);
});
