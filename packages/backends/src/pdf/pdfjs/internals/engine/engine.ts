import { readFileSync } from "node:fs";
import path from "node:path";
import { pathToFileURL } from "node:url";
import { compileFunction } from "node:vm";
import { DOMMatrix, ImageData, Path2D } from "@napi-rs/canvas";
import { packageFile } from "../../../../installation/package-files.ts";
import { checkEngineVersion } from "../../../syntax/engine-version.ts";
import type { Display } from "./display-types.ts";
import { logWarning } from "./mutex.ts";
import type { Parser } from "./parser-types.ts";

/** The folder of pdfjs-dist, which holds its fonts, CMaps and image decoders too. */
export const PACKAGE = path.dirname(packageFile("pdfjs-dist/package.json"));
checkEngineVersion(PACKAGE, "5.6.205");

/**
 * Loads a private copy of one half of pdf.js, and gives the classes `names` from it. Its public API
 * hides a Redact mark's quads, says what it could not read only on the console, sets no bound on
 * inflation and decodes every image at once. So we use its private classes. That ties us to one version of
 * pdf.js, which package.json pins.
 */
function load<T>(name: string, names: readonly (keyof T)[]): T {
  const filename = path.join(PACKAGE, "legacy/build", name);
  const source = readFileSync(filename, "utf8");
  const body = source
    .slice(0, source.lastIndexOf("\nexport {"))
    .replaceAll("import.meta.url", () => JSON.stringify(pathToFileURL(filename)));
  // Its warnings can quote the document, so they must never reach the real console.
  const silent = { warn: logWarning, error: logWarning, info: logWarning, log() {} };
  const scope = { console: silent, DOMMatrix, ImageData, Path2D };
  const run = compileFunction(`"use strict";${body}\nreturn { ${names.join()} };`, Object.keys(scope), {
    filename,
  });
  return run(...Object.values(scope));
}

/** pdf.js's polyfills swap these for slow ones, in the whole process, over corner cases that it never meets. */
function keepingBuiltIns<T>(work: () => T): T {
  const { push } = Array.prototype;
  const { parse, stringify } = JSON;
  try {
    return work();
  } finally {
    Array.prototype.push = push;
    Object.assign(JSON, { parse, stringify });
  }
}

/** The half that reads a file and turns a page into a list of operators. */
export const parser = keepingBuiltIns(() =>
  load<Parser>("pdf.worker.mjs", [
    "AnnotationBorderStyle",
    "AnnotationFactory",
    "BaseStream",
    "BrotliStream",
    "DecodeStream",
    "DeviceCmykCS",
    "Dict",
    "EvaluatorPreprocessor",
    "FlateStream",
    "getGlyphMapForStandardFonts",
    "getInheritableProperty",
    "Jbig2Stream",
    "LocalPdfManager",
    "Name",
    "OperatorList",
    "OPS",
    "Page",
    "PartialEvaluator",
    "PDFImage",
    "Ref",
    "setVerbosityLevel",
    "StringStream",
    "stringToPDFString",
    "Util",
    "WorkerTask",
    "XRef",
  ]),
);

/** The half that paints a list of operators on a canvas. */
export const display = keepingBuiltIns(() =>
  load<Display>("pdf.mjs", [
    "CanvasGraphics",
    "makePathFromDrawOPS",
    "NodeFilterFactory",
    "OptionalContentConfig",
    "PageViewport",
    "PatternInfo",
  ]),
);

/** Only at this level does it say that it has given up on a cross-reference table. */
const VERBOSE = 5;
parser.setVerbosityLevel(VERBOSE);

export const { OPS } = parser;
