// Excel 97-2003 workbooks.
import { UnreadableError } from "@redact-audit/core/model/unreadable";
import type { Storage } from "../../../bytes/compound-file.ts";
import type { FileContents } from "../../../bytes/file-contents.ts";
import { readableStrings } from "../../../bytes/readable-strings.ts";
import { type Cache, PLAIN, Workbook } from "../workbook/workbook.ts";
import { addWorkbook } from "../workbook/workbook-texts.ts";
import { readPivotCache } from "./caches.ts";
import { picturesIn } from "./drawings.ts";
import { Globals } from "./globals.ts";
import { type BiffRecord, damaged, RECORD, recordsOf } from "./records.ts";
import { SheetReader } from "./sheet-reader.ts";

const EXCEL_97 = 0x0600;
const PIVOT_CACHES = "_sx_db_cur";
const ENCRYPTED = {
  code: "encrypted",
  reason: "The workbook is encrypted. Save a copy without the password, and audit that.",
};
const TOO_OLD = {
  code: "unsupported-format",
  reason: "This workbook is in the format of Excel 95 or earlier. Save it as .xlsx, and audit that.",
};

/** Reads the stream's records, and gives the bytes of those that may hold text and were not understood. */
function readRecords(stream: Buffer, workbook: Workbook, globals: Globals): Buffer[] {
  const rest: Buffer[] = [];
  const unopened = new Set<number>();
  let depth = 0;
  let sheet: SheetReader | undefined;
  let chart: Cache | undefined;
  let charts = 0;
  const read = (record: BiffRecord): boolean => {
    if (record.type === RECORD.chartData)
      chart ??= workbook.addCache("chart-cache", `chart ${++charts}, stored data`);
    if (chart && record.type === RECORD.label) {
      workbook.addCell(chart, {
        row: record.u16(),
        column: record.u16(),
        value: record.skip(2).string(),
        style: PLAIN,
      });
      return true;
    }
    // A chart's part lies within its sheet's, and keeps its values in the same kinds of record.
    if (chart || depth !== 1) return false;
    return sheet ? sheet.read(record) : globals.read(record);
  };
  for (const record of recordsOf(stream)) {
    if (record.offset === 0 && record.type !== RECORD.begin) throw damaged();
    if (record.type === RECORD.password) throw new UnreadableError(ENCRYPTED);
    if (record.type === RECORD.begin) {
      if (record.offset === 0 && record.u16() !== EXCEL_97) throw new UnreadableError(TOO_OLD);
      if (depth++ > 0 || record.offset === 0) continue;
      unopened.delete(record.offset);
      // A sheet that was only taken off the list cannot be unhidden either.
      sheet = new SheetReader(
        workbook,
        globals,
        globals.sheets.get(record.offset) ?? workbook.addSheet("", "very-hidden"),
      );
    } else if (record.type === RECORD.end && depth > 0) {
      chart = undefined;
      if (--depth > 0) continue;
      if (sheet) sheet.close();
      else for (const offset of globals.sheets.keys()) unopened.add(offset);
    } else if (!read(record)) for (const part of record.parts) rest.push(part);
  }
  if (depth > 0 || unopened.size > 0 || !sheet) throw damaged();
  return rest;
}

/** Takes from `file` the streams that it reads. */
export function readXls(file: Storage, contents: FileContents): void {
  const workbook = new Workbook(contents.options.limits);
  const globals = new Globals(workbook);
  const rest = readRecords(
    file.streams.get("workbook") ?? file.streams.get("book") ?? Buffer.alloc(0),
    workbook,
    globals,
  );
  file.streams.delete("workbook");
  globals.strings.addLeftovers(workbook);
  for (const [index, stream] of [...(file.storages.get(PIVOT_CACHES)?.streams.values() ?? [])].entries())
    readPivotCache(workbook, stream, index + 1);
  file.storages.delete(PIVOT_CACHES);
  workbook.addText("the number formats", globals.styles.formats.join("\n"));
  workbook.addText("formulas, names, links and page headers", readableStrings(rest));

  addWorkbook(contents, workbook);
  for (const [index, picture] of picturesIn(Buffer.concat(globals.drawings)).entries())
    contents.attach(`picture ${index + 1}`, picture, { picture: true });
}
