// The report, the log, the certificate and the baseline, which the server writes from the files' results.

import type { Finding } from "@redact-audit/core/model/finding";
import type { Report } from "@redact-audit/core/model/report";
import { counted } from "@redact-audit/core/text/printable";
import { reworded } from "@redact-audit/reporters/wording/plain";
import { listSome } from "@redact-audit/reporters/wording/results";
import { byRank, rankOf } from "@redact-audit/reporters/wording/triage";
import { fixedName } from "../../release/fixed-zip.ts";
import type { Accepted } from "../../routes/accepted.ts";
import { asJson, dropUpload, type Fields, holdUpload, post } from "../io/api.ts";
import { save } from "../io/save.ts";
import { SERVER } from "../io/server-facts.ts";
import { plain } from "../wording/plain.ts";
import { copyOf } from "./fixing.ts";
import { notify } from "./notice.ts";
import { leftOut } from "./release.ts";
import type { ReleaseFile } from "./release-file.ts";
import { setupFields } from "./setup.ts";
import { mapWithProgress, runTask } from "./task.ts";

/** The server's cache holds 256 files, and twice the largest upload. Other users need some of that. */
const MOST_SENT_FILES = 200;

/** One file's part in a record. */
interface Entry {
  report: Partial<Report>;
  accepted: Accepted;
}

function entryOf({ check, audited, decisions }: ReleaseFile): Entry {
  const totals =
    check.value.state === "checked" ? check.value.report : { skipped: [], summary: { files: 1 } };
  const report = {
    schemaVersion: 1,
    ...totals,
    files: audited.value ? [audited.value] : [],
  } as Partial<Report>;
  return { report, accepted: decisions.value.accepted };
}

/** A copy's findings have other fingerprints, but the same places. */
const placeOf = ({ detector, code, page, bbox, location }: Finding): string =>
  JSON.stringify([detector, code, page, bbox?.map(Math.round), location]);

/** What goes out is the fixed copy, if there is one, so that is checked and put on record. */
async function entryToRelease(file: ReleaseFile, signal: AbortSignal): Promise<Entry> {
  const copy = copyOf(file);
  if (!copy) return entryOf(file);
  const { accepted } = file.decisions.value;
  const reasons = new Map(
    file.audited.value?.findings.map((each) => [placeOf(each), accepted[each.fingerprint]]),
  );
  const report = await post(
    "audit",
    { ...file.auditFields, file: copy, reveal: false },
    asJson<Report>,
    signal,
  );
  const [result] = report.files;
  const kept = result.findings.map((each) => [each.fingerprint, reasons.get(placeOf(each))]);
  return {
    report: { ...report, files: [{ ...result, path: fixedName(file.path) }] },
    accepted: Object.fromEntries(kept.filter(([, reason]) => reason)),
  };
}

async function saveRecord(
  name: string,
  entries: readonly Entry[],
  fields: Fields,
  signal: AbortSignal,
): Promise<void> {
  const file = new File(
    entries.map(
      ({ report }) =>
        `${JSON.stringify({ ...report, files: report.files?.map((result) => reworded(result, plain)) })}\n`,
    ),
    "results.json",
  );
  const accepted = JSON.stringify(Object.assign({}, ...entries.map(({ accepted }) => accepted)));
  save(
    await post("combine", { ...setupFields(), ...fields, file, accepted }, (reply) => reply.blob(), signal),
    name,
  );
}

/** The worst files, as many as the server can hold. One with no pages still has words to blank in the others. */
function filesToSend(files: readonly ReleaseFile[]): ReleaseFile[] {
  const ranked = files.flatMap((file) => {
    const result = file.result.value;
    return result?.findings.length ? { file, rank: rankOf(result) } : [];
  });
  let room = SERVER.mostBytes;
  const chosen: ReleaseFile[] = [];
  for (const { file } of ranked.sort(byRank)) {
    if (file.file.size > room || chosen.length === MOST_SENT_FILES) continue;
    room -= file.file.size;
    chosen.push(file);
  }
  return chosen;
}

export const downloadReport = (files: readonly ReleaseFile[], name: string): Promise<void> =>
  runTask("Writing the report", async (signal) => {
    const entries = files.map(entryOf);
    const sources: { upload: string; password?: string }[] = [];
    try {
      await mapWithProgress(filesToSend(files), signal, async ({ file, password }) =>
        sources.push({ upload: await holdUpload(file), password }),
      );
      await saveRecord(name, entries, { format: "html", sources: JSON.stringify(sources) }, signal);
    } finally {
      for (const { upload } of sources) dropUpload(upload);
    }
    notify(`Saved ${name}. The recovered text is not in it, and is blanked in its pictures.`, "clean");
  });

const SIGN_OFF = { log: "redaction-log.csv", certificate: "certificate.html" };

export const downloadSignOff = (
  files: readonly ReleaseFile[],
  format: keyof typeof SIGN_OFF,
): Promise<void> =>
  runTask(`Writing the ${format}`, async (signal) => {
    const copies = files.filter(copyOf).length;
    const entries = await mapWithProgress(files, signal, (file) => entryToRelease(file, signal));
    await saveRecord(SIGN_OFF[format], entries, { format }, signal);
    const swapped = copies > 0 ? ` For ${counted(copies, "file")}, it describes the fixed copy.` : "";
    notify(`Saved ${SIGN_OFF[format]}.${swapped}`, "clean");
  });

export const downloadBaseline = (files: readonly ReleaseFile[]): Promise<void> =>
  runTask("Writing the baseline", async (signal) => {
    await saveRecord("redact-baseline.json", files.map(entryOf), { format: "baseline" }, signal);
    const saved =
      "Saved redact-baseline.json. Automated checks that use it pass the findings that you accepted.";
    // The command gives a finding in a ZIP a fingerprint made from the whole ZIP.
    const zips = leftOut.value.archives.filter((zip) =>
      files.some(({ path, result }) => result.value?.baselined && path.startsWith(`${zip}/`)),
    );
    if (zips.length === 0) notify(saved, "clean");
    else
      notify(
        `${saved} Unpack ${listSome(zips, ", ")} first: it does not match files that are still in a ZIP.`,
      );
  });
