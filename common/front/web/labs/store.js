// Records in localStorage, each with a version. What the browser will not take waits in memory.

const FORMAT = 1;

/** @typedef {Record<string, any>} Stored */

export class Store {
  /** Why something is not stored. @type {"" | "blocked" | "full"} */
  trouble = "";
  /** Records that are left as they are, since they make no sense to this page.
   * @type {Map<string, "newer" | "damaged">} */
  unreadable = new Map();
  /** Oldest first. @type {Map<string, Stored>} */
  #waiting = new Map();
  // A host's pages share its storage, so each course keeps to its own path.
  #prefix = `hsr-labs:${new URL(".", location.href).pathname}:`;
  #isWhole;

  /** @param {(key: string, record: Stored) => boolean} isWhole */
  constructor(isWhole) {
    this.#isWhole = isWhole;
  }

  /** @param {string} key */
  raw(key) {
    try {
      return localStorage.getItem(this.#prefix + key);
    } catch {
      this.trouble = "blocked";
      return null;
    }
  }

  /** What the browser holds, which another tab may have written.
   * @param {string} key @returns {Stored | undefined} */
  stored(key) {
    const raw = this.raw(key);
    this.unreadable.delete(key);
    if (raw === null) return undefined;
    let record;
    try {
      record = JSON.parse(raw);
    } catch {
      record = null;
    }
    if (record?.format === FORMAT && this.#isWhole(key, record)) return record;
    this.unreadable.set(key, record?.format > FORMAT ? "newer" : "damaged");
    return undefined;
  }

  /** @param {string} key */
  get(key) {
    return this.#waiting.get(key) ?? this.stored(key);
  }

  /** @param {string} start */
  keys(start) {
    const stored = this.trouble === "blocked" ? [] : Object.keys(localStorage);
    const own = stored.filter((key) => key.startsWith(this.#prefix));
    const all = [...own.map((key) => key.slice(this.#prefix.length)), ...this.#waiting.keys()];
    return [...new Set(all)].filter((key) => key.startsWith(start));
  }

  /** @param {string} key @param {Stored} record */
  set(key, record) {
    this.#waiting.delete(key);
    this.#waiting.set(key, { format: FORMAT, ...record });
    this.#flush();
  }

  /** Gives up a record that has yet to be stored. @param {string} key */
  withdraw(key) {
    this.#waiting.delete(key);
  }

  /** @param {string} key */
  remove(key) {
    if (this.trouble !== "blocked") localStorage.removeItem(this.#prefix + key);
    this.unreadable.delete(key);
    this.#flush();
  }

  /** In order, and no further than a refusal, so that a copy is stored before what replaces it. */
  #flush() {
    for (const [key, record] of this.#waiting) {
      this.stored(key);
      if (this.unreadable.has(key)) continue;
      try {
        localStorage.setItem(this.#prefix + key, JSON.stringify(record));
      } catch (error) {
        const isFull = error instanceof DOMException && error.name === "QuotaExceededError";
        this.trouble = isFull ? "full" : "blocked";
        return;
      }
      this.#waiting.delete(key);
      this.trouble = "";
    }
    if (this.trouble === "full") this.trouble = "";
  }

  /** @param {string} key */
  isWaiting(key) {
    return this.#waiting.has(key);
  }
}
