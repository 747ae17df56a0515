import type { Pixels } from "@redact-audit/analysis/plugin";

/** The picture with dark and light exchanged. */
export function negative(picture: Pixels): Pixels {
  const data = picture.data.slice();
  for (let at = 0; at < data.length; at++) data[at] = 255 - data[at];
  return { ...picture, data };
}
