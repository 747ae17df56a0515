import type { BackendPage, Placement } from "@redact-audit/core/model/backend";
import type { ObjectFile } from "./object-model.ts";

/** What a content stream or a form is drawn with, by the numbers of objects. */
export interface ContentHost {
  /** The page whose size and resources it uses. */
  host: number;
  /** Fonts that it names and the host lacks. */
  fonts: Map<string, number>;
}

/** The file as it is, as it was at one save, or as a repair finds it. */
export interface Version {
  /** "revision 1". Empty for the file as it is. */
  name: string;
  /** Opens it, and may close the version that was open. It throws an `UnreadableError` if it cannot. */
  open(): ObjectFile;
  /** `number` counts from 1. */
  page(number: number): Promise<BackendPage>;
  // These take the number of an object.
  drawPicture(number: number, placement: Placement, withoutMask?: boolean): Promise<BackendPage>;
  drawPage(number: number): Promise<BackendPage>;
  drawContent(number: number, contentHost: ContentHost): Promise<BackendPage>;
  readStream(number: number): Promise<Uint8Array>;
}

export interface Versions {
  /** The file's bytes. They are valid only until the engine is next called. */
  readonly bytes: Uint8Array;
  present(): Version;
  /** The file's first `length` bytes. */
  revision(number: number, length: number): Version;
  /** The file with its objects found by their headers, whatever its tables say. */
  repaired(): Version;
}

/** A location within a version. */
export const within = (version: Version, location: string): string =>
  version.name ? `${version.name}, ${location}` : location;
