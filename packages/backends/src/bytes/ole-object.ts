import type { Storage } from "./compound-file.ts";

/** The streams in which Office and Acrobat keep the whole file that an object shows. */
const WHOLE_FILE = ["package", "contents", "package_stream"];

/** The file in an "Object Packager" stream, after its label, its two paths and their fixed fields. */
function packagedFile(stream: Buffer): Buffer | undefined {
  const pathsEnd = stream.indexOf(0, stream.indexOf(0, 6) + 1) + 5;
  if (pathsEnd + 4 > stream.length) return undefined;
  const start = pathsEnd + 4 + stream.readUInt32LE(pathsEnd) + 4;
  if (start > stream.length) return undefined;
  return stream.subarray(start, start + stream.readUInt32LE(start - 4));
}

/** The file that an embedded OLE object wraps, if it wraps one. */
export function fileInOleObject({ streams }: Storage): Buffer | undefined {
  const native = streams.get("\x01ole10native");
  return (native && packagedFile(native)) ?? WHOLE_FILE.map((name) => streams.get(name)).find(Boolean);
}
