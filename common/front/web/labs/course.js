// The course, as `hsr gallery` writes it: course.json, and the folder that a student starts from.

/**
 * @typedef {object} Lab
 * @property {number} number
 * @property {string} name
 * @property {string} file
 * @property {string} title
 * @property {string | null} lesson
 * @property {string | null} lesson_title null if the site has no such lesson
 * @property {number} points
 * @property {string[]} hints
 * @property {string[]} stages
 *
 * @typedef {{format: number, title: string, files: string[], labs: Lab[]}} Course
 * @typedef {Map<string, Uint8Array>} Folder
 */

const FORMAT = 1;

/** @param {string} path */
export async function fetchFile(path) {
  const response = await fetch(new URL(path, import.meta.url)).catch(() => null);
  if (!response?.ok) throw new Error(`labs/${path} could not be fetched`);
  return response;
}

/** @returns {Promise<Course>} */
export async function fetchCourse() {
  const course = await (await fetchFile("course.json")).json();
  if (course.format !== FORMAT) throw new Error("the course is of another version than the page");
  return course;
}

/** All of it at once, so that work can be downloaded after the network has gone.
 * @param {Course} course @returns {Promise<Folder>} */
export async function fetchFolder(course) {
  const fetching = course.files.map(async (path) => {
    const bytes = await (await fetchFile(`folder/${path}`)).arrayBuffer();
    return /** @type {const} */ ([path, new Uint8Array(bytes)]);
  });
  return new Map(await Promise.all(fetching));
}

/** Text as editors save it, with \n for every kind of line end. Null if it is not text.
 * @param {Uint8Array} bytes */
export function decode(bytes) {
  const marked = { "255,254": "utf-16le", "254,255": "utf-16be" }[bytes.subarray(0, 2).join()];
  let text;
  let isGuessed = false;
  try {
    text = new TextDecoder(marked ?? "utf-8", { fatal: true }).decode(bytes);
  } catch {
    if (marked) return null;
    text = new TextDecoder("windows-1252").decode(bytes);
    isGuessed = true;
  }
  return text.includes("\0") ? null : { source: text.replace(/\r\n?/g, "\n"), isGuessed };
}

/** @param {Folder} folder @param {string} path */
export function textOf(folder, path) {
  return decode(folder.get(path) ?? new Uint8Array())?.source ?? "";
}

/** "lab 3", or "labs 3, 4 and 9". @param {Lab[]} labs */
export function nameLabs(labs) {
  const numbers = new Intl.ListFormat("en-GB").format(labs.map(({ number }) => String(number)));
  return `${labs.length === 1 ? "lab" : "labs"} ${numbers}`;
}
