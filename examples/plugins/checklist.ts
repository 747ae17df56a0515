// A Markdown list of what is left to do, to paste into a ticket: --format checklist/markdown
import { definePlugin, type FileResult, type Report, type ReportContext } from "redact-audit/plugin";

/** A file's name is untrusted text, and must not become a link, a mention or a new line. */
const plain = (text: string): string =>
  text.replace(/\p{Cc}+/gu, " ").replace(/[\\`*_[\]<>&|~#@!:]/g, (mark) => `&#${mark.charCodeAt(0)};`);

const task = (place: string | undefined, words: string): string =>
  `- [ ] ${place ? `**${plain(place)}**: ` : ""}${plain(words)}`;

function sectionOf({ path, findings, incomplete }: FileResult): string[] {
  const tasks = [
    // `text` is there only under --reveal.
    ...findings.map(({ page, location, message, text }) =>
      task(location ?? `page ${page}`, text ? `${message} "${text}"` : message),
    ),
    ...incomplete.map(({ page, reason }) =>
      task(page ? `page ${page}` : undefined, `Not checked. ${reason}`),
    ),
  ];
  return tasks.length > 0 ? [`## ${plain(path)}`, tasks.join("\n")] : [];
}

export function markdown({ files, skipped, summary }: Report, { detectors }: ReportContext): string {
  const found = new Set(files.flatMap((file) => file.findings.map((finding) => finding.detector)));
  const advice = [...found].flatMap((id) => detectors.get(id)?.advice ?? []);
  const notRun = skipped.map(({ detector }) => detector).join(", ");
  const parts = [
    `# Redaction checklist`,
    `Clean files: ${summary.clean} of ${summary.files}.${notRun && ` Not run: ${notRun}.`}`,
    ...files.flatMap(sectionOf),
    ...(advice.length > 0 ? ["## What to do", advice.map((words) => `- ${plain(words)}`).join("\n")] : []),
  ];
  return `${parts.join("\n\n")}\n`;
}

export default definePlugin({ name: "checklist", apiVersion: 1, reporters: { markdown } });
