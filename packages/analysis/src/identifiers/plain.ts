const ODD =
  /[\r\u00a0\u00ad\u02d7\u0660-\u0669\u2000-\u2015\u202f\u2043\u2060\u2212\u2500\u3000\ufe58\ufe63\ufeff\uff0d\uff10-\uff19]/g;
/** Many fonts map their hyphen to the soft one. */
const DASH = /[\u00ad\u02d7\u2010-\u2015\u2043\u2212\u2500\ufe58\ufe63\uff0d]/;
const DIGIT = /\p{Nd}/u;
/** On pleading paper, a line's number comes between the halves of what a line end splits. */
const LINE_NUMBER = /(?<=\d-\n)\d{1,2}\t(?=\d)/g;

function plainCharacter(character: string): string {
  // Each of these scripts has its zero at a multiple of sixteen.
  if (DIGIT.test(character)) return String(character.charCodeAt(0) % 16);
  return DASH.test(character) ? "-" : " ";
}

/** The text with ASCII's dashes, spaces and digits. Every character keeps its place. */
export function plainText(text: string): string {
  const plain = text.replace(ODD, plainCharacter);
  return plain.includes("-\n") ? plain.replace(LINE_NUMBER, (number) => " ".repeat(number.length)) : plain;
}
