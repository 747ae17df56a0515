import { constants, deflateRawSync, inflateRawSync } from "node:zlib";
import { decodePaths } from "../files/decode.ts";
import { LINE_FEED } from "../files/split-file.ts";

const BLOCK_BYTES = 2 ** 18;
const NUL = 0;
/** UTF-16 has a NUL for each Latin letter, digit and slash. `find -print0` has one per path. */
const MIN_NULS_IN_UTF16 = 0.25;

/** The byte after which a list can be cut. UTF-16 has none. */
function separatorOf(head: Buffer): number | undefined {
  if (!head.includes(NUL)) return LINE_FEED;
  const isMarked = [0xfffe, 0xfeff].includes(head.readUInt16BE());
  return isMarked || head.filter((byte) => byte === NUL).length > head.length * MIN_NULS_IN_UTF16
    ? undefined
    : NUL;
}

/**
 * The paths of a list, which can be iterated repeatedly. They are held compressed, where a
 * million take a few megabytes; as strings they would take a hundred.
 */
export async function readPathList(
  stream: AsyncIterable<Buffer> | Iterable<Buffer>,
): Promise<Iterable<string>> {
  const blocks: Buffer[] = [];
  let rest: Buffer[] = [];
  let unsplit = 0;
  let separator: number | undefined;
  for await (const chunk of stream) {
    rest.push(chunk);
    unsplit += chunk.length;
    if (unsplit < BLOCK_BYTES) continue;
    const bytes = Buffer.concat(rest);
    separator ??= separatorOf(bytes);
    const end = separator === undefined ? 0 : bytes.lastIndexOf(separator) + 1;
    // The copy releases zlib's larger buffer.
    if (end > 0)
      blocks.push(Buffer.from(deflateRawSync(bytes.subarray(0, end), { level: constants.Z_BEST_SPEED })));
    rest = [bytes.subarray(end)];
    unsplit = end > 0 ? bytes.length - end : -Infinity;
  }
  const last = decodePaths(Buffer.concat(rest));
  return {
    *[Symbol.iterator]() {
      for (const block of blocks) yield* decodePaths(inflateRawSync(block));
      yield* last;
    },
  };
}

/** One list after another, copying none of them. */
export const joined = (...lists: Iterable<string>[]): Iterable<string> => ({
  *[Symbol.iterator]() {
    for (const list of lists) yield* list;
  },
});
