// Seeded mutations of a file's bytes.

/** A generator of whole numbers below a bound, the same for the same seed. */
export function randomOf(seed) {
  let state = Math.imul(seed + 1, 0x9e3779b1);
  return (below) => {
    state = Math.imul(state ^ (state >>> 15), 0x2c1b3c6d) + 0x297a2d39;
    return Math.floor((((state ^ (state >>> 13)) >>> 0) / 2 ** 32) * below);
  };
}

const pick = (items, random) => items[random(items.length)];

const NUMBERS = "0 -1 1 0.0001 255 256 65536 99999 2147483647 -2147483648 99999999999999999999 1e9 . -".split(
  " ",
);
const TOKENS = [
  ..."( ) < > << >> [ ] { } / % \\ \" ' , - : null true R obj endobj stream q Q BT ET BI EI W BDC EMC".split(
    " ",
  ),
  ...[
    "\0",
    "\r\n",
    "\x1b[2J",
    "\xff\xfe",
    "\xef\xbb\xbf",
    "[".repeat(3000),
    "<<".repeat(3000),
    "q ".repeat(3000),
  ],
];

/** Replaces one match of `pattern`, with `make(all the matches)`. */
function swap(text, pattern, random, make) {
  const matches = [...text.matchAll(pattern)];
  if (matches.length === 0) return text;
  const { index, 0: old } = pick(matches, random);
  return (
    text.slice(0, index) +
    make(matches.map(([match]) => match)).padEnd(old.length) +
    text.slice(index + old.length)
  );
}

/** Headers decide how the rest is read, so a third of the places are near the start. */
const placeIn = (text, random) => random(random(3) === 0 ? Math.min(text.length, 200) : text.length);

function splice(text, random, length, inserted) {
  const at = placeIn(text, random);
  return text.slice(0, at) + inserted + text.slice(at + length);
}

const number = (text, random) =>
  swap(text, /-?\d+(?:\.\d+)?(?![\d ]* [nf] )/g, random, () => pick(NUMBERS, random));
const byte = (text, random) => splice(text, random, 1, String.fromCharCode(random(256)));

const MUTATIONS = [
  number,
  number,
  byte,
  byte,
  (text, random) => swap(text, /\d+ 0 R/g, random, (all) => pick(all, random)),
  (text, random) => swap(text, /\/\w+/g, random, (all) => pick(all, random)),
  (text, random) => swap(text, /(?<=\s)[A-Za-z*]{1,3}(?=\s)/g, random, (all) => pick(all, random)),
  (text, random) =>
    splice(text, random, 4, pick(["\xff\xff\xff\xff", "\0\0\0\0", "\x7f\xff\xff\x7f"], random)),
  (text, random) => splice(text, random, 0, pick(TOKENS, random)),
  (text, random) => splice(text, random, 1 + random(40), ""),
  (text, random) => splice(text, random, 0, text.slice(random(text.length)).slice(0, random(300))),
  (text, random) => (random(4) === 0 ? text.slice(0, random(text.length)) : text),
];

/** The bytes after one to four mutations. */
export function mutate(bytes, random) {
  let text = Buffer.from(bytes).toString("latin1");
  for (let left = 1 + random(4); left > 0; left--) text = pick(MUTATIONS, random)(text, random);
  return Buffer.from(text, "latin1");
}
