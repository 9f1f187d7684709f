// The page's end of the examiner. However a student's code behaves, a check ends in a verdict.

/** @import { Folder } from "./course" */
/** @import { Answer, Reply, Request } from "./examiner_protocol" */

import { fetchCompiler, forgetCompiler } from "./compiler_download.js";

// By the clock, since a browser tells no processor time. The first is for the student's own code.
const RUN_SECONDS = 5;
const OTHER_SECONDS = 120;

/**
 * @typedef {object} Verdict
 * @property {boolean} passed
 * @property {string} detail the kind of mistake on the first line, and an example below
 * @property {string} extras the compiler's warnings, and what the program printed
 * @property {boolean[]} stages
 * @property {{yours: ImageData, expected: ImageData, difference: ImageData} | null} pictures
 * @property {{x: number, y: number} | null} spot the pixel that the example names
 * @property {number[]} compileTimes in milliseconds, for each time that the compiler ran
 */
/** @typedef {{stage: "fetching" | "starting" | "ready", done: number, total: number}} Progress */

/** The worker was stuck, or lost its GL. `run` is the student's run that was under way, or 0. */
class Stuck extends Error {
  /** @param {number} run */
  constructor(run) {
    super("The browser's WebGL stopped answering. Check again, or reload the page.");
    this.run = run;
  }
}

/** One worker, until it fails. */
class Desk {
  /** @type {Error | null} */
  failure = null;
  #worker = new Worker(new URL("examiner_worker.js", import.meta.url), { type: "module" });
  /** @type {Map<number, {resolve: (answer: Answer) => void, reject: (error: Error) => void}>} */
  #waiting = new Map();
  #asked = 0;
  #timer = 0;

  constructor() {
    this.#worker.onerror = (event) => {
      event.preventDefault();
      this.#fail(new Error(`The examiner could not start: ${event.message ?? "it did not load"}`));
    };
    this.#worker.onmessage = (/** @type {MessageEvent<Reply>} */ { data }) => this.#hear(data);
  }

  /** @param {Request} request @returns {Promise<Answer>} */
  ask(request) {
    if (this.failure) return Promise.reject(this.failure);
    if (request.kind === "check") this.#allow(OTHER_SECONDS, 0);
    this.#worker.postMessage({ id: ++this.#asked, request });
    return new Promise((resolve, reject) => this.#waiting.set(this.#asked, { resolve, reject }));
  }

  /** @param {Reply} reply */
  #hear(reply) {
    if (reply.kind === "running") {
      this.#allow(RUN_SECONDS, reply.run);
    } else if (reply.kind === "examining") {
      this.#allow(OTHER_SECONDS, 0);
    } else if (reply.kind === "broke") {
      this.#fail(new Error(`The examiner stopped: ${reply.message}`));
    } else if (reply.kind === "lost-context") {
      this.#fail(new Stuck(0));
    } else {
      const { outage } = reply.answer;
      clearTimeout(this.#timer);
      if (outage) this.#waiting.get(reply.id)?.reject(new Error(outage));
      else this.#waiting.get(reply.id)?.resolve(reply.answer);
      this.#waiting.delete(reply.id);
    }
  }

  /** @param {number} seconds @param {number} run */
  #allow(seconds, run) {
    clearTimeout(this.#timer);
    this.#timer = setTimeout(() => this.#fail(new Stuck(run)), 1000 * seconds);
  }

  /** @param {Error} failure */
  #fail(failure) {
    clearTimeout(this.#timer);
    this.#worker.terminate();
    this.#worker.onmessage = null;
    this.failure ??= failure;
    for (const { reject } of this.#waiting.values()) reject(this.failure);
  }
}

/** @param {Answer} answer @returns {Verdict} */
function verdictOf({ yours, expected, difference, spot, ...rest }) {
  return {
    passed: rest.passed ?? false,
    detail: rest.detail ?? "",
    extras: rest.extras ?? "",
    stages: rest.stages ?? [],
    pictures: yours && expected && difference ? { yours, expected, difference } : null,
    spot: spot ? { x: spot[0], y: spot[1] } : null,
    compileTimes: rest.compileTimes ?? [],
  };
}

export class Examiner {
  /** Settles once the compiler is there, or cannot be had. @type {Promise<void>} */
  ready;
  #folder;
  #compiler;
  /** @type {{desk: Desk, opened: Promise<unknown>, equipped: Promise<unknown>}} */
  #current;
  /** @type {Promise<unknown>} */
  #lastInLine = Promise.resolve();

  /** @param {Folder} folder @param {(progress: Progress) => void} onProgress */
  constructor(folder, onProgress) {
    let size = 0;
    this.#folder = folder;
    this.#compiler = fetchCompiler((done, total) => {
      size = total;
      onProgress({ stage: done < total ? "fetching" : "starting", done, total });
    });
    this.#current = this.#start();
    this.ready = this.#current.equipped.then(() =>
      onProgress({ stage: "ready", done: size, total: size }),
    );
  }

  /** @param {string} lab @returns {Promise<ImageData | null>} */
  expected(lab) {
    return this.#inTurn(async () => {
      const { desk, opened } = this.#working();
      await opened;
      return (await desk.ask({ kind: "expect", lab })).expected ?? null;
    });
  }

  /** @param {string} lab @param {string} source @returns {Promise<Verdict>} */
  async check(lab, source) {
    await this.ready; // outside the line, so that pictures need not wait for the download
    return this.#inTurn(() => this.#judge(lab, String(source), 0));
  }

  // A run that never ends takes its worker with it. A new one does the check again, and is told
  // which run that was, so that the words and the earlier stages are the examiner's own.
  /** @param {string} lab @param {string} source @param {number} endlessRun
   * @returns {Promise<Verdict>} */
  async #judge(lab, source, endlessRun) {
    const { desk, equipped } = this.#working();
    await equipped;
    try {
      return verdictOf(await desk.ask({ kind: "check", lab, source, endlessRun }));
    } catch (thrown) {
      if (!(thrown instanceof Stuck)) throw thrown;
      if (thrown.run > 0 && endlessRun === 0) return this.#judge(lab, source, thrown.run);
      const where = thrown.run > 0 ? "" : ", perhaps in a shader";
      return verdictOf({ detail: `your code did not finish: is there an endless loop${where}?` });
    }
  }

  /** @template Result @param {() => Promise<Result>} work */
  #inTurn(work) {
    const result = this.#lastInLine.then(work);
    this.#lastInLine = result.catch(() => {});
    return result;
  }

  #working() {
    if (this.#current.desk.failure) this.#current = this.#start();
    return this.#current;
  }

  #start() {
    const desk = new Desk();
    const opened = desk.ask({ kind: "open", folder: this.#folder, timeLimit: RUN_SECONDS });
    const equipped = Promise.all([this.#compiler, opened]).then(([files]) =>
      desk.ask({ kind: "load-compiler", files }).catch(async (thrown) => {
        await forgetCompiler();
        throw new Error(`The compiler could not start. Reload to fetch it anew. ${thrown.message}`);
      }),
    );
    equipped.catch(() => {}); // whoever waits for it is told
    return { desk, opened, equipped };
  }
}
