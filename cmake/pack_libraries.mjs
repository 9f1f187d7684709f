// node pack_libraries.mjs SCRIPTS OUT
// Bundles SCRIPTS/libraries.ts as OUT/libraries.js, with the licence of each package that went in.

import { readFileSync, writeFileSync } from "node:fs";
import { createRequire } from "node:module";
import { join, resolve } from "node:path";

const [scripts, out] = process.argv.slice(2).map((path) => resolve(path));
const { buildSync } = createRequire(join(scripts, "package.json"))("esbuild");

const { metafile } = buildSync({
  absWorkingDir: scripts,
  entryPoints: ["libraries.ts"],
  outfile: join(out, "libraries.js"),
  banner: { js: "// Others' work: see libraries-licences.txt." },
  bundle: true,
  format: "esm",
  legalComments: "none",
  metafile: true,
  minify: true,
});

const packageOf = (path) => /^.*node_modules\/(@[^/]+\/)?[^/]+/.exec(path)?.[0] ?? [];
const folders = [...new Set(Object.keys(metafile.inputs).flatMap(packageOf))].sort();
const licences = folders.map((folder) => {
  const read = (name) => readFileSync(join(scripts, folder, name), "utf8");
  const { name, version } = JSON.parse(read("package.json"));
  return `==== ${name} ${version} ====\n\n${read("LICENSE")}`;
});
writeFileSync(join(out, "libraries-licences.txt"), licences.join("\n"));
