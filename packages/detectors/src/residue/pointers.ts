// A text that points at a redaction, and says more than the page does, probably says what was redacted.
import { type Box, boxes, type DocumentText, foldText } from "@redact-audit/analysis/plugin";
import { graded } from "../grading/rules.ts";
import { type Disclosures, findDisclosures, vocabularyOf } from "../search/disclosures.ts";
import { partsOf, wordsIn } from "../search/tokens.ts";
import { fits, indexText, isSubstantial, matchContext } from "./context-match.ts";
import { type Gap, lineOf } from "./gaps.ts";
import { isAddress } from "./on-bar.ts";
import type { RedactedPage } from "./redacted-page.ts";
import type { Release } from "./release.ts";
import { type Leftover, RULES } from "./rules.ts";

/** An annotation is on a bar when this share of one lies in the other. */
const ON_BAR = 0.6;
/** In points. A note's icon is placed at the end of its words, or just above them. */
const ICON_REACH = 4;
/** In points. A bookmark scrolls to at most this far above its heading. */
const HEADROOM = 30;
/** A bookmark to a whole page is compared with this many of its bars, from the top. */
const FIRST_BARS = 3;
/** This many words that the page lacks are a clause, and not a label. */
const CLAUSE = 4;
/** A heading has no more words than this beside its bar. */
const LONGEST_HEADING = 8;
/** Words in a field's name that its printed label need not have. */
const FIELD_AFFIX = /^(?:\d+|te?xt|field|fld|value|box|input|name|full|of|the|s)$/;
/** A form designer names a field by its path: "form1[0].Page1[0].Surname[0]". */
const PARENT_FIELDS = /^.*\]\./;
/** A printed label may have this many words more than its field's name, and has at least this many letters. */
const LABEL_SLACK = 3;
const SHORTEST_LABEL = 3;
/** Properties of the file itself. A page's "Title:" or "Date:" is about something else. */
const OF_THE_FILE = /title|date|producer|creator|version|format|type|id$/i;
const PORTRAYS_SOMEONE =
  /\b(?:signature|signed|photo(?:graph)?|portrait|headshot|picture of|badge|passport|mug ?shot)\b/i;
/** In an editor's own data, the entries that say who made a mark and why. */
const ABOUT_THE_MARK =
  /"[^"]*(?:author|user|creat|modif|date|time|reason|label|id)[^"]*" ?: ?(?:"[^"]*"|\d+)/gi;

/** A text, and one bar or marker that it may point at. */
interface Pair {
  entry: DocumentText;
  bar: Box;
  page: RedactedPage;
  pageNumber: number;
}

/** The same, with the words around the bar and what the text discloses. */
interface Reading extends Pair, Disclosures {
  gap?: Gap;
}

/** One way in which a text can point at a redaction. */
interface Tie {
  code: keyof typeof RULES;
  applies(entry: DocumentText): boolean;
  /** A cheap test, from positions alone. */
  pointsAt(pair: Pair): boolean;
  /** A weak tie needs words that no page shows. For a strong one, it is enough that this page lacks them. */
  isWeak?: boolean;
  /** The words that give the redaction away, if there are any. */
  secretOf(reading: Reading): string | undefined;
}

const liesOn = ({ entry: { bbox }, bar }: Pair): boolean =>
  !!bbox && Math.max(boxes.shareIn(bbox, bar), boxes.shareIn(bar, bbox)) >= ON_BAR;

/** A deleted annotation could belong to any page, so it must have the bar's own box. */
const coincides = ({ entry: { bbox }, bar }: Pair): boolean =>
  !!bbox && Math.min(boxes.shareIn(bbox, bar), boxes.shareIn(bar, bbox)) >= ON_BAR;

const touches = ({ entry: { bbox }, bar, page }: Pair): boolean =>
  !!bbox && boxes.overlaps(boxes.grow(bbox, ICON_REACH * page.unit), bar);

const isLevel = ({ entry: { bbox }, bar }: Pair): boolean => !!bbox && bbox[1] < bar[3] && bbox[3] > bar[1];

function scrollsTo({ entry, bar, page }: Pair): boolean {
  const [x, y] = entry.target?.point ?? [Infinity, Infinity];
  return x < bar[2] && y <= bar[3] && y >= bar[1] - HEADROOM * page.unit;
}

/** Whether a bookmark scrolls to the bar's own line, and not to a heading above it. */
const isOnBarsLine = ({ entry, bar }: Pair): boolean =>
  (entry.target?.point?.[1] ?? -Infinity) >= bar[1] - boxes.height(bar);

const isAmongFirst = ({ bar, page }: Pair): boolean =>
  [...page.bars, ...page.markers].filter((other) => other[3] <= bar[1]).length < FIRST_BARS;

const ifFits = (text: string | undefined, gap?: Gap): string | undefined =>
  text !== undefined && gap && fits(text, gap) ? text : undefined;

/** Whether the text has a word of the heading that the bar is in. */
function sharesHeading({ entry, gap }: Reading): boolean {
  const heading = gap ? lineOf(gap) : [];
  const words = vocabularyOf(entry.text);
  const shared = heading.filter((word) => words.has(word) && (word.length > 2 || /\d/.test(word)));
  return heading.length <= LONGEST_HEADING && shared.length >= Math.max(1, heading.length / 2);
}

/** Whether the bar is in the page's first line, and is all of it or stands beside a word that the text has too. */
function isInTitle({ entry, gap }: Reading): boolean {
  if (!gap || gap.before.words.length > gap.before.inLine) return false;
  const [title, words] = [lineOf(gap), vocabularyOf(entry.text)];
  const isShared = title.some((word) => word.length > 3 && words.has(word));
  return title.length === 0 || (title.length <= LONGEST_HEADING && isShared);
}

/** The words of a field's name that should be printed beside it. */
function labelOf({ label = "" }: DocumentText): string[] {
  const words = wordsIn(partsOf(label.replace(PARENT_FIELDS, "")));
  const telling = words.filter((word) => !FIELD_AFFIX.test(word));
  return telling.length > 0 ? telling : words.filter((word) => word === "name");
}

/** Whether the field's label is printed before the bar or above it, and is not part of a sentence. */
function isLabeled(entry: DocumentText, { before, after }: Gap): boolean {
  const label = labelOf(entry);
  const longest = label.length + LABEL_SLACK;
  const isProse = before.inLine > longest || (before.inLine === 0 && after.inLine > 0);
  if (isProse || label.join("").length < SHORTEST_LABEL) return false;
  const printed = before.words.slice(0, before.inLine || longest);
  return (
    printed.toReversed().join("").endsWith(label.join("")) || label.every((word) => printed.includes(word))
  );
}

const valueIfTelling = ({ entry, words, number, date }: Reading): string | undefined =>
  (words ?? number ?? date) ? entry.text : undefined;

/** The name of the file that a link leads to, if it is one word that the page lacks, as a surname is. */
function fileNameOf({ entry, words = "" }: Reading): string | undefined {
  const name = isAddress(entry.text) ? undefined : /[/\\](\p{L}{5,})$/u.exec(entry.text)?.[1];
  return name && words.endsWith(name) ? name : undefined;
}

const isLink = ({ subtype }: DocumentText): boolean => subtype === "Link";
const isDeleted = ({ page, bbox }: DocumentText): boolean => page === undefined && bbox !== undefined;
const isComment = ({ subtype }: DocumentText): boolean =>
  subtype !== undefined && !["Link", "Widget", "Redact"].includes(subtype);

/** The stronger come first. */
const TIES: readonly Tie[] = [
  {
    code: "deleted-mark-on-bar",
    applies: (entry) => entry.subtype === "Redact" && isDeleted(entry),
    pointsAt: coincides,
    secretOf: ({ name, number, gap }) => ifFits(name, gap) ?? ifFits(number, gap),
  },
  {
    code: "link-target-on-bar",
    applies: isLink,
    pointsAt: (pair) => (isDeleted(pair.entry) ? coincides(pair) : liesOn(pair)),
    secretOf(reading) {
      const { name, words, gap } = reading;
      const inLine = gap && lineOf(gap).length > 0 ? fileNameOf(reading) : undefined;
      return name ?? ifFits(words?.match(/^\p{Lu}\p{Ll}{3,}$/u)?.[0], gap) ?? inLine;
    },
  },
  {
    code: "comment-on-bar",
    applies: (entry) => isComment(entry) || (entry.subtype === "Redact" && isDeleted(entry)),
    pointsAt: (pair) => (isDeleted(pair.entry) ? coincides(pair) : touches(pair)),
    // A highlight often has a copy of its words as its comment.
    secretOf: ({ entry, name, surname, number, words, gap }) =>
      name ??
      number ??
      (words === entry.text.trim() ? ifFits(words, gap) : undefined) ??
      ifFits(surname, gap),
  },
  {
    code: "comment-on-bar",
    applies: (entry) => isComment(entry) && !isDeleted(entry),
    pointsAt: isLevel,
    isWeak: true,
    secretOf: ({ name, gap }) => ifFits(name, gap),
  },
  {
    code: "bookmark-at-bar",
    applies: ({ kind }) => kind === "bookmark",
    pointsAt: scrollsTo,
    secretOf(reading) {
      const { name, surname, number, words, count, gap } = reading;
      const isHeading = sharesHeading(reading) || (!!gap && lineOf(gap).length === 0);
      if (!isHeading) return ifFits(name ?? (isOnBarsLine(reading) ? surname : undefined), gap);
      return count >= CLAUSE && gap?.isBlock ? words : (name ?? number ?? ifFits(words, gap));
    },
  },
  {
    code: "bookmark-at-bar",
    applies: ({ kind }) => kind === "destination",
    pointsAt: scrollsTo,
    isWeak: true,
    secretOf: ({ name, gap }) => ifFits(name, gap),
  },
  {
    code: "bookmark-at-bar",
    applies: ({ kind }) => kind === "bookmark",
    pointsAt: (pair) => isAmongFirst(pair) && pair.bar[3] >= (pair.entry.target?.point?.[1] ?? 0),
    isWeak: true,
    secretOf(reading) {
      const { name, surname, number, words, count, gap } = reading;
      if (!sharesHeading(reading)) return isInTitle(reading) ? ifFits(name, gap) : undefined;
      const clause = count >= CLAUSE ? words : undefined;
      return [name, number, clause, surname].find((text) => ifFits(text, gap));
    },
  },
  {
    code: "value-of-redacted-field",
    applies: (entry) => entry.kind === "value" && isDeleted(entry),
    pointsAt: liesOn,
    secretOf: valueIfTelling,
  },
  {
    code: "value-of-redacted-field",
    applies: (entry) => entry.kind === "value" && entry.subtype === "Widget" && !isDeleted(entry),
    pointsAt: liesOn,
    // A check box that is filled with black has a word as its value.
    secretOf: ({ name, surname, number, date, gap }) => name ?? number ?? date ?? ifFits(surname, gap),
  },
  {
    code: "value-of-redacted-field",
    applies: ({ kind, label = "", subtype, page }) =>
      label !== "" &&
      (kind === "value" ? !(subtype && page) : kind === "metadata" && !OF_THE_FILE.test(label)),
    pointsAt: ({ entry, bar, page }) =>
      page.gaps.some(
        (gap) =>
          gap.bbox === bar &&
          isLabeled(entry, gap) &&
          (entry.kind === "value" || (gap.before.inLine > 0 && fits(entry.text, gap))),
      ),
    // A form's box is as long as the longest answer, so the value need not fill it.
    secretOf: valueIfTelling,
  },
  {
    code: "alt-text-of-removed-content",
    applies: ({ kind, page, text }) => kind === "alt-text" && !!page && PORTRAYS_SOMEONE.test(text),
    pointsAt: ({ page }) => !page.isDecorated,
    isWeak: true,
    secretOf: ({ name, gap }) => (gap?.isBlock ? name : undefined),
  },
  {
    code: "alt-text-of-removed-content",
    applies: ({ kind, page }) => kind === "alt-text" && !!page,
    pointsAt: ({ bar, page }) => page.pictured.includes(bar),
    isWeak: true,
    // The text may be another picture's, so it must be nothing but a name of the bar's length.
    secretOf: ({ entry, name, gap }) => (name === entry.text.trim() ? ifFits(name, gap) : undefined),
  },
];

function* pairsOf(entry: DocumentText, { pages }: Release): Generator<Pair> {
  const own = entry.target?.page ?? entry.page;
  // A bookmark with no destination points at nothing.
  const numbers = own !== undefined || entry.kind === "bookmark" ? [own ?? 0] : pages.keys();
  for (const number of numbers) {
    const page = pages.get(number);
    if (page)
      for (const bar of [...page.bars, ...page.markers]) yield { entry, bar, page, pageNumber: number };
  }
}

/** The part of a text that could be about the page, and not about a web site or an editor. */
const contentOf = ({ text }: DocumentText): string =>
  text.replace(/^https?:\/\/[^/]*/i, "").replace(ABOUT_THE_MARK, "");

/** The tie's grade for one bar. The words around the bar are read last, because that may need OCR. */
async function grade(tie: Tie, pair: Pair, release: Release): Promise<Leftover | undefined> {
  const { entry, bar, page, pageNumber: number } = pair;
  const anyCase = entry.kind === "destination" || (isLink(entry) && !isAddress(entry.text));
  const disclose = (shown: Pick<Set<string>, "has">): Disclosures =>
    findDisclosures(contentOf(entry), shown, { anyCase });
  const isEmpty = ({ name, number, date, count }: Disclosures): boolean =>
    !(name ?? number ?? date) && count === 0;
  if (isEmpty(disclose(await release.vocabulary(number)))) return undefined;
  const shown = await release.vocabulary(tie.isWeak ? undefined : number);
  const gaps = await release.gapsAt(number, bar);
  for (const gap of gaps.length > 0 ? gaps : [undefined]) {
    const match = gap && page.needsOcr ? matchContext(indexText(entry.text), gap) : undefined;
    const read = new Set(gap && [...gap.before.words, ...gap.after.words]);
    const disclosures = disclose({ has: (word) => shown.has(word) || read.has(word) });
    const text = match?.text ?? tie.secretOf({ ...pair, ...disclosures, gap });
    if (!text || !isSubstantial(text) || (await release.shows(foldText(text), number))) continue;
    return graded(RULES[tie.code], { ...entry, text, page: number, bbox: bar });
  }
  return undefined;
}

/** Grades a bookmark, link, comment, value or deleted mark by the redaction that it points at, if any. */
export async function gradePointer(entry: DocumentText, release: Release): Promise<Leftover | undefined> {
  if (release.pages.size === 0) return undefined;
  for (const tie of TIES.filter(({ applies }) => applies(entry))) {
    for (const pair of pairsOf(entry, release)) {
      const observation = tie.pointsAt(pair) ? await grade(tie, pair, release) : undefined;
      if (observation) return observation;
    }
  }
  return undefined;
}
