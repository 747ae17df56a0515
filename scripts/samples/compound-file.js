import CFB from "cfb";

/** A compound file of these streams, by their paths. */
export function buildCompoundFile(streams) {
  const file = CFB.utils.cfb_new();
  for (const [path, bytes] of Object.entries(streams))
    CFB.utils.cfb_add(file, `/${path}`, Buffer.from(bytes));
  return CFB.write(file, { type: "buffer" });
}
