import type { SearchMatch } from "@redact-audit/analysis/extract/match";
import { MASK } from "@redact-audit/core/audit/mask";
import { printable, printableJson } from "@redact-audit/core/text/printable";
import { csvFile, csvLine } from "@redact-audit/reporters/text/csv-line";
import type { SearchedFile } from "@redact-audit/runtime/search/search-corpus";

interface SearchTotals {
  notices: string[];
  summary: { files: number; matches: number; incomplete: number };
}

/** Each step gives the next piece of the output. */
interface SearchWriter {
  file(file: SearchedFile): string;
  end?(totals: SearchTotals): string;
}

const line = (text: string): string => `${printable(text)}\n`;

const termOf = ({ term }: SearchMatch): string | undefined => term && `${term.list}, line ${term.line}`;

function lineOfMatch(path: string, match: SearchMatch): string {
  const { state, page, bbox, location, text = MASK, before = "", after = "" } = match;
  const place = [page && `page ${page}`, bbox && `[${bbox.join(", ")}]`, location].filter(Boolean).join(" ");
  const term = match.term && match.text === undefined ? ` (${termOf(match)})` : "";
  const context = before || after ? `  | ${before}${text}${after}` : "";
  return line(`${path}: ${place}: ${state}: ${text}${term}${context}`);
}

function json(): SearchWriter {
  let lead = '{"schemaVersion":1,"files":[';
  return {
    file(file) {
      const text = `${lead}\n${printableJson(file)}`;
      lead = ",";
      return text;
    },
    end: (totals) => `${lead === "," ? "" : lead}\n],${printableJson(totals).slice(1)}\n`,
  };
}

const COLUMNS = [
  "path",
  "page",
  "location",
  "state",
  "before",
  "text",
  "after",
  "bbox",
  "term",
  "code",
  "reason",
  "schemaVersion",
] as const;

type Row = Partial<Record<(typeof COLUMNS)[number], string | number>>;

const rowOfMatch = (match: SearchMatch): Row => ({
  page: match.page,
  location: match.location,
  state: match.state,
  before: match.before?.trim(),
  text: match.text ?? MASK,
  after: match.after?.trim(),
  bbox: match.bbox?.join(" "),
  term: termOf(match),
});

/** A row for each match, and for each thing that could not be searched. */
function csv(): SearchWriter {
  let lines = csvLine(COLUMNS);
  return {
    file({ path, matches, incomplete }) {
      const unsearched = incomplete.map(({ page, code, reason }) => ({
        page,
        code,
        reason,
        state: "incomplete",
      }));
      for (const entry of [...matches.map(rowOfMatch), ...unsearched]) {
        const row: Row = { ...entry, path, schemaVersion: 1 };
        lines += csvLine(COLUMNS.map((column) => row[column]));
      }
      return "";
    },
    end: () => csvFile(lines),
  };
}

export const SEARCH_WRITERS: Record<"text" | "names" | "counts" | "json" | "csv", () => SearchWriter> = {
  text: () => ({ file: ({ path, matches }) => matches.map((match) => lineOfMatch(path, match)).join("") }),
  names: () => ({ file: ({ path, matches }) => (matches.length > 0 ? line(path) : "") }),
  counts: () => ({ file: ({ path, matches }) => line(`${path}:${matches.length}`) }),
  json,
  csv,
};
