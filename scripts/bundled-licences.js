import { readdirSync, readFileSync } from "node:fs";
import path from "node:path";

/** The licence of each package among esbuild's `inputs`. They ask to go with every copy of their code. */
export function bundledLicences(root, inputs) {
  const folders = new Set(inputs.flatMap((file) => /.*node_modules\/(@[^/]+\/)?[^/]+/.exec(file)?.[0] ?? []));
  const notices = [...folders].map((folder) => {
    const read = (file) => readFileSync(path.resolve(root, folder, file), "utf8");
    const { name, version, license } = JSON.parse(read("package.json"));
    const files = readdirSync(path.resolve(root, folder)).filter((file) => /^licen[cs]e/i.test(file));
    return [`${name} ${version} (${license})`, ...files.map((file) => read(file).trim())].join("\n\n");
  });
  return `${notices.sort().join("\n\n----\n\n")}\n`;
}
