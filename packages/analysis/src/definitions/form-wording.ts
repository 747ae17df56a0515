/** What a form prints where the answer goes. Under a field, one such word is enough. */
export const isPrompt = (text: string): boolean =>
  /\b(?:enter|type|click|tap|select|choose|insert|print|sign|here|name|date|address|number|amount|mm|yyyy|your|required|optional|zip|e\.g)\b|_{3}|^[[(<].*[\])>]$/i.test(
    text,
  );

const wordSet = (...lines: string[]): Set<string> => new Set(lines.join(" ").split(" "));

/** The words of buttons, of instructions for filling in a field, and of fields' labels. */
const FORM_WORDS = wordSet(
  "enter type click tap select choose insert print printed sign save reset clear erase submit send attach",
  "press check fill complete add remove import export validate lock unlock go next previous back continue",
  "help start over please here required optional applicable form forms page field fields button buttons box",
  "list item text data entries instructions file copy pdf email mail e",
  "name first middle last full initial initials title signature date birth address street city state county",
  "country zip postal code phone telephone fax number no amount mm dd yy yyyy",
);
const JOINING_WORDS = wordSet(
  "a an the this your you all one to of for by as and or if in on from via after",
);
/** An instruction may have a few words of its own: "Enter the payee". */
const MOSTLY_FORM_WORDS = 0.6;
const INSTRUCTION = /\b(?:enter|click|tap|select|choose|press|please)\b/i;
/** What a template prints in brackets where the answer goes: "[Name of Applicant]". A cover may miss the last bracket. */
const PLACEHOLDER =
  /^[[(<{]\s*(?:(?:name|address|date|number|title|place) of|insert|your) [^\d:\])>}]*[\])>}]?$/i;

/** Whether the text is only a form's own wording, with no name or number that someone filled in. */
export function isFormWording(text: string): boolean {
  if (PLACEHOLDER.test(text.trim())) return true;
  const words = text.match(/[\p{L}\p{N}]+/gu) ?? [];
  const isFormWord = (word: string): boolean => FORM_WORDS.has(word.toLowerCase());
  const others = words.filter((word) => !isFormWord(word) && !JOINING_WORDS.has(word.toLowerCase()));
  if (!words.some(isFormWord)) return false;
  if (others.length === 0) return true;
  return (
    INSTRUCTION.test(text) &&
    others.every((word) => /^\p{Ll}+$/u.test(word)) &&
    1 - others.length / words.length >= MOSTLY_FORM_WORDS
  );
}

/** Signing services find their fields by white tags such as \s1\, /sn1/ and {{sig}}. */
export const isAnchorTag = (text: string): boolean =>
  /^(?:\\.+\\|\/\w+\/|\{\{.*\}\}|\[\[.*\]\]|<<.*>>|\*\*.+\*\*|#\w+#)$/.test(text.trim());
