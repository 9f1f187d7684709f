// The labs' page. The first test has the real examiner. The others are about the page alone, and
// tell a stand-in what to say, so that they need not start the compiler.

import assert from "node:assert/strict";
import { execFileSync, spawnSync } from "node:child_process";
import { mkdtempSync, readdirSync, readFileSync, rmSync, statSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { test } from "node:test";
import { ROOT, SITE, useSite } from "./support.js";

const site = useSite();
const read = (...path) => readFileSync(join(...path), "utf8");
const COURSE = JSON.parse(read(SITE, "labs/course.json"));
const [ONE, TWO] = COURSE.labs;
const starter = (lab) => read(SITE, "labs/folder", lab.file);
const solution = (lab) => read(ROOT, "tests/labs/solutions", lab.file);
const WORK = "hsr-labs:/some/course/:work:enable-test";
const PHONE = { viewport: { width: 390, height: 844 } };

const STAND_IN = `export class Examiner {
  constructor(course, onProgress) {
    onProgress({ stage: "fetching", done: 10e6, total: 40e6 });
    this.ready = window.ready ?? Promise.resolve();
  }
  async expected() { return null; }
  async check() {
    await this.ready;
    const verdict = { passed: false, detail: "wrong", extras: "", stages: [], pictures: null };
    return { ...verdict, ...window.verdict };
  }
}`;

async function open(t, { standIns, ...options } = {}) {
  standIns = { "labs/examiner.js": STAND_IN, ...standIns };
  const page = await site.open(t, "labs.html", { standIns, ...options });
  await page.waitForSelector(".cm-content");
  return page;
}

const press = (page, name) => page.getByRole("button", { name, exact: true }).first().click();
const code = (page) => page.textContent(".cm-content");
const shows = (page, selector, text) => page.locator(selector, { hasText: text }).first().waitFor();
const stored = (page, key) => page.evaluate((key) => localStorage.getItem(key), key);
const earlier = (page) => page.locator("#earlier pre").allTextContents();

async function append(page, text) {
  await page.focus(".cm-content");
  await page.keyboard.press("Control+End");
  await page.keyboard.insertText(text);
}

async function reload(page) {
  await page.reload();
  await page.waitForSelector(".cm-content");
}

function scratch(t) {
  const folder = mkdtempSync(join(tmpdir(), "hsr-"));
  t.after(() => rmSync(folder, { recursive: true }));
  return folder;
}

/** By Python, which shares no code with the page. Unpacked, so that a test can alter its bytes. */
function zipOf(files, method = "ZIP_STORED") {
  const script = `import io, json, sys, zipfile
out = io.BytesIO()
with zipfile.ZipFile(out, "w", zipfile.${method}) as zip:
    for name, text in json.load(sys.stdin).items(): zip.writestr(name, text)
sys.stdout.buffer.write(out.getvalue())`;
  return execFileSync("python3", ["-c", script], { input: JSON.stringify(files) });
}

/** Gives the page's message. */
async function load(page, name, content) {
  if (await page.isVisible("#message")) await press(page, "Close the message");
  const file = { name, mimeType: "application/octet-stream", buffer: Buffer.from(content) };
  await page.setInputFiles("input[type=file]", file);
  await page.waitForSelector("#message");
  return page.textContent("#message p");
}

test("a student breaks a lab, finds the line, mends it and earns its point", async (t) => {
  const page = await site.openLive(t, "labs.html");
  const picture = (id) => page.locator(`#${id} canvas`).evaluate((canvas) => canvas.toDataURL());
  await shows(page, "#diagnosis", "the last one drawn wins");
  assert.notEqual(await picture("yours"), await picture("expected"));
  assert(await page.isVisible("#yours .spot"));
  assert.equal(await page.getAttribute("#lesson a", "href"), "depth-test.html");
  assert.match(await page.textContent("#task"), /Three cubes cut through each other/);

  await page.click(".cm-line:has-text('glDepthFunc')");
  await page.keyboard.type("\nglEnable(GL_DEPTH_TSET);");
  await page.keyboard.press("Control+Enter");
  await shows(page, "#diagnosis", "GL_DEPTH_TSET");
  assert.equal(await page.textContent(".cm-lintRange-error"), "glEnable(GL_DEPTH_TSET);");
  await page.click("#diagnosis .link");
  await page.keyboard.press("Shift+End");
  await page.keyboard.insertText('glEnable(GL_DEPTH_TEST); puts("<b>done</b>");');
  await press(page, "Check");
  await shows(page, "#diagnosis", "Passed");
  assert.equal(await page.locator(".cm-lintRange-error").count(), 0);
  assert.match(await page.textContent("#extras"), /<b>done<\/b>/);
  assert.match(await page.textContent("#score"), /^1 of \d+ passed · 1 of \d+ points$/);

  const before = await code(page);
  const judge = (source) => page.evaluate((text) => hsr.checkLab("enable-test", text), source);
  assert.equal((await judge(starter(ONE))).passed, false);
  assert.equal((await judge(solution(ONE))).passed, true);
  await assert.rejects(page.evaluate('hsr.checkLab("nothing", "")'), /no lab called 'nothing'/);
  assert.equal(await code(page), before);
  await page.click("#diagnosis a");
  await shows(page, "h1", TWO.title);
});

test("the editor is there while the compiler comes, and stays if it does not", async (t) => {
  const pagePatch = "window.ready = new Promise((_, fail) => (window.fail = fail))";
  const page = await open(t, { pagePatch });
  assert.equal(await page.getAttribute("#readiness progress", "value"), "0.25");
  assert.equal(await page.getAttribute("body", "data-state"), "loading");
  await page.evaluate('fail(new Error("There is no WebGL 2"))');
  await page.waitForSelector("body[data-state=still]");
  assert.match(await page.textContent("#readiness"), /There is no WebGL 2\./);
  await append(page, "// mine");
  await press(page, "Check");
  await shows(page, "#message", "could not be checked");
  assert.equal(await page.textContent("#check"), "Check");
  assert.equal(await page.textContent("#saved"), "Saved");
});

test("stages earn their share, and nobody's text becomes markup", async (t) => {
  const markup = "<img src=x>";
  const stages = [markup, "two", "three", "four"];
  const lab = { ...ONE, title: markup, lesson_title: markup, hints: [markup], points: 6, stages };
  const standIns = {
    "labs/course.json": JSON.stringify({ ...COURSE, title: markup, labs: [lab, TWO] }),
    [`labs/folder/${ONE.file}`]: `// Do ${markup}\n//\n//     ${markup}\nint a;\nint b;\n`,
  };
  const page = await open(t, { standIns });
  await append(page, "int c;");
  await page.evaluate((verdict) => (window.verdict = verdict), {
    detail: `${markup}\n${ONE.file}:4: in the shader\nlab.h:5: elsewhere`,
    extras: `${ONE.file}:5:1: warning: unused\n${ONE.file}:6: printed ${markup}`,
    stages: [true, false, true, true],
  });
  await press(page, "Check");
  await shows(page, "#score", "0 of 2 passed · 4.5 of 7 points");
  await press(page, "Show hint 1 of 1");
  for (const part of ["h1", "#task p", "#task pre", "#diagnosis", "#stages", "#extras", "#hints"]) {
    await shows(page, part, markup);
  }
  assert.equal(await page.locator("#labs img:not(.cm-widgetBuffer)").count(), 0);
  assert.deepEqual(await page.locator("#stages .failing").allTextContents(), ["2. two: failing"]);
  assert.deepEqual(await page.locator(".cm-lintRange-error").allTextContents(), ["int a;"]);
  assert.deepEqual(await page.locator(".cm-lintRange-warning").allTextContents(), ["int b;"]);
  await append(page, " ");
  await shows(page, "#score", "0 of 7 points");
});

test("work and hints last, and starting again loses nothing", async (t) => {
  const page = await open(t);
  await append(page, "// mine é");
  await press(page, "Show hint 1 of 3");
  await press(page, "lab.h");
  await append(page, "// not here");
  assert.doesNotMatch(await code(page), /not here|mine/);
  await page.click("#progress a[href='#clear-depth']");
  await shows(page, "h1", TWO.title);
  assert.equal(await page.locator("#hints li").count(), 0);
  await page.goBack();
  await reload(page);
  assert.match(await code(page), /mine é$/);
  assert.deepEqual(await page.locator("#hints li").allTextContents(), [ONE.hints[0]]);

  await press(page, "Start again");
  await reload(page);
  assert.doesNotMatch(await code(page), /mine/);
  await append(page, "// second");
  await page.click("#earlier > summary");
  await page.click("#earlier details summary");
  await press(page, "Restore");
  assert.match(await code(page), /mine é$/);
  assert.deepEqual(await earlier(page), [`${starter(ONE)}// second`, `${starter(ONE)}// mine é`]);
});

test("format 1 is read, and another course on the host is left alone", async (t) => {
  const page = await open(t);
  const other = "hsr-labs:/some/:work:clear-depth";
  const records = {
    [WORK]: '{"format":1,"source":"int a;"}',
    [WORK.replace("work", "notes")]:
      '{"format":1,"hints":2,"checked":"int a;","passed":true,"stages":[]}',
    [`${WORK.replace("work", "kept")}:x`]: '{"format":1,"source":"int b;","why":"Old","time":5}',
    [other]: '{"format":1,"source":"int theirs;"}',
  };
  await page.evaluate((records) => Object.assign(localStorage, records), records);
  await page.addInitScript("window.verdict = { passed: true }");
  await reload(page);
  assert.equal(await code(page), "int a;");
  assert.equal(await page.locator("#hints li").count(), 2);
  assert.deepEqual(await earlier(page), ["int b;"]);
  assert.match(await page.textContent("#score"), /^1 of/);
  await page.click("#progress a[href='#clear-depth']");
  await shows(page, ".cm-content", "draw_scene");
  await append(page, "// mine");
  assert.equal(await stored(page, other), records[other]);
});

test("a second tab overwrites nothing unseen, even if it missed the news", async (t) => {
  const first = await open(t);
  const second = await first.context().newPage();
  await second.goto(first.url());
  await second.waitForSelector(".cm-content");
  await append(first, "// first");
  await shows(second, "#message", "Another tab changed lab 1");
  assert.match(await code(second), /first$/);
  await second.focus(".cm-content");
  await second.keyboard.press("Control+a");
  await second.keyboard.insertText("int second;");
  await shows(first, ".cm-content", "int second;");
  assert.deepEqual(await earlier(first), [`${starter(ONE)}// first`]);
  await second.close();

  // A tab is told nothing of its own writes, so this one stands for news that it has missed.
  await first.evaluate((key) => (localStorage[key] = '{"format":1,"source":"int missed;"}'), WORK);
  await append(first, "// on top");
  await shows(first, "#message", "the other is under “Earlier versions”");
  assert.equal((await earlier(first))[0], "int missed;");
});

test("a newer or damaged record stays until it is set aside", async (t) => {
  const page = await open(t);
  for (const [record, words] of [
    ['{"format":2,"lines":["int a;"]}', /newer version/],
    ['{"format":1,"source":"int b', /damaged/],
    ['{"format":1,"source":7}', /damaged/],
    ["null", /damaged/],
  ]) {
    await page.evaluate(([key, record]) => (localStorage[key] = record), [WORK, record]);
    await reload(page);
    assert.match(await page.textContent("#trouble"), words);
    await append(page, "// mine");
    assert.equal(await page.textContent("#saved"), "Not saved");
    assert.equal(await stored(page, WORK), record);
    await press(page, "Set it aside");
    assert.equal((await earlier(page))[0], record);
    assert.equal(JSON.parse(await stored(page, WORK)).source, `${starter(ONE)}// mine`);
    assert(await page.isHidden("#trouble"));
  }
});

test("full storage is told, and work is not replaced where its copy has no room", async (t) => {
  const page = await open(t);
  await append(page, "// mine");
  await page.evaluate(() => {
    for (let power = 22; power >= 0; power--) {
      try {
        localStorage[power] = "x".repeat(2 ** power);
      } catch {
        // a smaller piece may fit
      }
    }
  });
  await press(page, "Start again");
  await shows(page, "#trouble", "storage is full");
  assert.equal(await page.textContent("#saved"), "Not saved");
  assert.match(await stored(page, WORK), /mine/);
  await page.evaluate(() => delete localStorage[22]);
  await append(page, "// later");
  assert(await page.isHidden("#trouble"));
  await reload(page);
  assert.match(await code(page), /later$/);
  assert.deepEqual(await earlier(page), [`${starter(ONE)}// mine`]);
});

test("blocked storage is told, and the zip is graded and loaded again", async (t) => {
  const pagePatch = `Object.defineProperty(window, "localStorage", {
    get() { throw new DOMException("no", "SecurityError"); } })`;
  const page = await open(t, { pagePatch });
  assert.match(await page.textContent("#trouble"), /not being saved/);
  await append(page, "// an earlier try");
  assert.match(await load(page, ONE.file, solution(ONE)), /^Loaded lab 1\. What you had/);
  const [download] = await Promise.all([page.waitForEvent("download"), press(page, "Download")]);
  const zip = join(scratch(t), download.suggestedFilename());
  await download.saveAs(zip);
  const [dialog] = await Promise.all([
    page.waitForEvent("dialog"),
    page.close({ runBeforeUnload: true }),
  ]);
  assert.equal(dialog.type(), "beforeunload");
  await dialog.accept();

  const words = ["lab", "grade", zip, "--labs", "1,2", "--report", "-"];
  const [graded] = JSON.parse(spawnSync(join(ROOT, "build/bin/hsr"), words).stdout).submissions;
  assert.deepEqual(graded.labs.map(({ status }) => status).join(), "passed,failed");
  assert.deepEqual(graded.warnings, []);

  const again = await open(t);
  assert.equal(await load(again, "hsr-labs.zip", readFileSync(zip)), "Loaded lab 1.");
  assert.equal(JSON.parse(await stored(again, WORK)).source, solution(ONE));
});

test("a lab folder's zip loads, and so does a file as any editor saves it", async (t) => {
  const page = await open(t);
  await append(page, "// mine");
  const files = {
    [`labs/${ONE.file}`]: starter(ONE),
    "labs/02_Clear_Depth.c": "int two;\r\n",
    "labs/backups/02-clear-depth.1.c": "int old;",
    "__MACOSX/labs/._02-clear-depth.c": "\0",
  };
  const said = await load(page, "labs.zip", zipOf(files, "ZIP_DEFLATED"));
  assert.equal(said, "Loaded lab 2. It has only the starter for lab 1, so your work stays.");
  await shows(page, ".cm-content", "int two;");
  assert.match(await stored(page, WORK), /mine/);

  const encodings = [
    (text) => Buffer.from(`\ufeff${text}`),
    (text) => Buffer.from(`\ufeff${text}`, "utf16le"),
    (text) => Buffer.from(`\ufeff${text}`, "utf16le").swap16(),
    (text) => Buffer.from(text, "latin1"),
  ];
  for (const [i, encode] of encodings.entries()) {
    const words = await load(page, "01-enable-test (1).c.txt", encode(`// é\r\nint a${i};\r`));
    assert.equal(words.includes("not UTF-8"), i === 3);
    assert.equal(JSON.parse(await stored(page, WORK)).source, `// é\nint a${i};\n`);
  }
  await shows(page, "h1", ONE.title);
  assert.equal((await earlier(page)).length, encodings.length);
});

test("a bad file gets one message, and nothing of it is loaded", async (t) => {
  const page = await open(t);
  const good = { [ONE.file]: "int one;" };
  const whole = zipOf({ ...good, [TWO.file]: "int two;" });
  const altered = Buffer.from(whole.toString("latin1").replace("int two", "int too"), "latin1");
  const locked = zipOf(good);
  locked[6] = locked[locked.indexOf("PK\x01\x02") + 8] = 1;
  for (const [name, content, words] of [
    ["a.zip", "", "a.zip is damaged, or is not a zip"],
    ["a.zip", whole.subarray(0, -30), "a.zip is damaged"],
    ["a.zip", altered, "a.zip is damaged"],
    ["a.zip", locked, "locked with a password"],
    ["a.zip", zipOf({ "essay.txt": "words" }), "holds no lab of this course"],
    ["a.zip", zipOf({ ...good, [`old/${ONE.file}`]: "int old;" }), "are both lab 1"],
    ["a.zip", zipOf({ ...good, [TWO.file]: "x".repeat(2e6) }, "ZIP_DEFLATED"), "larger than 1 MiB"],
    ["a.zip", zipOf({ ...good, [TWO.file]: "\0\0" }), "not plain text"],
    [ONE.file, "", "is empty"],
    ["<b>.c", "int a;", "<b>.c is neither a zip nor named for a lab"],
  ]) {
    const said = await load(page, name, content);
    assert(said.includes(words) && said.endsWith(". Nothing was loaded."), said);
    assert.equal(await page.evaluate(() => localStorage.length), 0);
  }
});

test("Tab passes through the editor, indents once in it, and leaves after Escape", async (t) => {
  const page = await open(t);
  const keys = async (...names) => {
    for (const name of names) await page.keyboard.press(name);
    return page.evaluate(() => document.activeElement.id || document.activeElement.ariaLabel);
  };
  await page.focus("#files button:last-child");
  assert.equal(await keys("Tab"), ONE.file);
  assert.equal(await keys("Tab"), "check");
  assert.equal(await keys("Shift+Tab", "Control+End", "Tab", "x", "Control+Enter"), ONE.file);
  assert.equal(JSON.parse(await stored(page, WORK)).source, `${starter(ONE)}    x`);
  assert.equal(await keys("Escape", "Tab"), "check");
});

test("every lab fits a phone, and shows all the words of its task", async (t) => {
  const page = await open(t, PHONE);
  const lettersOf = (text) => text.replace(/[^A-Za-z0-9]/g, "");
  for (const lab of COURSE.labs) {
    await page.click(`#progress a[href='#${lab.name}']`);
    await shows(page, "h1", lab.title);
    const task = starter(lab).split("#include")[0].split("\n").slice(2).join("");
    assert(lettersOf(await page.textContent("#task")).endsWith(lettersOf(task)), lab.name);
    assert.equal(await page.evaluate(() => document.documentElement.scrollWidth), 390, lab.name);
  }
});

test("a lesson's page leads to the labs, and fetches nothing of them", async (t) => {
  const page = await site.open(t, "");
  const asked = [];
  page.context().on("request", (request) => asked.push(request.url()));
  await page.click("a.card");
  await page.waitForSelector("body[data-state=live]");
  assert(await page.isVisible("a[href='labs.html']"));
  assert(asked.some((url) => url.endsWith("lessons.wasm")));
  assert.equal(asked.filter((url) => url.includes("/labs")).join(), "");
});

// A hint may give a line away, and a lesson's source may share a few.
test("no file of the site holds most of what a solution adds to the starters", () => {
  const texts = readdirSync(SITE, { recursive: true })
    .filter((path) => !/\.(png|gz)$/.test(path) && statSync(join(SITE, path)).isFile())
    .map((path) => [path, read(SITE, path)]);
  const given = COURSE.labs.map(starter).join(""); // labs 20 to 23 start from much of lab 19
  for (const lab of COURSE.labs) {
    const lines = solution(lab).split("\n// Starter:")[0].split("\n");
    const added = lines
      .map((line) => line.trim())
      .filter((line) => line.length >= 20 && !given.includes(line));
    const holds = (text) => added.filter((line) => text.includes(line)).length > added.length / 2;
    assert.equal(starter(lab), read(ROOT, "demos/labs/starters", lab.file));
    if (added.length < 4) continue;
    assert(holds(solution(lab)));
    assert.equal(texts.find(([, text]) => holds(text))?.[0], undefined, lab.name);
  }
});
