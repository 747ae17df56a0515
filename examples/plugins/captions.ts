// A format and a detector. WebVTT captions go out with a video, and a player never shows their NOTE comments.
import { type DocumentText, defineDetector, definePlugin, type Format } from "redact-audit/plugin";

const decode = (bytes: Uint8Array): string => new TextDecoder().decode(bytes);

/** Blank lines separate the blocks. */
const blocksOf = (bytes: Uint8Array): DocumentText[] =>
  decode(bytes)
    .split(/(?:\r?\n){2,}/)
    .map((text, index) => ({
      location: `block ${index + 1}`,
      text,
      ...(/^NOTE\s/.test(text)
        ? { kind: "comment", label: "WebVTT NOTE" }
        : { visible: text.includes("-->") }),
    }));

const webvtt: Format = {
  name: "webvtt",
  extensions: [".vtt"],
  recognize: (head) => decode(head).startsWith("WEBVTT"),
  open: (bytes) => ({ texts: async () => blocksOf(bytes) }),
  remove(bytes, findings) {
    const kept = blocksOf(bytes).flatMap(({ location, text, kind }) => {
      const found = findings.filter((finding) => finding.location === location);
      if (kind === "comment" && found.length > 0) return [];
      return found.reduce(
        (rest, { text: secret }) => (secret ? rest.replaceAll(secret, "[REDACTED]") : rest),
        text,
      );
    });
    return new TextEncoder().encode(kept.join("\n\n"));
  },
};

export const editorNote = defineDetector({
  meta: {
    id: "editor-note",
    title: "Editor's note in captions",
    description: "Finds an editor's notes in a caption file.",
    severity: "error",
    advice: "Delete the NOTE block, or run `audit fix`.",
    stateless: true,
  },
  create: (context) => ({
    async document(document) {
      for (const { label, location, text } of await document.texts()) {
        if (label === "WebVTT NOTE")
          context.report({ message: "A note is in the file, though no player shows it.", location, text });
      }
    },
  }),
});

export default definePlugin({ name: "captions", apiVersion: 1, formats: [webvtt], detectors: [editorNote] });
