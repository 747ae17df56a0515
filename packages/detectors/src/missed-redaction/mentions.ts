import {
  createTermMatcher,
  foldText,
  isCommonWord,
  type Learned,
  type TermForm,
  type TermMatcher,
} from "@redact-audit/analysis/plugin";
import { defineRules } from "../grading/rules.ts";
import type { Match } from "../search/matcher.ts";
import { tokensOf, wordsIn } from "../search/tokens.ts";
import type { Secret } from "./secrets.ts";
import { TITLE } from "./vocabulary.ts";

export const RULES = defineRules({
  "redacted-elsewhere": [
    "error",
    "A name, number, address or phrase is redacted in one place and left in another.",
  ],
  "variant-of-redacted": [
    "warning",
    "A surname, job title or other part of what was redacted is left. It could be someone else's.",
  ],
  "part-of-redacted-passage": [
    "warning",
    "A name or sentence from a longer redaction is left. The passage may have been redacted for another reason.",
  ],
});

/** These say all that the redacted words do. */
const SAME_WORDS: readonly TermForm[] = ["same", "full-name", "other-format"];
const NOUNS = {
  name: "A name",
  role: "A job title or office",
  number: "A number or date",
  address: "An address",
  phrase: "Text",
};

/** A secret, with where each file redacts it. */
interface Entry extends Secret {
  places: Map<string, string>;
}

/** "Mark Young" is not in "Mark young trees". */
const isProse = (found: string): boolean =>
  / \p{Ll}+$/u.test(found) && tokensOf(found).every(({ word }) => isCommonWord(word));

const withoutInitials = (name: string): string =>
  wordsIn(tokensOf(name.replace(TITLE, "")))
    .filter((word) => word.length > 1)
    .sort()
    .join();

/** A middle initial that only one of the two has does not make "Ada B. Quill" someone other than "Ada Quill". */
const hasSameWords = (found: string, { text }: Secret, form: TermForm): boolean =>
  SAME_WORDS.includes(form) || (form === "middle-name" && withoutInitials(found) === withoutInitials(text));

function whereRedacted({ places }: Entry, path: string | undefined): string {
  const [first] = places;
  const [source, place] = path !== undefined && places.has(path) ? [path, places.get(path) ?? ""] : first;
  const where = `${place.startsWith("page") ? "on" : "in"} ${place}`;
  return source === path ? where : `${where} of ${source}`;
}

/** Finds the mentions of what was redacted. */
export class Mentions {
  /** The certain ones come first, so that a longer match of less weight cannot hide them. */
  readonly #matchers: TermMatcher<Entry>[] = [];

  constructor(learned: readonly Learned<readonly Secret[]>[]) {
    const entries = new Map<string, Entry>();
    for (const { path, value } of learned) {
      for (const secret of value) {
        const key = `${secret.isIncidental} ${foldText(secret.text)}`;
        const entry = entries.get(key) ?? { ...secret, places: new Map() };
        if (!entry.places.has(path)) entry.places.set(path, secret.place);
        entries.set(key, entry);
      }
    }
    const groups: [Entry[], Entry[], Entry[]] = [[], [], []];
    for (const entry of entries.values())
      groups[entry.isIncidental ? 2 : ["phrase", "role"].includes(entry.kind) ? 0 : 1].push(entry);
    for (const [at, group] of groups.entries())
      if (group.length > 0) this.#matchers.push(createTermMatcher(group, { variants: at === 1 }));
  }

  /** `path` is that of the file that has the text. With `anyCase`, a name needs no capitals. */
  find(text: string, path: string | undefined, anyCase = false): Match[] {
    const matches: Match[] = [];
    for (const matcher of this.#matchers) {
      const earlier = [...matches];
      for (const { start, end, term, form } of matcher.find(text, { anyCase })) {
        if (term.kind !== "phrase" && !anyCase && isProse(text.slice(start, end))) continue;
        if (earlier.some((other) => other.start <= start && end <= other.end)) continue;
        const isSame = hasSameWords(text.slice(start, end), term, form);
        const code = term.isIncidental
          ? "part-of-redacted-passage"
          : isSame && term.kind !== "role"
            ? "redacted-elsewhere"
            : "variant-of-redacted";
        const noun = term.isIncidental
          ? "Part of a passage"
          : isSame
            ? NOUNS[term.kind]
            : "A possible form of a name";
        const subject = `${noun} that was redacted ${whereRedacted(term, path)}`;
        matches.push({ start, end, code, severity: RULES[code].severity, subject });
      }
    }
    return matches;
  }
}
