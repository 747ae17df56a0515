// A page that is stamped "Attorneys' eyes only" should not be released.
import { defineDetector, definePlugin, foldText, z } from "redact-audit/plugin";

const LEGENDS = [
  "Attorney-client privileged",
  "Attorney work product",
  "Attorneys' eyes only",
  "Filed under seal",
  "Highly confidential",
  "Privileged and confidential",
  "Subject to protective order",
];

/** A stamp is mostly legend. A brief that discusses one has other words on the line. */
const MIN_SHARE = 0.6;

const fold = (text: string): string => foldText(text.replaceAll("&", "and"));

function isStamp(text: string, legends: readonly string[]): boolean {
  const whole = fold(text);
  const rest = legends.reduce((left, legend) => left.replaceAll(fold(legend), ""), whole);
  // The last line of a paragraph may be a legend and little else, but it starts in lower case.
  return !/^\p{Ll}/u.test(text) && rest !== whole && 1 - rest.length / whole.length >= MIN_SHARE;
}

export const stamp = defineDetector({
  meta: {
    id: "stamp",
    description: "Finds pages that are stamped as privileged, sealed or under a protective order.",
    severity: "warning",
    advice: "Pull the document from the release, or have its designation removed first.",
    options: z.object({
      legends: z.array(z.string().min(1)).default(LEGENDS).describe("The wording of the stamps."),
    }),
    listOptions: ["legends"],
    stateless: true,
  },
  create: (context) => ({
    page(page) {
      // A tab separates a footer's legend from the Bates number at the other side of the page.
      for (const { text, bbox } of page.search(/[^\t\n]+/)) {
        if (isStamp(text, context.options.legends))
          context.report({ message: "The page is stamped as not for release.", text, bbox });
      }
    },
    async document(document) {
      for (const [key, text] of Object.entries(await document.metadata())) {
        if (["Title", "Subject", "Keywords"].includes(key) && isStamp(text, context.options.legends))
          context.report({ message: "The file is labeled as not for release.", text, location: key });
      }
    },
  }),
});

export default definePlugin({
  name: "legends",
  apiVersion: 1,
  detectors: [stamp],
  presets: { "public-release": { extends: "strict", detectors: { "legends/stamp": "error" } } },
});
