/** What is given numbers of any shape, an identifier's among them. */
const THINGS = [
  "part|p/n|model|serial|s/n|sku|item|product|assembly|catalog(?:ue)?|stock|lot|batch",
  "isbn|issn|doi|imei|upc|ean|ndc|barcode|uuid|guid|(?:document|instance|transaction|message) ?id",
  "case|docket|cause|parcel|apn|permit|patent|contract|grant|project",
  "invoice|order|tracking|waybill|ticket",
  "bulletin|directive|circular|standard|specification|manual|drawing|publication|regulation|section|chapter|task",
].join("|");

const NAMED = new RegExp(String.raw`\b(?:${THINGS})s?(?:\W{0,2}(?:numbers?|nos?|id|code)\.?)?[\s:#=]*$`, "i");
/** "In this case:" names no case. */
const IN_PROSE = /\b(?:this|that|the|any)\s\w+:\s*$/i;
/** The earlier numbers of a list: "Bulletins 1-2, 3-4 and". */
const EARLIER = /(?:\s\d[\d-]{6,}(?:,|,?\s(?:and|or|through)))+\s$/;
const HYPHENATION = /(?<=[a-z])-\n(?=[a-z])/g;

/** Whether words end by saying that the next number is that of a part, a docket, a bulletin or the like. */
export function namesOtherThing(words: string): boolean {
  const lead = words.replace(HYPHENATION, "").replace(EARLIER, "");
  return NAMED.test(lead) && !IN_PROSE.test(lead);
}
