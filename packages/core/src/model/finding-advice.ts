/** The part of a detector's `meta` that has advice. */
interface Advised {
  advice?: string;
  codes?: Readonly<Record<string, { advice?: string }>>;
}

/** What to do about a finding with this code: the code's own advice, or else its detector's. */
export const adviceFor = (meta: Advised | undefined, code = ""): string | undefined =>
  meta?.codes?.[code]?.advice ?? meta?.advice;
