// What the files of occlusion-culling share.
#pragma once

#include "gl/state.h"
#include "harness/slides.h"
#include "harness/views/step_figure.h"
#include "visibility/culling/culling.h"

enum { BOX_TRIANGLES = 12 };

// The boxes of one draw call, so that the instruments can name them.
typedef struct {
    const City *city;
    const int *parts;
} PartList;
Phrase occlusion_culling_name_part(const void *context, int instance);

// The values of --culling, in the order of CullingMode.
static inline const char *culling_name(CullingMode mode) {
    return (const char *[]){"none", "frustum", "octree", "occlusion"}[mode];
}

static inline VolumeShape volume_shape_of(const Shot *shot) {
    return (VolumeShape)settings_get(&shot->resolved, "bounds").numbers[0];
}

Color occlusion_culling_color(Ruling ruling);
// The city from above, coloured by what was decided about each building. Returns the eye's place.
Point occlusion_culling_draw_map(const Shot *shot, const Survivors *survivors, const Canvas *canvas,
                                 Rect box);

void occlusion_culling_bounds_view(const Shot *picture, const Canvas *canvas);
void occlusion_culling_pyramid_view(const Shot *picture, const Canvas *canvas);
void occlusion_culling_growth_view(const Shot *picture, const Canvas *canvas);
int occlusion_culling_cities_built(void); // since the program began

extern int occlusion_culling_objects; // buildings in the city
extern const SceneRecipe occlusion_culling_scenes[];
extern const View occlusion_culling_views[];
void occlusion_culling_fit(const Scene *scene, double time, Framing *framing);
void occlusion_culling_measure(const Shot *shot, Measurements *list);
void occlusion_culling_mark_fighting(const Shot *shot, IntImage *marks);
void occlusion_culling_check(Check *check);

extern const Slide occlusion_culling_slides[];
extern const Question occlusion_culling_octree, occlusion_culling_larger_city;
Survivors occlusion_culling_cull(const Shot *shot); // the caller destroys them
Inset occlusion_culling_draw_from_above(const Shot *shot, const Canvas *canvas, Rect box);
Inset occlusion_culling_draw_occluders(const Shot *shot, const Canvas *canvas, Rect box);
Inset occlusion_culling_draw_outside(const Shot *shot, const Canvas *canvas, Rect box);
Inset occlusion_culling_draw_inside(const Shot *shot, const Canvas *canvas, Rect box);
Inset occlusion_culling_draw_crossing(const Shot *shot, const Canvas *canvas, Rect box);
Inset occlusion_culling_draw_fine_level(const Shot *shot, const Canvas *canvas, Rect box);
Inset occlusion_culling_draw_coarse_level(const Shot *shot, const Canvas *canvas, Rect box);
Inset occlusion_culling_draw_drawn(const Shot *shot, const Canvas *canvas, Rect box);
Inset occlusion_culling_draw_tests(const Shot *shot, const Canvas *canvas, Rect box);
void occlusion_culling_measure_culling(const Shot *shot, Measurements *list);
void occlusion_culling_measure_cases(const Shot *shot, Measurements *list);
void occlusion_culling_measure_pyramid(const Shot *shot, Measurements *list);
void occlusion_culling_measure_growth(const Shot *shot, Measurements *list);
