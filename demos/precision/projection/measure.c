// What projection measures: one point's way to the buffer, and how values change across the floor.
#include "lesson.h"

#include <cglm/struct.h>

Journey projection_follow(const Frame *frame, Vec3 world) {
    vec4s eye = glms_mat4_mulv(frame->view, glms_vec4(vec3_to_float(world), 1));
    vec4s clip = glms_mat4_mulv(frame->projection, eye);
    Vec3 divided = vec3_scale((Vec3){clip.x, clip.y, clip.z}, clip.w > 0 ? 1.0 / clip.w : NAN);
    Vec3 window = {(1 + divided.x) / 2 * frame->lens.width,
                   (1 - divided.y) / 2 * frame->lens.height, (1 + divided.z) / 2};
    return (Journey){eye, clip, divided, window};
}

Vec3 projection_point(const Shot *shot) {
    Value point = settings_get(&shot->resolved, "point");
    return (Vec3){point.numbers[0], point.numbers[1], point.numbers[2]};
}

static vec3s point_to_draw;

static void draw_point(const Frame *frame) {
    glEnable(GL_DEPTH_TEST);
    glDepthFunc(GL_ALWAYS);
    draw_vertices(frame, GL_POINTS, &point_to_draw, 1, PLAIN);
}

// In a buffer of one pixel, any point that is in view lands on that pixel.
double projection_read_back(const Shot *shot) {
    Shot tiny = *shot;
    tiny.frame.lens.width = tiny.frame.lens.height = 1;
    point_to_draw = vec3_to_float(projection_point(shot));
    const Shot *drawn = shot_redraw(&tiny, draw_point);
    return color_near(drawn->color.pixels[0], COLOR_INK) ? drawn->depth.pixels[0] : NAN;
}

// Orange has no blue in it, and blue no red. A dark stripe dims both alike.
double projection_orange_share(Color color) {
    double orange = (double)color.r / COLOR_ORANGE.r, blue = (double)color.b / COLOR_BLUE.b;
    return orange / (orange + blue);
}

static ProfileStep read_floor(const Shot *shot, Point at) {
    ProfileStep unseen = {{NAN, NAN}, NAN, NAN, NAN, NAN};
    if (!rect_contains((Rect){0, 0, shot->color.width, shot->color.height}, at)) {
        return unseen;
    }
    int x = (int)at.x, y = (int)at.y;
    Ray ray = lens_ray(&shot->frame.lens, x + 0.5, y + 0.5);
    double distance = -ray.origin.y / ray.direction.y;
    if (!shot_is_covered(shot, x, y) ||
        reference_is_blocked(shot->frame.mesh, ray, 0, 0.999 * distance)) {
        return unseen;
    }
    bool is_painted = settings_get(&shot->settings, "paint").numbers[0] != PAINT_OFF;
    return (ProfileStep){{x + 0.5, y + 0.5},
                         .depth = PIXEL(&shot->depth, x, y),
                         .distance = distance,
                         .color =
                             is_painted ? projection_orange_share(PIXEL(&shot->color, x, y)) : NAN};
}

static double percent_of_way(double from, double value, double to) {
    return fabs(to - from) > 1e-9 ? 100 * (value - from) / (to - from) : NAN;
}

void projection_profile(const Shot *shot, ProfileStep steps[PROFILE_STEPS]) {
    double z = projection_floor(shot->frame.mesh).high.z;
    Vec3 from = projection_follow(&shot->frame, (Vec3){0, 0, z}).window;
    Vec3 to = projection_follow(&shot->frame, (Vec3){0, 0, -z}).window;
    double margin = 1.5 / hypot(to.x - from.x, to.y - from.y); // keeps clear of the floor's ends
    for (int i = 0; i < PROFILE_STEPS; i++) {
        Vec3 at = vec3_lerp(from, to, lerp(margin, 1 - margin, i / (PROFILE_STEPS - 1.0)));
        steps[i] = read_floor(shot, (Point){at.x, at.y});
        steps[i].screen = hypot(steps[i].pixel.x - from.x, steps[i].pixel.y - from.y);
    }
    ProfileStep first = steps[0], last = steps[PROFILE_STEPS - 1];
    for (ProfileStep *step = steps; step < steps + PROFILE_STEPS; step++) {
        step->screen = percent_of_way(first.screen, step->screen, last.screen);
        step->depth = percent_of_way(first.depth, step->depth, last.depth);
        step->distance = percent_of_way(first.distance, step->distance, last.distance);
        step->color = percent_of_way(first.color, step->color, last.color);
    }
}

static void measure_point(const Shot *shot, Measurements *list) {
    Journey point = projection_follow(&shot->frame, projection_point(shot));
    measure_number(list, "stored_depth", "The point's depth, read back",
                   projection_read_back(shot));
    measure_number(list, "distance", "Its distance", -point.eye.z);
    measure_number(list, "eye_z", "", point.eye.z);
    measure_number(list, "clip_z", "", point.clip.z);
    measure_number(list, "clip_w", "", point.clip.w);
    measure_number(list, "ndc_z", "Its z after the divide", point.divided.z);
    measure_number(list, "window_depth", "Its depth, worked out", point.window.z);
}

static void measure_floor(const Shot *shot, Measurements *list) {
    ProfileStep steps[PROFILE_STEPS];
    projection_profile(shot, steps);
    ProfileStep midway = steps[PROFILE_STEPS / 2];
    bool is_seen = !isnan(midway.screen);
    measure_percent(list, "midway_depth_percent", is_seen ? "Half way up the floor: depth" : "",
                    midway.depth);
    measure_percent(list, "midway_distance_percent", is_seen ? "Distance there" : "",
                    midway.distance);
    measure_percent(list, "midway_color_percent", is_seen ? "Colour there" : "", midway.color);

    Vec3 middle = projection_follow(&shot->frame, (Vec3){0, 0, 0}).window;
    measure_percent(list, "middle_orange_percent", "",
                    100 * read_floor(shot, (Point){middle.x, middle.y}).color);
}

void projection_measure(const Shot *shot, Measurements *list) {
    measure_point(shot, list);
    measure_floor(shot, list);
    double least = NAN, most = NAN;
    for (int i = 0; i < PIXEL_COUNT(&shot->depth); i++) {
        double depth = shot->depth.pixels[i];
        if (depth != shot->clear_depth) {
            least = least < depth ? least : depth;
            most = most > depth ? most : depth;
        }
    }
    measure_number(list, "least_depth", "", least);
    measure_number(list, "most_depth", "", most);
}
