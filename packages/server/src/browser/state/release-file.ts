import { computed, signal } from "@preact/signals";
import { editingAdviceFor } from "@redact-audit/core/model/editing-advice";
import type { FileResult, Report } from "@redact-audit/core/model/report";
import { verdictOf } from "@redact-audit/reporters/wording/verdicts";
import { unreadResult, withVerdict } from "@redact-audit/runtime/run/file-result";
import { type HttpError, tooLarge } from "../../http/http-error.ts";
import type { ChosenFile } from "../../release/documents.ts";
import { type FixOptions, needsFix } from "../../release/needs-fix.ts";
import { withoutAccepted } from "../../routes/accepted.ts";
import { type Fields, type Progress, post, withProgress } from "../io/api.ts";
import { SERVER } from "../io/server-facts.ts";
import { messageOf } from "../wording/plain.ts";
import { type Decisions, decisionLogOf } from "./decisions.ts";
import { fixOptions } from "./fix-options.ts";
import { lessons } from "./lessons.ts";
import { setupFields } from "./setup.ts";

type Check =
  | { state: "waiting" | "checking" }
  | { state: "stopped" | "failed"; reason: string }
  | { state: "checked"; report: Report };

export type Fix =
  | { state: "fixing" }
  | { state: "fixed"; copy: File; notices: string[] }
  | { state: "failed"; reason: string; remedy: HttpError["remedy"] };

const NO_DECISIONS: Decisions = { accepted: {}, marks: [] };

let lastId = 0;

function withProblem(report: Report, reason: string | undefined): Report {
  if (!reason) return report;
  const [file] = report.files;
  return {
    ...report,
    files: [withVerdict({ ...file, incomplete: [...file.incomplete, { code: "not-compared", reason }] })],
  };
}

/** One file of the release, and what is known of it. */
export class ReleaseFile {
  readonly id = ++lastId;
  readonly path: string;
  readonly file: File;
  /** Why it cannot be sent to the server. */
  readonly problem: string | undefined;
  password: string | undefined;
  /** The remedies that the user has agreed to, such as losing a signature. */
  consents: Fields = {};
  readonly check = signal<Check>({ state: "waiting" });
  readonly progress = signal<Progress>();
  /** The last attempt to fix it, and what that was based on. */
  readonly attempt = signal<{ fix: Fix; check: Check; decisions: Decisions; options: FixOptions }>();
  /** It has not yet been put in the queue. */
  isNew = true;
  #running: AbortController | undefined;

  constructor({ path, file, problem }: ChosenFile) {
    this.path = path;
    this.file = file;
    this.problem = problem ?? (file.size > SERVER.mostBytes ? tooLarge(SERVER.mostBytes).message : undefined);
  }

  /** With every finding. A file whose check failed or was stopped is not fully checked. */
  readonly audited = computed((): FileResult | undefined => {
    const check = this.check.value;
    if (check.state === "checked") return check.report.files[0];
    return "reason" in check
      ? unreadResult(this.path, { code: "not-checked", reason: check.reason })
      : undefined;
  });

  readonly log = computed(() => {
    const sha256 = this.audited.value?.sha256;
    return sha256 === undefined ? undefined : decisionLogOf(sha256);
  });

  readonly decisions = computed(() => this.log.value?.current.value ?? NO_DECISIONS);

  /** Without the findings that the user accepted. */
  readonly result = computed(
    () => this.audited.value && withoutAccepted(this.audited.value, this.decisions.value.accepted),
  );

  readonly verdict = computed(() => this.result.value && verdictOf(this.result.value));

  /** A copy is out of date once the file is checked again, or a decision or an option changes. */
  readonly fix = computed(() => {
    const { fix, check, decisions, options } = this.attempt.value ?? {};
    const isCurrent =
      check === this.check.value && decisions === this.decisions.value && options === fixOptions.value;
    return isCurrent ? fix : undefined;
  });

  get needsFix(): boolean {
    const result = this.result.value;
    return !!result && needsFix(result, this.decisions.value.marks.length, fixOptions.value);
  }

  /** How to correct a kind of file that cannot be fixed here. */
  get editingAdvice(): string | undefined {
    return editingAdviceFor(this.audited.value?.kind);
  }

  get isLocked(): boolean {
    const result = this.audited.value;
    return !!result && !result.kind && result.incomplete.some(({ code }) => code === "locked");
  }

  /** The fields of any request that audits it. */
  get auditFields(): Fields {
    return { ...setupFields(this.path), password: this.password };
  }

  async runCheck(): Promise<void> {
    const running = new AbortController();
    this.#running = running;
    this.progress.value = undefined;
    this.check.value = { state: "checking" };
    const read = withProgress((progress) => {
      this.progress.value = progress;
    });
    const fields = { ...this.auditFields, file: this.file, reveal: false, progress: true };
    const check = await post("audit", fields, read, running.signal).then(
      (report): Check => ({
        state: "checked",
        report: withProblem(report, lessons.value.get(this.path)?.problem),
      }),
      (error): Check => ({ state: "failed", reason: messageOf(error) }),
    );
    if (!running.signal.aborted) this.check.value = check;
  }

  /** Ends a check in progress, and makes the file wait for another. */
  reset(): void {
    this.isNew = false;
    this.#running?.abort();
    this.check.value = this.problem ? { state: "failed", reason: this.problem } : { state: "waiting" };
  }

  stop(): void {
    if (this.audited.value) return;
    this.#running?.abort();
    this.check.value = { state: "stopped", reason: "The check was stopped before it finished." };
  }
}
