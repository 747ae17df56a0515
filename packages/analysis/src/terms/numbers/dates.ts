const MONTHS = ["jan", "feb", "mar", "apr", "may", "jun", "jul", "aug", "sep", "oct", "nov", "dec"];
const MONTH =
  "(jan(?:uary)?|feb(?:ruary)?|mar(?:ch)?|apr(?:il)?|may|june?|july?|aug(?:ust)?|sep(?:t|tember)?|oct(?:ober)?|nov(?:ember)?|dec(?:ember)?)";
const DAY = String.raw`(\d\d?)(?:st|nd|rd|th)?`;
const YEAR = String.raw`(\d{4}|\d\d)`;
const DATE = new RegExp(
  String.raw`(?<![a-z\d]|\d[-/.])(?:(\d{4})[-/.](\d\d?)[-/.](\d\d?)|(\d\d?)([-/.])(\d\d?)\5${YEAR}|${MONTH}\.?\s+${DAY},?\s+(\d{4})|${DAY}(?:\s+day)?(?:\s+of)?[\s-]*${MONTH}[.,\s-]*${YEAR})(?![-/.]?\d)`,
  "gi",
);

export interface WrittenDate {
  start: number;
  end: number;
  month: number;
  day: number;
  /** As it is written, with two digits or four. */
  year: string;
}

const monthOf = (name: string): number => MONTHS.indexOf(name.slice(0, 3).toLowerCase()) + 1;

function partsOf(groups: readonly string[]): [month: number, day: number, year: string] {
  if (groups[1]) return [Number(groups[2]), Number(groups[3]), groups[1]];
  if (groups[8]) return [monthOf(groups[8]), Number(groups[9]), groups[10]];
  if (groups[12]) return [monthOf(groups[12]), Number(groups[11]), groups[13]];
  const [first, second] = [Number(groups[4]), Number(groups[6])];
  // The month comes first, as in the US, unless it cannot, or periods show that the date is European.
  const isDayFirst = first > MONTHS.length || (groups[5] === "." && second <= MONTHS.length);
  return isDayFirst ? [second, first, groups[7]] : [first, second, groups[7]];
}

/** The dates in a text that have a day, a month and a year. */
export function findDates(text: string): WrittenDate[] {
  return Array.from(text.matchAll(DATE), (match) => {
    const [month, day, year] = partsOf(match);
    return { start: match.index, end: match.index + match[0].length, month, day, year };
  }).filter(({ month, day }) => month >= 1 && month <= MONTHS.length && day >= 1 && day <= 31);
}
