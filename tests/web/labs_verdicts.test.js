// Every starter, solution and wrong answer gets the verdict that the command line gives it.
// HSR_LABS="z-buffer warnock" tries only those.

import assert from "node:assert/strict";
import { test } from "node:test";
import { COURSE, checkLab, nativeVerdicts } from "./labs.js";
import { useSite } from "./support.js";

const site = useSite();
const labs = process.env.HSR_LABS?.split(" ") ?? COURSE.labs.map(({ name }) => name);

test("the page's verdicts are the command line's", async (t) => {
  const page = await site.openLive(t, "labs.html");
  for (const lab of labs) {
    await t.test(lab, async () => {
      const answers = await nativeVerdicts(lab);
      assert(answers.length >= 4);
      const disagreements = [];
      for (const { kind, words, source, mark } of answers) {
        const { passed, detail, stages } = await checkLab(page, lab, source);
        // The counts of pixels may differ, as the rasterisers do.
        const isSameMistake = kind === "Right" || detail.split("\n")[0].includes(words);
        const sameStages = String(stages) === String((mark.stages ?? []).map((one) => one.passed));
        if (passed !== mark.passed || !isSameMistake || !sameStages) {
          disagreements.push({ answer: `${kind}: ${words}`, native: mark.detail, page: detail });
        }
      }
      assert.deepEqual(disagreements, []);
    });
  }
});
