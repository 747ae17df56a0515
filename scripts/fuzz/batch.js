// One run of the command over mutated files, and what went wrong in it.
import { spawnSync } from "node:child_process";
import { writeFileSync } from "node:fs";
import path from "node:path";
import { BIN } from "../bin.js";
import { randomOf } from "./mutate.js";
import { mutateFile } from "./mutate-package.js";
import { SECRET } from "./originals.js";

const VERDICTS = [0, 1, 3];
/** On a file this small, an exception, a crashed worker or a time or memory limit means a bug of ours. */
const BUG_CODE = /^(internal-error|detector-hung|worker-.*|limit-.*-seconds|limit-worker-megabytes)$/;

/** Audits the mutations numbered from `first`, in `folder`. A number always gives the same file. */
export function fuzzBatch(originals, folder, { first, count, backend }) {
  const names = Array.from({ length: count }, (_, index) => {
    const [extension, bytes] = originals[(first + index) % originals.length];
    const name = `${first + index}.${extension}`;
    writeFileSync(path.join(folder, name), mutateFile(bytes, randomOf(first + index)));
    return name;
  });
  const args = [BIN, "--no-config", "--verbose", "--backend", backend, "--format", "json", ...names];
  const { status, stdout, stderr } = spawnSync(process.execPath, args, {
    cwd: folder,
    encoding: "utf8",
    maxBuffer: 1e9,
  });
  if (!VERDICTS.includes(status) || !stdout) return { files: [], failures: [`exit ${status}: ${stderr}`] };
  const { files } = JSON.parse(stdout);
  const failures = files.flatMap((file) =>
    file.incomplete.filter(({ code }) => BUG_CODE.test(code)).map(({ reason }) => `${file.path}: ${reason}`),
  );
  if (files.length !== count) failures.push(`${count - files.length} files are missing from the report.`);
  if (stderr) failures.push(`stderr: ${stderr}`);
  if (SECRET.split(" ").some((word) => stdout.includes(word)))
    failures.push("The report contains the secret.");
  return { files, failures };
}
