#include "pipeline_coverage.h"

#include "diagram.h"
#include "pipeline_drills.h"

// Where each kind of drill begins. The plainest come first, and so give the example.
enum { TINY = 18, OVER_THE_SIDES = 20, WITHOUT_AREA = 28, COVERAGE_DRILLS = 32 };

static void add_coverage_drills(Drills *drills, Random *random) {
    // Between them, these cover the outermost centres of their boxes, from each corner in turn.
    const Vec3 box[] = {{1.25, 1.25}, {13.75, 1.25}, {13.75, 9.75}, {1.25, 9.75}};
    for (int i = 0; i < 4; i++) {
        drills_add(drills, random,
                   (Vec3[]){box[i], box[(i + 1 + i % 2) % 4], box[(i + 2 - i % 2) % 4]});
    }
    while (drills->count < TINY) {
        drills_add_random(drills, random, 0);
    }
    while (drills->count < OVER_THE_SIDES) {
        double x = 0.125 + random_below(random, DRILL_WIDTH - 1), y = drills->count - TINY + 3.125;
        drills_add(drills, random, (Vec3[]){{x, y}, {x + 0.875, y}, {x, y + 0.875}});
    }
    drills_add(drills, random, (Vec3[]){{-4.25, -3.5}, {20.5, -2.25}, {6.75, 16.5}});
    drills_add(drills, random, (Vec3[]){{-4.25, 15.5}, {20.5, 14.25}, {9.75, -4.5}});
    while (drills->count < WITHOUT_AREA) {
        drills_add_random(drills, random, MOST_OVERHANG);
    }
    for (int i = 0; drills->count < COVERAGE_DRILLS; i++) {
        Vec3 centre = {7.5, 5.5}, step = {i % 2, i / 2 % 2};
        drills_add(drills, random,
                   (Vec3[]){centre, vec3_along(centre, step, 3), vec3_along(centre, step, -4)});
    }
}

typedef struct {
    int painted, spilt, missing, first;
    int painted_by_winding[2], missing_by_winding[2];
} Coverage;

// Against a rasteriser that samples each pixel at this place within it.
static Coverage count_pixels(const Drills *drills, int drill_count, double across, double down) {
    Coverage coverage = {.first = -1};
    for (int i = 0; i < drill_count * DRILL_AREA; i++) {
        Spot spot = drills_spot(drills, i);
        int side = job_side(spot.job, spot.x + across, spot.y + down);
        bool painted = is_painted(spot.color);
        coverage.painted += painted;
        coverage.painted_by_winding[job_area(spot.job) > 0] += painted;
        coverage.missing_by_winding[job_area(spot.job) > 0] += !painted && side > 0;
        coverage.spilt += painted && side < 0;
        coverage.missing += !painted && side > 0;
        coverage.first =
            coverage.first < 0 && coverage.spilt + coverage.missing > 0 ? i : coverage.first;
    }
    return coverage;
}

static const char *describe_coverage(const Drills *drills, Coverage all) {
    int drill = all.first / DRILL_AREA;
    bool is_spilt = is_painted(drills_spot(drills, all.first).color);
    Coverage plain = count_pixels(drills, TINY, 0.5, 0.5);
    if (all.painted == 0) {
        return "no pixel is ever given a colour";
    }
    for (int i = 0; i < 2 && plain.spilt == 0; i++) {
        if (plain.painted_by_winding[i] == 0 && plain.missing_by_winding[!i] == 0) {
            return "triangles that go round one way are left empty, and they come in both windings";
        }
    }
    // A box that is right for centres may cut off a sample that is elsewhere, so a few may lack.
    for (int i = 0; i < 3 && plain.spilt > 0; i++) {
        Coverage shifted = count_pixels(drills, TINY, i == 1 ? 0.5 : 0, i == 2 ? 0.5 : 0);
        if (shifted.spilt == 0 && shifted.missing < plain.missing / 4) {
            return "each pixel is to be sampled at its centre, (x + 0.5, y + 0.5)";
        }
    }
    return drill >= WITHOUT_AREA     ? "a triangle with no area fills pixels"
           : drill >= OVER_THE_SIDES ? "a triangle that reaches past the screen's sides is wrong"
           : is_spilt                ? "pixels are filled although their centres are outside"
           : drill >= TINY           ? "a triangle smaller than a pixel misses the centre it covers"
                                     : "pixels are left empty although their centres are inside";
}

static void look_for_strays(Trial *trial, const Drills *drills) {
    for (int i = 0; i < drills->count; i++) {
        const Job *job = &drills->jobs[i];
        const Corner *v = job->corners;
        for (int k = 0; k < 2 * job->margin; k++) {
            int at = k - (int)job->margin + (k < job->margin ? 0 : DRILL_AREA);
            if (is_painted(drills->drawn[i].color[at]) || drills->drawn[i].depth[at] != 1) {
                trial_fail(trial,
                           "pixels are written outside the screen\n" FOR_CORNERS
                           "%s %s %s in %d by %d pixels: "
                           "expected indices from 0 to %d, observed %d",
                           corner_text(v[0]).text, corner_text(v[1]).text, corner_text(v[2]).text,
                           DRILL_WIDTH, DRILL_HEIGHT, DRILL_AREA - 1, at);
                diagram_disown_example(trial);
                return;
            }
        }
    }
}

void judge_coverage(Trial *trial) {
    Drills drills = {0};
    add_coverage_drills(&drills, &trial->random);
    drills_draw(&drills);
    Coverage coverage = count_pixels(&drills, drills.count, 0.5, 0.5);
    if (coverage.first < 0 || coverage.first >= OVER_THE_SIDES * DRILL_AREA) {
        look_for_strays(trial, &drills);
    }
    if (coverage.first >= 0) {
        Spot spot = drills_spot(&drills, coverage.first);
        bool painted = is_painted(spot.color);
        spot_fail(trial, spot, describe_coverage(&drills, coverage),
                  phrase(painted ? "no colour" : "a colour"), phrase(painted ? "one" : "none"));
    }
    drills_destroy(&drills);
}

enum { FAN_SIZE = 8, FANS = 3, HUB_X = 7, HUB_Y = 5 };

// Its spokes run from one pixel's centre through others. The triangles start at each corner. They
// go one way round in the first fan, the other in the second, and by turns in the third.
static void add_fan(Drills *drills, Random *random, int fan, int turn) {
    static const Vec3 rims[][FAN_SIZE] = {
        {{5, 0}, {5, 5}, {0, 5}, {-5, 5}, {-5, 0}, {-5, -5}, {0, -5}, {5, -5}},
        {{6, 0}, {6, 3}, {2, 4}, {-4, 4}, {-6, 0}, {-6, -2}, {0, -4}, {4, -4}}};
    const Vec3 hub = {HUB_X + 0.5, HUB_Y + 0.5}, *rim = rims[fan == 1];
    for (int i = 0; i < FAN_SIZE; i++) {
        Vec3 p[] = {hub, vec3_add(hub, rim[i]), vec3_add(hub, rim[(i + 1) % FAN_SIZE])};
        int start = (turn + i + fan) % 3, step = 1 + (fan < 2 ? fan : i % 2);
        drills_add(drills, random,
                   (Vec3[]){p[start], p[(start + step) % 3], p[(start + 2 * step) % 3]});
    }
}

typedef struct {
    int fan, x, y;
    int touching, owners;   // of the fan's triangles
    const Job *job, *other; // two that touch it
} Share;

static Share share_at(const Drills *drills, int fan, int at) {
    Share share = {fan, at % DRILL_WIDTH, at / DRILL_WIDTH};
    for (int i = fan * FAN_SIZE; i < (fan + 1) * FAN_SIZE; i++) {
        share.owners += is_painted(drills->drawn[i].color[at]);
        if (job_side(&drills->jobs[i], share.x + 0.5, share.y + 0.5) >= 0) {
            share.touching++;
            share.other = share.job;
            share.job = &drills->jobs[i];
        }
    }
    return share;
}

typedef struct {
    int twice, never; // of the centres on spokes
    int in_fan[FANS], level, others;
    Share first, hub;
} Seams;

static const char *describe_seams(const Seams *seams) {
    if (seams->twice + seams->never == 0) {
        return "shared edges are right, but a centre on a shared corner does not go to just one";
    }
    if (seams->in_fan[0] + seams->in_fan[1] == 0) {
        return "the rule fails between triangles that go round opposite ways";
    }
    if (seams->others == 0) {
        return "the rule fails on level edges";
    }
    return seams->first.owners ? "a centre on a shared edge goes to both triangles"
                               : "there are cracks: a centre on a shared edge goes to neither";
}

static Phrase outline_text(const Job *job) {
    const Corner *v = job->corners;
    return phrase("(%g, %g) (%g, %g) (%g, %g)", v[0].x, v[0].y, v[1].x, v[1].y, v[2].x, v[2].y);
}

void judge_fill_rule(Trial *trial) {
    Drills drills = {0};
    for (int fan = 0, turn = random_below(&trial->random, 3); fan < FANS; fan++) {
        add_fan(&drills, &trial->random, fan, turn);
    }
    drills_draw(&drills);
    Seams seams = {0};
    for (int i = 0; i < FANS * DRILL_AREA; i++) {
        int x = i % DRILL_WIDTH - HUB_X, y = i % DRILL_AREA / DRILL_WIDTH - HUB_Y;
        if (abs(x) > 4 || abs(y) > 3) {
            continue; // the rim's centres are shared with triangles that are not drawn
        }
        Share share = share_at(&drills, i / DRILL_AREA, i % DRILL_AREA);
        if (share.touching == FAN_SIZE && share.owners != 1) {
            seams.hub = share;
        } else if (share.touching == 2 && share.owners != 1) {
            seams.first = seams.first.job ? seams.first : share;
            (*(share.owners ? &seams.twice : &seams.never))++;
            (*(y == 0 ? &seams.level : &seams.others))++;
            seams.in_fan[share.fan]++;
        }
    }
    Share share = seams.first.job ? seams.first : seams.hub;
    if (share.job) {
        trial_fail(trial,
                   "%s\nFor the triangles with (x, y) = %s and %s%s, at the centre (%g, %g): "
                   "expected 1 of them to fill it, observed %d",
                   describe_seams(&seams), outline_text(share.other).text,
                   outline_text(share.job).text,
                   share.touching > 2 ? phrase(", and %d more", share.touching - 2).text : "",
                   share.x + 0.5, share.y + 0.5, share.owners);
        diagram_disown_example(trial);
    }
    drills_destroy(&drills);
}
