import { findTypedMarkers } from "@redact-audit/analysis/definitions/wording";

/** What stands for a black bar in a body's text. */
export const BAR = "███";

const UNBRACKETED =
  /[█■▇]{2,}|[<({*]?\b(?:REDACTED|WITHHELD)\b[>)}*]?|[<({*](?:[Rr]edacted|[Ww]ithheld)[>)}*]|\(b\) ?\([1-9]\)(?:\([A-F]\))?/g;

/** Where a text says that something was taken out of it, in order. */
export function markersIn(text: string): { start: number; end: number }[] {
  const unbracketed = Array.from(text.matchAll(UNBRACKETED), ({ 0: marker, index }) => ({
    start: index,
    end: index + marker.length,
  }));
  let reached = 0;
  return [...findTypedMarkers(text), ...unbracketed]
    .sort((a, b) => a.start - b.start)
    .filter(({ start, end }) => {
      const isNew = start >= reached;
      reached = Math.max(reached, end);
      return isNew;
    });
}

export function firstMarker(text: string): string | undefined {
  const [marker] = markersIn(text);
  return marker && text.slice(marker.start, marker.end);
}
