// Whether the server's memory levels off, over rounds of 200 uploads, 50 at a time.
import { execFileSync } from "node:child_process";
import { declaration, motion, order } from "../samples/court.js";
import { withServer } from "../served.js";

const ROUNDS = 5;
const UPLOADS = 200;
const AT_ONCE = 50;
/** A filing is often this large. An upload that was kept would then show at once. */
const PADDING = Buffer.from(`%${"-".repeat(1022)}\n`.repeat(256));

/** The file with a comment before its last lines, where it moves no object. */
function padded(pdf) {
  const end = Buffer.from(pdf).lastIndexOf("startxref");
  return new Blob([pdf.subarray(0, end), PADDING, pdf.subarray(end)]);
}

const FILES = [
  [padded(motion()), "leak"],
  [padded(order()), "clean"],
  [padded(declaration()), "leak"],
  [new Blob([motion().subarray(0, 60), PADDING]), "incomplete"],
  [new Blob([PADDING]), "incomplete"],
];

/** The resident megabytes of a process, and of its children together. */
function memoryOf(pid) {
  const processes = execFileSync("ps", ["-A", "-o", "pid=,ppid=,rss="], { encoding: "utf8" })
    .split("\n")
    .map((line) => line.trim().split(/\s+/).map(Number));
  const total = (column) =>
    processes.reduce((sum, row) => sum + (row[column] === pid ? row[2] / 1024 : 0), 0);
  return { server: total(0), workers: total(1) };
}

/** Returns how many uploads got the right answer. */
async function round(url) {
  const turns = Array(UPLOADS).keys();
  let right = 0;
  async function client() {
    for (const turn of turns) {
      const [file, status] = FILES[turn % FILES.length];
      const body = new FormData();
      body.set("file", file, `${turn}.pdf`);
      const { files } = await (await fetch(`${url}/api/v1/audit`, { method: "POST", body })).json();
      if (files?.[0].status === status) right++;
    }
  }
  await Promise.all(Array.from({ length: AT_ONCE }, client));
  return right;
}

export function serve() {
  return withServer(["--jobs", "2"], async (url, pid) => {
    const rows = [];
    let first;
    for (let count = 1; count <= ROUNDS; count++) {
      const right = await round(url);
      const { server, workers } = memoryOf(pid);
      first ??= server + workers;
      rows.push({
        "Uploads so far": count * UPLOADS,
        "Right answers": `${right} of ${UPLOADS}`,
        "Server (MB)": Math.round(server),
        "Workers (MB)": Math.round(workers),
        "Against the first round": `${((server + workers) / first).toFixed(2)}×`,
      });
    }
    return rows;
  });
}
