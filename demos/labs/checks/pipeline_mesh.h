// The pipeline's last stage: a knot on a floor, with the near plane through both.
#pragma once

#include "pipeline_job.h"

// Rasterisers may differ where a sliver passes between the centres around a pixel.
enum { SPARE_PIXELS = 3 };

void build_knot_on_floor(Scene *scene, Random *random);
// What a vertex shader would give, for each of the mesh's positions. The caller frees it.
Corner *shade_vertices(const Frame *frame);

void paint_mesh(const Frame *frame, Picture *picture);
void expect_mesh(const Frame *frame, Picture *picture);
void judge_mesh(Trial *trial);
