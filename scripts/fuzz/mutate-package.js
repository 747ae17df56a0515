// Mutations that get past the ZIP and XML readers, to the code that reads a package's parts.
import { unzipSync, zipSync } from "fflate";
import { mutate } from "./mutate.js";

/** Changes one value or the name of one empty element, and leaves the markup well formed. */
function mutateXml(xml, random) {
  const places = [...xml.matchAll(/(?<=(?<!xmlns:\w*)=")[^"]*|(?<=>)[^<]+|(?<=<)[\w:]+(?=[^<>]*\/>)/g)];
  if (places.length === 0) return xml;
  const { 0: old, index } = places[random(places.length)];
  const names = xml.match(/(?<=<)[\w:]+/g);
  const value = () =>
    mutate(Buffer.from(old), random)
      .toString("latin1")
      .replace(/[<&"]|[^ -~]/g, "");
  return (
    xml.slice(0, index) +
    (xml[index - 1] === "<" ? names[random(names.length)] : value()) +
    xml.slice(index + old.length)
  );
}

/** Three times in four, a ZIP file stays whole and its parts change. Any other file is mutated as bytes. */
export function mutateFile(bytes, random) {
  if (Buffer.from(bytes).toString("latin1", 0, 2) !== "PK" || random(4) === 0) return mutate(bytes, random);
  const parts = unzipSync(bytes);
  const names = Object.keys(parts);
  for (let left = 1 + random(8); left > 0; left--) {
    const name = names[random(names.length)];
    const text = Buffer.from(parts[name]).toString("latin1");
    const isXml = text.startsWith("<") && random(8) > 0;
    parts[name] = isXml ? Buffer.from(mutateXml(text, random), "latin1") : mutate(parts[name], random);
  }
  return Buffer.from(zipSync(parts, { level: 0, mtime: "2020-01-01T12:00:00" }));
}
