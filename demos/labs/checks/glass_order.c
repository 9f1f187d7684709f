#include "labs/labs.h"

const Lab glass_order_lab = {
    .title = "Nothing shows through the glass",
    .lesson = "transparency",
    .hints =
        {
            "Take a pixel where a cube should show through. What does the depth buffer hold there "
            "by the time that the cube is drawn?",
            "Blending mixes with what is in the colour buffer already, so that must be there "
            "first.",
            "Make two passes over the objects: the opaque ones, and then the glass.",
        },
    .build = build_cubes_and_glass,
    .judge = judge_depth_state,
    .expect = expect_glass,
};
