const POINTS: Record<string, number | undefined> = {
  pt: 1,
  in: 72,
  cm: 72 / 2.54,
  mm: 72 / 25.4,
  pc: 12,
  px: 0.75,
};

/** A length as CSS writes it, such as "2.5cm", in points. One with no known unit gives none. */
export function pointsOf(length = ""): number | undefined {
  const [, number, unit] = /^\s*(-?[\d.]+)(pt|in|cm|mm|pc|px)/.exec(length) ?? [];
  return unit ? Number(number) * (POINTS[unit] ?? 1) : undefined;
}
