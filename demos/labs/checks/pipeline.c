#include "pipeline_clip.h"
#include "pipeline_coverage.h"
#include "pipeline_divide.h"
#include "pipeline_fragments.h"
#include "pipeline_mesh.h"

static const LabStage stages[] = {
    {"the divide", judge_divide, .has_one_trial = true},
    {"coverage", judge_coverage, .has_one_trial = true},
    {"the fill rule", judge_fill_rule, .has_one_trial = true},
    {"the depth test", judge_depth_test, .has_one_trial = true},
    {"perspective-correct colour", judge_color, .has_one_trial = true},
    {"near clipping", judge_clipping, .has_one_trial = true},
    {"the whole mesh", judge_mesh},
    {0},
};

const Lab pipeline_lab = {
    .title = "A whole pipeline",
    .lesson = "z-buffer",
    .hints =
        {
            "Take the stages in order, and watch the picture. Dividing by w gives -1 to 1 on each "
            "axis. Lab 15's three signed areas tell whether a centre is inside, and weigh the "
            "corners for stages 4 and 5.",
            "Put every triangle into one winding: two neighbours then run along their shared edge "
            "in opposite directions, so its direction can break the tie. Across the screen z "
            "changes evenly, and so do colour / w and 1 / w. Along an edge in clip space "
            "everything does, z + w included.",
            "Keep a centre on an edge if the edge goes up, or is level and goes right. For colour, "
            "divide each weight by its corner's w, and scale them to add up to 1. To clip, walk "
            "the edges: keep a corner whose z + w is not negative, and where the sign changes add "
            "the point at which it is 0. Clip before you divide, and draw four corners as two "
            "triangles.",
        },
    .caller = PIPELINE_CALLER,
    .build = build_knot_on_floor,
    .stages = stages,
    .paint = paint_mesh,
    .expect = expect_mesh,
    .defaults = "--near 2.15 --far 20",
    .is_slow = true,
};
