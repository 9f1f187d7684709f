#include "labs/labs.h"

const Lab enable_test_lab = {
    .title = "The far cube covers the near ones",
    .lesson = "depth-test",
    .hints =
        {
            "Which cube wins where two overlap? Does its depth come into it at all?",
            "Choosing a function does not start the test. GL starts with nearly everything "
            "switched off.",
            "GL_DEPTH_TEST is a capability, and glEnable() switches one on.",
        },
    .build = build_crossing_cubes,
    .judge = judge_depth_state,
};
