// The fast z-buffer's first stage: polygon_project()'s work on a corner, once for each vertex.
#include "visibility/tuned/float_box.h"
#include "visibility/tuned/z_fast_keys.h"

// As a whole number in the low 32 bits, which adding 1.5 * 2^52 brings about.
static inline LaneBits snapped(Lanes coordinate) {
    return (LaneBits)(lanes_floor(coordinate * (double)RASTER_SUBPIXELS + 0.5) + 0x1.8p52);
}

ALWAYS_INLINE void project(CellKind kind, const ZFastJob *job, int first, int end) {
    const Lens lens = job->sight->lens;
    const Mesh mesh = *job->sight->mesh;
    const double n = lens.camera.z_near, f = lens.camera.z_far, largest = job->cells.largest;
    const double width = lens.width, height = lens.height;
    const Lanes nearest = level_of_depth(kind, lanes_all(0), largest);
    const Lanes farthest = level_of_depth(kind, lanes_all(1), largest);
    Plane sides[VIEW_VOLUME_SIDES];
    view_volume_sides(&lens, sides);

    for (int at = first; at < end; at += LANES) {
        ScreenVertex *vertices = &job->vertices[at];
        Quad quads[LANES];
        LaneInts words[4];
        for (int lane = 0; lane < LANES; lane++) { // the last vertex fills any spare lanes
            quads[lane] = (Quad)quad_of_vertex(&mesh, min_int(at + lane, end - 1));
            memcpy((char *)&vertices[lane] + offsetof(ScreenVertex, world), &quads[lane],
                   sizeof(Quad));
        }
        quads_to_lanes(quads, words);
        Lanes3 world = {lanes_from_float_bits(words[0]), lanes_from_float_bits(words[1]),
                        lanes_from_float_bits(words[2])};
        Lanes3 offset = lanes3_sub(world, lanes3_all(lens.camera.eye));
        Lanes3 eye = lanes3_along(offset, lens.right, lens.up, lens.back);
        LaneBits outside = {0};
        for (int i = 0; i < VIEW_VOLUME_SIDES; i++) {
            Lanes side = lanes3_dot(lanes3_all(sides[i].normal), eye) + sides[i].offset;
            outside |= lanes_less(side, lanes_all(0)) & (uint64_t)1 << i;
        }

        Lanes distance = -eye.z, w = lens.camera.ortho ? lanes_all(1) : distance;
        LaneBits is_inside = (LaneBits)(outside == 0); // or its place may be too large to add to
        LaneBits x = snapped((1 + eye.x / (w * lens.half_width)) * width / 2) & is_inside;
        LaneBits y = snapped((1 - eye.y / (w * lens.half_height)) * height / 2) & is_inside;
        Lanes depth = isinf(f)            ? 1 - n / distance
                      : lens.camera.ortho ? (distance - n) / (f - n)
                                          : (distance - n) / (f - n) * (f / distance);
        Lanes level = level_between(kind, level_of_depth(kind, depth, largest), nearest, farthest);
        LaneBits rank = cell_of_level(kind, level) ^ (uint64_t)(job->flip ^ RANK_SIGN);
        for (int lane = 0; lane < LANES; lane++) {
            const Quad screen = {(int32_t)x[lane], (int32_t)y[lane], (int32_t)rank[lane],
                                 (int32_t)outside[lane]};
            memcpy(&vertices[lane], &screen, sizeof screen);
        }
    }
}

// It writes whole sets of lanes, so the last call needs room for a few more vertices.
void LANES_NAME(z_fast_project)(const ZFastJob *job, int first, int end) {
    FOR_KIND_OF_CELL(job, project, job, first, end);
}
