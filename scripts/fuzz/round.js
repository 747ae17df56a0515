// One run of the command over mutated files, and what went wrong in it.
import { spawnSync } from "node:child_process";
import { writeFileSync } from "node:fs";
import path from "node:path";
import { BIN } from "../bin.js";
import { mutate, randomOf } from "./mutate.js";
import { SECRET } from "./originals.js";

const VERDICTS = [0, 1, 3];
/** A file this small that throws in a detector, kills a worker or runs out of time has met a fault of ours. */
const OUR_FAULT =
  /failed\. It threw|threw a \w+Error|worker process|never returned|limit \w+Seconds|workerMegabytes/;

/** Audits the mutations numbered from `first`, in `folder`. A number always gives the same file. */
export function fuzzRound(originals, folder, { first, count, backend }) {
  const names = Array.from({ length: count }, (_, index) => {
    const [extension, bytes] = originals[(first + index) % originals.length];
    const name = `${first + index}.${extension}`;
    writeFileSync(path.join(folder, name), mutate(bytes, randomOf(first + index)));
    return name;
  });
  const args = [BIN, "--no-config", "--verbose", "--backend", backend, "--format", "json", ...names];
  const { status, stdout, stderr } = spawnSync(process.execPath, args, {
    cwd: folder,
    encoding: "utf8",
    maxBuffer: 1e9,
  });
  if (!VERDICTS.includes(status) || !stdout) return { files: [], faults: [`exit ${status}: ${stderr}`] };
  const { files } = JSON.parse(stdout);
  const faults = files.flatMap((file) =>
    file.incomplete
      .filter(({ reason }) => OUR_FAULT.test(reason))
      .map(({ reason }) => `${file.path}: ${reason}`),
  );
  if (files.length !== count) faults.push(`${count - files.length} files are missing from the report.`);
  if (stderr) faults.push(`stderr: ${stderr}`);
  if (SECRET.split(" ").some((word) => stdout.includes(word))) faults.push("The report holds the secret.");
  return { files, faults };
}
