import { ZIP_NAME, zipFixedCopies } from "../../release/fixed-zip.ts";
import { save } from "../io/save.ts";
import { plain, verbFor } from "../wording/plain.ts";
import { makeCopy } from "./fixing.ts";
import { notify } from "./notice.ts";
import { files, leftOut } from "./release.ts";
import type { ReleaseFile } from "./release-file.ts";
import { mapWithProgress, runTask } from "./task.ts";

export const fixableFiles = (): ReleaseFile[] =>
  files.value.filter((file) => file.needsFix && !file.editingAdvice);

export const downloadFixedCopies = (): Promise<void> =>
  runTask("Fixing the files", async (signal) => {
    await mapWithProgress(fixableFiles(), signal, (file) => makeCopy(file, signal));
    const outcomes = files.value.map(({ path, result, needsFix, fix }) => ({
      path,
      result: result.value,
      needsFix,
      fix: fix.value,
    }));
    const { zip, copies, warning } = await zipFixedCopies(outcomes, leftOut.value.systemFiles, plain);
    if (copies === 0)
      return notify("No file could be fixed, so nothing was saved. The list says why.", "incomplete");
    save(zip, ZIP_NAME);
    const saved = `Saved ${ZIP_NAME}, with ${copies} fixed ${verbFor(copies, "copy", "copies")}.`;
    notify(warning ? `${saved} ${warning}` : saved, warning ? "incomplete" : "clean");
  });
