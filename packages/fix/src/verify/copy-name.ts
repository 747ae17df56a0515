import type { Observation } from "@redact-audit/core/api/detector";
import { IN_FILE_NAME } from "@redact-audit/core/audit/file-name";
import { FindingCollector } from "@redact-audit/core/audit/finding-collector";
import type { ActiveDetector, Plan } from "@redact-audit/core/audit/plan";
import type { FixResult } from "@redact-audit/core/model/fix-report";
import { type FixFileOptions, mustRemove, withoutCopy } from "../model/result.ts";

const RENAME = "Rename the file and fix it again, or give --output another name.";

/** Collects what detectors find in the name of a copy. No edit removes that, so the user must choose another name. */
export class CopyName {
  readonly name: string;
  readonly #plan: Plan;
  /** The input and each pass's copy are audited under the same name. */
  readonly #found = new Map<string, [ActiveDetector, Observation]>();

  constructor(name: string, plan: Plan) {
    this.name = name;
    this.#plan = plan;
  }

  report(active: ActiveDetector, observation: Observation): void {
    this.#found.set(`${active.id} ${observation.code} ${observation.text}`, [active, observation]);
  }

  /** A copy that would fail the audit by its name is not written. One that the caller will name gets a notice. */
  applyTo(result: FixResult, options: FixFileOptions & { output?: string }): FixResult {
    if (result.problems.length > 0) return result;
    const { detectors, terms } = this.#plan;
    for (const active of detectors) {
      for (const found of active.detector.checkName?.(this.name, { options: active.options, terms }) ?? [])
        this.report(active, { ...found, location: IN_FILE_NAME });
    }
    const collector = new FindingCollector({ ...this.#plan, verbose: false }, result.sha256 ?? "");
    for (const [active, observation] of this.#found.values()) collector.report(active, observation);
    const { findings } = collector.close();
    const failing = findings.filter((finding) => mustRemove(finding, undefined, options.warnings));
    if (failing.length === 0 || options.output === undefined) {
      const notices = findings.map(({ message }) => `${message} Give the copy another name.`);
      return { ...result, notices: [...new Set([...result.notices, ...notices])] };
    }
    const reason = `${failing[0].message} ${RENAME}`;
    if (options.dryRun)
      return { ...result, notices: [`No copy would be written. ${reason}`, ...result.notices] };
    const problems = [{ code: "name-not-fixed", reason }];
    return { ...withoutCopy("unproved", problems, result.findings), sha256: result.sha256 };
  }
}
