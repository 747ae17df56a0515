import { readTexts } from "@redact-audit/backends/mupdf/mend/index";
import { Secrets } from "@redact-audit/core/mend/secrets";
import { sha256Of } from "@redact-audit/core/model/sha256";
import { withPage } from "@redact-audit/core/model/with-page";
import { type Finding, foldText, type Page } from "@redact-audit/core/plugin";
import { Layout } from "@redact-audit/core/text/layout";
import type { Opened, Workshop } from "./workshop.ts";

/** Fewer letters than this, such as an age or initials, turn up anywhere by chance. */
const SHORTEST = 4;
/** In compressed data, so do fewer than this. */
const SHORTEST_IN_DATA = 8;

/** Where the secrets still are in a copy, by what would take them out. Each secret is folded. */
export interface Traces {
  inTexts: Set<string>;
  inContent: Set<string>;
  /** The SHA-256 of each attachment that has one. */
  attachments: Set<string>;
  /** The numbers of the streams that have one and cannot be changed. */
  streams: Set<number>;
}

/** Searches a copy for the words that were removed. Those that also stand in the clear are no secret. */
export class Trace {
  readonly #secrets: Secrets;
  readonly #inTheClear = new Set<string>();
  readonly #texts: string[] = [];

  constructor(removed: readonly Finding[]) {
    const texts = new Set(removed.map(({ text = "" }) => text));
    this.#secrets = new Secrets([...texts].filter((text) => foldText(text).length >= SHORTEST));
  }

  /** Gives the secrets that are concealed on a page, where the audit saw no harm in them. */
  async onPage(page: Page): Promise<Finding[]> {
    this.#texts.push(page.text());
    const found = this.#secrets.find(page.text());
    if (found.length === 0) return [];
    const concealed = new Set((await page.concealed()).flatMap(({ glyphs }) => glyphs));
    return found.flatMap(({ start, end, secret }): Finding[] => {
      const { text, bbox, glyphs } = page.span(start, end);
      const message = "Words that were removed elsewhere are concealed here too.";
      if (glyphs.every((id) => concealed.has(id)))
        return [
          {
            detector: "hidden-text",
            severity: "error",
            page: page.number,
            bbox,
            message,
            fingerprint: "",
            text,
          },
        ];
      this.#inTheClear.add(secret);
      return [];
    });
  }

  /** Goes through every string and decoded stream, after the pages. */
  async inFile(copy: Opened, workshop: Workshop): Promise<Traces> {
    const traces: Traces = {
      inTexts: new Set(),
      inContent: new Set(),
      attachments: new Set(),
      streams: new Set(),
    };
    if (copy.isImage || this.#secrets.size === 0) return traces;
    const attached = await this.#inAttachments(copy, workshop, traces);
    let shown: string | undefined;
    await readTexts(copy.bytes, workshop.settings.password, ({ kind, text, stream = 0 }, digest) => {
      workshop.onStep();
      for (const secret of this.#secretsIn(text)) {
        if (kind === "text") traces.inTexts.add(secret);
        else if (kind === "content") {
          // Producers cut words anywhere, so part of a word in the clear can look like a whole one.
          shown ??= foldText(this.#texts.join(""));
          if (!shown.includes(secret) && !workshop.settings.pages) traces.inContent.add(secret);
        } else if (secret.length >= SHORTEST_IN_DATA) {
          if (attached.has(digest())) traces.attachments.add(digest());
          else traces.streams.add(stream);
        }
      }
    });
    return traces;
  }

  #secretsIn(text: string): string[] {
    return this.#secrets.find(text).flatMap(({ secret }) => (this.#inTheClear.has(secret) ? [] : secret));
  }

  /** The original may be attached to its own redacted copy. Gives the SHA-256 of every attachment. */
  async #inAttachments(copy: Opened, { plan }: Workshop, traces: Traces): Promise<Set<string>> {
    const digests = new Set<string>();
    for (const { kind, read } of (await copy.model.attachments?.()) ?? []) {
      const bytes = await read();
      digests.add(sha256Of(bytes));
      if (kind !== "document") continue;
      const document = await plan.engines.open(bytes);
      try {
        for (let number = 1; number <= document.pageCount; number++) {
          const text = await withPage(document, number, ({ content }) => new Layout(content).text());
          if (this.#secretsIn(text).length > 0) traces.attachments.add(sha256Of(bytes));
        }
      } finally {
        await document.close();
      }
    }
    return digests;
  }
}
