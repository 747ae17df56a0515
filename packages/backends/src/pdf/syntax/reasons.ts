// Why part of a PDF could not be read, in the same words on every backend. An engine's own can quote the document.
import type { Problem } from "@redact-audit/core/model/finding";

const GET_AGAIN = "Get the file again from its source.";

const problem = (code: string, reason: string): Problem => ({ code, reason });

export const DAMAGED_FILE = problem("damaged-file", `The file is damaged beyond repair. ${GET_AGAIN}`);
export const PAGE_TREE_LOOP = problem("page-tree-loop", `The page tree loops back on itself. ${GET_AGAIN}`);
export const MISSING_PAGE = problem("missing-page", `The page is missing from the page tree. ${GET_AGAIN}`);
export const MISSING_PAGES = problem("missing-page", `The file has fewer pages than it lists. ${GET_AGAIN}`);
export const DAMAGED_STREAM = problem(
  "damaged-stream",
  "A stream is damaged, and part of it could not be decoded.",
);
export const DAMAGED_CONTENT = problem(
  "damaged-content",
  "The page's content has errors, and part of it could not be read.",
);
export const UNDRAWABLE_CONTENT = problem(
  "damaged-content",
  "The page's content has errors, and it could not be drawn.",
);
export const DAMAGED_OBJECT = problem(
  "damaged-object",
  "An object that the page needs is damaged or missing.",
);
export const DAMAGED_IMAGE = problem(
  "damaged-image",
  "An image is damaged, and part of it could not be decoded.",
);
export const DAMAGED_FONT = problem(
  "damaged-font",
  "A font is damaged, and the text that uses it could not be read.",
);
export const DAMAGED_PATTERN = problem("damaged-pattern", "A pattern is damaged, and could not be drawn.");
export const UNKNOWN_WARNING = problem(
  "engine-warning",
  "The PDF engine reported a problem that may have left part of the page unread. Try the other --backend, or look at the page.",
);
export const OUT_OF_MEMORY = problem(
  "out-of-memory",
  "The PDF engine ran out of memory. If you trust the file, raise limits.workerMegabytes.",
);

const lockedReason = (password: string | undefined): string =>
  password
    ? "The file is locked, and the password is wrong. Give the right one with --password."
    : "The file is locked. Give its password with --password.";

export const locked = (password: string | undefined): Problem => problem("locked", lockedReason(password));

export const loopIn = (what: string): Problem =>
  problem(
    "structure-loop",
    `${what} runs in a loop, and was read only that far. Save a new copy of the file to repair it.`,
  );
