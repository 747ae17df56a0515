// Which of the release's files are listed, and in what order.
import { computed, signal } from "@preact/signals";
import { byRank, rankOf } from "@redact-audit/reporters/wording/triage";
import { VERDICTS, type Verdict } from "@redact-audit/reporters/wording/verdicts";
import { files } from "./release.ts";

export const verdictFilter = signal<Verdict>();
export const search = signal("");
export const order = signal<{ by: "verdict" | "name"; isReversed: boolean }>({
  by: "verdict",
  isReversed: false,
});

const PENDING = { verdict: VERDICTS.length, recoverable: 0, warnings: 0 };
const collator = new Intl.Collator(undefined, { numeric: true });
const fold = (text: string): string => text.normalize("NFKD").replace(/\p{M}/gu, "").toLowerCase();

const byName = computed(() => files.value.toSorted((a, b) => collator.compare(a.path, b.path)));

export const listed = computed(() => {
  const wanted = fold(search.value.trim());
  const rows = byName.value
    .filter(({ verdict }) => !verdictFilter.value || verdict.value === verdictFilter.value)
    .filter(({ path }) => !wanted || fold(path).includes(wanted))
    .map((file) => ({ file, rank: file.result.value ? rankOf(file.result.value) : PENDING }));
  if (order.value.by === "verdict") rows.sort(byRank);
  if (order.value.isReversed) rows.reverse();
  return rows.map(({ file }) => file);
});
