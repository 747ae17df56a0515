const [QUANTIZATION, START_OF_SCAN] = [0xdb, 0xda];
const TABLE_LENGTH = 64;
/** The sum of the standard brightness table (ITU-T T.81, K.1), which encoders scale. It is their quality 50. */
const STANDARD_SUM = 3688;

/** Above this, a second encoding adds nothing that a reader can see. */
const HIGHEST = 92;
/** Below this, the edge of an erased area would show ripples. */
const LOWEST = 50;
const FALLBACKS = [85, 75, 60];
/** The ripples of four inks add up, and would show around small print. */
const CMYK_FALLBACKS = [85];

/** The quality that a JPEG was saved with, from 1 to 100, going by its first table. */
function qualityOf(jpeg: Buffer): number | undefined {
  for (let at = 2; at + 4 < jpeg.length && jpeg[at] === 0xff; at += 2 + jpeg.readUInt16BE(at + 2)) {
    if (jpeg[at + 1] === START_OF_SCAN) break;
    if (jpeg[at + 1] !== QUANTIZATION || jpeg[at + 4] !== 0) continue;
    const sum = jpeg.subarray(at + 5, at + 5 + TABLE_LENGTH).reduce((total, step) => total + step, 0);
    const percent = (100 * sum) / STANDARD_SUM;
    return Math.round(percent <= 100 ? 100 - percent / 2 : 5000 / percent);
  }
  return undefined;
}

/** The qualities to try for an edited picture, best first. Its own loses least, and gives about its old size. */
export function qualitiesFor(jpeg: Buffer | undefined, isCmyk = false): number[] {
  const own = Math.min(HIGHEST, Math.max(LOWEST, (jpeg && qualityOf(jpeg)) ?? HIGHEST));
  return [own, ...(isCmyk ? CMYK_FALLBACKS : FALLBACKS).filter((quality) => quality < own)];
}
