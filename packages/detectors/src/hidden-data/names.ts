// Tells people's names from other capitalized words.

/** A name is "likely" with a known given name or a title, and "possible" if nothing speaks against it. */
type NameEvidence = "likely" | "possible" | undefined;

export interface Names {
  /** For a text that is nothing but a name: "Ann B. Cole", "COLE, ANN", "Dr. Cole". */
  of(text: string): NameEvidence;
  /** The strongest evidence of a name anywhere in a text. */
  within(text: string): NameEvidence;
  isGivenName(word: string): boolean;
}

const WORD = String.raw`\p{Lu}[\p{L}'’-]{1,30}`;
const MIDDLE = String.raw`(?: (?:\p{Lu}\.?|van|von|der?|del|la|da|di|bin|al)){0,2}`;
const NAME = new RegExp(
  String.raw`^(?:${WORD}\.?|\p{Lu}\.),?${MIDDLE}(?: ${WORD}){1,2}(?: \p{Lu}\.?|,? [JS]r\.?)?$`,
  "u",
);
/** Looks ahead, so that "Interviewed Ann Cole" gives both of its pairs. */
const PAIRS = new RegExp(String.raw`(?<![\p{L}'’-])(?=(${WORD}\.?${MIDDLE} ${WORD})( ${WORD})?)`, "gu");
const TITLE = /^(?:mr|mrs|ms|miss|mx|dr|prof|rev|sgt|det|officer|constable|judge|herr|frau|mme|sra?)$/;
/** Words that make it the name of a place, a body or a thing. */
const NOT_A_PERSON =
  /\b(?:county|city|town|borough|district|state|north|south|east|west|new|san|santa|saint|st|fort|port|lake|river|beach|bay|islands?|valley|falls|springs|heights|park|street|road|avenue|lane|drive|way|square|court|house|center|centre|school|elementary|high|college|university|academy|hospital|library|church|airport|station|office|department|agency|board|council|bureau|division|group|team|unit|bank|fund|trust|inc|llc|llp|ltd|plc|co|corp|company|act|award|program|project|plan|report|form|table|figure|page|header|title|name|date|number|code|type|total|data|text|list|note|item|the|and|of|for)\b/i;
const ORDINARY_ENDING =
  /(?:[ts]ions?|ments?|ities|ity|ness|ances?|ences?|ices|ology|ures?|ical|ional|ives?)$/;
const PLACE_TAG = /^(?:Country|Region|City|Place)$/;
const PERSON_TAG = /Name$|^Person$/;
const GIVEN_NAME_TAG = /^(?:Female|Male|First)Name$|^Person$/;

/** Whether there is anything for `loadNames` to judge. */
export const hasCapitalizedPair = (text: string): boolean =>
  /\p{Lu}[\p{L}.'’-]{0,30},?[ \t]\p{Lu}/u.test(text);

/** The word list takes half a second to load, so it is only loaded for hidden text that may hold a name. */
export async function loadNames(): Promise<Names> {
  const { default: language } = await import("compromise/two");
  const { lexicon } = (language.model() as { one: { lexicon: Record<string, string | string[]> } }).one;
  const tagsOf = (word: string): string[] => (Object.hasOwn(lexicon, word) ? [lexicon[word]].flat() : []);
  const plain = (word: string): string =>
    word
      .normalize("NFD")
      .replace(/[\p{M}.,]/gu, "")
      .toLowerCase();
  const isGivenName = (word: string): boolean =>
    tagsOf(plain(word).split("-")[0]).some((tag) => GIVEN_NAME_TAG.test(tag));
  const isOrdinary = (word: string): boolean =>
    word.length > 1 && tagsOf(word).length > 0 && !tagsOf(word).some((tag) => PERSON_TAG.test(tag));

  function of(text: string): NameEvidence {
    if (!NAME.test(text) || NOT_A_PERSON.test(text)) return undefined;
    const words = text.split(" ").map(plain);
    if (tagsOf(words.join(" ")).some((tag) => PLACE_TAG.test(tag))) return undefined;
    const given = text.split(" ")[0].endsWith(",") ? words[1] : words[0];
    const others = words.filter((word) => word !== given);
    if (others.some((word) => ORDINARY_ENDING.test(word) && !isGivenName(word))) return undefined;
    if (TITLE.test(words[0]) || isGivenName(given)) return "likely";
    return isOrdinary(given) || ORDINARY_ENDING.test(given) || others.some(isOrdinary)
      ? undefined
      : "possible";
  }

  function within(text: string): NameEvidence {
    let best = of(text);
    for (const [, pair, next = ""] of text.matchAll(PAIRS)) {
      if (best === "likely") break;
      if (!NOT_A_PERSON.test(next)) best = of(pair) ?? best;
    }
    return best;
  }
  return { of, within, isGivenName };
}
