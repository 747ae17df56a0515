import { buildPdf } from "@redact-audit/testing/pdf-builder/build-pdf";
import { pictureOf } from "../scan.fixture.ts";

/** A gray picture of a whole page with one line of text, as a scanner would make it. */
export const scanOf = (line) =>
  pictureOf(
    buildPdf((page) => page.text(line, { y: 200, size: 16 })),
    2,
  );
