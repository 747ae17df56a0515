import { readFileSync } from "node:fs";
import { describe, expect, test } from "vitest";
import { GRADING_RULES, gradeRuns, judgeWords } from "./grade.ts";

const [BLACK, WHITE, BLUE] = [
  [0, 0, 0],
  [255, 255, 255],
  [120, 160, 230],
];
const [yes, no] = [() => true, () => false];

/** A white name, alone on its line. */
const HIDDEN = {
  text: "Ines Marlowe",
  glyphs: [0, 1, 2, 3],
  bbox: [100, 100, 160, 111],
  start: 0,
  end: 12,
  size: 10,
  cause: "background",
  patches: [],
  font: "Helvetica",
  neighbors: 0,
  characterBefore: "",
  isInValuePosition: false,
  splitsWord: false,
  isRestyled: false,
  inMargin: false,
  isPlain: true,
  isBar: false,
  isCutOut: false,
  fit: 0,
  label: "",
  textOnTop: "",
  isAtBar: no,
  isVisibleElsewhere: no,
  isInWhiteRow: no,
  hasLogoOnCover: no,
  isUnderPhoto: no,
  isInDrawing: no,
  expectsDate: no,
  paintedText() {
    return this.text;
  },
};
const IN_LINE = { ...HIDDEN, neighbors: 2 };
const PANEL = { ...HIDDEN, cause: "box", cover: { color: WHITE }, fit: 0.05 };
const SNUG = { ...PANEL, fit: 0.4 };
const BOX = { ...PANEL, cover: { color: BLACK } };
const BAR = { ...BOX, isBar: true, fit: 0.9 };
const HATCH = { ...PANEL, cause: "hatch", inkBrightness: 0, fit: 0.2 };
const field = (value) => ({ subtype: "Widget", field: { value } });
const FIELD = { ...SNUG, annotation: field("") };
const dated = (text, line) => ({ ...BAR, text, start: 100 * line, end: 100 * line + 10 });
const DATES = [dated("01/02/2003", 1), dated("01/02/2003", 2)];
const NEXT_LINE = { ...HIDDEN, start: 13, end: 25, bbox: [100, 112, 160, 123] };

/**
 * For each rule: a leak, the change that makes it clean, and any runs before it on the page.
 * An error's rule must grade the leak, and any other rule must grade the clean example.
 */
const EXAMPLES = {
  "same-text-visible": [BAR, { textOnTop: "INES MARLOWE" }],
  symbol: [{ ...BAR, text: "ab", glyphs: [0, 1] }, { font: "Wingdings" }],
  "part-of-label": [{ ...BAR, text: "4" }, { paintedText: () => "(b)(4)" }],
  "drawn-letters": [BAR, { isDrawn: yes }],
  "placeholder-date": [{ ...dated("01/02/2003", 3), expectsDate: yes }, { expectsDate: no }, DATES],
  "possible-placeholder-date": [
    { ...dated("04/05/2006", 4), expectsDate: yes },
    { text: "01/02/2003" },
    [...DATES, dated("01/02/2003", 3)],
  ],
  "concealed-identifier": [{ ...HIDDEN, cause: "off-page", text: "460-78-2211" }, { text: "460-78" }],
  "undecodable-glyphs": [BAR, { text: "\ufffd\ufffd\ufffd" }],
  "no-letters": [BAR, { text: "• —" }],
  filler: [BAR, { text: "XXXX" }],
  "grounds-only": [BAR, { text: "Non-Responsive" }],
  "under-comment-icon": [{ ...BAR, annotation: { subtype: "Square" } }, { annotation: { subtype: "Text" } }],
  "under-stray-mark": [
    { ...BAR, annotation: { subtype: "Ink" }, splitsWord: true, text: "arlow" },
    { text: "arlo" },
  ],
  "part-of-watermark": [{ ...HATCH, splitsWord: true, text: "DENTIAL" }, { isLarge: true }],
  "letter-at-edge": [{ ...BAR, splitsWord: true, text: "47" }, { text: "7" }],
  "struck-through": [HATCH, { isStruckThrough: true }],
  "half-covered": [{ ...PANEL, isHalfCovered: true }, { isHalfCovered: false }],
  "in-drawing": [SNUG, { isInDrawing: yes }],
  "under-hatching": [{ ...HATCH, fit: 0.05, isBar: true }, { isBar: false }],
  "under-wide-hatching": [HATCH, { fit: 0.1 }],
  "under-labeled-redaction": [{ ...PANEL, label: "(b)(6)" }, { label: "Agenda" }],
  "form-prompt": [FIELD, { text: "Enter your name" }],
  "under-filled-field": [FIELD, { annotation: field("Tomas Reyes") }],
  "possible-form-prompt": [FIELD, { text: "county of residence" }],
  "covered-header-or-footer": [{ ...SNUG, inMargin: true }, { fit: 0.2 }],
  "page-number": [{ ...BAR, inMargin: true, text: "12" }, { fit: 0.1 }],
  "in-table-heading": [{ ...BAR, isInWhiteRow: yes }, { cover: { color: [20, 60, 110] } }],
  "list-number": [
    { ...BAR, text: "27.", neighbors: 1, textOnTop: "1", characterBefore: "e" },
    { characterBefore: "" },
  ],
  "under-bar-with-text": [
    { ...BAR, cover: { color: BLUE }, neighbors: 1, textOnTop: "see note" },
    { cover: { color: WHITE } },
  ],
  "older-stamp": [{ ...BAR, inMargin: true, text: "Filed Page 3" }, { textOnTop: "Filed Page 4" }],
  "under-other-text": [SNUG, { textOnTop: "Tomas Reyes" }],
  "under-background": [BOX, { isUnderPhoto: yes }],
  "covered-date": [{ ...dated("01/02/2003", 1), isInOtherFont: true }, { text: "mm/dd/yyyy" }],
  "under-black-bar": [{ ...BAR, fit: 0.2 }, { label: "Agenda" }],
  "under-banner": [SNUG, { hasLogoOnCover: yes }],
  "blacked-out-in-line": [
    { ...PANEL, cover: {}, background: { color: BLACK }, isCutOut: true, neighbors: 2 },
    { background: { color: BLUE } },
  ],
  "under-picture": [SNUG, { isPlain: false }],
  "under-black-box": [BOX, { cover: { color: BLUE } }],
  "under-captioned-shape": [BOX, { label: "Agenda" }],
  "under-adjacent-shape": [{ ...SNUG, neighbors: 1 }, { splitsWord: true }],
  "under-fitted-cover": [SNUG, { fit: 0.29 }],
  "covered-value": [{ ...PANEL, isBar: true, isInValuePosition: true }, { text: "see above" }],
  "under-large-shape": [{ ...PANEL, neighbors: 2 }, { neighbors: 1 }],
  "cropped-body": [IN_LINE, { cause: "off-page", isCroppedBody: true }],
  "off-page": [IN_LINE, { cause: "off-page" }],
  "blurred-text": [
    {
      ...HIDDEN,
      cause: "transparent",
      patches: [{ paint: { masked: true } }],
      background: { contrast: 60, steepest: 12 },
    },
    { background: { contrast: 200, steepest: 180 } },
  ],
  "few-letters": [{ ...IN_LINE, text: "47" }, { text: "00" }],
  "anchor-tag": [IN_LINE, { text: "{{signature}}" }],
  "hidden-under-label": [{ ...HIDDEN, textOnTop: "[REDACTED]" }, { textOnTop: "Agenda" }],
  "text-for-graphic": [{ ...IN_LINE, cause: "invisible" }, { isPlain: false }],
  "hidden-at-bar": [{ ...HIDDEN, isAtBar: yes }, { isAtBar: no }],
  "overflows-frame": [{ ...IN_LINE, cause: "clipped" }, { neighbors: 1 }],
  "hidden-indent": [{ ...HIDDEN, neighbors: 1 }, { isVisibleElsewhere: yes }],
  "hidden-form-label": [{ ...HIDDEN, neighbors: 1 }, { text: "Phone number:" }],
  "hidden-in-line": [{ ...IN_LINE, splitsWord: true, isRestyled: true }, { isRestyled: false }],
  "hidden-in-margin": [{ ...HIDDEN, neighbors: 1 }, { inMargin: true }],
  "hidden-value": [{ ...HIDDEN, isInValuePosition: true }, { isVisibleElsewhere: yes }],
  "hidden-continuation": [NEXT_LINE, { bbox: [100, 140, 160, 151] }, [IN_LINE]],
  "hidden-standalone": [{ ...HIDDEN, neighbors: 1 }, { neighbors: 0 }],
  "stray-letters": [{ ...SNUG, text: "IT" }, { fit: 0.05 }],
  "visible-elsewhere": [{ ...SNUG, isVisibleElsewhere: yes }, { fit: 0.05 }],
  "footnote-numbers": [{ ...IN_LINE, text: "5354", size: 7 }, { neighbors: 0 }],
  "stale-label": [{ ...SNUG, text: "See how it works" }, { fit: 0.05 }],
};

const grade = (...runs) => gradeRuns(runs.map((run) => ({ ...run })));

test("every rule has its own code, and a leak and a clean example", () => {
  expect(GRADING_RULES.map(({ code }) => code)).toEqual(Object.keys(EXAMPLES));
});

describe.each(GRADING_RULES)("$code", ({ code, grade: severity, reason }) => {
  const verdicts = () => {
    const [leak, change, before = []] = EXAMPLES[code];
    return [leak, { ...leak, ...change }].map((run) => grade(...before, run).at(-1));
  };
  test("the leak is an error", () => {
    expect(verdicts()[0]).toEqual({
      code: severity === "error" ? code : expect.any(String),
      severity: "error",
    });
  });
  test("the clean example is not", () => {
    const [, clean] = verdicts();
    if (severity === "error") expect(clean.severity).toMatch(/^(warning|info)$/);
    else expect(clean).toEqual({ code, severity, reason });
  });
});

test("docs/grading.md lists every rule, in order", () => {
  const page = readFileSync(new URL("../../../../docs/grading.md", import.meta.url), "utf8");
  const rows = [...page.matchAll(/^\| `([a-z-]+)` +\| (\w+) +\| (.*?) +\|$/gm)];
  expect(rows.map(([, code, grade, reason]) => ({ code, grade, reason }))).toEqual(GRADING_RULES);
});

test("an error continues onto the line above, but an identifier's does not", () => {
  const codes = (next) => grade(HIDDEN, { ...NEXT_LINE, ...next }).map(({ code }) => code);
  expect(codes({ neighbors: 1 })).toEqual(["hidden-continuation", "hidden-in-line"]);
  expect(codes({ text: "460-78-2211" })).toEqual(["hidden-standalone", "concealed-identifier"]);
});

test("only small numbers that count up are footnote numbers", () => {
  const codeOf = (text, size = 7) => grade({ ...HIDDEN, text, size })[0].code;
  for (const text of ["11 12 13", "891011", "99, 100"]) expect(codeOf(text)).toBe("footnote-numbers");
  expect([codeOf("5355"), codeOf("535"), codeOf("5354", 11)]).toEqual(Array(3).fill("hidden-standalone"));
});

test("words alone decide only identifiers, filler and glyphs that are not letters", () => {
  const texts = ["460-78-2211", "[REDACTED]", "…", "\ufffd\ufffd\ufffd", "Ines Marlowe"];
  expect(texts.map((text) => judgeWords(text)?.code)).toEqual([
    "concealed-identifier",
    "filler",
    "no-letters",
    "undecodable-glyphs",
    undefined,
  ]);
});

test("a pseudonym that only repeats a word under it is not a sign of a redaction", () => {
  const codeOf = (text, more) => gradeRuns([{ ...SNUG, text, textOnTop: "Witness", ...more }])[0].code;
  expect(codeOf("Expert Witness", { isVisibleElsewhere: yes })).toBe("visible-elsewhere");
  expect(codeOf("as witness")).toBe("under-other-text");
  expect(codeOf("Witness Ines Marlowe")).toBe("under-labeled-redaction");
});
