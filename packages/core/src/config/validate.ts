import type { z } from "zod";
import { suggest } from "./nearest.ts";
import { describePlace, type Place, UsageError } from "./usage-error.ts";

type Issue = z.core.$ZodIssue;
type Problem = [keys: PropertyKey[], words: string];

const KINDS: Record<string, string> = {
  string: "text",
  number: "a number",
  int: "a whole number",
  boolean: "true or false",
  array: "a list",
  tuple: "a list",
  object: "keys with values",
  record: "keys with values",
};

/** Rewords the issues that zod reports. It quotes no free value, since `allow` and patterns may hold secrets. */
const wordIssue: z.core.$ZodErrorMap = (issue) => {
  if (issue.code === "unrecognized_keys") {
    const known = Object.keys((issue.inst as z.ZodObject | undefined)?.shape ?? {});
    return issue.keys.map((key) => `there is no key "${key}". ${suggest(key, known)}`).join(" And ");
  }
  if (issue.code === "invalid_value") {
    const choices = issue.values.map(String);
    if (typeof issue.input !== "string") return `choose from: ${choices.join(", ")}.`;
    return `"${issue.input}" is not valid here. ${suggest(issue.input, choices)}`;
  }
  if (issue.code !== "invalid_type") return undefined;
  if (issue.input === undefined) return "it is required.";
  if (issue.input === null) return "it has no value.";
  if (
    typeof issue.input === "string" &&
    /^(number|int)$/.test(issue.expected) &&
    /^[\d.]+$/.test(issue.input)
  )
    return `it must be ${KINDS[issue.expected]}, without quotes.`;
  const unquoted =
    issue.expected === "string" && (typeof issue.input === "number" || issue.input instanceof Date);
  return `it must be ${KINDS[issue.expected] ?? issue.expected}.${unquoted ? " Put it in quotes." : ""}`;
};

/** Whether a union's branch is for another kind of value altogether, and so says little. */
const isOtherKind = ([first]: Issue[]): boolean =>
  first.path.length === 0 &&
  (first.code === "invalid_type" || (first.code === "invalid_value" && typeof first.input !== "string"));

function problemsOf(issue: Issue): Problem[] {
  if (issue.code !== "invalid_union" || issue.errors.length === 0) return [[issue.path, issue.message]];
  const branch = issue.errors.find((issues) => !isOtherKind(issues)) ?? issue.errors[0];
  return branch.flatMap(problemsOf).map(([keys, words]) => [[...issue.path, ...keys], words]);
}

/** Parses `value`, or throws a `UsageError` with a line for each problem. `locate` places its keys. */
export async function validate<T>(
  schema: z.ZodType<T>,
  value: unknown,
  locate: (keys: PropertyKey[]) => Place,
): Promise<T> {
  const result = await schema.safeParseAsync(value, { error: wordIssue, reportInput: true });
  if (result.success) return result.data;
  const problems = result.error.issues.flatMap(problemsOf);
  throw new UsageError(
    problems.map(([keys, words]) => `${describePlace(locate(keys))}: ${words}`).join("\n"),
  );
}
