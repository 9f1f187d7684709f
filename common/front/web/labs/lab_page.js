// One lab at a time: lays the page out, and joins the editor, the workbook and the examiner.

/** @import { Course, Folder, Lab } from "./course.js" */
/** @import { Examiner, Verdict } from "./examiner.js" */

import { button, fold, make, setText } from "../dom.js";
import { nameLabs, textOf } from "./course.js";
import { Editor } from "./editor.js";
import { Keeping } from "./keeping.js";
import { Progress, countPoints } from "./progress.js";
import { Result, marksOf } from "./result.js";
import { Hints, describeTask } from "./task.js";
import { Workbook } from "./workbook.js";

const KEYS = "Ctrl+Enter checks. Esc, then Tab, leaves the editor.";

export class LabPage {
  #course;
  #folder;
  #examiner;
  #workbook;
  #keeping;
  #progress;
  #lab;
  #file = ""; // in the editor: the lab's, or a header
  /** The last of each lab. @type {Map<Lab, {source: string, verdict: Verdict}>} */
  #checks = new Map();
  /** The newest text of each lab that the examiner has yet to judge. @type {Map<Lab, string>} */
  #pending = new Map();
  /** @type {Map<Lab, ImageData | null>} */
  #expected = new Map();
  #isReady = false;

  #editor = new Editor((source) => this.#workbook.write(this.#lab, source));
  #result = new Result((line) => {
    this.#showFile(this.#lab.file);
    this.#editor.goTo(line);
  });
  #hints = new Hints(() => {
    this.#workbook.note(this.#lab, { hints: this.#workbook.notes(this.#lab).hints + 1 });
  });
  #heading = make("h1");
  #task = make("div");
  #tabs = make("div", { id: "files", role: "group", "aria-label": "Files" });
  #saved = make("span", { id: "saved" });
  #check = button("Check", () => this.#checkNow(), { id: "check", class: "primary" });
  #reset = button("Start again", () => {
    this.#keeping.startAgain();
    this.#preview();
  });

  /** @param {Course} course @param {Folder} folder @param {Examiner} examiner */
  constructor(course, folder, examiner) {
    this.#course = course;
    this.#folder = folder;
    this.#examiner = examiner;
    this.#lab = course.labs[0];
    this.#workbook = new Workbook(course, folder);
    this.#keeping = new Keeping(course.labs, folder, this.#workbook, () => this.#checkAll());
    this.#progress = new Progress(course.labs);
  }

  /** @param {HTMLElement} main @param {HTMLElement} readiness how far the compiler has got */
  start(main, readiness) {
    const task = fold("task", "The task", this.#task);
    task.open = true;
    const keys = make("span", { id: "editor-keys" }, KEYS);
    const actions = make("div", { id: "actions" }, this.#check, this.#reset, keys, this.#saved);
    const licences = make("a", { href: "labs/libraries-licences.txt" }, "Licences of the editor");
    const outcome = [readiness, this.#result.element, this.#hints.element, this.#keeping.element];
    main.replaceChildren(
      this.#keeping.warning,
      this.#progress.element,
      this.#heading,
      make("div", { id: "work" }, task, make("div", {}, this.#tabs, this.#editor.element, actions)),
      make("div", { id: "outcome" }, ...outcome, make("footer", {}, licences)),
      this.#keeping.message,
    );

    this.#workbook.onChange = () => this.#refresh();
    this.#progress.element.addEventListener("click", () => this.#keeping.say(""));
    addEventListener("hashchange", () => this.#open());
    addEventListener("keydown", (event) => {
      if (!(event.ctrlKey || event.metaKey) || !["Enter", "s"].includes(event.key)) return;
      event.preventDefault();
      this.#checkNow();
    });
    this.#open();
  }

  /** The examiner can now check. */
  becomeReady() {
    this.#isReady = true;
    this.#preview();
  }

  /** The first lab after this place, and round again, that has not passed. @param {number} place */
  #nextToDo(place) {
    const { labs } = this.#course;
    const others = [...labs.slice(place + 1), ...labs.slice(0, Math.max(place, 0))];
    return others.find((lab) => this.#workbook.state(lab) !== "passed");
  }

  /** The lab that the address names. */
  #open() {
    const { labs, title } = this.#course;
    const word = location.hash.slice(1);
    const named = labs.find(({ name, number }) => word === name || word === String(number));
    const lab = (this.#lab = named ?? this.#nextToDo(-1) ?? labs[0]);
    if (word && !named) this.#keeping.say(`This course has no lab called “${word}”.`, true);
    history.replaceState(null, "", `#${lab.name}`);
    document.title = `${lab.number}. ${lab.title} · ${title}`;
    const points = make("small", {}, countPoints(lab.points));
    this.#heading.replaceChildren(make("b", {}, `${lab.number}`), ` ${lab.title} `, points);
    this.#task.replaceChildren(...describeTask(lab, this.#workbook.starter(lab)));
    const files = [lab.file, ...this.#course.files.filter((path) => /^[^/]+\.h$/.test(path))];
    this.#tabs.replaceChildren(...files.map((file) => button(file, () => this.#showFile(file))));
    this.#showFile(lab.file);
    this.#showVerdict();
    this.#fetchExpected(lab);
    this.#preview();
  }

  /** @param {Lab} lab */
  async #fetchExpected(lab) {
    if (this.#expected.has(lab)) return;
    // Whatever keeps it from being drawn also keeps the examiner from being ready, which is told.
    this.#expected.set(lab, await this.#examiner.expected(lab.name).catch(() => null));
    if (lab === this.#lab)
      this.#result.showPictures(this.#checks.get(lab)?.verdict, this.#expected.get(lab));
  }

  /** @param {string} file */
  #showFile(file) {
    this.#file = file;
    for (const tab of this.#tabs.children) tab.ariaPressed = String(tab.textContent === file);
    this.#refresh();
    this.#markLines();
  }

  /** All that follows from the workbook. */
  #refresh() {
    const [lab, workbook] = [this.#lab, this.#workbook];
    const source = workbook.source(lab);
    const isStarter = source === workbook.starter(lab);
    const isLab = this.#file === lab.file;
    if (isLab) this.#editor.show(lab.file, source, workbook.starter(lab));
    else this.#editor.show(this.#file, textOf(this.#folder, this.#file));
    this.#progress.show(workbook, lab);
    this.#hints.show(lab, workbook.notes(lab).hints);
    this.#keeping.show(lab);
    this.#reset.disabled = isStarter;
    const saved = !workbook.isSaved(lab) ? "Not saved" : isStarter ? "" : "Saved";
    setText(this.#saved, isLab ? saved : "Read only");
    setText(this.#check, this.#pending.has(lab) ? "Checking…" : "Check");
    this.#result.isStale = this.#pending.has(lab) || this.#checks.get(lab)?.source !== source;
  }

  #showVerdict() {
    const lab = this.#lab;
    const verdict = this.#checks.get(lab)?.verdict;
    this.#result.showPictures(verdict, this.#expected.get(lab));
    this.#result.showWords(lab, verdict, this.#nextToDo(this.#course.labs.indexOf(lab)));
    this.#markLines();
  }

  #markLines() {
    const lab = this.#lab;
    const { source, verdict } = this.#checks.get(lab) ?? {};
    if (verdict && this.#file === lab.file && source === this.#workbook.source(lab)) {
      this.#editor.mark(marksOf(lab, verdict));
    }
  }

  /** Says whether there was a verdict. @param {Lab} lab */
  async #examine(lab) {
    const source = this.#workbook.source(lab);
    if (this.#pending.get(lab) === source) return true;
    this.#pending.set(lab, source);
    this.#refresh();
    const verdict = await this.#examiner.check(lab.name, source).catch(({ message }) => {
      this.#keeping.say(`Lab ${lab.number} could not be checked. ${message}`, true);
    });
    if (this.#pending.get(lab) === source) this.#pending.delete(lab);
    if (verdict) {
      this.#checks.set(lab, { source, verdict });
      const { passed, stages } = verdict;
      const isWork = source !== this.#workbook.starter(lab);
      if (isWork) this.#workbook.note(lab, { checked: source, passed, stages });
    }
    this.#refresh();
    if (lab !== this.#lab) this.#preview();
    else if (verdict) this.#showVerdict();
    return Boolean(verdict);
  }

  /** Fills in the picture unasked, but only of code that is known to be harmless: a reload must
   * be a way out of anything. */
  async #preview() {
    const lab = this.#lab;
    const isHarmless = ["not started", "passed"].includes(this.#workbook.state(lab));
    const isShown = this.#checks.get(lab)?.source === this.#workbook.source(lab);
    if (!this.#isReady || !isHarmless || isShown || this.#pending.size > 0) return;
    await this.#examine(lab);
  }

  async #checkNow() {
    const lab = this.#lab;
    this.#keeping.say("");
    this.#showFile(lab.file);
    const wasJudged = await this.#examine(lab);
    // In one column the diagnosis is below the editor.
    if (wasJudged && lab === this.#lab && matchMedia("(max-width: 820px)").matches) {
      this.#result.reveal();
    }
  }

  async #checkAll() {
    const state = (/** @type {Lab} */ lab) => this.#workbook.state(lab);
    const started = this.#course.labs.filter((lab) => state(lab) !== "not started");
    for (const lab of started) {
      this.#keeping.say(`Checking lab ${lab.number}…`);
      if (!(await this.#examine(lab))) return;
    }
    const failing = started.filter((lab) => state(lab) !== "passed");
    if (started.length === 0) this.#keeping.say("You have not started a lab yet.");
    else if (failing.length > 0) this.#keeping.say(`Not yet right: ${nameLabs(failing)}.`);
    else this.#keeping.say("Every lab that you have started passes.");
  }
}
