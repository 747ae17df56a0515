import { createRequire } from "node:module";
import { boxes } from "@redact-audit/analysis/plugin";
import { expect } from "vitest";
import { auditBytes } from "../audit.fixture.ts";
import { NAME } from "../filing.fixture.ts";
import { ocrUnderBox } from "./index.ts";

export const WHITE = { color: [255, 255, 255] };
export const erase = (page, bar) => page.box(bar, WHITE);
export const burn = (page, bar) => page.box(bar);

/** The findings of a complete audit. */
export async function find(file, plan) {
  const { findings, incomplete } = await auditBytes(await file, [ocrUnderBox], plan);
  if (incomplete.length > 0) throw new Error(`Incomplete: ${incomplete[0].reason}`);
  return findings;
}

/** An error with the name, with this code. */
export const leak = (code, more) => ({
  severity: "error",
  text: NAME,
  code,
  confidence: expect.toSatisfy((confidence) => confidence >= 0.6 && confidence <= 1),
  ...more,
});

export const within = (bar) => expect.toSatisfy((bbox) => boxes.shareIn(bbox, bar) > 0.9);

/** The operators that draw `text` as one path, in type of 12 points. */
export async function outlinesOf(text) {
  const { convertSVGTextToPath, GlobalFonts } = await import("@napi-rs/canvas");
  const font = createRequire(import.meta.url).resolve(
    "@expo-google-fonts/tinos/400Regular/Tinos_400Regular.ttf",
  );
  GlobalFonts.registerFromPath(font);
  const source = `<svg xmlns="http://www.w3.org/2000/svg" width="200" height="40"><text y="0" font-family="Tinos" font-size="12">${text}</text></svg>`;
  const glyphs = String(convertSVGTextToPath(source)).matchAll(
    /<path (?:transform="translate\((\S+) 0\)" )?d="([^"]+)"/g,
  );
  const operators = [...glyphs].flatMap(([, left = 0, path]) =>
    [...path.matchAll(/([MLQ])([^A-Z]+)/g)].map(([, verb, operands]) => {
      const numbers = operands
        .split(" ")
        .map((number, at) => (at % 2 ? -number : +number + +left).toFixed(3));
      return `${numbers.join(" ")} ${{ M: "m", L: "l", Q: "v" }[verb]}`;
    }),
  );
  return operators.join(" ");
}
