// Joins the built command into a few files. Loading its modules one by one takes a sixth of the time to the first tick.
import { readFile } from "node:fs/promises";
import { normalize, relative, sep } from "node:path";
import { build } from "esbuild";

const FOLDER = "dist/bin";

/** Modules find workers and data by their own address, so each keeps the one that it has in dist/. */
const keepAddresses = {
  name: "keep-addresses",
  setup(bundler) {
    bundler.onLoad({ filter: /\.js$/ }, async ({ path }) => {
      const address = JSON.stringify(relative(FOLDER, path).replaceAll(sep, "/"));
      const code = await readFile(path, "utf8");
      return { contents: code.replaceAll("import.meta.url", `new URL(${address}, import.meta.url).href`) };
    });
  },
};

/** Gives the paths that it wrote. */
export async function bundleCommand() {
  const { metafile } = await build({
    entryPoints: { vivarium: "dist/runtime/cli/main.js" },
    outdir: FOLDER,
    bundle: true,
    splitting: true,
    format: "esm",
    platform: "node",
    packages: "external",
    plugins: [keepAddresses],
    metafile: true,
  });
  return Object.keys(metafile.outputs).map(normalize);
}
