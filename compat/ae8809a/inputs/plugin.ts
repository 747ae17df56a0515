// A plugin as it was written for this release: a detector, a backend, two reporters and a preset.
import {
  type Backend,
  type Box,
  boxes,
  brightness,
  type Colour,
  defineDetector,
  definePlugin,
  type PageContent,
  type TextPaint,
  UnreadableError,
  z,
} from "redact-audit/plugin";

const NAVY: Colour = [0, 0, 80];
const PAGE: Box = [0, 0, 200, 100];

/** Reports what it can see of each page in its findings' `text`. */
export const survey = defineDetector({
  meta: {
    id: "survey",
    description: "Describes each page.",
    severity: "warning",
    options: z.object({ word: z.string().default("unset") }),
    stateless: true,
  },
  create: (context) => ({
    async page(page) {
      const report = (location: string, value: unknown): void =>
        context.report({ message: "Seen.", location, text: JSON.stringify(value) });
      for (const { text, bbox } of page.search(context.options.word))
        context.report({ message: "The word is here.", text, bbox: boxes.grow(bbox, 1, 1) });
      const text = page.paints.find((paint): paint is TextPaint => paint.kind === "text");
      report("first text", [text?.colour, text?.oneColour, page.words()[0].colour, page.lines()[0].colour]);
      report(
        "covers",
        page.covers().map(({ colour }) => [colour, colour && Math.round(brightness(colour))]),
      );
      if (page.number === 1 && page.width > boxes.width(PAGE)) {
        const { channels } = await page.render({ bbox: PAGE, scale: 0.5, grey: true });
        report("channels", channels);
      }
      context.note("A note with no code.");
    },
    async document(document) {
      if ((await document.metadata()).Title === "Draft") context.incomplete("A reason with no code.");
    },
  }),
});

function fixedPage(): PageContent {
  const state = { clip: PAGE, masked: false, colour: NAVY, opacity: 1, blend: "Normal" };
  const word = [..."witness"];
  return {
    width: 200,
    height: 100,
    unit: 1,
    annotations: [],
    paints: [
      {
        ...state,
        kind: "text",
        bbox: [10, 10, 52, 22],
        first: 0,
        count: word.length,
        font: { name: "Courier", monospaced: true },
        matrix: [10, 0, 0, -10],
        vertical: false,
        mode: "fill",
        layerOff: false,
        oneColour: true,
      },
      {
        ...state,
        kind: "fill",
        bbox: [10, 40, 90, 54],
        outline: [[10, 40, 90, 40, 90, 54, 10, 54]],
        evenOdd: false,
        lineWidth: 0,
      },
    ],
    glyphs: {
      count: word.length,
      x: Float32Array.from(word, (_, at) => 10 + at * 6),
      y: Float32Array.from(word, () => 20),
      advance: Float32Array.from(word, () => 0.6),
      code: Int32Array.from(word, (letter) => letter.charCodeAt(0)),
      paint: new Int32Array(word.length),
      ligatures: new Map(),
    },
  };
}

/** Gives the same page for every file. */
const fixed: Backend = {
  name: "fixed",
  capabilities: ["content"],
  async open(bytes) {
    if (bytes.length < 100) throw new UnreadableError("The file is too short.");
    const problems: string[] = ["A problem with no code."];
    return {
      pageCount: 1,
      problems,
      page: async () => ({ content: fixedPage(), problems: [], render: async () => [], close() {} }),
      metadata: async () => ({}),
      texts: async () => [],
      async close() {},
    };
  },
};

export default definePlugin({
  name: "acme",
  apiVersion: 1,
  detectors: [survey],
  backends: [fixed],
  reporters: {
    context: ({ summary }, { colour, reveal, failOn, detectors }) =>
      JSON.stringify({
        summary,
        colour,
        reveal,
        failOn,
        description: detectors.get("acme/survey")?.description,
      }),
    stream: {
      stream: () => ({
        start: () => '{"files":[',
        file: ({ path, status }) => `${JSON.stringify({ path, status })},`,
        end: ({ summary }) => `null],"count":${summary.files}}`,
      }),
    },
  },
  presets: { house: { detectors: { "acme/survey": ["warning", { word: "witness" }] } } },
});
