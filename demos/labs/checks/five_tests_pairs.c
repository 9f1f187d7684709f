#include "five_tests_pairs.h"

#include "diagram.h"
#include "visibility/geometry/polygon.h"

static Vec3 normal_of(const Vec3 t[3]) {
    return vec3_cross(vec3_sub(t[1], t[0]), vec3_sub(t[2], t[0]));
}

static Bounds bounds_of(const Vec3 t[3]) {
    return bounds_with(bounds_with(bounds_with(BOUNDS_EMPTY, t[0]), t[1]), t[2]);
}

// How many of t's corners are behind the other's plane.
static int corners_behind(const Vec3 t[3], const Vec3 other[3]) {
    Vec3 normal = normal_of(other);
    int count = 0;
    for (int i = 0; i < 3; i++) {
        count += vec3_dot(normal, vec3_sub(t[i], other[0])) * normal.z > 0;
    }
    return count;
}

// Positive if the point is on t's own side of this edge.
static Plane edge_plane(const Vec3 t[3], int edge) {
    Vec3 inward = vec3_cross((Vec3){0, 0, normal_of(t).z}, vec3_sub(t[(edge + 1) % 3], t[edge]));
    return (Plane){inward, -vec3_dot(inward, t[edge])};
}

// By clipping one to the other, which is not how the lab is meant to be done.
static bool overlap_on_screen(const Pair *pair) {
    Vec3 left[4][POLYGON_MAX_CORNERS] = {{pair->p[0], pair->p[1], pair->p[2]}};
    int count = 3;
    for (int edge = 0; edge < 3 && count > 0; edge++) {
        count = polygon_clip(left[edge], count, edge_plane(pair->q, edge), left[edge + 1]);
    }
    return count > 0;
}

Findings right_findings(Pair pair) {
    Bounds p = bounds_of(pair.p), q = bounds_of(pair.q);
    return (Findings){{p.high.x < q.low.x || q.high.x < p.low.x,
                       p.high.y < q.low.y || q.high.y < p.low.y,
                       corners_behind(pair.p, pair.q) == 3, corners_behind(pair.q, pair.p) == 0,
                       !overlap_on_screen(&pair)}};
}

static bool is_clear_cut(Pair pair) {
    const Bounds nudges = {{-0.01, -0.01, -0.01}, {0.01, 0.01, 0.01}};
    Findings right = right_findings(pair);
    bool is_steady = true;
    for (int i = 0; i < 8; i++) {
        Pair moved = pair;
        for (int k = 0; k < 3; k++) {
            moved.q[k] = vec3_add(pair.q[k], bounds_corner(nudges, i));
        }
        Findings now = right_findings(moved);
        for (int test = 0; test < TESTS; test++) {
            is_steady &= now.holds[test] == right.holds[test];
        }
    }
    return is_steady;
}

static void random_triangle(Random *random, Vec3 near_to, double scale, Vec3 t[3]) {
    Vec3 centre = vec3_add(near_to, random_point(random, 0.5 * scale));
    double size = scale * pow(10, random_between(random, -0.5, 0.4));
    do {
        for (int i = 0; i < 3; i++) {
            t[i] = vec3_add(centre, random_point(random, size));
        }
    } while (fabs(normal_of(t).z) < 0.4 * size * size);
}

Pair random_pair(Random *random) {
    for (Pair pair;;) {
        double scale = pow(10, random_between(random, 0, 1));
        Vec3 centre = vec3_add(random_point(random, 2 * scale), (Vec3){0, 0, 5 * scale});
        random_triangle(random, centre, scale, pair.p);
        random_triangle(random, centre, scale, pair.q);
        Bounds p = bounds_of(pair.p), q = bounds_of(pair.q);
        if (p.low.z + 0.01 < q.high.z && q.low.z + 0.01 < p.high.z && is_clear_cut(pair)) {
            return pair;
        }
    }
}

void ask_for_findings(const Pair *pairs, int count, Findings *findings) {
    student_ask((Question){count, sizeof *pairs / sizeof(double), TESTS}, (const double *)pairs,
                (double *)findings);
}

// How t's edges stand to the other's corners.
typedef struct {
    bool one_separates;
    int corners_inside;
} Edges;

static Edges edges_of(const Vec3 t[3], const Vec3 other[3]) {
    int outside[3] = {0}, inside[3] = {0}; // for each edge, and for each corner
    for (int i = 0; i < 9; i++) {
        bool is_inside = plane_side(edge_plane(t, i / 3), other[i % 3]) > 0;
        outside[i / 3] += !is_inside;
        inside[i % 3] += is_inside;
    }
    return (Edges){outside[0] == 3 || outside[1] == 3 || outside[2] == 3,
                   (inside[0] == 3) + (inside[1] == 3) + (inside[2] == 3)};
}

// A mistake, and what it would answer for one pair.
typedef struct {
    const char *words;
    bool holds;
} Mistake;

enum { MOST_MISTAKES = 10 };

typedef struct {
    Mistake items[MOST_MISTAKES];
} Mistakes;

static Mistakes extent_mistakes(const Pair *pair, int test) {
    static const char one_way[] = "looks only one way, but P may lie on either side of Q";
    Bounds p = bounds_of(pair->p), q = bounds_of(pair->q);
    return (Mistakes){{{one_way, test == 0 ? p.high.x < q.low.x : p.high.y < q.low.y},
                       {one_way, test == 0 ? q.high.x < p.low.x : q.high.y < p.low.y},
                       {"looks at the other axis", right_findings(*pair).holds[1 - test] != 0}}};
}

static Mistakes plane_mistakes(const Pair *pair, int test) {
    static const char winding[] =
        "trusts the normal's direction, but that turns over with the winding";
    const Vec3 *t = test == 2 ? pair->p : pair->q, *plane = test == 2 ? pair->q : pair->p;
    int wanted = test == 2 ? 3 : 0, behind = corners_behind(t, plane);
    int along_normal = normal_of(plane).z > 0 ? behind : 3 - behind;
    return (Mistakes){{
        {"has behind and in front swapped: z grows away from the eye", behind == 3 - wanted},
        {"is content with one corner, but all three must be on that side", behind != 3 - wanted},
        {winding, along_normal == 3},
        {winding, along_normal == 0},
        {"has P and Q swapped", corners_behind(plane, t) == wanted},
        {"uses the wrong triangle's plane: tests 3 and 4 are not the same",
         corners_behind(plane, t) == 3 - wanted},
    }};
}

static Mistakes screen_mistakes(const Pair *pair) {
    static const char one_set[] = "tries the edges of only one triangle, but the line that "
                                  "separates them may be an edge of either";
    Edges p = edges_of(pair->p, pair->q), q = edges_of(pair->q, pair->p);
    Findings right = right_findings(*pair);
    return (Mistakes){{
        {"compares only their boxes, which can overlap while the triangles do not",
         right.holds[0] != 0 || right.holds[1] != 0},
        {one_set, p.one_separates},
        {one_set, q.one_separates},
        {"looks only for a corner inside the other, but edges can cross with none",
         p.corners_inside + q.corners_inside == 0},
        {"looks only for edges that cross, but one triangle can lie inside the other",
         right.holds[4] != 0 || p.corners_inside == 3 || q.corners_inside == 3},
    }};
}

// A mistake is named only if it gives every one of the answers.
static const char *diagnose(const Pair *pairs, const Findings *findings, int count, int test) {
    int misfits[MOST_MISTAKES] = {0}, tally[2][2] = {{0}}; // by the right answer and the student's
    int wrong_by_winding[2][2] = {{0}};
    Mistakes mistakes = {0};
    for (int i = 0; i < count; i++) {
        const Pair *pair = &pairs[i];
        bool seen = findings[i].holds[test] != 0, right = right_findings(*pair).holds[test] != 0;
        mistakes = test < 2   ? extent_mistakes(pair, test)
                   : test < 4 ? plane_mistakes(pair, test)
                              : screen_mistakes(pair);
        for (int k = 0; k < MOST_MISTAKES; k++) {
            misfits[k] += mistakes.items[k].holds != seen;
        }
        tally[right][seen]++;
        wrong_by_winding[normal_of(pair->p).z > 0][normal_of(pair->q).z > 0] += seen != right;
    }
    for (int k = 0; mistakes.items[k].words; k++) {
        if (misfits[k] == 0) {
            return mistakes.items[k].words;
        }
    }
    bool one_winding_is_right = !wrong_by_winding[0][0] != !wrong_by_winding[1][1] &&
                                wrong_by_winding[0][0] + wrong_by_winding[1][1] > 20;
    return tally[0][1] + tally[1][1] == 0   ? "never holds"
           : tally[0][0] + tally[1][0] == 0 ? "always holds"
           : tally[0][0] + tally[1][1] == 0 ? "gives the opposite answer every time"
           : one_winding_is_right           ? "is right only for triangles that go round one way"
           : tally[1][0] == 0               ? "holds for some pairs where it should not"
           : tally[0][1] == 0               ? "misses some pairs for which it should hold"
                              : "holds for some pairs where it should not, and misses others";
}

static Phrase triangle_text(const Vec3 t[3]) {
    return phrase("%s, %s, %s", point_text(t[0]).text, point_text(t[1]).text,
                  point_text(t[2]).text);
}

void judge_pairs(Trial *trial, const Pair *pairs, int count) {
    static const char *const names[] = {"apart_in_x", "apart_in_y", "p_is_behind", "q_is_in_front",
                                        "apart_on_screen"};
    Findings *findings = memory_zeroed(count, sizeof *findings);
    ask_for_findings(pairs, count, findings);
    for (int test = 0; test < TESTS; test++) {
        for (int i = 0; i < count && trial->complaint.length == 0; i++) {
            bool seen = findings[i].holds[test] != 0;
            if (seen != (right_findings(pairs[i]).holds[test] != 0)) {
                trial_fail(trial,
                           "test %d, %s(), %s\nFor %sP %s and Q %s: expected %s, observed %s",
                           test + 1, names[test], diagnose(pairs, findings, count, test),
                           i < SHOWN ? phrase("pair %c of the picture, ", 'A' + i).text : "",
                           triangle_text(pairs[i].p).text, triangle_text(pairs[i].q).text,
                           seen ? "false" : "true", seen ? "true" : "false");
                if (i >= SHOWN) {
                    diagram_disown_example(trial);
                }
            }
        }
    }
    free(findings);
}
