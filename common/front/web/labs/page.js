// labs.html. The editor is there at once, and the page is live when the compiler has come too.

import { byId, make } from "../dom.js";
import { fetchCourse, fetchFolder } from "./course.js";
import { LabPage } from "./lab_page.js";
import { Examiner } from "./examiner.js";

const words = make("span", { role: "status" }, "Fetching the C compiler");
const bar = make("progress", { "aria-label": "Fetching the C compiler" });
const amount = make("span");
const readiness = make("div", { id: "readiness" }, words, bar, amount);

/** @param {import("./examiner.js").Progress} progress */
function showProgress({ stage, done, total }) {
  const megabytes = (/** @type {number} */ bytes) => Math.round(bytes / 1e6);
  if (stage !== "fetching") {
    words.textContent = "Starting the C compiler";
    amount.textContent = "";
    bar.removeAttribute("value");
  } else if (total > 0) {
    bar.value = done / total;
    amount.textContent = `${megabytes(done)} of ${megabytes(total)} MB`;
  }
}

/** @param {LabPage} page @param {Examiner} examiner */
async function awaitCompiler(page, examiner) {
  try {
    await examiner.ready;
  } catch (error) {
    const reason = /** @type {Error} */ (error).message.replace(/\.?$/, ".");
    words.textContent = `Labs cannot be checked here. ${reason} You can still edit and download.`;
    readiness.replaceChildren(words);
    document.body.dataset.state = "still";
    return;
  }
  readiness.hidden = true;
  document.body.dataset.state = "live";
  page.becomeReady();
}

async function start() {
  const course = await fetchCourse();
  const folder = await fetchFolder(course);
  const examiner = new Examiner(folder, showProgress);
  const page = new LabPage(course, folder, examiner);
  page.start(byId("labs"), readiness);
  awaitCompiler(page, examiner);
  return { course, examiner };
}

document.body.dataset.state = "loading";
const starting = start();
starting.catch(({ message }) => {
  const reason = `The labs could not be loaded: ${message}. Try reloading the page.`;
  byId("why-no-labs").textContent = reason;
  document.body.dataset.state = "still";
});

/** Judges a source, and leaves the page and the student's work alone.
 * @param {string} name @param {string} source */
async function checkLab(name, source) {
  const { course, examiner } = await starting;
  if (!course.labs.some((lab) => lab.name === name)) {
    throw new Error(`this course has no lab called '${name}'`);
  }
  if (typeof source !== "string") throw new TypeError("checkLab takes a lab's name and its source");
  const { passed, detail, extras, stages, compileTimes } = await examiner.check(name, source);
  return { passed, detail, extras, stages, compileTimes };
}
Object.assign(window, { hsr: { checkLab } });
