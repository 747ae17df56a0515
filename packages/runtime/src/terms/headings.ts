// Recognizes the header row of a table of terms. A row that is wrongly taken for one would not be sought,
// so only rows made of the usual words of a heading count.

const wordSet = (words: string): Set<string> => new Set(words.split(/\s+/));

/** What a column of terms is called. */
const TERM_NOUNS = wordSet(`name fullname term keyword word phrase alias aka nickname
  nom nombre nome naam begriff`);
const GIVEN_NAME = /^(?:(?:first|given|f) ?name|first|forename|vorname|prénom)$/;
const FAMILY_NAME = /^(?:(?:last|family|l) ?name|last|surname|nachname|apellidos?)$/;
/** With one of these, a name or a term belongs to something else, as in "File name" or "Term type". */
const OTHER_SUBJECTS = wordSet(`file document field column list case type category status reason note
  count id number no date source middle first last given family`);
const OTHER_WORDS = wordSet(`a an the to of or and by for be is in
  full legal firstname lastname fname lname surname forename initial vorname nachname prénom apellido
  search sealed protected sensitive known redact redacted redaction remove replacement pseudonym
  person people party client witness victim minor child patient student employee subject individual
  company organization entity value text item entry pattern role title relationship description
  comment remark detail label code kind class group priority exemption basis
  email e mail phone telephone address street city state zip country ssn dob birth age account
  docket matter ref reference page row index added created updated`);

/** "Full_Name" and "fullName" are both "full name". */
const wordsOf = (cell: string): string[] =>
  cell
    .replace(/(\p{Ll})(\p{Lu})/gu, "$1 $2")
    .toLowerCase()
    .replace("(s)", "")
    .match(/[\p{L}\p{N}]+/gu) ?? [];

const isIn = (set: Set<string>, word: string): boolean =>
  [word, word.replace(/s$/, ""), word.replace(/es$/, ""), word.replace(/ies$/, "y")].some((form) =>
    set.has(form),
  );

/** Whether a cell has only the words of a heading. */
export function isHeading(cell: string): boolean {
  const words = wordsOf(cell);
  const isKnown = (word: string): boolean =>
    isIn(TERM_NOUNS, word) || isIn(OTHER_SUBJECTS, word) || isIn(OTHER_WORDS, word);
  return words.length > 0 && words.every(isKnown);
}

export type Column = "term" | "given-name" | "family-name" | "other";

export function columnOf(heading: string): Column {
  const words = wordsOf(heading);
  if (GIVEN_NAME.test(words.join(" "))) return "given-name";
  if (FAMILY_NAME.test(words.join(" "))) return "family-name";
  const namesTerms =
    isHeading(heading) &&
    words.some((word) => isIn(TERM_NOUNS, word)) &&
    !words.some((word) => isIn(OTHER_SUBJECTS, word));
  return namesTerms ? "term" : "other";
}

export function isHeaderRow(row: readonly string[]): boolean {
  const cells = row.filter((cell) => wordsOf(cell).length > 0);
  if (cells.length === 0) return false;
  if (columnOf(cells[0]) !== "other") return true;
  const headings = cells.filter(isHeading);
  const hasTerms = headings.some((cell) => columnOf(cell) !== "other");
  return (
    headings.length > 1 &&
    (headings.length === cells.length || (hasTerms && headings.length > cells.length / 2))
  );
}
