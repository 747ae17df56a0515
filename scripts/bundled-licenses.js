import { readdirSync, readFileSync } from "node:fs";
import path from "node:path";

/** The license of each package among esbuild's `inputs`. Each must be included with copies of the code. */
export function bundledLicenses(root, inputs) {
  const folders = new Set(inputs.flatMap((file) => /.*node_modules\/(@[^/]+\/)?[^/]+/.exec(file)?.[0] ?? []));
  const notices = [...folders].map((folder) => {
    const read = (file) => readFileSync(path.resolve(root, folder, file), "utf8");
    const { name, version, license } = JSON.parse(read("package.json"));
    const files = readdirSync(path.resolve(root, folder)).filter((file) =>
      /^(licen[cs]e|copyright)/i.test(file),
    );
    return [`${name} ${version} (${license})`, ...files.map((file) => read(file).trim())].join("\n\n");
  });
  return `${notices.sort().join("\n\n----\n\n")}\n`;
}
