// Whether hidden content is about people.
import { hasCapitalizedPair, loadNames, type Names } from "./names.ts";

/** "records" tie people to details such as a birth date or a home. "names" only list them. */
export type People = "records" | "names" | undefined;

export const STREET =
  /\b\d{1,5}[a-z]?,? (?:[\p{L}.'’]{1,20} ){1,3}(?:st(?:reet)?|r(?:oa)?d|ave(?:nue)?|lane|ln|dr(?:ive)?|court|ct|way|place|pl|boulevard|blvd|terrace|close|crescent|circle|gardens|grove|trail)\b/iu;
export const DATE =
  /\b(?:\d{1,2}[-/.]\d{1,2}[-/.](?:19|20)?\d\d|(?:19|20)\d\d-\d\d-\d\d|(?:\d{1,2} )?(?:jan|feb|mar|apr|may|jun|jul|aug|sep|oct|nov|dec)[a-z]{0,6}\.? (?:\d{1,2},? )?(?:19|20)\d\d)(?!\d)/i;
export const CONTACT =
  /\w@[\w-]{1,60}\.\w|(?<![\d.])(?:\(\d{3}\) ?|\d{3}[-. ])\d{3}[-. ]\d{4}\b|(?:\+\d\d ?|\b0)\d{2,4} \d{3,4} ?\d{3,4}\b/;

const MAILBOX = /^[\w.+'-]+@[\w-]+(?:\.[\w-]+)+$/;
const WEBMAIL =
  /@(?:gmail|googlemail|yahoo|hotmail|outlook|live|icloud|aol|proton(?:mail)?|gmx)\.[a-z.]{2,6}$/i;

const BIRTH = String.raw`d\.?o\.?b\b\.?|date[ _]?of[ _]?birth|birth[ _]?(?:date|day)|geburtsdatum|date de naissance|fecha de nacimiento`;
/** Headings of columns that only people have. */
const PRIVATE_HEADING = new RegExp(
  String.raw`^(?:\w+[ _])?(?:${BIRTH}|(?:home|residential|personal)[ _]?(?:address|phone|e-?mail)|ssn|social security (?:number|no)|national insurance|ni (?:number|no)|nino|nhs (?:number|no)|passport (?:number|no)|medical record|mrn)\b`,
  "i",
);
const NAME_PART_HEADING =
  /^(?:\w+[ _])?(?:surname|forenames?|(?:first|last|given|family|maiden)[ _]?names?|nachname|vorname|prénom|apellidos?)\b/i;
const PERSON_HEADING =
  /^(?:(?:full[ _]?)?name|(?:employee|staff|officer|patient|student|pupil|child|claimant|complainant|applicant|witness|victim|defendant|tenant|resident|client|customer|payee|person|member)(?:[ _]?name)?)$/i;
/** Headings of what is private once it stands beside a name. */
const DETAIL_HEADING =
  /salary|\bpay\b|wage|diagnos|medic|disabilit|ethnic|religio|gender|\bsex\b|\bage\b|offen[cs]e|allegation|address|post ?code/i;
/** The same, where the names are in plain sight. It is stricter, since "Pay date" or an office's address is no secret. */
const SENSITIVE_HEADING =
  /^(?:\w+[ _]){0,2}(?:salary|pay|wages?|diagnos[ie]s|medical (?:condition|notes?|history)|medications?|disability|ethnicity|ethnic (?:origin|group)|religion|sexual orientation|offen[cs]es?|allegations?)(?: ?\(.{1,12}\))?$/i;
/** People whose details a release protects. */
const PROTECTED_ROLE = /\b(?:complainant|claimant|witness|informant|victim|patient|whistle-?blower)\b/i;
/** A private detail in prose, with its value. */
const LABELED_DETAIL = new RegExp(
  String.raw`\b(?:${BIRTH}|born(?= (?:on )?\d\d?[-/.]\d))\W{0,3}(?:is |on )?(?:\d|[a-z]{3,9}\.? \d)|\b(?:home address|lives at|resides at|residing at)\W{0,3}(?:is )?\d`,
  "i",
);

/** A name or two, even with a date or a phone number, are a file's authors and contacts. */
const FEWEST_PEOPLE = 3;
/** In a list of people, at least this share of the possible names has a given name that we know. Among places few do. */
const KNOWN_SHARE = 0.25;
/** Under a heading such as "Name", this share of the values must be possible names. */
const COLUMN_SHARE = 0.6;
/** A table is judged by so many rows, spread evenly over it. */
const SAMPLE_ROWS = 5000;
/** A table's headings are within its first rows, below any title. */
const HEADING_ROWS = 5;
/** In characters. A longer cell is prose. */
const LONGEST_VALUE = 100;

/** Cells that a reader also sees are blank in `unseen`. */
export interface Table {
  rows: readonly (readonly string[])[];
  unseen: readonly (readonly string[])[];
  headings?: readonly string[];
  /** What a reader sees in the same rows. */
  shownBeside?: readonly (readonly string[])[];
}

function sampleOf<T>(rows: readonly T[]): readonly T[] {
  const step = Math.ceil(rows.length / SAMPLE_ROWS);
  return step > 1 ? rows.filter((_, index) => index % step === 0) : rows;
}

/** The unseen values under each heading that matches. */
function columnsUnder(pattern: RegExp, { rows, unseen, headings = [] }: Table): string[][] {
  return [headings, ...rows.slice(0, HEADING_ROWS)].flatMap((row, below) =>
    row.flatMap((heading, column) => {
      if (heading.length > LONGEST_VALUE || !pattern.test(heading.trim())) return [];
      const values = sampleOf(unseen.slice(below)).map((cells) => cells[column] ?? "");
      return [values.filter((value) => value !== "" && !pattern.test(value))];
    }),
  );
}

/** A name in one cell, or in two that are side by side. */
function nameIn(row: readonly string[], names: Names): { name: string; isLikely: boolean } | undefined {
  let possible: string | undefined;
  for (const [index, cell] of row.entries()) {
    if (cell.length > LONGEST_VALUE) continue;
    const evidence = names.of(cell);
    if (evidence === "likely") return { name: cell, isLikely: true };
    if (evidence) possible ??= cell;
    const next = row[index + 1] ?? "";
    if (`${cell}${next}`.includes(" ") || !names.of(`${cell} ${next}`)) continue;
    if (names.isGivenName(cell)) return { name: `${cell} ${next}`, isLikely: true };
    possible ??= `${cell} ${next}`;
  }
  return possible === undefined ? undefined : { name: possible, isLikely: false };
}

function isRecordInProse(line: string, names: Names): boolean {
  if (line.length > LONGEST_VALUE) return false;
  const hasDetails = PROTECTED_ROLE.test(line)
    ? STREET.test(line) || CONTACT.test(line)
    : STREET.test(line) && DATE.test(line);
  return hasDetails && names.within(line.replace(STREET, "")) === "likely";
}

/** Whether it has a column such as "Salary" in rows where a reader sees people's names. */
async function isAboutShownPeople(table: Table): Promise<boolean> {
  const { shownBeside: rows = [] } = table;
  if (!columnsUnder(SENSITIVE_HEADING, table).some((values) => values.length > 0)) return false;
  return (await peopleIn({ rows, unseen: rows })) !== undefined;
}

/** Whether it lists people's own email addresses, and not those of offices. */
async function listsMailboxes(rows: Table["unseen"]): Promise<boolean> {
  const addresses = [...new Set(rows.flat())].filter(
    (cell) => cell.length <= LONGEST_VALUE && MAILBOX.test(cell),
  );
  if (addresses.length < FEWEST_PEOPLE) return false;
  const names = await loadNames();
  const personal = addresses.filter((address) => {
    const words = address.split("@")[0].split(/[._]/);
    const name = words
      .map((word) => word.charAt(0).toUpperCase() + word.slice(1).replace(/\d+$/, ""))
      .join(" ");
    return WEBMAIL.test(address) || names.of(name) === "likely";
  });
  return personal.length > 1 && personal.length >= addresses.length * KNOWN_SHARE;
}

export async function peopleIn(table: Table): Promise<People> {
  return (
    (await namedPeopleIn(table)) ?? ((await listsMailboxes(sampleOf(table.unseen))) ? "names" : undefined)
  );
}

async function namedPeopleIn(table: Table): Promise<People> {
  const isValue = (value: string): boolean => /[\d@]/.test(value) && value.length <= LONGEST_VALUE;
  if (columnsUnder(PRIVATE_HEADING, table).some((values) => values.some(isValue))) return "records";
  if (table.shownBeside && (await isAboutShownPeople(table))) return "records";
  const hasDetailColumn = columnsUnder(DETAIL_HEADING, table).some((values) => values.length > 0);
  if (columnsUnder(NAME_PART_HEADING, table).some((values) => new Set(values).size >= FEWEST_PEOPLE))
    return hasDetailColumn ? "records" : "names";

  const rows = sampleOf(table.unseen);
  const lines = rows.map((row) => row.join("\t"));
  if (lines.some((line) => LABELED_DETAIL.test(line))) return "records";
  if (!lines.some(hasCapitalizedPair)) return undefined;
  const names = await loadNames();
  if (lines.some((line) => isRecordInProse(line, names))) return "records";

  const named = rows.flatMap((row, index) => {
    const found = nameIn(row, names);
    return found ? { ...found, line: lines[index] } : [];
  });
  const distinct = (some: typeof named): number => new Set(some.map(({ name }) => name)).size;
  const likely = distinct(named.filter(({ isLikely }) => isLikely));
  const isHeaded = columnsUnder(PERSON_HEADING, table).some((values) => {
    const found = values.filter(names.of);
    return (
      found.length >= values.length * COLUMN_SHARE && found.some((value) => names.of(value) === "likely")
    );
  });
  if (!isHeaded && (likely === 0 || likely < distinct(named) * KNOWN_SHARE)) return undefined;
  const atHome = named.filter(({ line }) => STREET.test(line));
  if (distinct(atHome) > 1 || atHome.some(({ line }) => DATE.test(line))) return "records";
  if (isHeaded && hasDetailColumn) return "records";
  if (distinct(named) < FEWEST_PEOPLE || (!isHeaded && likely === 1)) return undefined;
  return distinct(named.filter(({ line }) => CONTACT.test(line))) >= FEWEST_PEOPLE ? "records" : "names";
}
