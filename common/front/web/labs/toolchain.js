// Clang and its tools, run in the worker on a folder of the examiner's own file system.

/** @import { CompilerFiles } from "./compiler_download" */
/** @import { FileSystem } from "./core" */
/** @import { Command, Tree } from "./clang" */

const MOST_PRINTED = 1 << 20;

/** @type {Record<string, Command>} */
let tools = {};

/** @param {Blob} blob */
async function unpack(blob) {
  const [first, second] = new Uint8Array(await blob.slice(0, 2).arrayBuffer());
  const isPacked = first === 0x1f && second === 0x8b; // some servers have it unpacked on the way
  return isPacked ? blob.stream().pipeThrough(new DecompressionStream("gzip")) : blob.stream();
}

/** @param {CompilerFiles} files */
export async function loadTools(files) {
  // The package fetches its own files, by whatever fetch() it finds as it is imported.
  const ordinary = globalThis.fetch;
  globalThis.fetch = async (address) => {
    const name = String(address).replace(/.*\//, "");
    const type = name.endsWith(".wasm") ? "application/wasm" : "application/x-tar";
    return new Response(await unpack(files[name]), { headers: { "Content-Type": type } });
  };
  const { commands } = await import("./clang.js").finally(() => (globalThis.fetch = ordinary));
  await commands.clang(undefined, {}, { fetchProgress: () => {} });
  tools = commands;
}

/** @param {FileSystem} system @param {string} folder @returns {Tree} */
function treeOf(system, folder) {
  const names = system.readdir(folder).filter((name) => name !== "." && name !== "..");
  const entries = names.map((name) => {
    const path = `${folder}/${name}`;
    const isFolder = system.isDir(system.stat(path).mode);
    return [name, isFolder ? treeOf(system, path) : system.readFile(path)];
  });
  return Object.fromEntries(entries);
}

/**
 * Of the files that the tool writes, only the one after -o is kept.
 * @param {FileSystem} system @param {string} folder @param {string[]} words
 * @returns {{code: number, printed: string}} The code is -1 if there is no such tool.
 */
export function runTool(system, folder, [name, ...words]) {
  if (!Object.hasOwn(tools, name)) return { code: -1, printed: "" };
  const decoder = new TextDecoder();
  let printed = "";
  const print = (/** @type {Uint8Array | null} */ bytes) => {
    if (bytes && printed.length < MOST_PRINTED) printed += decoder.decode(bytes, { stream: true });
  };
  const options = { stdout: print, stderr: print, decodeASCII: false, synchronously: true };
  try {
    const made = /** @type {Tree} */ (tools[name](words, treeOf(system, folder), options));
    if (words.includes("-o")) {
      const output = words[words.indexOf("-o") + 1];
      system.writeFile(`${folder}/${output}`, /** @type {Uint8Array} */ (made[output]));
    }
    return { code: 0, printed };
  } catch (thrown) {
    const hasExited = thrown instanceof Object && "code" in thrown;
    return { code: 1, printed: hasExited ? printed : `${printed}${name} gave up: ${thrown}\n` };
  }
}
