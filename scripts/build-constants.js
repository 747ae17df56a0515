// A file named *.constant.ts is run by the build, and only the values that it exports are bundled. They must be JSON.
import * as esbuild from "esbuild";

/** An esbuild plugin. It adds the files that the values were made from to `inputs`, for their licenses. */
export const evaluateConstants = (root, inputs) => ({
  name: "evaluate-constants",
  setup: (bundler) =>
    bundler.onLoad({ filter: /\.constant\.ts$/ }, async ({ path }) => {
      const { outputFiles, metafile } = await esbuild.build({
        absWorkingDir: root,
        entryPoints: [path],
        bundle: true,
        format: "esm",
        platform: "node",
        write: false,
        metafile: true,
      });
      inputs.push(...Object.keys(metafile.inputs));
      const values = await import(
        `data:text/javascript;base64,${Buffer.from(outputFiles[0].contents).toString("base64")}`
      );
      const lines = Object.entries(values).map(
        ([name, value]) => `export const ${name} = ${JSON.stringify(value)};`,
      );
      return { contents: lines.join("\n") };
    }),
});
