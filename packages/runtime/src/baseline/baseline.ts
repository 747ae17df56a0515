import path from "node:path";
import type { CheckedWith, FileResult, Skipped } from "@redact-audit/core/model/report";
import { withSlashes } from "../config/globs.ts";
import type { Setup } from "../config/setup.ts";
import { shownPath } from "../config/user-file.ts";
import { localFileOf } from "../inputs/local-file.ts";
import { withoutBaselined } from "../run/file-result.ts";
import type { Results } from "../run/tally.ts";
import { AuditedPaths } from "./audited-paths.ts";
import { type Entry, readBaseline } from "./format.ts";

/** Where the run found one document, and whether it checked all of it. */
interface Occurrence {
  paths: string[];
  whole: boolean;
}

/** Accepted findings. It removes them from a run's results, and works out which entries are stale. */
export class Baseline {
  readonly file: string;
  /** As they were read. */
  readonly entries: readonly Entry[];
  readonly #entries: Map<string, Entry>;
  readonly #setup: Setup;
  readonly #audited: AuditedPaths;
  readonly #matched = new Set<string>();
  /** A detector that is opt-in is not among the skipped ones when it did not run. */
  #checkedWith: readonly CheckedWith[] = [];
  /** By the hash of each document that has entries. */
  readonly #occurrences: Map<string, Occurrence>;

  constructor(file: string, entries: readonly Entry[], setup: Setup) {
    this.file = file;
    this.entries = entries;
    this.#entries = new Map(entries.map((entry) => [entry.fingerprint, entry]));
    this.#setup = setup;
    this.#audited = new AuditedPaths((file) => setup.isDocument(file) && !setup.isExcluded(file));
    this.#occurrences = new Map(entries.map(({ sha256 }) => [sha256, { paths: [], whole: false }]));
  }

  static async read(file: string, setup: Setup): Promise<Baseline> {
    return new Baseline(file, await readBaseline(file), setup);
  }

  /** The results without the accepted findings. What could not be checked stays, so such a file is never clean. */
  apply(results: Results, pruned = false): Results {
    const withoutAccepted = (file: FileResult): FileResult => this.#withoutAccepted(file);
    return {
      files: (async function* () {
        for await (const file of results.files) yield withoutAccepted(file);
      })(),
      coverage: () => {
        const coverage = results.coverage();
        this.#checkedWith = coverage.checkedWith ?? [];
        const stale = this.#stale(coverage.skipped, Boolean(coverage.shard || results.isPartial)).map(
          ({ sha256: _, reason: __, ...entry }) => ({
            ...entry,
            path: this.#shown(entry.path),
          }),
        );
        return { ...coverage, baseline: { path: shownPath(this.file), stale, pruned } };
      },
    };
  }

  /** After the run: the entries that are not stale, each under the path that its document has now. */
  kept(skipped: readonly Skipped[]): Entry[] {
    const stale = new Set(this.#stale(skipped));
    return [...this.#entries.values()]
      .filter((entry) => !stale.has(entry))
      .map((entry) => {
        const paths = this.#occurrences.get(entry.sha256)?.paths ?? [];
        const moved =
          paths.length > 0 && !paths.includes(entry.path) && this.#audited.hasLeft(this.#placeOf(entry.path));
        return moved ? { ...entry, path: paths[0] } : entry;
      });
  }

  /** The entries that would accept a file's findings. */
  entriesFor({ path, sha256 = "", findings }: FileResult, reason: string): Entry[] {
    return findings.map(({ page, location, detector, fingerprint }) => ({
      path: this.#recorded(path),
      page,
      location,
      detector,
      reason,
      fingerprint,
      sha256,
    }));
  }

  #withoutAccepted(file: FileResult): FileResult {
    const whole = file.incomplete.length === 0 && !file.pagesLeftOut;
    this.#audited.add(localFileOf(file.path) ?? file.path, whole);
    const occurrence = this.#occurrences.get(file.sha256 ?? "");
    if (occurrence) {
      occurrence.paths.push(this.#recorded(file.path));
      // The result of an earlier run may have lost findings to a baseline already.
      occurrence.whole ||= whole && !file.baselined;
    }
    for (const { fingerprint } of file.findings)
      if (this.#entries.has(fingerprint)) this.#matched.add(fingerprint);
    return withoutBaselined(file, ({ fingerprint }) => this.#entries.get(fingerprint)?.reason);
  }

  /**
   * An entry is stale only if the run would have reported its finding if it still existed. A part of a run
   * cannot tell a document that is gone from one that has moved to another part.
   */
  #stale(skipped: readonly Skipped[], isPart = false): Entry[] {
    const isNamed = (id: string): boolean =>
      this.#checkedWith.length > 0 &&
      this.#checkedWith.every(({ detectors }) => detectors.some((detector) => detector.id === id));
    const ran = (id: string): boolean => {
      const meta = this.#setup.catalog.detectors.get(id)?.meta;
      return !!meta && (!meta.optIn || isNamed(id)) && !skipped.some(({ detector }) => detector === id);
    };
    return [...this.#entries.values()].filter((entry) => {
      if (this.#matched.has(entry.fingerprint)) return false;
      const occurrence = this.#occurrences.get(entry.sha256);
      if (occurrence?.paths.length) return occurrence.whole && ran(entry.detector);
      return !isPart && this.#audited.isGone(this.#placeOf(entry.path));
    });
  }

  #recorded(shown: string): string {
    const file = localFileOf(shown);
    return file ? withSlashes(path.relative(path.dirname(this.file), file)) : shown;
  }

  #placeOf(recorded: string): string {
    return localFileOf(recorded) ? path.resolve(path.dirname(this.file), recorded) : recorded;
  }

  #shown(recorded: string): string {
    return localFileOf(recorded) ? shownPath(this.#placeOf(recorded)) : recorded;
  }
}
