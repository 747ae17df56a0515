// Typing over a link's words leaves its address as it was, in a message and in every office format.
import type { DocumentText } from "@redact-audit/core/model/stores";
import { firstMarker } from "./markers.ts";
import { decodeAddress } from "./plain-text.ts";

/** A web address is seldom a secret, and a redacted page often links to the exemption that it cites. */
export const PERSONAL_LINK = /^(?:mailto|tel):([^?]*)/i;

/** The email address or phone number of a link, if a reader sees a redaction mark as its words. */
export function behindRedactedLink(
  location: string,
  target: string,
  shown: string,
  remedy = "Right-click the link and remove it.",
): DocumentText | undefined {
  const address = decodeAddress(PERSONAL_LINK.exec(target)?.[1] ?? "");
  const replacement = address && firstMarker(shown);
  if (!replacement || firstMarker(address.toUpperCase())) return undefined;
  const description = "A link whose words were redacted still has its address.";
  const hidden = { cause: "alternative", description, remedy, replacement } as const;
  return { location, kind: "content", text: address, hidden };
}
