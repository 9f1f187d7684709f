// A student's work on a course. docs/lab-reference.md describes its stored form, which every later
// release must still read. Whatever replaces a text, other than typing, first keeps it as an
// earlier one.

/** @import { Course, Folder, Lab } from "./course.js" */
/** @import { Stored } from "./store.js" */

import { textOf } from "./course.js";
import { Store } from "./store.js";

/** @param {string} key @param {Stored} record */
function isWhole(key, { source, why, time, hints, checked, passed, stages }) {
  if (key.startsWith("work:")) return typeof source === "string";
  if (key.startsWith("kept:")) {
    return typeof source === "string" && typeof why === "string" && Number.isFinite(time);
  }
  const isChecked = typeof checked === "string" && typeof passed === "boolean";
  return (
    Number.isInteger(hints) &&
    hints >= 0 &&
    (checked === null || isChecked) &&
    Array.isArray(stages)
  );
}

export class Workbook {
  /** Something that the page shows has changed. */
  onChange = () => {};
  /** Another tab wrote to this lab. @type {(lab: Lab, whose: "theirs" | "ours") => void} */
  onOtherTab = () => {};

  #store = new Store(isWhole);
  /** `base` is what the browser held when this tab last looked, and `isOwn` says that `source` was
   * written here.
   * @type {Map<Lab, {starter: string, source: string, base?: string, isOwn: boolean}>} */
  #sheets = new Map();

  /** @param {Course} course @param {Folder} folder */
  constructor(course, folder) {
    for (const lab of course.labs) {
      const starter = textOf(folder, lab.file);
      const base = this.#storedSource(lab);
      this.#sheets.set(lab, { starter, source: base ?? starter, base, isOwn: false });
    }
    // A page that comes back from the browser's history has missed its events.
    for (const event of ["storage", "pageshow"]) addEventListener(event, () => this.#catchUp());
    addEventListener("beforeunload", (event) => {
      if (!course.labs.every((lab) => this.isSaved(lab))) event.preventDefault();
    });
  }

  /** @param {Lab} lab */
  #sheet(lab) {
    const sheet = this.#sheets.get(lab);
    if (!sheet) throw new Error(`${lab.name} is not of this course`);
    return sheet;
  }

  /** @param {Lab} lab @returns {string | undefined} */
  #storedSource(lab) {
    return this.#store.stored(`work:${lab.name}`)?.source;
  }

  /** What another tab has stored, if this one has not seen it. @param {Lab} lab */
  #news(lab) {
    const sheet = this.#sheet(lab);
    const stored = this.#storedSource(lab);
    const isNews = stored !== sheet.base && stored !== sheet.source;
    sheet.base = stored;
    return isNews ? stored : undefined;
  }

  #catchUp() {
    for (const [lab, sheet] of this.#sheets) {
      const theirs = this.#news(lab);
      if (theirs === undefined) continue;
      this.#store.withdraw(`work:${lab.name}`);
      if (sheet.isOwn) this.#keep(lab, sheet.source, "Before another tab changed it");
      Object.assign(sheet, { source: theirs, isOwn: false });
      this.onOtherTab(lab, "theirs");
    }
    this.onChange();
  }

  /** @param {Lab} lab */
  starter(lab) {
    return this.#sheet(lab).starter;
  }

  /** @param {Lab} lab */
  source(lab) {
    return this.#sheet(lab).source;
  }

  /** @param {Lab} lab @param {string} source */
  write(lab, source) {
    const theirs = this.#news(lab);
    if (theirs !== undefined) this.#keep(lab, theirs, "From another tab");
    this.#store.set(`work:${lab.name}`, { source });
    Object.assign(this.#sheet(lab), { source, base: this.#storedSource(lab), isOwn: true });
    if (theirs !== undefined) this.onOtherTab(lab, "ours");
    this.onChange();
  }

  /** Says whether there was work to keep. @param {Lab} lab @param {string} source
   * @param {string} why */
  replace(lab, source, why) {
    const old = this.source(lab);
    if (old === source) return false;
    this.#keep(lab, old, why);
    this.write(lab, source);
    return old !== this.starter(lab);
  }

  /** Gives the key that holds it. @param {Lab} lab @param {string} source @param {string} why */
  #keep(lab, source, why) {
    if (source === this.starter(lab)) return "";
    const known = this.earlier(lab).find((version) => version.source === source);
    if (known) return known.key;
    const time = Date.now();
    const key = `kept:${lab.name}:${time}-${Math.random().toString(36).slice(2)}`;
    this.#store.set(key, { source, why, time });
    return key;
  }

  /** Newest first. @param {Lab} lab
   * @returns {{key: string, source: string, why: string, time: number}[]} */
  earlier(lab) {
    const versions = this.#store.keys(`kept:${lab.name}:`).map((key) => {
      const { source, why, time } = this.#store.get(key) ?? {
        source: this.#store.raw(key) ?? "",
        why: "A record that this page cannot read",
        time: 0,
      };
      return { key, source, why, time };
    });
    return versions.sort((a, b) => b.time - a.time);
  }

  /** @param {string} key */
  forget(key) {
    this.#store.withdraw(key);
    this.#store.remove(key);
    this.onChange();
  }

  /** @param {Lab} lab
   * @returns {{hints: number, checked: string | null, passed: boolean, stages: boolean[]}} */
  notes(lab) {
    const { hints, checked, passed, stages } = this.#store.get(`notes:${lab.name}`) ?? {};
    return { hints: hints ?? 0, checked: checked ?? null, passed: !!passed, stages: stages ?? [] };
  }

  /** @param {Lab} lab @param {Partial<ReturnType<Workbook["notes"]>>} changes */
  note(lab, changes) {
    this.#store.set(`notes:${lab.name}`, { ...this.notes(lab), ...changes });
    this.onChange();
  }

  /** As `hsr lab list` has it. @param {Lab} lab */
  state(lab) {
    const { checked, passed } = this.notes(lab);
    if (this.source(lab) === this.starter(lab)) return "not started";
    if (this.source(lab) !== checked) return "unchecked";
    return passed ? "passed" : "failing";
  }

  /** @param {Lab} lab */
  points(lab) {
    const state = this.state(lab);
    if (state === "passed") return lab.points;
    if (state !== "failing" || lab.stages.length === 0) return 0;
    const { stages } = this.notes(lab);
    return (lab.points * lab.stages.filter((_, i) => stages[i]).length) / lab.stages.length;
  }

  get trouble() {
    return this.#store.trouble;
  }

  /** @param {Lab} lab */
  isSaved(lab) {
    return (this.#storedSource(lab) ?? this.starter(lab)) === this.source(lab);
  }

  /** The lab's records that are not written to, and why. @param {Lab} lab */
  unreadable(lab) {
    const keys = [`work:${lab.name}`, `notes:${lab.name}`];
    return [...this.#store.unreadable].filter(([key]) => keys.includes(key));
  }

  /** Makes earlier versions of those, as they are, so that saving can go on. @param {Lab} lab */
  setAside(lab) {
    for (const [key] of this.unreadable(lab)) {
      const copy = this.#keep(lab, this.#store.raw(key) ?? "", "A record that could not be read");
      if (!this.#store.isWaiting(copy)) this.#store.remove(key);
    }
    this.onChange();
  }
}
