// Pairs a release's files with their originals by content, though each file comes in a request of its own.
import type { Sketch } from "@redact-audit/detectors";
import { pairByContent } from "@redact-audit/runtime/learn/pair-by-content";
import { z } from "zod";
import { HttpError } from "../http/http-error.ts";
import { Sealer } from "../http/sealer.ts";
import { defineRoute, password, settingsFor } from "./route.ts";

/** A sketch is made of hashes of an original's words, from which a name could be guessed. */
const sealer = new Sealer<{ hashes: number[]; upTo: number | null }>();

// JSON has no typed arrays, and writes Infinity as null.
const seal = ({ hashes, upTo }: Sketch): string => sealer.seal({ hashes: [...hashes], upTo });

function open(sealed: string): Sketch {
  const { hashes, upTo } = sealer.open(sealed);
  return { hashes: Uint32Array.from(hashes), upTo: upTo ?? Infinity };
}

const sketches = z.record(z.string(), z.string());
const toPair = z.strictObject({ copies: sketches, originals: sketches });

export const sketch = defineRoute({
  name: "sketch",
  summary: "Summarize a file's text, for the pair route",
  description: "The sketch is encrypted with a key that lasts until the server stops.",
  fields: { password, isOriginal: z.stringbool().optional().describe("true if it is not a redacted copy.") },
  replies: { "application/json": z.object({ sketch: z.string() }) },
  async handle({ audits, corpus, upload, fields, signal }) {
    const job = { source: upload.bytes, settings: settingsFor(corpus, fields, upload), signal };
    return {
      json: {
        sketch: seal(await audits.run("sketch", { ...job, args: { isCopy: !fields.isOriginal } })),
      },
    };
  },
});

function parse(bytes: Uint8Array): z.output<typeof toPair> {
  try {
    return toPair.parse(JSON.parse(new TextDecoder().decode(bytes)));
  } catch {
    throw new HttpError(
      400,
      'The file must be JSON such as {"copies": {"NAME": "SKETCH"}, "originals": {"NAME": "SKETCH"}}.',
    );
  }
}

export const pair = defineRoute({
  name: "pair",
  summary: "Find each copy's originals by content",
  description:
    'The file is {"copies": {"NAME": "SKETCH"}, "originals": {"NAME": "SKETCH"}}, with replies of the sketch route.',
  fields: {},
  replies: {
    "application/json": z.object({
      pairs: z.array(z.object({ copy: z.string(), originals: z.array(z.string()) })),
    }),
  },
  async handle({ upload }) {
    const { copies, originals } = parse(upload.bytes);
    // A copy and an original may have one name, so each is keyed by an object of its own.
    const opened = (sealed: Record<string, string>) =>
      new Map(Object.entries(sealed).map(([name, each]) => [{ name }, open(each)]));
    const pairs = [...pairByContent(opened(copies), opened(originals))];
    return {
      json: {
        pairs: pairs.map(([copy, found]) => ({ copy: copy.name, originals: found.map(({ name }) => name) })),
      },
    };
  },
});
