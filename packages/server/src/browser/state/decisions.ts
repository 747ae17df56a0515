import { signal } from "@preact/signals";
import type { Box } from "@redact-audit/core/geometry/box";
import type { Finding } from "@redact-audit/core/model/finding";
import type { Accepted } from "../../routes/accepted.ts";
import { load, onStoredElsewhere, store } from "../io/storage.ts";

/** A place that the user chose to redact. */
export interface Mark {
  page: number;
  bbox: Box;
  label?: string;
}

export interface Decisions {
  accepted: Accepted;
  marks: readonly Mark[];
}

const KEY = "decisions:";

function stored(sha256: string): Decisions {
  const { accepted, marks } = load(KEY + sha256);
  return { accepted: { ...(accepted as Accepted) }, marks: Array.isArray(marks) ? marks : [] };
}

/** What the user decided about one document. It is kept in the browser, under the document's hash. */
export class DecisionLog {
  readonly current;
  readonly earlier = signal<readonly Decisions[]>([]);
  readonly #sha256: string;

  constructor(sha256: string) {
    this.#sha256 = sha256;
    this.current = signal(stored(sha256));
  }

  /** With no reason, it takes the acceptance back. */
  accept(findings: readonly Finding[], reason?: string): void {
    const accepted = { ...this.current.value.accepted };
    for (const { fingerprint } of findings) {
      if (reason) accepted[fingerprint] = reason;
      else delete accepted[fingerprint];
    }
    this.#change({ accepted });
  }

  addMarks(marks: readonly Mark[]): void {
    const known = new Set(this.current.value.marks.map(({ page, bbox }) => `${page} ${bbox}`));
    const added = marks.filter(({ page, bbox }) => !known.has(`${page} ${bbox}`));
    if (added.length > 0) this.#change({ marks: [...this.current.value.marks, ...added] });
  }

  /** With no replacement, it removes the mark. */
  replaceMark(mark: Mark, replacement?: Mark): void {
    this.#change({
      marks: this.current.value.marks.flatMap((each) => (each === mark ? (replacement ?? []) : each)),
    });
  }

  undo(): void {
    const last = this.earlier.value.at(-1);
    if (!last) return;
    this.earlier.value = this.earlier.value.slice(0, -1);
    this.#set(last);
  }

  #change(changes: Partial<Decisions>): void {
    this.earlier.value = [...this.earlier.value, this.current.value];
    this.#set({ ...this.current.value, ...changes });
  }

  #set(decisions: Decisions): void {
    this.current.value = decisions;
    const isEmpty = Object.keys(decisions.accepted).length + decisions.marks.length === 0;
    store(KEY + this.#sha256, isEmpty ? undefined : decisions);
  }
}

const logs = new Map<string, DecisionLog>();

/** Files with the same content share one log. */
export function decisionLogOf(sha256: string): DecisionLog {
  const log = logs.get(sha256) ?? new DecisionLog(sha256);
  logs.set(sha256, log);
  return log;
}

onStoredElsewhere((key) => {
  const sha256 = key.slice(KEY.length);
  const log = logs.get(sha256);
  if (!log) return;
  log.current.value = stored(sha256);
  log.earlier.value = [];
});
