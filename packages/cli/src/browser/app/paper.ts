import type { Finding } from "@redact-audit/core/model/finding";
import type { Report } from "@redact-audit/core/model/report";
import type { Numbered } from "../../html/outlines.ts";
import { boxesOf, byPage, type Drawn } from "../../html/picture.ts";
import type { MeasuredGap } from "../../jobs/widths.ts";
import { ApiError, dropUpload, type Fields, messageOf, post } from "./api.ts";

/** How many of the server's answers are remembered: enough to turn back a few pages. */
const MOST_ANSWERS = 24;
const GONE = 410;

/** One file that the user chose, and what is known of it. */
export class Paper {
  readonly file: File;
  password: string | undefined;
  report: Report | undefined;
  /** Why there is no report. */
  failure: string | undefined;
  /** In the order of the list. A finding's number is its place here, from 1. */
  findings: Numbered[] = [];
  /** The findings that the user asked to see, each with its text. */
  readonly lifted = new Map<Finding, string | undefined>();
  #answers = new Map<string, Promise<unknown>>();
  #upload: Promise<string> | undefined;
  readonly #removal = new AbortController();

  constructor(file: File) {
    this.file = file;
  }

  get result() {
    return this.report?.files[0];
  }

  get isLocked(): boolean {
    return (
      this.result?.pages === 0 &&
      this.result.incomplete.some(({ reason }) => reason.startsWith("The file is locked"))
    );
  }

  async audit(): Promise<void> {
    try {
      const response = await post(
        "audit",
        { file: this.file, password: this.password, reveal: false },
        this.#removal.signal,
      );
      this.report = await response.json();
      const inOrder = [...byPage(this.result?.findings ?? []).values()].flat();
      this.findings = inOrder.map((finding, at) => [finding, at + 1]);
    } catch (error) {
      this.failure = messageOf(error);
    }
  }

  findingsOn(page: number): Numbered[] {
    return this.findings.filter(([finding]) => finding.page === page);
  }

  picture(page: number, pixels: number): Promise<Drawn> {
    const boxes = [...this.lifted.keys()].filter((finding) => finding.page === page).flatMap(boxesOf);
    return this.#ask("render", { page, pixels, lift: JSON.stringify(boxes) });
  }

  async gaps(page: number, candidates = ""): Promise<MeasuredGap[]> {
    return (await this.#ask<{ gaps: MeasuredGap[] }>("widths", { page, candidates })).gaps;
  }

  /** Fetches the text of findings that are on one page. */
  async lift(findings: readonly Finding[]): Promise<void> {
    const textsIn = async (pages?: number) => {
      const { files } = await this.#ask<Report>("audit", { reveal: true, pages });
      return new Map(files[0].findings.map(({ fingerprint, text }) => [fingerprint, text]));
    };
    let texts = await textsIn(findings[0].page);
    const lacksAny = (): boolean => findings.some(({ fingerprint }) => !texts.has(fingerprint));
    // Some findings come only from comparing pages.
    if (lacksAny()) texts = await textsIn();
    if (lacksAny())
      throw new ApiError("The text could not be read again. Close the file, and add it afresh.");
    for (const finding of findings) this.lifted.set(finding, texts.get(finding.fingerprint));
  }

  /** Posts to a route with this file, which the server holds while the user looks at it. */
  async post(route: string, fields: Fields = {}): Promise<Response> {
    const send = async (upload: Promise<string>) =>
      post(route, { ...fields, password: this.password, upload: await upload });
    const held = this.#hold();
    return send(held).catch((error) => {
      if (!(error instanceof ApiError) || error.status !== GONE || !this.#upload) throw error;
      if (this.#upload === held) this.#upload = undefined;
      return send(this.#hold());
    });
  }

  /** Has the server let go of the file, and forgets its pictures. */
  putAway(): void {
    this.#upload?.then(dropUpload, () => {});
    this.#upload = undefined;
    this.#answers = new Map();
  }

  remove(): void {
    this.#removal.abort();
    this.putAway();
  }

  #hold(): Promise<string> {
    this.#upload ??= post("uploads", { file: this.file }).then(
      async (response) => (await response.json()).upload,
      (error) => {
        this.#upload = undefined;
        throw error;
      },
    );
    return this.#upload;
  }

  #ask<Answer>(route: string, fields: Fields): Promise<Answer> {
    const answers = this.#answers;
    const key = JSON.stringify([route, fields]);
    const answer = answers.get(key) ?? this.post(route, fields).then((response) => response.json());
    answer.catch(() => answers.delete(key));
    answers.delete(key);
    answers.set(key, answer);
    if (answers.size > MOST_ANSWERS) answers.delete([...answers.keys()][0]);
    return answer;
  }
}
