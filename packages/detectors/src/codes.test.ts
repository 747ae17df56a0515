import { readFileSync } from "node:fs";
import { GRADING_CODES } from "@redact-audit/analysis/plugin";
import { expect, test } from "vitest";
import { detectors } from "./detectors.ts";

/** Each code in the first column of the page's table of codes, with the second column. */
function documentedCodes(id) {
  const page = readFileSync(new URL(`../../../docs/detectors/${id}.md`, import.meta.url), "utf8");
  const section = page.split(/^## /m).find((part) => part.startsWith("Codes\n"));
  return [...section.matchAll(/^\| (`.+?`) +\| (\w+)/gm)].flatMap(([, codes, severity]) =>
    [...codes.matchAll(/`(.+?)`/g)].map(([, code]) => [code, severity]),
  );
}

test.each(detectors.map(({ meta }) => meta))(
  "$id explains exactly the codes on its page",
  ({ id, codes }) => {
    // The grading rules have a page of their own, even where a detector adds advice to one.
    const isRule = (code, entry) => entry === GRADING_CODES[code] || (code in GRADING_CODES && entry.advice);
    const own = Object.entries(codes).filter(([code, entry]) => !isRule(code, entry));
    expect(documentedCodes(id).sort()).toEqual(own.map(([code, { severity }]) => [code, severity]).sort());
    expect(own.filter(([, { reason }]) => !reason)).toEqual([]);
  },
);
