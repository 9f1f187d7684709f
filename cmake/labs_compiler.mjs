// The compiler of the labs' page, on the command line, for the objects that it links with each lab:
//   node labs_compiler.mjs PACKAGE OPTION... -c SOURCE -o OBJECT
// It sees only the C files in and below the working folder and those of -I.

import { readdirSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { pathToFileURL } from "node:url";

const [folder, ...words] = process.argv.slice(2);
const { commands } = await import(pathToFileURL(join(folder, "gen", "bundle.js")).href);

function treeOf(folder) {
  const tree = {};
  for (const entry of readdirSync(folder, { withFileTypes: true })) {
    const path = join(folder, entry.name);
    if (entry.isDirectory() && entry.name !== "node_modules") tree[entry.name] = treeOf(path);
    else if (/\.[ch]$/.test(entry.name)) tree[entry.name] = readFileSync(path);
  }
  return tree;
}

const files = treeOf(".");
const object = words.pop();
const options = words.map((word, i) => {
  if (!word.startsWith("-I")) return word;
  files[`include${i}`] = treeOf(word.slice(2));
  return `-Iinclude${i}`;
});
await commands.clang(null, {}, { fetchProgress: () => {} }); // loads it, quietly
const made = await commands.clang([...options, "made.o"], files, { decodeASCII: false });
writeFileSync(object, made["made.o"]);
