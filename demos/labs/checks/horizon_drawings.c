#include "horizon_drawings.h"

#include "diagram.h"

static const double HAIR = 0.01, FAR_LEVEL = 3000;

double curve_height(const Curve *curve, int x) {
    for (int i = 1; i < curve->count && x >= curve->points[0].x; i++) {
        Point from = curve->points[i - 1], to = curve->points[i];
        if (x <= to.x) {
            return lerp(from.y, to.y, (x - from.x) / (to.x - from.x));
        }
    }
    return NAN;
}

// Against these heights, one by one, so no horizon is kept. NaN is neither higher nor lower.
static Standing stand_among(double y, const double *others, int count) {
    int higher = 0, lower = 0, level = 0;
    for (int i = 0; i < count; i++) {
        higher += others[i] > y + HAIR;
        lower += others[i] < y - HAIR;
        level += fabs(others[i] - y) <= HAIR;
    }
    return isnan(y)          ? ABSENT
           : higher && lower ? BETWEEN
           : level           ? TOUCHING
           : higher          ? BELOW
                             : ABOVE;
}

static void find_heights(const Drawing *drawing, int x, double *heights) {
    for (int i = 0; i < drawing->count; i++) {
        heights[i] = curve_height(&drawing->curves[i], x);
    }
}

void find_standings(const Drawing *drawing, int x, Standing standings[MOST_CURVES]) {
    double heights[MOST_CURVES] = {0};
    find_heights(drawing, x, heights);
    for (int i = 0; i < drawing->count; i++) {
        standings[i] = stand_among(heights[i], heights, i);
    }
}

// About any level, so that 0 will not do for a horizon to start at. Past each count there is more,
// for a loop that goes too far to meet.
Drawing random_drawing(Random *random, int count, int width) {
    Drawing drawing = {count, width};
    double level = FAR_LEVEL * (count % 3 - 1);
    for (int i = 0; i < MOST_CURVES; i++) {
        Curve *curve = &drawing.curves[i];
        int x = i % 2 ? 0 : random_below(random, width / 2);
        int last = width - 1 - (i % 3 ? random_below(random, width / 3) : 0);
        for (bool has_ended = false; !has_ended; x += 1 + random_below(random, width / 4)) {
            has_ended = x >= last || curve->count == MOST_POINTS - 2;
            double y = level + random_between(random, -1, 1) * (4 + 2 * i);
            curve->points[(int)curve->count++] = (Point){min_int(x, last), y};
        }
        curve->points[(int)curve->count] = (Point){width - 1, level};
    }
    return drawing;
}

bool ask_for_plots(const Drawing *drawings, int count, Plotted *plots) {
    return student_ask(
        (Question){count, sizeof *drawings / sizeof(double), sizeof *plots / sizeof(double)},
        (const double *)drawings, (double *)plots);
}

static const char ONE_HORIZON_MOVES[] = "the first curve in a column moves only one horizon, but "
                                        "it must set both: is there an else between them?";

static const char *const MISTAKES[] = {
    "nothing is plotted",
    "every point is plotted, so nothing is hidden",
    "only what is above the nearer curves is plotted: the underside needs a lower horizon",
    "only what is below the nearer curves is plotted: the top needs an upper horizon",
    "the horizons start at 0, but the first curve in a column shows wherever it is",
    "the upper horizon starts at 0, but a curve can show above the others where y is negative",
    "the lower horizon starts at 0, but a curve can show below the others where y is positive",
    ONE_HORIZON_MOVES,
    ONE_HORIZON_MOVES,
    "the curves are taken from far to near, but the nearest comes first",
    "only the curves' own points are plotted, and not the columns between them",
    "a curve's last column is left out",
    "a curve's first column is left out",
};

typedef struct {
    int misfits[COUNT_OF(MISTAKES)];
    int missed[2], extra;                                 // the first by ABOVE and BELOW
    int wrong_near_zero, wrong_at_first, wrong_at_second; // by the drawing
    Phrase example;
} Evidence;

static int wrong_count(const Evidence *evidence) {
    return evidence->missed[0] + evidence->missed[1] + evidence->extra;
}

static bool shows(Standing standing) {
    return standing == ABOVE || standing == BELOW;
}

static double last_column(const Curve *curve) {
    return curve->points[(int)curve->count - 1].x;
}

static bool is_a_point_of(const Curve *curve, int x) {
    bool found = false;
    for (int i = 0; i < curve->count; i++) {
        found |= curve->points[i].x == x;
    }
    return found;
}

static bool is_outside(double y, double bottom, double top) {
    return y < bottom || y > top;
}

// Counts each mistake that would not have given this answer, for curve i in column x.
static void weigh_mistakes(Evidence *evidence, const Drawing *drawing, const double *heights, int i,
                           int x, bool seen) {
    const Curve *curve = &drawing->curves[i];
    double y = heights[i];
    int first = 0;
    while (isnan(heights[first])) {
        first++;
    }
    Standing right = stand_among(y, heights, i);
    Standing from_far = stand_among(y, heights + i + 1, (int)drawing->count - i - 1);
    // With `else if`, the second horizon learns only of curves that did not move the first.
    double tops[2] = {-INFINITY, -INFINITY}, bottoms[2] = {INFINITY, INFINITY};
    for (int k = first; k < i; k++) {
        bottoms[0] = heights[k] <= tops[0] ? fmin(bottoms[0], heights[k]) : bottoms[0];
        tops[1] = heights[k] >= bottoms[1] ? fmax(tops[1], heights[k]) : tops[1];
        tops[0] = fmax(tops[0], heights[k]);
        bottoms[1] = fmin(bottoms[1], heights[k]);
    }
    bool one_ends = false, one_starts = false; // this curve, or a nearer one
    bool is_joint = false; // of a nearer one, whose second visit may move the other horizon
    for (const Curve *c = drawing->curves; c <= curve; c++) {
        one_ends |= x == last_column(c);
        one_starts |= x == c->points[0].x;
        is_joint |= c < curve && is_a_point_of(c, x);
    }
    double top = tops[0], bottom = bottoms[1];
    bool is_spared = is_joint && !seen && !shows(right);
    const bool would[] = {false,
                          true,
                          right == ABOVE,
                          right == BELOW || i == first,
                          is_outside(y, fmin(bottom, 0), fmax(top, 0)),
                          is_outside(y, bottom, fmax(top, 0)),
                          is_outside(y, fmin(bottom, 0), top),
                          is_outside(y, bottoms[0], top) && !is_spared,
                          is_outside(y, bottom, tops[1]) && !is_spared,
                          from_far == TOUCHING ? seen : shows(from_far),
                          seen && is_a_point_of(curve, x),
                          one_ends ? seen && x != last_column(curve) : shows(right),
                          one_starts ? seen && x != curve->points[0].x : shows(right)};
    for (int k = 0; k < COUNT_OF(MISTAKES); k++) {
        evidence->misfits[k] += would[k] != seen;
    }
}

static void weigh_column(Trial *trial, Evidence *evidence, const Drawing *drawing,
                         const Plotted *plot, int x) {
    static const char *const places[] = {[ABOVE] = "above every nearer curve there",
                                         [BELOW] = "below every nearer curve there",
                                         [BETWEEN] = "between two nearer curves"};
    double heights[MOST_CURVES] = {0};
    find_heights(drawing, x, heights);
    for (int i = 0; i < drawing->count; i++) {
        double y = plot->y[i][x];
        bool seen = !isnan(y);
        Standing right = stand_among(heights[i], heights, i);
        if (seen && right == ABSENT) {
            trial_fail(trial,
                       "a curve is plotted beyond its own ends\nCurve %d, column %d: expected no "
                       "point, observed y = %g",
                       i, x, y);
        } else if (seen && !(fabs(y - heights[i]) <= HAIR)) {
            trial_fail(trial,
                       "a plotted point is not on its curve, which runs straight from each point "
                       "to the next\nCurve %d, column %d: expected y = %g, observed %s",
                       i, x, heights[i], isinf(y) ? "no finite number" : phrase("%g", y).text);
        }
        if (right == ABSENT || right == TOUCHING) {
            continue;
        }
        weigh_mistakes(evidence, drawing, heights, i, x, seen);
        evidence->extra += seen && !shows(right);
        evidence->missed[right == BELOW] += !seen && shows(right);
        if (seen != shows(right) && !*evidence->example.text) {
            evidence->example = phrase(
                "Curve %d, column %d, at y = %g, is %s: expected %s, observed %s", i, x, heights[i],
                places[right], seen ? "no point" : "a point", seen ? "one" : "none");
        }
    }
}

// A mistake is named only if it fits every point of every drawing.
static const char *diagnose(const Evidence *evidence) {
    for (int k = 0; k < COUNT_OF(MISTAKES); k++) {
        if (evidence->misfits[k] == 0) {
            return MISTAKES[k];
        }
    }
    if (evidence->wrong_at_first == 0 && evidence->wrong_at_second > 0) {
        return "the same curves are right once, and then wrong: are the horizons kept between "
               "calls?";
    }
    if (evidence->wrong_near_zero == 0) {
        return "only drawings far from y = 0 are wrong: does a horizon start at a height that a "
               "curve can pass?";
    }
    const int *missed = evidence->missed;
    return missed[0] + missed[1] == 0
               ? "hidden points are plotted: a horizon must hold the extreme of every curve so far"
           : evidence->extra ? "some hidden points are plotted, and some that show are not"
           : missed[0] == 0  ? "some points that show below the nearer curves are not plotted"
                             : "some points that show are not plotted";
}

void judge_drawings(Trial *trial, const Drawing *drawings, int count) {
    Plotted *plots = memory_zeroed(count, sizeof *plots);
    Evidence evidence = {0};
    ask_for_plots(drawings, count, plots);
    int last = 0; // the drawing that was looked at last
    for (int i = 0; i < count && trial->complaint.length == 0; last = i++) {
        const Drawing *drawing = &drawings[i];
        if (plots[i].strays != 0) {
            trial_fail(trial,
                       "plot() is given a curve or a column that does not exist\nWith count %g and "
                       "width %g: expected 0 or more and less than those, observed curve %g and "
                       "column %g",
                       drawing->count, drawing->width, plots[i].stray_curve, plots[i].stray_x);
        }
        int before = wrong_count(&evidence);
        for (int x = 0; x < drawing->width; x++) {
            weigh_column(trial, &evidence, drawing, &plots[i], x);
        }
        int wrong = wrong_count(&evidence) - before;
        evidence.wrong_at_first += i == 0 ? wrong : 0;
        evidence.wrong_at_second += i == 1 ? wrong : 0;
        evidence.wrong_near_zero +=
            fabs(drawing->curves[0].points[0].y) < FAR_LEVEL / 2 ? wrong : 0;
    }
    bool is_pictured = trial->complaint.length > 0 ? last == 0 : evidence.wrong_at_first > 0;
    if (*evidence.example.text) {
        trial_fail(trial, "%s\n%s", diagnose(&evidence), evidence.example.text);
    }
    if (!is_pictured) {
        diagram_disown_example(trial);
    }
    free(plots);
}
