/** An edited picture may be this many times its old size before a slower or a coarser encoding is tried. */
const MAX_GROWTH = 1.3;
/** Room for headers, which are most of a tiny picture. */
const SLACK_BYTES = 512;

export const fits = (data: Uint8Array, oldBytes: number): boolean =>
  data.length <= oldBytes * MAX_GROWTH + SLACK_BYTES;

/** The first encoding that is not much larger than `oldBytes`, or else the smallest. Each is made only if needed. */
export function firstThatFits<T extends { data: Uint8Array }>(encodings: Iterable<T>, oldBytes: number): T {
  let smallest: T | undefined;
  for (const encoding of encodings) {
    if (fits(encoding.data, oldBytes)) return encoding;
    if (!smallest || encoding.data.length < smallest.data.length) smallest = encoding;
  }
  return smallest as T;
}
