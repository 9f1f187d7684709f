// Whatever a student's code does, the page gives a verdict and lives on.

import assert from "node:assert/strict";
import { test } from "node:test";
import { checkLab, solutionOf } from "./labs.js";
import { useSite } from "./support.js";

const site = useSite();
const LAB = "enable-test";
/** The code is on line 5. */
const drawing = (code) =>
  `#include "lab.h"\n#include <assert.h>\nvoid setup(void) {}\nvoid draw(void) {\n${code}\n}\n`;

const TROUBLE = [
  ["int *p = NULL; *p = 1;", /^01-enable-test\.c:5: .* a segmentation fault/],
  ["int *p = NULL; p[9] = 1;", /^01-enable-test\.c:5: .* a segmentation fault/],
  ["int a[1]; a[1 << 28] = 1;", /^01-enable-test\.c:5: .* a segmentation fault/],
  ["draw();", /c:[45]: your code crashed with a segmentation fault/],
  ["volatile int zero = 0; zero = 7 / zero;", /c:5: your code crashed with an arithmetic fault/],
  ["assert(object_count() < 0);", /c:5: your code crashed with an abort/],
  ["exit(3);", /ended the program, with exit code 3/],
  ['for (;;) printf("%99d", 1);', /printed more than 1 MiB/],
  ["for (;;) glEnable(GL_BLEND);", /more than 2,000 calls/],
  ["for (;;) *(char *)malloc(1 << 26) = 1;", /c:5: your code crashed/],
  ["glLogicOp(GL_XOR);", /WebGL has no glLogicOp/],
  ["glDepthFunc(GL_BACK);", /glDepthFunc\(GL_BACK\) raised GL_INVALID_ENUM/],
  ["nonsense", /does not compile\n\s*01-enable-test\.c:5:/],
];

test("trouble in a student's code", async (t) => {
  const page = await site.openLive(t, "labs.html");
  const check = (source) => checkLab(page, LAB, source);

  for (const [code, words] of TROUBLE) {
    await t.test(code, async () => {
      const { passed, detail } = await check(drawing(code));
      assert.equal(passed, false);
      assert.match(detail, words);
    });
  }

  await t.test("an empty file", async () => assert.equal((await check("")).passed, false));

  await t.test("what it printed before a crash is kept", async () => {
    const { extras } = await check(drawing('puts("so far, so good"); abort();'));
    assert.match(extras, /Your code printed:\n\s*so far, so good/);
  });

  await t.test("it reaches no file", async () => {
    const { extras } = await check(drawing('puts(fopen("lab.h", "r") ? "open" : "shut");'));
    assert.match(extras, /shut/);
  });

  await t.test("a variable with no value does not pass by luck", async () => {
    const source = solutionOf(LAB).replace("glEnable(", "int unset; if (unset < 0) glEnable(");
    assert.match((await check(source)).detail, /never given a value/);
  });

  await t.test("a shader's error or endless loop gives its line in the file", async () => {
    const source = solutionOf("depth-shader");
    const line = source.slice(0, source.indexOf("pixel = vec4")).split("\n").length;
    const faults = { "grey = gray;": "does not compile", "while (grey < 9.0) {}": "loops more" };
    for (const [fault, words] of Object.entries(faults)) {
      const faulty = source.replace("pixel = vec4", `${fault} $&`);
      const { detail } = await checkLab(page, "depth-shader", faulty);
      assert(detail.startsWith(`20-depth-shader.c:${line}: your fragment shader ${words}`), detail);
    }
  });

  await t.test("an endless loop is named, while the page goes on", async () => {
    const verdict = check(drawing("for (volatile int i = 0; i >= 0;) {}"));
    const frame = page.evaluate(() => new Promise((resolve) => setTimeout(resolve, 1500, "page")));
    assert.equal(await Promise.race([verdict, frame]), "page");
    assert.match((await verdict).detail, /ran for 5 s without finishing: is there an endless loop/);
  });

  await t.test("after all that, the solution passes", async () => {
    const { passed, detail } = await check(solutionOf(LAB));
    assert(passed, detail);
  });

  await t.test("the compiler is not fetched a second time", async () => {
    const fetched = [];
    page.context().on("request", (request) => fetched.push(request.url()));
    await page.reload();
    await page.waitForSelector("body[data-state=live]");
    assert((await check(solutionOf(LAB))).passed);
    assert(fetched.some((url) => url.endsWith("compiler.json")));
    assert(!fetched.some((url) => url.endsWith(".gz")));
  });
});

test("a download that fails is said, and is not kept", async (t) => {
  const page = await site.open(t, "index.html");
  const damage = (route) => route.fulfill({ body: "a captive portal's page" });
  await page.context().route("**/llvm.core.wasm.gz", damage);
  await page.goto(page.url().replace("index", "labs"));
  await page.getByText("The compiler could not start").first().waitFor();
  assert.deepEqual(await page.evaluate(() => caches.keys()), []);
});
