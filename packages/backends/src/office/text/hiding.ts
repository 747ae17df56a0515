// The ways in which Word files and slides hide text, with what users are told of each.
import { isBlack, isWhite } from "@redact-audit/analysis/definitions/appearance";
import { BLACK, type Color, WHITE } from "@redact-audit/core/model/color";
import type { Hidden } from "@redact-audit/core/model/hidden";
import { hiddenByColor } from "../package/colors.ts";

const DELETE = "Delete the words themselves, and type [REDACTED] in their place.";
const DELETE_UNDER = `Move the shape aside. ${DELETE}`;

export const HIDINGS = {
  blackedOut: {
    cause: "blacked-out",
    description: "Text is hidden by a highlight or shading.",
    remedy: DELETE,
  },
  sameColor: { cause: "invisible", description: "Text has the color of its background.", remedy: DELETE },
  tiny: { cause: "invisible", description: "Text is too small to read.", remedy: DELETE },
  formatted: {
    cause: "hidden-format",
    description: "Text is formatted as hidden.",
    remedy: "Show it with Home > Show/Hide ¶ (in LibreOffice, View > Formatting Marks), and delete it.",
  },
  deleted: {
    cause: "deleted",
    description: "Deleted text is kept as a tracked change.",
    remedy: "Use Review > Accept All Changes (in LibreOffice, Edit > Track Changes > Accept All).",
  },
  comment: { cause: "comment", description: "The file has a comment.", remedy: "Delete all comments." },
  unusedHeader: {
    cause: "hidden-part",
    description: "A header or footer is turned off, and still has text.",
    remedy: "Turn on Different First Page or Different Odd & Even Pages, and delete the text.",
  },
  unusedNote: {
    cause: "hidden-part",
    description: "A footnote or endnote is no longer referred to, and still has text.",
    remedy: "Accept all tracked changes, and save a new copy.",
  },
  hiddenSection: {
    cause: "hidden-part",
    description: "A hidden section has text.",
    remedy: "Show it with Format > Sections, and delete it.",
  },
  hiddenShape: {
    cause: "hidden-part",
    description: "A hidden shape has text.",
    remedy: "Show it in the Selection Pane (in LibreOffice, the Navigator), and delete it.",
  },
  covered: { cause: "covered", description: "A shape covers text.", remedy: DELETE_UNDER },
  maybeCovered: {
    cause: "maybe-covered",
    description: "A shape that looks like a redaction is placed over this part of the document.",
    remedy: "Delete what is under the shape, which is still in the file.",
  },
  behind: { cause: "behind", description: "Text lies behind a shape or a picture.", remedy: DELETE_UNDER },
  offSlide: {
    cause: "off-page",
    description: "Text lies outside the slide.",
    remedy: "Zoom out to see it, and delete it.",
  },
  hiddenSlide: { cause: "hidden-part", description: "A hidden slide has text.", remedy: "Delete the slide." },
  notes: {
    cause: "notes",
    description: "A slide has speaker notes.",
    remedy: "Delete them, or remove Presentation Notes with Inspect Document.",
  },
} as const satisfies Record<string, Hidden>;

export type Hiding = keyof typeof HIDINGS;

/** A run of text, and why a reader does not see it. */
export interface Piece {
  text: string;
  hiding?: Hiding;
  /** It is only hidden if the rest of its line is visible, or with "page" if nothing may lie behind it either. */
  doubt?: "line" | "page";
  /** It is a tracked insertion. */
  inserted?: boolean;
  /** What a shape that covers it says. */
  coveredBy?: string;
}

/** "unknown" is a picture, a gradient or a pattern. */
export type Fill = Color | "unknown";

export interface TextLook {
  /** Absent for the automatic color, which turns white on dark shading. */
  color?: Fill;
  /** In points. */
  size?: number;
  /** A highlighter's stroke. Word does not turn automatic text white on it. */
  highlight?: Color;
  /** The run's own shading. */
  shading?: Fill;
  /** That of its paragraph, cell or shape. Absent if it lies on the page itself. */
  background?: Fill;
  isHidden?: boolean;
  isTransparent?: boolean;
}

/** In points. Text of this size or less reads as a line. */
const TINY = 2;

export function hidingOf(look: TextLook, page: Fill = WHITE): Pick<Piece, "hiding" | "doubt"> {
  if (look.isHidden) return { hiding: "formatted" };
  const own = look.highlight ?? look.shading;
  const behind = own ?? look.background ?? page;
  if (look.color !== "unknown" && behind !== "unknown") {
    // Applications disagree on automatic text with dark shading of its own, and some show it black.
    if (!look.color && own && isBlack(behind) && hiddenByColor(BLACK, behind))
      return { hiding: "blackedOut", ...(!look.highlight && { doubt: "line" }) };
    const cause = look.color && hiddenByColor(look.color, behind);
    if (cause) {
      const hiding = cause === "blacked-out" || (own && !isWhite(behind)) ? "blackedOut" : "sameColor";
      return { hiding, ...(!own && !look.background && { doubt: "page" }) };
    }
  }
  if (look.isTransparent) return { hiding: "sameColor" };
  return look.size !== undefined && look.size <= TINY ? { hiding: "tiny" } : {};
}
