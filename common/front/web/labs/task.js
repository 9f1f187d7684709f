// What a lab asks, which is its starter's opening comment, and its hints.

/** @import { Lab } from "./course.js" */

import { button, make } from "../dom.js";

/** Without its last line end. @param {string} source */
export function openingComment(source) {
  return /^(\/\/.*(\n\/\/.*)*|\/\*[^]*?\*\/)/.exec(source)?.[0] ?? "";
}

/** Prose, in which `this` and calls() are code. @param {string} text */
function prose(text) {
  const parts = text.split(/(`[^`]+`|\b\w+\(\d*\)|\bGL_[A-Z0-9_]+)/);
  return parts.map((part, i) => (i % 2 ? make("code", {}, part.replaceAll("`", "")) : part));
}

/** Paragraphs are filled again. Indented lines are a table or code, and keep their layout.
 * @param {Lab} lab @param {string} starter */
export function describeTask(lab, starter) {
  const comment = openingComment(starter);
  const marks = comment.startsWith("//") ? /^\/\/ ?/gm : /^\/\*+ ?|\s*\*+\/$|^ \* ?/gm;
  const words = comment.replace(marks, "").replace(/^(Lab \d+:.*\n?)?(Watch first:.*\n?)?/, "");
  const blocks = words.match(/(^ +\S.*\n?)+|^(-|\d\.) .*\n?( +\S.*\n?)*|(^(?!- |\d\. )\S.*\n?)+/gm);
  const parts = (blocks ?? []).map((block) => {
    if (block.startsWith(" ")) return make("pre", {}, block.trimEnd());
    return make("p", /^(-|\d\.) /.test(block) ? { class: "item" } : {}, ...prose(block.trim()));
  });
  if (!lab.lesson_title) return parts;
  const link = make("a", { href: `${lab.lesson}.html` }, lab.lesson_title);
  return [make("p", { id: "lesson" }, "Watch first: ", link), ...parts];
}

export class Hints {
  #list = make("ol", { "aria-live": "polite" });
  #more;
  element;

  /** @param {() => void} onMore */
  constructor(onMore) {
    this.#more = button("", onMore);
    this.element = make("section", { id: "hints", "aria-label": "Hints" }, this.#list, this.#more);
  }

  /** @param {Lab} lab @param {number} seen */
  show(lab, seen) {
    if (this.#list.dataset.lab !== lab.name || this.#list.children.length > seen) {
      this.#list.replaceChildren();
    }
    this.#list.dataset.lab = lab.name;
    for (const hint of lab.hints.slice(this.#list.children.length, seen)) {
      this.#list.append(make("li", {}, ...prose(hint)));
    }
    this.#more.hidden = seen >= lab.hints.length;
    this.#more.textContent = `Show hint ${seen + 1} of ${lab.hints.length}`;
  }
}
