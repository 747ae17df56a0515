const ALPHABETS = [
  "abcdefghijklmnopqrstuvwxyz",
  "абвгдежзиклмнопрстуфхцчшщъыьэюяіє",
  "αβγδεζηθικλμνξοπρστυφχψω",
];
/** Letters that OCR joins or splits. */
const LOOK_ALIKES = [
  ["rn", "m"],
  ["in", "m"],
  ["cl", "d"],
  ["vv", "w"],
  ["li", "h"],
  ["ii", "u"],
  ["ri", "n"],
].flatMap(([joined, single]) => [
  [joined, single],
  [single, joined],
]);
/** No name is longer. */
const LONGEST_WORD = 24;

/** Every spelling that differs from a word by one letter, one swap of neighbors, or one OCR error. */
export function spellingsNear(word: string): string[] {
  if (word.length > LONGEST_WORD) return [];
  const letters = ALPHABETS.find((alphabet) => alphabet.includes(word[1])) ?? ALPHABETS[0];
  const spellings: string[] = [];
  for (let at = 0; at <= word.length; at++) {
    const [head, tail, rest] = [word.slice(0, at), word.slice(at), word.slice(at + 1)];
    for (const letter of letters) spellings.push(head + letter + tail, head + letter + rest);
    spellings.push(head + rest);
    if (rest) spellings.push(head + rest[0] + tail[0] + rest.slice(1));
    for (const [from, to] of LOOK_ALIKES)
      if (tail.startsWith(from)) spellings.push(head + to + tail.slice(from.length));
  }
  return spellings.filter((spelling) => spelling !== word);
}
