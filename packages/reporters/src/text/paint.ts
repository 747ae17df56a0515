/** ANSI codes. Each verdict has the color of what causes it. */
const STYLES = {
  error: 31,
  leak: 31,
  warning: 33,
  review: 33,
  unchecked: 35,
  incomplete: 35,
  info: 36,
  clean: 32,
  bold: 1,
  dim: 2,
};

export type Paint = (style: keyof typeof STYLES, text: string) => string;

export const painter =
  (color = false): Paint =>
  (style, text) =>
    color ? `\x1b[${STYLES[style]}m${text}\x1b[0m` : text;
