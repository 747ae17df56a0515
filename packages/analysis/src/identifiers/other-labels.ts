/** Things whose numbers can have any shape, including an identifier's. */
const THINGS = [
  "part|p/n|model|serial|s/n|sku|item|product|assembly|catalog(?:ue)?|stock|lot|batch",
  "isbn|issn|doi|imei|upc|ean|ndc|barcode|uuid|guid|(?:document|instance|transaction|message) ?id",
  "case|docket|cause|parcel|apn|permit|patent|contract|grant|project",
  "invoice|order|tracking|waybill|ticket|rf[aiopq]|ifb|solicitation|tender|bid",
  "bulletin|directive|circular|standard|specification|manual|drawing|publication|regulation|section|chapter|task",
].join("|");

const NAMED = new RegExp(String.raw`\b(?:${THINGS})s?(?:\W{0,2}(?:numbers?|nos?|id|code)\.?)?[\s:#=]*$`, "i");
/** "In this case:" does not introduce a case number. */
const IN_PROSE = /\b(?:this|that|the|any)\s\w+:\s*$/i;
/** The earlier numbers of a list: "Bulletins 1-2, 3-4 and". */
const EARLIER = /(?:\s\d[\d-]{6,}(?:,|,?\s(?:and|or|through)))+\s$/;
const HYPHENATION = /(?<=[a-z])-\n(?=[a-z])/g;

/** Words that may come before the "number" of a person, misspellings of "Social Security" among them. */
const PERSONAL = [
  String.raw`so\w*|sec\w*|ss\w*|i?tin|tax\w*|insurance|id|ident\w*|personal|service|account|card|license|medicare|medicaid`,
  "employee|member|patient|student|client|customer|claimant|applicant|beneficiary|subscriber|debtor",
  "a|the|this|that|his|her|their|my|your|whose|and|or|with|under|by|of|is|was|s|same|following|correct|new|old|real",
].join("|");

/** A label that calls it the number of something else: "File No.", "Control #". Some offices file people by their SSN. */
export const OTHER_NUMBER = new RegExp(
  String.raw`\b(?!(?:${PERSONAL})\b)[a-z]{2,}\.? ?(?:\b(?:no|number|num|nbr)\b|#)|\bref(?:erence)?\b`,
  "i",
);

/** Whether words end by saying that the next number is that of a part, a docket, a bulletin or the like. */
export function namesOtherThing(words: string): boolean {
  const lead = words.replace(HYPHENATION, "").replace(EARLIER, "");
  return NAMED.test(lead) && !IN_PROSE.test(lead);
}
