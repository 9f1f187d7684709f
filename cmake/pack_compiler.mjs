// node pack_compiler.mjs PACKAGE SITE_FOLDER
// Puts the compiler into the site, packed, since few hosts would pack files this large as they go.

import { copyFileSync, readdirSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { gzipSync } from "node:zlib";

const [from, to] = process.argv.slice(2);
const { version } = JSON.parse(readFileSync(join(from, "package.json"), "utf8"));
const files = readdirSync(join(from, "gen"))
  .filter((name) => /\.(wasm|tar)$/.test(name))
  .map((name) => {
    const packed = gzipSync(readFileSync(join(from, "gen", name)));
    writeFileSync(join(to, `${name}.gz`), packed);
    return { name, size: packed.length };
  });
copyFileSync(join(from, "gen", "bundle.js"), join(to, "clang.js"));
writeFileSync(join(to, "compiler.json"), JSON.stringify({ version, files }));
