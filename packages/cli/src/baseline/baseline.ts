import path from "node:path";
import type { FileResult, Skipped } from "@redact-audit/core/model/report";
import { withSlashes } from "../config/globs.ts";
import type { Setup } from "../config/setup.ts";
import { shownPath } from "../config/user-file.ts";
import { localFileOf } from "../inputs/local-file.ts";
import { statusOf } from "../run/file-result.ts";
import type { Results } from "../run/tally.ts";
import { type Entry, readBaseline } from "./format.ts";
import { Reach } from "./reach.ts";

/** Where the run met one document, and whether it checked all of it. */
interface Meeting {
  paths: string[];
  whole: boolean;
}

/** Accepted findings. It holds them back from a run's results, and learns which entries are of no more use. */
export class Baseline {
  readonly file: string;
  readonly #entries: Map<string, Entry>;
  readonly #setup: Setup;
  readonly #reach: Reach;
  readonly #matched = new Set<string>();
  /** By the hash of each document that has entries. */
  readonly #meetings: Map<string, Meeting>;

  constructor(file: string, entries: readonly Entry[], setup: Setup) {
    this.file = file;
    this.#entries = new Map(entries.map((entry) => [entry.fingerprint, entry]));
    this.#setup = setup;
    this.#reach = new Reach(setup.isExcluded);
    this.#meetings = new Map(entries.map(({ sha256 }) => [sha256, { paths: [], whole: false }]));
  }

  static async read(file: string, setup: Setup): Promise<Baseline> {
    return new Baseline(file, await readBaseline(file), setup);
  }

  /** The results less what it holds back. What could not be checked stays, so such a file is never clean. */
  apply(results: Results, pruned = false): Results {
    const hold = (file: FileResult): FileResult => this.#hold(file);
    return {
      files: (async function* () {
        for await (const file of results.files) yield hold(file);
      })(),
      coverage: () => {
        const coverage = results.coverage();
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
        const paths = this.#meetings.get(entry.sha256)?.paths ?? [];
        const moved =
          paths.length > 0 && !paths.includes(entry.path) && this.#reach.hasLeft(this.#placeOf(entry.path));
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

  #hold(file: FileResult): FileResult {
    const whole = file.incomplete.length === 0 && !file.pagesLeftOut;
    this.#reach.add(localFileOf(file.path) ?? file.path, whole);
    const meeting = this.#meetings.get(file.sha256 ?? "");
    if (meeting) {
      meeting.paths.push(this.#recorded(file.path));
      // The result of an earlier run may have lost findings to a baseline already.
      meeting.whole ||= whole && !file.baselined;
    }
    const held = file.findings.filter(({ fingerprint }) => this.#entries.has(fingerprint));
    if (held.length === 0) return file;
    for (const { fingerprint } of held) this.#matched.add(fingerprint);
    const findings = file.findings.filter(({ fingerprint }) => !this.#entries.has(fingerprint));
    const baselined = (file.baselined ?? 0) + held.length;
    return { ...file, status: statusOf({ ...file, findings }), findings, baselined };
  }

  /**
   * An entry is stale only if the run would have met its finding, were that still there. A part of a run
   * cannot tell a document that is gone from one that has moved to another part.
   */
  #stale(skipped: readonly Skipped[], isPart = false): Entry[] {
    const ran = (id: string): boolean =>
      this.#setup.catalogue.detectors.has(id) && !skipped.some(({ detector }) => detector === id);
    return [...this.#entries.values()].filter((entry) => {
      if (this.#matched.has(entry.fingerprint)) return false;
      const meeting = this.#meetings.get(entry.sha256);
      if (meeting?.paths.length) return meeting.whole && ran(entry.detector);
      return !isPart && this.#reach.isGone(this.#placeOf(entry.path));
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
