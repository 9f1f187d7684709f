// The fast z-buffer's small triangles: set up several at a time, and drawn over their whole box.
//
// Corners lie on a grid of 2^-16 of a pixel, so a small triangle's edge values are multiples of
// 2^-32 and far below 2^21. A double holds those exactly. They may therefore be stepped from pixel
// to pixel, and still be the very numbers that raster_edge_at() gives.
#include "visibility/tuned/z_fast_keys.h"

static const double LEAST_AREA = 1.0 / RASTER_SUBPIXELS / RASTER_SUBPIXELS;

enum { BATCH = 16 };

// Triangles that are set up. The last index is the place in the batch.
typedef struct {
    double area[3][BATCH]; // at the box's first pixel
    double dx[3][BATCH], dy[3][BATCH];
    double least[2][BATCH]; // edge 0's is already taken off its area, which no depth uses
    double z[BATCH], rise[2][BATCH];
    double nearest[BATCH], farthest[BATCH];
} Batch;

// One triangle to a lane.
typedef struct {
    Lanes3 world[3];
    Lanes x[3], y[3], level[3];
    Lanes left, top;
} Corners;

// level_of_rank(), for a signed rank in each lane.
ALWAYS_INLINE Lanes levels_of(CellKind kind, LaneInts ranks) {
    LaneInts cells = kind.keeps_larger ? ~ranks : ranks;
    return kind.is_float ? lanes_from_float_bits(cells ^ INT32_MIN)
                         : lanes_from_ints(cells) + 0x1p31;
}

ALWAYS_INLINE Corners gather(CellKind kind, const ScreenVertex *vertices,
                             const Entry entries[LANES]) {
    Corners corners;
    for (int i = 0; i < 3; i++) {
        Quad halves[2][LANES];
        for (int lane = 0; lane < LANES; lane++) {
            const char *vertex = (const char *)&vertices[entries[lane].vertices.corners[i]];
            halves[0][lane] = quad_load(vertex);
            halves[1][lane] = quad_load(vertex + offsetof(ScreenVertex, world));
        }
        LaneInts screen[4], world[4];
        quads_to_lanes(halves[0], screen);
        quads_to_lanes(halves[1], world);
        corners.x[i] = lanes_from_ints(screen[0]) / (double)RASTER_SUBPIXELS;
        corners.y[i] = lanes_from_ints(screen[1]) / (double)RASTER_SUBPIXELS;
        corners.level[i] = levels_of(kind, screen[2]);
        corners.world[i] =
            (Lanes3){lanes_from_float_bits(world[0]), lanes_from_float_bits(world[1]),
                     lanes_from_float_bits(world[2])};
    }
    LaneInts box = {0};
    for (int lane = 0; lane < LANES; lane++) {
        box[lane] = entries[lane].left | entries[lane].right << 8 | entries[lane].top << 16 |
                    entries[lane].bottom << 24;
    }
    corners.left = lanes_from_ints(box & 255);
    corners.top = lanes_from_ints(box >> 16 & 255);
    return corners;
}

typedef struct {
    Lanes a, b, d;
    LaneBits is_front, is_drawn;
} Planes;

// polygon_project() and its find_depth_plane(), step for step.
ALWAYS_INLINE Planes find_planes(const Sight *sight, const Lanes3 corners[3]) {
    const Lens *lens = &sight->lens;
    Lanes3 normal =
        lanes3_cross(lanes3_sub(corners[1], corners[0]), lanes3_sub(corners[2], corners[0]));
    Lanes3 n = lanes3_along(normal, lens->right, lens->up, lens->back);
    Lanes k = lanes3_dot(normal, lanes3_sub(corners[0], lanes3_all(lens->camera.eye)));

    double z_near = lens->camera.z_near, z_far = lens->camera.z_far;
    Lanes per_x = 2 * n.x * lens->half_width / (double)lens->width;
    Lanes per_y = -2 * n.y * lens->half_height / (double)lens->height;
    Lanes top_left = n.y * lens->half_height - n.x * lens->half_width;
    Lanes facing, scale, d, zero = lanes_all(0);
    if (lens->camera.ortho) {
        facing = n.z;
        scale = 1 / (n.z * (z_far - z_near));
        d = scale * (top_left - k) - z_near / (z_far - z_near);
    } else {
        facing = -k;
        scale = -z_far * z_near / (k * (z_far - z_near));
        d = scale * (top_left - n.z) + z_far / (z_far - z_near);
    }
    Planes planes = {scale * per_x, scale * per_y, d, lanes_less(zero, facing)};
    planes.is_drawn =
        lanes_less(zero, sight->cull_back_faces ? facing : lanes_abs(facing)) &
        lanes_less(lanes_abs(planes.a + planes.b + planes.d), lanes_all((double)INFINITY));
    return planes;
}

// raster_set_up(), likewise.
ALWAYS_INLINE void set_up(CellKind kind, const Sight *sight, const Tile *tile,
                          const Corners *corners, Batch *batch, int at) {
    Planes planes = find_planes(sight, corners->world);
    Lanes x[3], y[3], z[3], zero = lanes_all(0), area = zero;
    for (int i = 0; i < 3; i++) {
        x[i] = lanes_select(planes.is_front, corners->x[2 - i], corners->x[i]);
        y[i] = lanes_select(planes.is_front, corners->y[2 - i], corners->y[i]);
        z[i] = planes.a * x[i] + planes.b * y[i] + planes.d;
    }
    Lanes first_x = corners->left + (tile->columns.first + 0.5);
    Lanes first_y = corners->top + (tile->rows.first + 0.5);
    Lanes values[3], least[3];
    for (int i = 0; i < 3; i++) {
        int from = (i + 1) % 3, to = (i + 2) % 3;
        Lanes dx = x[to] - x[from], dy = y[to] - y[from];
        values[i] = dx * (first_y - y[from]) - dy * (first_x - x[from]);
        LaneBits is_top_or_left = lanes_less(lanes_select((LaneBits)(dy == 0), -dx, dy), zero);
        least[i] = (Lanes)(~is_top_or_left & (LaneBits)lanes_all(LEAST_AREA));
        lanes_store(&batch->dx[i][at], dx);
        lanes_store(&batch->dy[i][at], dy);
        area += values[i];
    }
    // One that is not to be drawn gets an edge that no pixel is inside.
    lanes_store(&batch->area[0][at],
                lanes_select(planes.is_drawn & lanes_less(zero, area), values[0] - least[0],
                             lanes_all(-(double)INFINITY)));
    Lanes per_area = 1 / area;
    lanes_store(&batch->z[at], z[0]);
    for (int i = 1; i < 3; i++) {
        lanes_store(&batch->area[i][at], values[i]);
        lanes_store(&batch->least[i - 1][at], least[i]);
        lanes_store(&batch->rise[i - 1][at], (z[i] - z[0]) * per_area);
    }
    const Lanes *level = corners->level;
    Lanes low = lanes_min(level[0], lanes_min(level[1], level[2]));
    Lanes high = lanes_max(level[0], lanes_max(level[1], level[2]));
    lanes_store(&batch->nearest[at], kind.keeps_larger ? high : low);
    lanes_store(&batch->farthest[at], kind.keeps_larger ? low : high);
}

ALWAYS_INLINE void draw(CellKind kind, double largest, uint64_t no_tag, Tile *tile, Entry entry,
                        const Batch *batch, int at) {
    const Shading shading = {lanes_all(batch->z[at]),
                             {lanes_all(batch->rise[0][at]), lanes_all(batch->rise[1][at])},
                             lanes_all(batch->nearest[at]),
                             lanes_all(batch->farthest[at]),
                             largest,
                             no_tag ^ (uint64_t)(entry.triangle + 1)};
    Lanes along = lanes_numbered();
    int x = entry.left;
    do {
        Lanes areas[3];
        for (int i = 0; i < 3; i++) {
            areas[i] = batch->area[i][at] - batch->dy[i][at] * along;
        }
        double(*row)[TILE_STRIDE] = &tile->keys[entry.top];
        do {
            // The sign is the test, since a top or left edge's value is never -0.
            LaneBits signs = (LaneBits)areas[0] | (LaneBits)(areas[1] - batch->least[0][at]) |
                             (LaneBits)(areas[2] - batch->least[1][at]);
            test_fragments(kind, &shading, areas[1], areas[2], lanes_signs(signs), &(*row)[x]);
            for (int i = 0; i < 3; i++) {
                areas[i] += batch->dx[i][at];
            }
        } while (row++ != &tile->keys[entry.bottom]);
        along += LANES;
        x += LANES;
    } while (x <= entry.right);
}

static inline void prefetch(const ZFastJob *job, const Entry *entry) {
    for (int i = 0; i < 3; i++) {
        __builtin_prefetch(&job->vertices[entry->vertices.corners[i]]);
    }
}

// While one batch is drawn, the next one's vertices are on their way from memory.
ALWAYS_INLINE void draw_batches(CellKind kind, const ZFastJob *job, Tile *tile, const Entry *all,
                                int total) {
    const double largest = job->cells.largest;
    const uint64_t no_tag = key_tag(job, NO_TRIANGLE);
    for (int at = 0; at < min_int(total, BATCH); at++) {
        prefetch(job, &all[at]);
    }
    for (int done = 0; done < total; done += BATCH) {
        const Entry *entries = all + done;
        int count = min_int(total - done, BATCH);
        Entry padded[BATCH]; // the last triangle fills any spare lanes
        if (count % LANES) {
            for (int at = 0; at < BATCH; at++) {
                padded[at] = entries[min_int(at, count - 1)];
            }
            entries = padded;
        }
        Batch batch;
        for (int at = 0; at < count; at += LANES) {
            Corners corners = gather(kind, job->vertices, entries + at);
            set_up(kind, job->sight, tile, &corners, &batch, at);
        }
        for (int at = 0; at < count; at++) {
            prefetch(job, &all[min_int(done + at + BATCH, total - 1)]);
            draw(kind, largest, no_tag, tile, entries[at], &batch, at);
        }
    }
}

void LANES_NAME(z_fast_draw_small)(const ZFastJob *job, Tile *tile, const Entry *entries,
                                   int count) {
    FOR_KIND_OF_CELL(job, draw_batches, job, tile, entries, count);
}
