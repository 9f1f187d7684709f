// The part of the page that keeps work safe: the zip, earlier versions, and word of any trouble.

/** @import { Folder, Lab } from "./course.js" */
/** @import { Workbook } from "./workbook.js" */

import { button, fold, make, setText } from "../dom.js";
import { pack, unpack } from "./archive.js";
import { nameLabs } from "./course.js";

const TROUBLES = {
  "": "",
  blocked:
    "This browser will not let the page store anything, so your work is not being saved. " +
    "Download it before you leave.",
  full:
    "The browser's storage is full, so your changes are not being saved. " +
    "Download your work. Deleting earlier versions makes room.",
  newer: "What is saved for this lab is from a newer version of this page.",
  damaged: "What is saved for this lab is damaged.",
};
const WHERE_KEPT = "under “Earlier versions”";

export class Keeping {
  #labs;
  #folder;
  #workbook;
  #lab;
  #shownKeys = "";
  #trouble = make("p", { role: "alert" });
  #setAside = button("Set it aside", () => this.#workbook.setAside(this.#lab));
  warning = make("div", { id: "trouble" }, this.#trouble, this.#setAside);
  #text = make("p", { role: "alert" });
  message = make(
    "div",
    { id: "message", hidden: "" },
    this.#text,
    button("×", () => this.say(""), { class: "close", "aria-label": "Close the message" }),
  );
  #versions = make("div");
  #earlier = fold("earlier", "Earlier versions", this.#versions);
  element;

  /** @param {Lab[]} labs @param {Folder} folder @param {Workbook} workbook
   * @param {() => void} checkAll */
  constructor(labs, folder, workbook, checkAll) {
    this.#labs = labs;
    this.#folder = folder;
    this.#workbook = workbook;
    this.#lab = labs[0];
    const chooser = make("input", {
      type: "file",
      accept: ".zip,.c,.txt",
      multiple: "",
      hidden: "",
    });
    chooser.addEventListener("change", async () => {
      await this.#load([...(chooser.files ?? [])]);
      chooser.value = "";
    });
    this.#acceptDrops();
    const buttons = [
      button("Download", () => this.#download()),
      button("Load…", () => chooser.click()),
      button("Check all", checkAll),
    ];
    const about =
      "It is saved in this browser alone. Download all the labs as a zip, to hand in or to go on " +
      "elsewhere. Load takes that zip, or a lab's .c file.";
    this.element = make(
      "section",
      { id: "keeping" },
      make("h2", {}, "Your work"),
      make("p", { class: "quiet" }, about),
      make("p", { class: "row" }, ...buttons, chooser),
      this.#earlier,
    );
    this.warning.append(button("Download", () => this.#download()));
    workbook.onOtherTab = (lab, whose) => {
      const shown =
        whose === "theirs"
          ? `This tab now has that text. Anything that you wrote here is ${WHERE_KEPT}.`
          : `This tab's text is saved, and the other is ${WHERE_KEPT}.`;
      this.say(`Another tab changed lab ${lab.number}. ${shown}`);
    };
  }

  /** Before the editor can take a file for text to insert. */
  #acceptDrops() {
    for (const type of /** @type {const} */ (["dragover", "drop"])) {
      const take = (/** @type {DragEvent} */ event) => {
        if (!event.dataTransfer?.types.includes("Files")) return;
        event.preventDefault();
        event.stopPropagation();
        if (type === "drop") this.#load([...event.dataTransfer.files]);
      };
      addEventListener(type, take, { capture: true });
    }
  }

  /** @param {string} text */
  say(text, isError = false) {
    this.message.hidden = !text;
    this.message.className = isError ? "error" : "";
    setText(this.#text, text);
  }

  async #download() {
    const href = URL.createObjectURL(await pack(this.#labs, this.#folder, this.#workbook));
    make("a", { href, download: "hsr-labs.zip" }).click();
    setTimeout(() => URL.revokeObjectURL(href), 60_000);
  }

  /** @param {File[]} files */
  async #load(files) {
    const workbook = this.#workbook;
    if (files.length === 0) return;
    const sources = await unpack(this.#labs, files).catch(({ message }) => {
      this.say(`${message}. Nothing was loaded.`, true);
    });
    if (!sources) return;
    const [loaded, kept, spared] = /** @type {Lab[][]} */ ([[], [], []]);
    for (const lab of this.#labs) {
      const source = sources.get(lab)?.source;
      if (source === undefined || source === workbook.source(lab)) continue;
      (source === workbook.starter(lab) ? spared : loaded).push(lab);
      if (spared.includes(lab)) continue;
      if (workbook.replace(lab, source, "Before a file was loaded")) kept.push(lab);
    }
    const guessed = loaded.filter((lab) => sources.get(lab)?.isGuessed);
    const words = [
      loaded.length > 0 ? `Loaded ${nameLabs(loaded)}.` : "There was nothing new to load.",
      kept.length > 0 && `What you had for ${nameLabs(kept)} is ${WHERE_KEPT}.`,
      spared.length > 0 && `It has only the starter for ${nameLabs(spared)}, so your work stays.`,
      guessed.length > 0 && `Check any accents in ${nameLabs(guessed)}: the text was not UTF-8.`,
    ];
    if (loaded.length === 1) location.hash = loaded[0].name;
    this.say(words.filter(Boolean).join(" "));
  }

  startAgain() {
    const lab = this.#lab;
    if (this.#workbook.replace(lab, this.#workbook.starter(lab), "Before starting again")) {
      this.say(`This is the starter again. What you had is ${WHERE_KEPT}.`);
    }
  }

  /** @param {Lab} lab @param {ReturnType<Workbook["earlier"]>[number]} version */
  #describe(lab, { key, source, why, time }) {
    const when = new Date(time).toLocaleString([], { dateStyle: "medium", timeStyle: "short" });
    const restore = () => this.#workbook.replace(lab, source, "Before an earlier one was restored");
    const remove = () => confirm("Delete this version for good?") && this.#workbook.forget(key);
    return make(
      "details",
      {},
      make("summary", {}, why, make("span", { class: "quiet" }, time ? ` ${when}` : "")),
      make("pre", {}, source),
      make("p", { class: "row" }, button("Restore", restore), button("Delete", remove)),
    );
  }

  /** @param {Lab} lab */
  show(lab) {
    this.#lab = lab;
    const versions = this.#workbook.earlier(lab);
    const keys = versions.map(({ key }) => key).join();
    if (keys !== this.#shownKeys) {
      this.#versions.replaceChildren(...versions.map((version) => this.#describe(lab, version)));
    }
    this.#shownKeys = keys;
    this.#earlier.hidden = versions.length === 0;

    const flaw = this.#workbook.unreadable(lab)[0]?.[1];
    const left = flaw && `${TROUBLES[flaw]} Until you set it aside, nothing is saved over it.`;
    const trouble = [left, TROUBLES[this.#workbook.trouble]].filter(Boolean).join(" ");
    this.warning.hidden = !trouble;
    this.#setAside.hidden = !flaw;
    setText(this.#trouble, trouble);
  }
}
