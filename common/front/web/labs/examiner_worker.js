// The examiner of hsr lab check, compiled to core.wasm, with a WebGL 2 context of its own. The
// compiler and the student's program run here too, so ending the worker ends whatever is stuck.

/** @import { Answer, CorePicture, Reply, Request } from "./examiner_protocol" */

import load from "./core.js";
import { runStudentProgram } from "./student_program.js";
import { loadTools, runTool } from "./toolchain.js";

/** @param {Reply} reply */
const reply = (reply) => postMessage(reply);

const canvas = new OffscreenCanvas(1, 1);
const gl = canvas.getContext("webgl2", { alpha: false, antialias: false, stencil: true });

/** Of the check that is under way. Runs are counted from each build. */
const check = { runs: 0, endlessRun: 0, compileTimes: /** @type {number[]} */ ([]) };
/** What the examiner threw while the program was calling it, which is no crash of the student's.
 * @type {unknown} */
let ownFault = null;

const loading = load({ gl, print: console.log, printErr: console.warn, runTool: useTool, runLab });
/** @type {Awaited<typeof loading>} */
let core;

/** @param {string[]} words @param {string} folder */
function useTool(words, folder) {
  const start = performance.now();
  const result = runTool(core.FS, folder, words);
  if (words[0] === "clang") {
    check.runs = 0;
    check.compileTimes.push(performance.now() - start);
  }
  return result;
}

/**
 * Calls a C function with a copy of these bytes.
 * @template Result
 * @param {Uint8Array} bytes @param {(address: number, size: number) => Result} use
 */
function withCopy(bytes, use) {
  const address = core._malloc(bytes.length + 1);
  core.HEAPU8.set(bytes, address);
  core.HEAPU8[address + bytes.length] = 0;
  const result = use(address, bytes.length);
  core._free(address);
  return result;
}

/** @template Result @param {string} text @param {(address: number, size: number) => Result} use */
const withText = (text, use) => withCopy(new TextEncoder().encode(text), use);

/** The page's clock runs only for the student's code, and not for the GL calls made for it.
 * @param {Uint8Array} bytes */
function hear(bytes) {
  reply({ kind: "examining" });
  try {
    return withCopy(bytes, core._program_write) !== 0;
  } catch (thrown) {
    ownFault = thrown;
    return false;
  } finally {
    reply({ kind: "running", run: check.runs });
  }
}

/** The exit code, or null for a run that is known not to end. @param {string} folder */
function runLab(folder) {
  if (++check.runs === check.endlessRun) return null;
  reply({ kind: "running", run: check.runs });
  const { code, crash } = runStudentProgram(core.FS.readFile(`${folder}/lab`), {
    read: (into) =>
      withCopy(into, (address, most) => {
        const size = core._program_read(address, most);
        into.set(core.HEAPU8.subarray(address, address + size));
        return size;
      }),
    write: hear,
    print: (bytes) => withCopy(bytes, core._program_print) !== 0,
  });
  reply({ kind: "examining" });
  if (ownFault) throw ownFault;
  if (crash) {
    const addresses = crash.addresses.map((address) => `0x${address.toString(16)}`).join(" ");
    withText(addresses, (text) => core._program_crashed(crash.signal, text));
  }
  return code;
}

/** @param {CorePicture} picture */
function imageOf({ width, height, address }) {
  const pixels = new Uint8ClampedArray(core.HEAPU8.subarray(address, address + 4 * width * height));
  for (let alpha = 3; alpha < pixels.length; alpha += 4) pixels[alpha] = 255;
  return new ImageData(pixels, width, height);
}

/** @param {number} json @returns {Answer} */
function answerOf(json) {
  return JSON.parse(core.UTF8ToString(json), (_, value) =>
    value?.address ? imageOf(value) : value,
  );
}

/** @param {Request} request @returns {Promise<Answer>} */
async function answer(request) {
  core = await loading;
  switch (request.kind) {
    case "open":
      for (const [path, bytes] of request.folder) {
        core.FS.mkdirTree(`/labs/${path}`.replace(/\/[^/]*$/, ""));
        core.FS.writeFile(`/labs/${path}`, bytes);
      }
      core.FS.chdir("/labs");
      return answerOf(core._labs_open(request.timeLimit));
    case "load-compiler":
      await loadTools(request.files);
      return {};
    case "expect":
      return answerOf(withText(request.lab, core._labs_expect));
    case "check": {
      Object.assign(check, { endlessRun: request.endlessRun, compileTimes: [] });
      const json = withText(request.lab, (lab) =>
        withText(request.source, (source, size) => core._labs_check(lab, source, size)),
      );
      return { ...answerOf(json), compileTimes: check.compileTimes };
    }
  }
}

onmessage = async (/** @type {MessageEvent<{id: number, request: Request}>} */ { data }) => {
  try {
    const result = await answer(data.request);
    if (!gl?.isContextLost()) return reply({ kind: "done", id: data.id, answer: result });
  } catch (thrown) {
    if (!gl?.isContextLost()) return reply({ kind: "broke", message: String(thrown) });
  }
  reply({ kind: "lost-context" });
};
