// What became of each stage of a lab, and how that is told. A lab without stages counts as one.
#pragma once

#include "tools/examiner/exercise.h"

typedef struct {
    bool was_tried;
    bool has_picture; // its trial failed by its answers, so there is something to show
    int trial;        // the last that was run
    Text complaint, printed;
} StageResult;

typedef struct {
    int count;
    StageResult of[MOST_STAGES];
    bool is_cut_short; // by a run that did not end, after which there are no more
} StageResults;

static inline bool stage_has_passed(const StageResult *result) {
    return result->was_tried && result->complaint.length == 0;
}

// Fails each stage that went otherwise `again`, with other leftovers in memory.
void stages_require_same(StageResults *results, const StageResults *again);
// -1 if they all pass.
int stages_first_failure(const StageResults *results);
// The first failure's complaint, and for a lab with stages a line each for those that passed, that
// failed and that were not tried. Nothing, if they all pass.
void stages_complain(const Lab *lab, const StageResults *results, Text *complaint);
void stages_free(StageResults *results);
