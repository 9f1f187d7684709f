#include "scan_spans_lines.h"

static const double HAIR = 0.011, HAIR_IN_DEPTH = 1e-5;

static bool lines_up_with_any(const ScanLine *line, Segment s) {
    bool found = false;
    for (int i = 0; i < line->count; i++) {
        Segment other = line->segments[i];
        found |= fabs(segment_depth(other, s.x0) - s.z0) + fabs(segment_depth(other, s.x1) - s.z1) <
                 1e-3;
    }
    return found;
}

ScanLine random_scan_line(Random *random, int count, bool is_on_grid) {
    ScanLine line = {0};
    for (int i = count; i < MOST_SEGMENTS; i++) { // for a loop that goes too far to meet
        line.segments[i] = (Segment){-60, 0.01, 160, 0.02};
    }
    while (line.count < count) {
        Vec3 ends[2] = {{0}};
        for (Vec3 *end = ends; end < ends + 2; end++) {
            Vec3 p = random_point(random, 2.5);
            p = is_on_grid ? (Vec3){round(p.x), 0, round(p.z)} : p;
            *end = (Vec3){50 + 40.25 * p.x, 0, 0.5 + 0.1875 * p.z};
        }
        Segment s = {ends[0].x, ends[0].z, ends[1].x, ends[1].z};
        if (s.x1 > s.x0 + 0.1 && !lines_up_with_any(&line, s)) {
            line.segments[(int)line.count++] = s;
        }
    }
    return line;
}

Spans *ask_for_spans(const ScanLine *lines, int count) {
    Spans *spans = memory_zeroed(count, sizeof *spans);
    student_ask((Question){count, sizeof *lines / sizeof(double), sizeof *spans / sizeof(double)},
                (const double *)lines, (double *)spans);
    return spans;
}

static bool is_a_segment(const ScanLine *line, double index) {
    return index >= 0 && index < line->count;
}

int painted_at(const ScanLine *line, const Spans *spans, double x) {
    int found = NO_SEGMENT;
    for (int i = 0; i < clamp(spans->count, 0, MOST_SPANS); i++) {
        Span span = spans->spans[i];
        if (span.left <= x && x < span.right && is_a_segment(line, span.segment)) {
            found = found == NO_SEGMENT ? (int)span.segment : SEVERAL_SEGMENTS;
        }
    }
    return found;
}

// What a student may choose a segment by. Only the first is right.
typedef enum { NEAREST, FARTHEST, LEFT_END, MIDDLE, NEAR_END, KEY_COUNT } Key;

static double key_at(Segment s, double x, Key key) {
    double z = segment_depth(s, x);
    const double keys[] = {z, -z, s.z0, (s.z0 + s.z1) / 2, fmin(s.z0, s.z1)};
    return s.x0 < x && x < s.x1 ? keys[key] : INFINITY;
}

static int best_at(const ScanLine *line, double x, Key key) {
    int best = NO_SEGMENT;
    double least = INFINITY;
    for (int i = 0; i < line->count; i++) {
        double value = key_at(line->segments[i], x, key);
        best = value < least ? i : best;
        least = value < least ? value : least;
    }
    return best;
}

static bool is_best_at(const ScanLine *line, int segment, double x, Key key) {
    int best = best_at(line, x, key);
    return segment == best || (segment >= 0 && best >= 0 &&
                               key_at(line->segments[segment], x, key) <
                                   key_at(line->segments[best], x, key) + HAIR_IN_DEPTH);
}

// How many segments show between the two ends that x lies between: 1, 2, or 3 for more.
static int showing_around(const ScanLine *line, double x) {
    double left = -INFINITY, right = INFINITY;
    for (int i = 0; i < 2 * line->count; i++) {
        double end = i % 2 ? line->segments[i / 2].x1 : line->segments[i / 2].x0;
        left = end < x ? fmax(left, end) : left;
        right = end > x ? fmin(right, end) : right;
    }
    int first = best_at(line, left + 1e-7, NEAREST), last = best_at(line, right - 1e-7, NEAREST);
    if (first == last || first < 0 || last < 0) {
        return 1;
    }
    Segment a = line->segments[first], b = line->segments[last];
    double at_left = segment_depth(a, left) - segment_depth(b, left);
    double at_right = segment_depth(a, right) - segment_depth(b, right);
    double crossing = lerp(left, right, at_left / (at_left - at_right));
    return is_best_at(line, first, crossing, NEAREST) ? 2 : 3;
}

typedef enum { TWICE, OUTSIDE, BARE, HIDDEN, FAULT_COUNT } Fault;

typedef struct {
    Text examples[FAULT_COUNT];
    int misfits[KEY_COUNT];
    int wrong_where_showing[4];
    int spans, fractional_ends, ends_at_no_end;
} Evidence;

static Phrase describe(const ScanLine *line, int segment) {
    if (segment < 0) {
        return phrase(segment == NO_SEGMENT ? "no span" : "several spans");
    }
    Segment s = line->segments[segment];
    return phrase("segment %d, whose own ends (x, z) are (%.5g, %.4g) and (%.5g, %.4g)", segment,
                  s.x0, s.z0, s.x1, s.z1);
}

static void probe(Evidence *evidence, const ScanLine *line, const Spans *spans, double x) {
    int seen = painted_at(line, spans, x);
    for (Key key = FARTHEST; key < KEY_COUNT; key++) {
        evidence->misfits[key] += !evidence->misfits[key] && !is_best_at(line, seen, x, key);
    }
    if (is_best_at(line, seen, x, NEAREST)) {
        return;
    }
    evidence->wrong_where_showing[showing_around(line, x)]++;
    Fault fault = seen == SEVERAL_SEGMENTS                          ? TWICE
                  : seen == NO_SEGMENT                              ? BARE
                  : isinf(key_at(line->segments[seen], x, NEAREST)) ? OUTSIDE
                                                                    : HIDDEN;
    if (evidence->examples[fault].length == 0) {
        text_append(&evidence->examples[fault],
                    "At x = %.2f, with count %g: expected %s; observed %s", x, line->count,
                    describe(line, best_at(line, x, NEAREST)).text, describe(line, seen).text);
    }
}

// Between two cuts nothing starts or stops, and depth is linear. So a segment that is nearest at
// both is nearest all the way, and no crossing need be found.
static void weigh_line(Evidence *evidence, const ScanLine *line, const Spans *spans) {
    double cuts[2 * (MOST_SEGMENTS + MOST_SPANS)];
    int count = 0;
    for (int i = 0; i < line->count; i++) {
        cuts[count++] = line->segments[i].x0;
        cuts[count++] = line->segments[i].x1;
    }
    for (int i = 0, ends = count; i < 2 * spans->count; i++) {
        double x = cuts[count++] = i % 2 ? spans->spans[i / 2].right : spans->spans[i / 2].left;
        bool is_an_end = false;
        for (int k = 0; k < ends; k++) {
            is_an_end |= fabs(x - cuts[k]) < HAIR;
        }
        evidence->spans += i % 2;
        evidence->ends_at_no_end += !is_an_end;
        evidence->fractional_ends += x != floor(x);
    }
    qsort(cuts, count, sizeof *cuts, compare_doubles);
    for (int i = 1; i < count; i++) {
        static const double shares[] = {0.5, 0.1, 0.9, 0,
                                        1}; // the ends make the least plain example
        for (int k = 0; k < COUNT_OF(shares) && cuts[i] - cuts[i - 1] > 2 * HAIR; k++) {
            probe(evidence, line, spans, lerp(cuts[i - 1] + HAIR, cuts[i] - HAIR, shares[k]));
        }
    }
}

static void check_calls(Trial *trial, const ScanLine *line, const Spans *spans) {
    if (!(spans->count >= 0 && spans->count <= MOST_SPANS && spans->count == floor(spans->count))) {
        trial_fail(trial,
                   "there are far too many spans\nWith count %g: expected at most %d, observed %g",
                   line->count, MOST_SPANS, spans->count);
        return;
    }
    for (int i = 0; i < spans->count; i++) {
        Span span = spans->spans[i];
        if (!is_a_segment(line, span.segment)) {
            trial_fail(trial,
                       "paint_span() is given a number that is no segment's index\nWith count %g: "
                       "expected at least 0 and less than that, observed %g",
                       line->count, span.segment);
        } else if (!isfinite(span.right - span.left)) {
            trial_fail(trial,
                       "a span's end is not a finite number\nWith count %g: expected two places on "
                       "the line, observed %s",
                       line->count, isnan(span.left) || isnan(span.right) ? "NaN" : "infinity");
        } else if (span.left > span.right + HAIR) {
            trial_fail(trial,
                       "a span runs from right to left: are the cuts sorted?%s\nWith count %g: "
                       "expected left <= right, observed %g and %g",
                       span.left - span.right < 1
                           ? " A comparator that returns a - b as an int loses gaps under 1"
                           : "",
                       line->count, span.left, span.right);
        }
    }
}

static const char *diagnose(const Evidence *evidence, Fault fault) {
    static const char *const faults[] = {
        "some stretches are painted more than once", "a segment is painted beyond its own ends",
        "some stretches are left bare, though a segment covers them",
        "a segment is painted where another is nearer"};
    const int *misfits = evidence->misfits, *wrong = evidence->wrong_where_showing;
    if (evidence->spans == 0) {
        return "no span is painted";
    }
    if (evidence->fractional_ends == 0) {
        return "every span ends at a whole number: do not round to pixels";
    }
    if (misfits[FARTHEST] == 0) {
        return "the farthest segment is painted: a smaller depth is nearer";
    }
    if (misfits[LEFT_END] == 0 || misfits[MIDDLE] == 0 || misfits[NEAR_END] == 0) {
        return "each segment is given one depth, but its depth changes along it";
    }
    if (fault != HIDDEN || wrong[1] > 0) {
        return faults[fault];
    }
    return evidence->ends_at_no_end == 0
               ? "spans end only where segments do, but the nearest also changes where two cross"
           : wrong[2] == 0 ? "one crossing between two ends is found, but there can be several"
                           : "where segments cross, a span is not cut at the crossing";
}

void judge_scan_lines(Trial *trial, const ScanLine *lines, int count) {
    Spans *spans = ask_for_spans(lines, count);
    Evidence evidence = {0};
    for (int i = 0; i < count; i++) {
        check_calls(trial, &lines[i], &spans[i]);
        if (trial->complaint.length == 0) {
            weigh_line(&evidence, &lines[i], &spans[i]);
        }
    }
    for (Fault fault = 0; fault < FAULT_COUNT; fault++) {
        if (evidence.examples[fault].length > 0) {
            trial_fail(trial, "%s\n%s", diagnose(&evidence, fault), evidence.examples[fault].bytes);
        }
        text_free(&evidence.examples[fault]);
    }
    free(spans);
}
