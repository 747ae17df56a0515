// What `audit fix` tells a person.
import type { Finding } from "@redact-audit/core/plugin";
import { counted, printable } from "../text/printable.ts";
import { hang } from "../text/wrap.ts";
import type { FixedFile, FixReport } from "./run-fix.ts";

/** A list of pages is cut short after this many. */
const MOST_PAGES = 8;

const VERDICTS = {
  unproved: "not written, because its copy failed the proof",
  refused: "not written",
  incomplete: "not written, because it could not all be checked",
};

interface Row extends Pick<Finding, "page" | "location"> {
  words: string;
}

function placeOf(rows: readonly Row[]): string {
  const pages = [...new Set(rows.flatMap(({ page }) => page ?? []))];
  const list = `${pages.slice(0, MOST_PAGES).join(", ")}${pages.length > MOST_PAGES ? ", …" : ""}`;
  return rows[0].location ?? (pages.length === 0 ? "file" : `${pages.length > 1 ? "pages" : "page"} ${list}`);
}

/** One line for each thing that is said, with all its places. */
function describeRows(rows: readonly Row[], columns: number): string[] {
  const groups = new Map<string, Row[]>();
  for (const row of rows) {
    const key = `${row.location} ${row.words}`;
    groups.set(key, groups.get(key) ?? []);
    groups.get(key)?.push(row);
  }
  return [...groups.values()].map((group) => {
    const count = group.length > 1 ? ` (${counted(group.length, "place")})` : "";
    return hang("  ", printable(`${placeOf(group)}: ${group[0].words}${count}`), columns);
  });
}

export function describeFile(
  file: FixedFile,
  { columns, rasterize }: { columns: number; rasterize?: boolean },
): string {
  const { status, findings, problems, gaps } = file;
  const found = counted(findings.length, "finding");
  const head = {
    ...VERDICTS,
    planned: findings.length > 0 ? `would remove ${found}` : "no finding to remove",
    mended: `${findings.length > 0 ? `removed ${found}` : "no finding to remove"}. Wrote and proved ${file.output}`,
  }[status];
  const rows: Row[] =
    problems.length > 0
      ? problems.map(({ page, reason }) => ({ page, words: reason }))
      : findings.map(({ page, location, message, text, detector }) => ({
          page,
          location,
          words: `${message}${text ? ` "${text}"` : ""}  ${detector}`,
        }));
  const asides = [
    ...describeRows(
      gaps.map(({ page, location, message }) => ({
        page,
        location,
        words: `warning: ${message}  width-leak`,
      })),
      columns,
    ),
    ...file.notices.map((notice) => hang("  ", printable(notice), columns)),
  ];
  if (status === "unproved" && !rasterize && problems.some(({ page }) => page))
    asides.push("  As a last resort, --rasterize replaces such a page with a picture of it.");
  // CI takes a line that starts with `::` for a command.
  const title = printable(`${file.path}: ${head}`).replace(/^(?=\s*::)/, "./");
  return `${[title, ...describeRows(rows, columns), ...asides].join("\n")}\n\n`;
}

export function describeRun({ files, skipped, notices }: FixReport, dryRun = false): string {
  const done = files.filter(({ problems }) => problems.length === 0).length;
  const tally = dryRun
    ? "a dry run, so nothing was written"
    : `${done} written and proved${done < files.length ? `, ${files.length - done} not written` : ""}`;
  const lines = [
    ...(skipped.length > 0 ? [`Skipped ${skipped.map(({ detector }) => detector).join(", ")}.`] : []),
    ...notices,
    ...(files.some(({ gaps }) => gaps.length > 0)
      ? ["A gap's width can single out a name from a short list: see audit explain width-leak."]
      : []),
    `${counted(files.length, "file")}: ${tally}.`,
  ];
  return `${lines.map(printable).join("\n")}\n`;
}
