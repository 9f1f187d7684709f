// Work as files: the zip that is handed in, and reading that or a lab's .c file again.

/** @import { Folder, Lab } from "./course.js" */
/** @import { Workbook } from "./workbook.js" */

import { decode } from "./course.js";
import { BlobReader, BlobWriter, Uint8ArrayReader, ZipReader, ZipWriter } from "./libraries.js";

const LARGEST_SOURCE = 1 << 20; // as for hsr lab grade
const MOST_ENTRIES = 20_000;

/** A whole lab folder, with the earlier versions where `hsr lab reset` would put them.
 * @param {Lab[]} labs @param {Folder} folder @param {Workbook} workbook */
export async function pack(labs, folder, workbook) {
  const files = new Map(folder);
  const encoder = new TextEncoder();
  for (const lab of labs) {
    files.set(lab.file, encoder.encode(workbook.source(lab)));
    for (const [index, { source }] of workbook.earlier(lab).reverse().entries()) {
      files.set(`backups/${lab.file.replace(/c$/, `${index + 1}.c`)}`, encoder.encode(source));
    }
  }
  const zip = new ZipWriter(new BlobWriter("application/zip"), { useWebWorkers: false });
  for (const [path, bytes] of files) await zip.add(`hsr-labs/${path}`, new Uint8ArrayReader(bytes));
  return zip.close();
}

/** By the grader's rules: "01_Enable test (2).c.txt" is lab 1's. @param {Lab[]} labs
 * @param {string} path */
function labOf(labs, path) {
  const parts = path.toLowerCase().split(/[/\\]/);
  const isPassedOver = (/** @type {string} */ part) => /^(\.[^.]|__macosx$|backups$)/.test(part);
  const name = (parts.at(-1) ?? "").replace(/[_ ]/g, "-");
  if (parts.some(isPassedOver) || !/\.c(\.txt)?$/.test(name)) return undefined;
  const named = labs.filter(({ file }) => name.includes(file.slice(0, -2)));
  return named.sort((a, b) => b.file.length - a.file.length)[0];
}

/** @typedef {{path: string, lab: Lab, size: number, read: () => Promise<ArrayBuffer>}} Found */

/** @param {Lab[]} labs @param {File} file @returns {Promise<Found[]>} */
async function findInZip(labs, file) {
  const damaged = () => Promise.reject(new Error(`${file.name} is damaged, or is not a zip`));
  const options = { useWebWorkers: false, checkCrc32: true };
  const entries = await new ZipReader(new BlobReader(file), options).getEntries().catch(damaged);
  if (entries.length > MOST_ENTRIES) throw new Error(`${file.name} holds too many files`);
  const found = entries.flatMap((entry) => {
    const lab = labOf(labs, entry.filename);
    if (!lab || entry.directory) return [];
    if (entry.encrypted) throw new Error(`${file.name} is locked with a password`);
    const read = () => entry.arrayBuffer().catch(damaged);
    return { path: `${file.name}/${entry.filename}`, lab, size: entry.uncompressedSize, read };
  });
  if (found.length === 0) {
    throw new Error(`${file.name} holds no lab of this course, such as ${labs[0].file}`);
  }
  return found;
}

/** @param {Lab[]} labs @param {File} file @returns {Promise<Found[]>} */
async function find(labs, file) {
  if (/\.zip$/i.test(file.name)) return findInZip(labs, file);
  const lab = labOf(labs, file.name);
  if (!lab) {
    throw new Error(`${file.name} is neither a zip nor named for a lab, as ${labs[0].file} is`);
  }
  if (file.size === 0) throw new Error(`${file.name} is empty`);
  const read = () =>
    file.arrayBuffer().catch(() => Promise.reject(new Error(`${file.name} cannot be read`)));
  return [{ path: file.name, lab, size: file.size, read }];
}

/** The sources in these files: all of them, or an Error that is fit to show.
 * @param {Lab[]} labs @param {File[]} files */
export async function unpack(labs, files) {
  /** @type {Map<Lab, {path: string, source: string, isGuessed: boolean}>} */
  const sources = new Map();
  for (const file of files) {
    for (const { path, lab, size, read } of await find(labs, file)) {
      if (size > LARGEST_SOURCE) throw new Error(`${path} is larger than 1 MiB`);
      const text = decode(new Uint8Array(await read()));
      if (!text) throw new Error(`${path} is not plain text. Save it as UTF-8`);
      const other = sources.get(lab);
      if (other && other.source !== text.source) {
        throw new Error(`${other.path} and ${path} are both lab ${lab.number}. Load one by itself`);
      }
      sources.set(lab, { path, ...text });
    }
  }
  return sources;
}
