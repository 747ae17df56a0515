// Lists what a copy lacks outside its pages' text, by comparing the audit's own accounts of the two files.
import type { BackendDocument } from "@redact-audit/core/model/backend";
import type { Finding } from "@redact-audit/core/model/finding";
import type { DocumentText } from "@redact-audit/core/model/stores";

/** A notice names this many places, and counts the rest. */
const MOST_NAMED = 20;

export function listOf(locations: Iterable<string>): string {
  const all = [...new Set(locations)];
  const rest = all.length > MOST_NAMED ? `; and ${all.length - MOST_NAMED} more` : "";
  return all.slice(0, MOST_NAMED).join("; ") + rest;
}

function missingFrom(copy: readonly DocumentText[], input: readonly DocumentText[]): DocumentText[] {
  // Objects are renumbered, so only the texts can be compared.
  const kept = new Set(copy.map(({ text }) => text));
  return input.filter(({ text, former }) => !former && !kept.has(text));
}

/** Notices of the places in the input that changed or went, and that no finding names. */
export async function describeStoredChanges(
  input: BackendDocument,
  copy: BackendDocument,
  findings: readonly Finding[],
): Promise<string[]> {
  const named = new Set(findings.map(({ location }) => location));
  const unnamed = (places: readonly { location: string }[]): string[] =>
    places.flatMap(({ location }) => (named.has(location) ? [] : location));
  const remnantsOf = async (file: BackendDocument) =>
    ((await file.remnants?.()) ?? []).filter(({ kind }) => kind !== "inset" && kind !== "masked");
  const changed = unnamed(missingFrom(await copy.texts(), await input.texts()));
  const kept = new Set((await remnantsOf(copy)).map(({ kind }) => kind));
  const dropped = unnamed([
    ...(await remnantsOf(input)).filter(({ kind }) => !kept.has(kind)),
    ...(await input.texts()).filter(({ former }) => former),
  ]);
  return [
    ...(changed.length > 0 ? [`Text was also removed from: ${listOf(changed)}.`] : []),
    ...(dropped.length > 0
      ? [`The copy leaves out this data, which does not appear on any page: ${listOf(dropped)}.`]
      : []),
  ];
}
