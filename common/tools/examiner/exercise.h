// What a lab is made of. docs/adding-a-lab.md walks through it.
//
// A student's code runs in a process of its own, which can only ask for GL calls and hand back
// numbers. Drawing and judging happen here.
#pragma once

#include "base/random.h"
#include "harness/lesson.h"
#include "tools/examiner/picture.h"
#include "tools/examiner/remote_gl.h"
#include "tools/examiner/student.h"
#include "tools/examiner/trace.h"

enum { HINT_COUNT = 3, TRIAL_COUNT = 3 };

// One scene, through one camera. A lab must pass several.
typedef struct Trial {
    const struct Lab *lab;
    Frame frame;
    Random random;
    Phrase options; // for hsr lab run, to see the same
    Text complaint; // empty while nothing is wrong

    // Filled in by trial_look().
    const Shot *shot;
    Picture *expected;
    IntImage wrong; // 1 where the student's picture is
    int wrong_count;
    int empty_count, stray_count; // of those: the ones that show the background, and that should

    struct Studio *studio;
    Settings settings;
} Trial;

// A part of a long lab, which is judged by itself and earns an equal share of the lab's points.
typedef struct {
    const char *name; // a few words, such as "the fill rule". NULL ends the list
    void (*judge)(Trial *trial);
    bool has_one_trial; // for one that has no use for the scene, and puts all its cases at once
} LabStage;

enum { MOST_STAGES = 8 };

typedef enum { SHADE_OTHER, SHADE_DARK, SHADE_LIT } Shade;

typedef struct Lab {
    const char *title;
    const char *lesson; // to watch first
    const char *hints[HINT_COUNT];

    // C that is compiled ahead of the student's. It declares their function, and defines
    // `void hsr_answer(const double *in, double *out)` to put one case to it. Left out, the lab has
    // a setup() and a draw().
    const char *caller;

    void (*build)(Scene *scene, Random *random);
    // Calls trial_fail() if anything is wrong.
    void (*judge)(Trial *trial);

    // The rest may be left out.

    // For a lab with a caller, a picture of the student's answers: by GL, or by the CPU.
    void (*draw)(const Frame *frame);
    void (*paint)(const Frame *frame, Picture *picture);
    // The right picture, by the CPU. Left out, it is the nearest surfaces.
    void (*expect)(const Frame *frame, Picture *picture);

    const char *defaults;           // options, as for a lesson
    Phrase (*vary)(Random *random); // more options, for one trial
    Color paper;                    // draws the scene flat, in this colour
    bool is_slow;           // its trials are small, so that even the slowest answer is quick enough
    const LabStage *stages; // in place of `judge`

    const struct OwnPictures *pictures; // in an instructor's own lab: the right ones
    // For a lab with no caller whose student writes the buffers, shaders and draw calls: say
    // `&(const OwnGl){0}`, and include lab_draw.h in the starter. remote_numbers.h has the fields.
    const OwnGl *own_gl;
    // For a lab with shadows: whether this colour is the pixel's surface in shadow, or in the
    // light.
    Shade (*shade_of)(const Trial *trial, int x, int y, Color color);
} Lab;

static inline int lab_stage_count(const Lab *lab) {
    int count = 0;
    while (lab->stages && lab->stages[count].name) {
        count++;
    }
    return count;
}

// Draws both pictures and marks where they differ. False if the student's program failed, which
// is then the trial's complaint.
bool trial_look(Trial *trial);
// The first line names the kind of mistake, and the second gives an example. Only the first call
// counts, so a judge lists its diagnoses from the most telling to the least.
void trial_fail(Trial *trial, const char *format, ...) PRINTF_LIKE(2);
// If any pixel is wrong: "1,204 pixels ", these words, and one of the pixels as the example.
void trial_fail_pixels(Trial *trial, const char *format, ...) PRINTF_LIKE(2);
// After a judge has changed `wrong`.
void trial_recount(Trial *trial);
// One that lies well inside a wrong patch, if there is such a pixel.
void trial_wrong_pixel(const Trial *trial, int *x, int *y);

// Looks, and names what the student's depth state did to the picture.
void judge_depth_state(Trial *trial);
// After a look: only the faults of the test and the clears, for a judge with more of its own.
void blame_depth_state(Trial *trial);
// After a look: those of the test alone.
void blame_depth_test(Trial *trial);
// After a look, with `own_gl`: a frame that draws nothing, or an attribute or a uniform left out.
// blame_depth_state() begins with it.
void blame_own_gl(Trial *trial);
// The same, and then the clears and the viewport: for a frame whose passes differ in their state.
void blame_frame(Trial *trial);
// After a look, and last: any state that is out of the ordinary, or else only that pixels differ.
void blame_the_rest(Trial *trial);

// From 0 to TRIAL_COUNT - 1, each once among a check's trials. Call it first thing in a build().
static inline int trial_variant(const Random *random) {
    return (int)(random->state % TRIAL_COUNT);
}
