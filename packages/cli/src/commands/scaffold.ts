// What `audit init --plugin` writes.

export const pluginSource = (
  name: string,
): string => `import { defineDetector, definePlugin, z } from "redact-audit/plugin";

const sealed = defineDetector({
  meta: {
    id: "sealed",
    description: "Finds the numbers of sealed cases.",
    severity: "error",
    advice: "Redact the number, or ask the court whether the case is still sealed.",
    options: z.object({
      prefix: z.string().regex(/^\\w+$/).default("SEALED").describe("What such a number starts with."),
    }),
    // No page depends on another, so workers can share a long file.
    stateless: true,
  },
  create: (context) => ({
    page(page) {
      for (const { text, bbox } of page.search(new RegExp(\`\\\\b\${context.options.prefix}-\\\\d{4}\\\\b\`))) {
        // The secret goes in \`text\`, which reports mask, and never in the message.
        context.report({ message: "The number of a sealed case.", text, bbox });
      }
    },
  }),
});

export default definePlugin({ name: "${name}", apiVersion: 1, detectors: [sealed] });
`;

export const testSource = (name: string): string => `import { test } from "node:test";
import { loadPlugin, testDetector } from "redact-audit/testing";

const plugin = await loadPlugin(new URL("./${name}.ts", import.meta.url));
const [sealed] = plugin.detectors;

test("${name}/sealed", () =>
  testDetector(sealed, {
    clean: ["The record was sealed in 2041.", "See UNSEALED-2041."],
    leaks: [
      { pdf: "See SEALED-2041.", findings: ["SEALED-2041"] },
      { pdf: "See JUV-0007.", options: { prefix: "JUV" }, findings: ["JUV-0007"] },
      {
        name: "under a box",
        pdf: (page) => page.box(page.text("See SEALED-2041.").find("SEALED-2041")),
        findings: [{ page: 1, text: "SEALED-2041" }],
      },
    ],
  }));
`;
