// Compares what a release did with what the code does now. Additions and reworded messages are allowed.

/** These keys must remain, but their text is for people or changes with each release. */
const FREE_TEXT = new Set(["message", "reason", "notice", "notices", "advice", "description", "msg"]);
/** Stands for any string in a recording. */
const ANY_TEXT = "<text>";
/** Engine updates may round a position differently. In points. Counts must still be exact. */
const TOLERANCE = 0.05;

/** A `JSON.stringify` replacer that takes the wording out of a recording. */
export function withoutWording(key, value) {
  // A gap is in the fixed copy, so its fingerprint follows the bytes of the copy, which a release may improve.
  if (key === "gaps") return value.map((gap) => ({ ...gap, fingerprint: ANY_TEXT }));
  if (!FREE_TEXT.has(key)) return value;
  const blank = (item) => (typeof item === "string" ? ANY_TEXT : item);
  return Array.isArray(value) ? value.map(blank) : blank(value);
}

/** What `recorded` has that `current` has lost or changed, each with its path. */
export function breaks(recorded, current, at = "") {
  const changed = [`${at}: was ${JSON.stringify(recorded)}, is now ${JSON.stringify(current)}`];
  if (typeof recorded !== typeof current || Array.isArray(recorded) !== Array.isArray(current))
    return changed;
  if (typeof recorded === "number") return Math.abs(recorded - current) <= TOLERANCE ? [] : changed;
  if (typeof recorded !== "object" || !recorded || !current)
    return recorded === current || recorded === ANY_TEXT ? [] : changed;
  // A list may gain items anywhere, but a list of numbers is a box or a color, in which order matters.
  if (Array.isArray(recorded) && typeof recorded[0] !== "number")
    return recorded.flatMap((item, index) => breaksOfItem(item, current, `${at}[${index}]`));
  return Object.entries(recorded).flatMap(([key, value]) => breaks(value, current[key], `${at}.${key}`));
}

/** Compares an item with its closest match in the current list. */
function breaksOfItem(item, list, at) {
  const [closest] = list.map((other) => breaks(item, other, at)).sort((a, b) => a.length - b.length);
  const isGone = !closest || (closest.length > 0 && typeof item !== "object");
  return isGone ? [`${at}: ${JSON.stringify(item)} is gone`] : closest;
}
