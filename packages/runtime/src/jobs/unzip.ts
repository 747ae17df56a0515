import { type UnzipLimits, unzip, type ZipMember } from "../files/unzip.ts";
import type { Job } from "./job.ts";

export async function run({ args, read }: Job<UnzipLimits>): Promise<ZipMember<Uint8Array>[]> {
  const members = await unzip(new Blob([read()]), args);
  return Promise.all(
    members.map(async ({ name, content }) => ({
      name,
      content: typeof content === "string" ? content : new Uint8Array(await content.arrayBuffer()),
    })),
  );
}
