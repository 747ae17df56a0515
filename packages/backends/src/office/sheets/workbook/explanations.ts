// What a finding says of each way in which a workbook hides something, and how to remove it.
import type { Hidden } from "@redact-audit/core/model/hidden";

const CLEAR_CELLS = "Select the cells and delete their contents, or type a placeholder over them.";
const PASTE_VALUES = "If formulas depend on the data, first copy them and paste them as values.";
const MOVE_SHAPE = "Move the shape aside, and delete the contents of the cells under it.";

export const EXPLANATIONS = {
  hidden: {
    cause: "hidden-part",
    description: "A hidden sheet holds data.",
    remedy: `Right-click a sheet's tab, choose Unhide (in LibreOffice, Show Sheet), and delete the sheet. ${PASTE_VALUES}`,
  },
  "very-hidden": {
    cause: "hidden-part",
    description: "A very hidden sheet, which Excel's Unhide command does not list, holds data.",
    remedy: `Use File > Info > Check for Issues > Inspect Document, and remove Hidden Worksheets. ${PASTE_VALUES}`,
  },
  "hidden-rows": {
    cause: "hidden-part",
    description: "Rows that are hidden or have no height hold data.",
    remedy: `Select the rows on both sides, unhide them or set their height, and delete them. ${PASTE_VALUES}`,
  },
  "filtered-rows": {
    cause: "hidden-part",
    description: "Rows that a filter leaves out still hold their data.",
    remedy:
      "Copy the rows that are shown into a new workbook, or clear the filter and delete the other rows.",
  },
  "empty-rows": {
    cause: "hidden-part",
    description: "Some rows are hidden.",
    remedy: "Unhide or delete them if you like.",
  },
  "hidden-columns": {
    cause: "hidden-part",
    description: "Columns that are hidden or have no width hold data.",
    remedy: `Select the columns on both sides, unhide them or set their width, and delete them. ${PASTE_VALUES}`,
  },
  "merged-cells": {
    cause: "hidden-part",
    description: "Cells that were merged into another still hold their own data.",
    remedy: "Unmerge the cells, and delete the contents that appear.",
  },
  "black-shape": {
    cause: "covered",
    description: "A shape covers cells that still hold data.",
    remedy: MOVE_SHAPE,
  },
  "white-shape": {
    cause: "behind",
    description: "A white shape covers cells that hold data.",
    remedy: MOVE_SHAPE,
  },
  "blacked-out": {
    cause: "blacked-out",
    description: "Cells with dark text on a dark fill still hold their data.",
    remedy: CLEAR_CELLS,
  },
  invisible: {
    cause: "invisible",
    description: "Cells hold text in the color of their background.",
    remedy: CLEAR_CELLS,
  },
  "tiny-font": {
    cause: "invisible",
    description: "Cells hold text that is too small to read.",
    remedy: CLEAR_CELLS,
  },
  "blank-format": {
    cause: "hidden-format",
    description: "A number format such as ;;; makes cells look empty, but they hold data.",
    remedy: CLEAR_CELLS,
  },
  "masking-format": {
    cause: "covered",
    description: "A number format shows a placeholder in cells that still hold their data.",
    remedy: CLEAR_CELLS,
  },
  "pivot-cache": {
    cause: "cached",
    description: "A pivot table keeps a copy of source data that is on no sheet.",
    remedy: "Copy the pivot table, paste it as values into a new workbook, and release that.",
  },
  "chart-cache": {
    cause: "cached",
    description: "A chart keeps a copy of data that is on no sheet.",
    remedy: "Replace the chart with a picture of it (Paste Special, as a picture).",
  },
  "link-cache": {
    cause: "cached",
    description: "A link to another workbook keeps a copy of that workbook's cells.",
    remedy:
      "Use Data > Edit Links > Break Link (in LibreOffice, Edit > Links to External Files), and save again.",
  },
  "leftover-strings": {
    cause: "cached",
    description: "The workbook's list of texts still has some that no cell uses.",
    remedy: "Open the workbook in Excel or LibreOffice and save a new copy, which drops them.",
  },
  "tracked-cells": {
    cause: "deleted",
    description: "The history of tracked changes keeps what cells held before.",
    remedy: "Accept all changes, turn off Track Changes (in Excel, unshare the workbook), and save again.",
  },
  "data-model": {
    cause: "cached",
    description:
      "The workbook has a data model, which keeps its own copy of every table that was loaded into it.",
    remedy: "Copy the sheets, paste them as values into a new workbook, and release that.",
  },
  "hidden-shape": {
    cause: "hidden-part",
    description: "A shape that is hidden, or lies on a hidden sheet, holds text.",
    remedy: "Unhide the sheet, open Home > Find & Select > Selection Pane, and show and delete the shape.",
  },
  comment: {
    cause: "comment",
    description: "A cell has a comment.",
    remedy: "Select all cells and use Review > Delete Comment (in LibreOffice, Sheet > Cell Comments).",
  },
} as const satisfies Record<string, Hidden>;

export type Explanation = keyof typeof EXPLANATIONS;
