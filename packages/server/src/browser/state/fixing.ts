import { HttpError } from "../../http/http-error.ts";
import { fixedName } from "../../release/fixed-zip.ts";
import { post } from "../io/api.ts";
import { save } from "../io/save.ts";
import { messageOf, plain } from "../wording/plain.ts";
import { fixOptions } from "./fix-options.ts";
import type { Fix, ReleaseFile } from "./release-file.ts";

const LOCKED = "The copy is locked with the same password.";

const running = new WeakMap<ReleaseFile, Promise<unknown>>();

async function requestFix(file: ReleaseFile, signal?: AbortSignal): Promise<Fix> {
  const { accepted, marks } = file.decisions.value;
  const fields = {
    ...file.auditFields,
    ...file.consents,
    ...fixOptions.value,
    file: file.file,
    accepted: JSON.stringify(accepted),
    marks: marks.length > 0 ? JSON.stringify({ schemaVersion: 1, marks }) : undefined,
  };
  const read = async (response: Response): Promise<Fix> => ({
    state: "fixed",
    copy: new File([await response.blob()], fixedName(file.file.name)),
    notices: [
      ...JSON.parse(response.headers.get("audit-notices") ?? "[]").map(plain),
      ...(file.password ? [LOCKED] : []),
    ],
  });
  return post("fix", fields, read, signal).catch((error) => ({
    state: "failed",
    reason: messageOf(error),
    remedy: error instanceof HttpError ? error.remedy : undefined,
  }));
}

/** Makes the file's fixed copy, unless it has a current one. The outcome is in `file.fix`. */
export async function makeCopy(file: ReleaseFile, signal?: AbortSignal): Promise<void> {
  if (file.fix.value?.state === "fixing") await running.get(file);
  if (file.fix.value?.state === "fixed") return;
  const attempt = {
    check: file.check.value,
    decisions: file.decisions.value,
    options: fixOptions.value,
    fix: { state: "fixing" } as const,
  };
  file.attempt.value = attempt;
  const finished = requestFix(file, signal).then((fix) => {
    if (file.attempt.value === attempt)
      file.attempt.value = signal?.aborted ? undefined : { ...attempt, fix };
  });
  running.set(file, finished);
  await finished;
}

export function copyOf({ fix }: ReleaseFile): File | undefined {
  return fix.value?.state === "fixed" ? fix.value.copy : undefined;
}

/** `remedy` is what the user now agrees to, so that the fix can succeed. */
export async function downloadCopy(file: ReleaseFile, remedy?: HttpError["remedy"]): Promise<void> {
  if (file.fix.value?.state === "fixing") return;
  if (remedy) file.consents = { ...file.consents, [remedy]: true };
  await makeCopy(file);
  const copy = copyOf(file);
  if (copy) save(copy, copy.name);
}
