import type { CodeMeta, Observation, Severity, Verdict } from "@redact-audit/analysis/plugin";

/** A detector's own grading rules, by code. Each has a severity and, optionally, a sentence for the message. */
export function defineRules<Code extends string>(
  table: Record<Code, [severity: Severity, reason?: string]>,
): Record<Code, Verdict> {
  const rules = Object.entries<[Severity, string?]>(table);
  return Object.fromEntries(
    rules.map(([code, [severity, reason]]) => [code, { code, severity, reason }]),
  ) as Record<Code, Verdict>;
}

/** Rules as `meta.codes` lists them. `meanings` is for those whose reason says too little without its message. */
export function codesOf<Code extends string>(
  rules: Record<Code, Verdict>,
  meanings: Partial<Record<NoInfer<Code>, string>> = {},
): Record<string, CodeMeta> {
  return Object.fromEntries(
    Object.entries<Verdict>(rules).map(([code, { severity, reason }]) => [
      code,
      { severity, reason: meanings[code as Code] ?? reason },
    ]),
  );
}

/** Gives some codes advice of their own. Each row has the advice, then its codes. */
export function withAdvice(
  codes: Readonly<Record<string, CodeMeta>>,
  rows: readonly (readonly [advice: string, ...codes: string[]])[],
): Record<string, CodeMeta> {
  const advised = rows.flatMap(([advice, ...names]) =>
    names.map((name) => {
      if (!codes[name]) throw new Error(`There is no code "${name}" to give advice to.`);
      return [name, { ...codes[name], advice }];
    }),
  );
  return { ...codes, ...Object.fromEntries(advised) };
}

type Evidence = Omit<Observation, "code" | "severity" | "message" | "boxes">;

/** The observation for a verdict. Its message is `lead`, which says what was found, then the verdict's reason. */
export function graded({ code, severity, reason }: Verdict, evidence: Evidence, lead?: string): Observation {
  const { text, bbox, page, location, former, confidence } = evidence;
  const message = [lead, reason].filter(Boolean).join(" ");
  return { code, severity, message, text, bbox, page, location, former, confidence };
}
