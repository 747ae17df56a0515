import { sha256Of } from "@redact-audit/backends/bytes/sha256";
import type { Document } from "@redact-audit/core/api/document";
import type { Page } from "@redact-audit/core/api/page";
import type { BackendDocument } from "@redact-audit/core/model/backend";
import type { Finding } from "@redact-audit/core/model/finding";
import { withPage } from "@redact-audit/core/model/with-page";
import { foldText } from "@redact-audit/core/text/fold";
import { readTexts } from "../apply/pdf/index.ts";
import type { FixContext, OpenedFile } from "../model/fix-context.ts";
import { Secrets } from "../model/secrets.ts";

/** Shorter text, such as an age or initials, can appear anywhere by chance. */
const MIN_LENGTH = 4;
/** The same, for binary data and markup. */
const MIN_LENGTH_IN_DATA = 8;

const REPEATED = {
  code: "concealed-repeat",
  message: "Text that was removed elsewhere is concealed here too.",
};

/** Where the secrets still are in a copy, grouped by how to remove them. Each secret is folded. */
export interface Leftovers {
  inTexts: Set<string>;
  inContent: Set<string>;
  /** The SHA-256 of each attachment that contains one. */
  attachments: Set<string>;
  /** The object numbers of the streams that contain one and cannot be edited. */
  streams: Set<number>;
}

/** Searches a copy for the removed text. Text that a reader can also see elsewhere is not a secret. */
export class LeftoverSearch {
  readonly #context: FixContext;
  readonly #secrets: Secrets;
  readonly #visible = new Set<string>();
  readonly #pageTexts: string[] = [];
  readonly #found: Leftovers = {
    inTexts: new Set(),
    inContent: new Set(),
    attachments: new Set(),
    streams: new Set(),
  };

  constructor(removed: readonly Finding[], context: FixContext) {
    const texts = new Set(removed.map(({ text = "" }) => text));
    this.#secrets = new Secrets([...texts].filter((text) => foldText(text).length >= MIN_LENGTH));
    this.#context = context;
  }

  /** Returns the secrets that are concealed on a page, even where the audit considered them harmless. */
  async onPage(page: Page): Promise<Finding[]> {
    this.#pageTexts.push(page.text());
    const { detectors } = this.#context.plan;
    const detector = detectors.find((active) => active.detector.meta.concealed === "hidden")?.id ?? "fix";
    return (await this.#occurrencesOn(page)).flatMap(({ secret, text, bbox, visible }): Finding[] => {
      if (visible) this.#visible.add(secret);
      if (visible) return [];
      return [{ detector, ...REPEATED, severity: "error", page: page.number, bbox, fingerprint: "", text }];
    });
  }

  /** Searches everything else in the file. Call it after the pages. */
  async inFile(copy: OpenedFile, input: OpenedFile, document: Document): Promise<Leftovers> {
    if (this.#secrets.size === 0) return this.#found;
    if (copy.editor === "format") await this.#inFormat(copy, input);
    else await this.#inStores(document);
    if (copy.editor === "image") return this.#found;
    const attached = await this.#inAttachments(copy.model);
    if (copy.editor === "pdf") await this.#inPdf(copy.bytes, attached);
    return this.#found;
  }

  /** The removed texts that no page shows. Call it after the pages. */
  unseen(removed: readonly Finding[]): string[] {
    return [...new Set(removed.map(({ text = "" }) => text))].filter(
      (text) => !this.#visible.has(foldText(text)),
    );
  }

  /** All that the audit reads outside the pages, whichever detectors run and however they would grade it. */
  async #inStores(document: Document): Promise<void> {
    for (const { text } of [...(await document.texts()), ...(await document.losses())])
      for (const secret of this.#secretsIn(text)) this.#found.inTexts.add(secret);
  }

  #secretsIn(text: string): string[] {
    return this.#secrets.find(text).flatMap(({ secret }) => (this.#visible.has(secret) ? [] : secret));
  }

  async #occurrencesOn(page: Page) {
    const found = this.#secrets.find(page.text());
    const concealed = new Set(
      (found.length > 0 ? await page.concealed() : []).flatMap(({ glyphs }) => glyphs),
    );
    return found.map(({ start, end, secret }) => {
      const { text, bbox, glyphs } = page.span(start, end);
      return { secret, text, bbox, visible: glyphs.some((id) => !concealed.has(id)) };
    });
  }

  async #occurrencesIn(document: BackendDocument): Promise<{ secret: string; visible?: boolean }[]> {
    const { engines } = this.#context.plan;
    let found = (await document.texts()).flatMap(({ text, visible }) =>
      this.#secrets.find(text).map(({ secret }) => ({ secret, visible })),
    );
    for (let number = 1; number <= document.pageCount; number++)
      found = found.concat(
        await withPage(document, number, (page) => this.#occurrencesOn(engines.viewPage(number, page))),
      );
    return found;
  }

  async #inFormat(copy: OpenedFile, input: OpenedFile): Promise<void> {
    const [before, after] = [await this.#occurrencesIn(input.model), await this.#occurrencesIn(copy.model)];
    // Text that only the copy shows was exposed by the edit, not removed.
    const wasVisible = new Set(before.flatMap(({ secret, visible }) => (visible ? secret : [])));
    for (const { secret, visible } of after) if (visible && wasVisible.has(secret)) this.#visible.add(secret);
    const metadata = Object.values(await copy.model.metadata()).flatMap((value) => this.#secretsIn(value));
    // A format may not report all that its file stores. Dropping NUL bytes makes UTF-16 searchable.
    const raw = this.#secretsIn(new TextDecoder().decode(copy.bytes).replaceAll("\0", ""));
    const inData = raw.filter((secret) => secret.length >= MIN_LENGTH_IN_DATA);
    for (const secret of [...after.map(({ secret }) => secret), ...metadata, ...inData])
      if (!this.#visible.has(secret)) this.#found.inTexts.add(secret);
  }

  #inPdf(bytes: Uint8Array, attached: ReadonlySet<string>): Promise<void> {
    const { password, pages, onStep } = this.#context;
    const found = this.#found;
    let shown: string | undefined;
    return readTexts(bytes, password, ({ kind, text, stream = 0 }, digest) => {
      onStep();
      for (const secret of this.#secretsIn(text)) {
        if (kind === "text") found.inTexts.add(secret);
        else if (kind === "content") {
          // Producers split words anywhere, so part of a visible word can look like a whole one.
          shown ??= foldText(this.#pageTexts.join(""));
          if (!shown.includes(secret) && !pages) found.inContent.add(secret);
        } else if (secret.length >= MIN_LENGTH_IN_DATA) {
          if (attached.has(digest())) found.attachments.add(digest());
          else found.streams.add(stream);
        }
      }
    });
  }

  /** The original may be attached to its own redacted copy. Returns the SHA-256 of every attachment. */
  async #inAttachments(copy: BackendDocument): Promise<Set<string>> {
    const digests = new Set<string>();
    for (const { kind, read } of (await copy.attachments?.()) ?? []) {
      const bytes = await read();
      digests.add(sha256Of(bytes));
      if (kind !== "document") continue;
      const document = await this.#context.plan.engines.open(bytes);
      try {
        const found = await this.#occurrencesIn(document);
        if (found.some(({ secret }) => !this.#visible.has(secret)))
          this.#found.attachments.add(sha256Of(bytes));
      } finally {
        await document.close();
      }
    }
    return digests;
  }
}
