#include "visibility/tuned/ray_leaf.h"

#include "visibility/rays/ray_trace.h"

// As lens_ray() makes them. One beyond the picture's edge starts with a hit that nothing can beat.
static void make_rays(Packet *packet) {
    const Lens *lens = &packet->sight->lens;
    for (int at = 0; at < PACKET_SIDE; at += LANES) {
        Lanes x = lanes_numbered() + (packet->left + at + 0.5);
        Lanes y = lanes_numbered() + (packet->top + at + 0.5);
        lanes_store(&packet->x[at], (2 * x / (double)lens->width - 1) * lens->half_width);
        lanes_store(&packet->y[at], (1 - 2 * y / (double)lens->height) * lens->half_height);
    }
    Lanes3 common = lanes3_all(lens->camera.ortho ? lens->camera.eye : vec3_scale(lens->back, -1));
    for (int place = 0; place < PLACES; place++) {
        int row = place / STRIPS, column = place % STRIPS * LANES;
        Lanes3 sideways = lanes3_scale(lanes3_all(lens->right), lanes_load(&packet->x[column]));
        Lanes3 upward = lanes3_scale(lanes3_all(lens->up), lanes_all(packet->y[row]));
        packet->ray[place] = lanes3_add(lanes3_add(sideways, upward), common);
        LaneBits is_used = lanes_less(lanes_numbered() + (double)column,
                                      lanes_all(row < packet->height ? packet->width : 0));
        packet->distance[place] =
            lanes_select(is_used, lanes_all(packet->pyramid.farthest), lanes_all(-DBL_MAX));
        packet->triangle[place] = lanes_all(MESH_MAX_TRIANGLES);
        packet->unhit ^= (uint64_t)lanes_mask(~is_used) << place * LANES;
    }
    packet->has_rays = true;
}

// A triangle in each lane, as the eye sees it.
typedef struct {
    // An edge's value for a ray is a x + b y + c. It is what ray_trace() works out, within `doubt`.
    double a[3][LANES], b[3][LANES], c[3][LANES], doubt[LANES];
    double normal[3][LANES], corner[3][LANES], triangle[LANES];
    double shared[LANES]; // the side of a distance's fraction that is the same for every ray
} Seen;

static inline Lanes least_of(const Lanes v[3]) {
    return lanes_min(v[0], lanes_min(v[1], v[2]));
}

static inline Lanes most_of(const Lanes v[3]) {
    return lanes_max(v[0], lanes_max(v[1], v[2]));
}

// Columns, then rows, of the packet. Both ends are included.
typedef struct {
    Lanes first[2], last[2];
} Reach;

// The rays that pass between a triangle's corners: all of them, if a corner is behind the eye.
ALWAYS_INLINE Reach find_reach(const Packet *packet, const Lanes3 eye[3]) {
    const double starts[] = {packet->pyramid.left, -packet->pyramid.top};
    Lanes places[2][3], per_w[3], zero = lanes_all(0);
    for (int i = 0; i < 3; i++) {
        per_w[i] = 1 / eye[i].z;
        places[0][i] = eye[i].x * per_w[i];
        places[1][i] = eye[i].y * per_w[i];
    }
    // All ones is a NaN, which narrows nothing.
    LaneBits is_behind = ~lanes_less(zero, least_of((Lanes[]){eye[0].z, eye[1].z, eye[2].z}));
    Lanes slack = (Lanes)((LaneBits)(packet->pyramid.slack * most_of(per_w)) | is_behind);
    const Lanes lows[] = {least_of(places[0]), -most_of(places[1])};
    const Lanes highs[] = {most_of(places[0]), -least_of(places[1])};
    Reach reach;
    for (int axis = 0; axis < 2; axis++) {
        Lanes before = (starts[axis] + slack - lows[axis]) * packet->per_length[axis];
        Lanes last = (highs[axis] + slack - starts[axis]) * packet->per_length[axis];
        reach.first[axis] = -lanes_floor(lanes_min(before, zero));
        reach.last[axis] = lanes_floor(lanes_min(last, lanes_all(packet->last[axis])));
    }
    return reach;
}

// Two to the power of a small whole number, made by writing it as an exponent.
static inline Lanes power_of_two(Lanes n) {
    return (Lanes)((LaneBits)(n + (0x1p52 + 1023)) << 52);
}

// A bit for each strip in reach, of each lane's triangle in turn. The bits of whole rows, divided
// by those of one, are the first bit of each: and that times a row's strips repeats them down the
// rows.
static inline uint64_t strips_in(const Reach *reach, LaneBits is_wanted) {
    Lanes rows = power_of_two(reach->last[1] * (double)STRIPS + (double)STRIPS) -
                 power_of_two(reach->first[1] * (double)STRIPS);
    Lanes strips = 2 * power_of_two(lanes_floor(reach->last[0] / LANES)) -
                   power_of_two(lanes_floor(reach->first[0] / LANES));
    LaneBits bits =
        (LaneBits)(rows * strips * (1.0 / ((1 << STRIPS) - 1)) + 0x1p52) & is_wanted & UINT32_MAX;
    uint64_t all = 0;
    for (int lane = 0; lane < LANES; lane++) {
        all |= bits[lane] << lane * PLACES;
    }
    return all;
}

// Where every ray is surely inside one edge and outside another.
static inline LaneBits passes_by(const Pyramid *pyramid, const Lanes3 edges[3], Lanes doubt) {
    Lanes most[3], least[3];
    for (int i = 0; i < 3; i++) {
        Lanes x0 = edges[i].x * pyramid->left, x1 = edges[i].x * pyramid->right;
        Lanes y0 = edges[i].y * pyramid->bottom + edges[i].z,
              y1 = edges[i].y * pyramid->top + edges[i].z;
        most[i] = lanes_max(x0, x1) + lanes_max(y0, y1);
        least[i] = lanes_min(x0, x1) + lanes_min(y0, y1);
    }
    return lanes_less(least_of(most), -doubt) & lanes_less(doubt, most_of(least));
}

static inline void store_parts(double to[3][LANES], Lanes3 v) {
    lanes_store(to[0], v.x);
    lanes_store(to[1], v.y);
    lanes_store(to[2], v.z);
}

// Looks at the leaf's triangles from `at` on. Returns the strips that may meet them, as
// strips_in().
ALWAYS_INLINE uint64_t see_triangles(bool is_ortho, Packet *packet, const RayLeaf *leaf, int at,
                                     Seen *seen) {
    const Lens *lens = &packet->sight->lens;
    const Pyramid *pyramid = &packet->pyramid;
    Lanes3 world[3], offset[3], eye[3], edges[3];
    Lanes depth[3], size = lanes_all(0), zero = lanes_all(0);
    for (int i = 0; i < 3; i++) {
        world[i] = lanes3_from_floats(leaf->corners[i], at);
        offset[i] = lanes3_sub(world[i], lanes3_all(lens->camera.eye));
        Lanes3 p = lanes3_along(offset[i], lens->right, lens->up, vec3_scale(lens->back, -1));
        eye[i] = (Lanes3){p.x, p.y, is_ortho ? lanes_all(1) : p.z};
        depth[i] = p.z;
        size = lanes_max(size, lanes_abs(p.x) + lanes_abs(p.y) + lanes_abs(p.z));
    }
    Reach reach = find_reach(packet, eye);
    Lanes columns = reach.last[0] - reach.first[0] + 1, rows = reach.last[1] - reach.first[1] + 1;
    LaneBits is_wanted =
        lanes_less(zero, lanes_min(columns, rows)) &
        lanes_less(lanes_numbered(), lanes_all(leaf->count - at)) &
        ~lanes_less(lanes_all(pyramid->farthest + pyramid->slack), least_of(depth));
    if (!lanes_mask(is_wanted)) {
        return 0;
    }

    if (is_ortho) { // then each ray's origin has been rounded too
        size += length_bound(lens->camera.eye) + lens->half_width + lens->half_height;
    }
    Lanes doubt = size * size * (RAY_DOUBT * pyramid->spread * pyramid->spread);
    for (int i = 0; i < 3; i++) {
        edges[i] = lanes3_cross(eye[(i + 1) % 3], eye[(i + 2) % 3]);
        lanes_store(seen->a[i], edges[i].x);
        lanes_store(seen->b[i], edges[i].y);
        lanes_store(seen->c[i], edges[i].z);
    }
    Lanes3 normal = lanes3_cross(lanes3_sub(world[1], world[0]), lanes3_sub(world[2], world[0]));
    store_parts(seen->normal, normal);
    if (is_ortho) {
        store_parts(seen->corner, world[0]);
    }
    lanes_store(seen->shared,
                lanes3_dot(normal, is_ortho ? lanes3_all(vec3_scale(lens->back, -1)) : offset[0]));
    lanes_store(seen->doubt, doubt);
    for (int lane = 0; lane < LANES; lane++) {
        seen->triangle[lane] = leaf->triangles[at + lane];
    }

    Lanes rays = columns * rows;
    LaneBits is_large = lanes_less(lanes_all(PACKET_SIDE * PACKET_SIDE / 2.0), rays) & is_wanted;
    if (lanes_mask(is_large)) {
        is_wanted &= ~(is_large & passes_by(pyramid, edges, doubt));
    }
    packet->ray_tests += (Lanes)((LaneBits)rays & is_wanted);
    return strips_in(&reach, is_wanted);
}

// Rays that all but touch an edge are put to the textbook's test, one by one.
static void settle(const Packet *packet, int triangle, int place, Lanes *margin) {
    for (int lane = 0; lane < LANES; lane++) {
        int column = place % STRIPS * LANES + lane, row = place / STRIPS;
        Ray ray =
            lens_ray(&packet->sight->lens, packet->left + column + 0.5, packet->top + row + 0.5);
        (*margin)[lane] =
            isnan(ray_distance_to(packet->sight, ray, triangle)) ? -INFINITY : INFINITY;
    }
}

static inline Lanes3 parts_of(const double from[3][LANES], unsigned lane) {
    return lanes3_all((Vec3){from[0][lane], from[1][lane], from[2][lane]});
}

// The distance is worked out just as ray_trace() does it, so that ties fall the same way.
ALWAYS_INLINE void keep_nearer(bool is_ortho, Packet *packet, const Seen *seen, unsigned lane,
                               unsigned place, LaneBits is_inside) {
    Lanes3 normal = parts_of(seen->normal, lane), ray = packet->ray[place];
    Lanes shared = lanes_all(seen->shared[lane]);
    Lanes approach = is_ortho ? shared : lanes3_dot(normal, ray);
    Lanes t =
        (is_ortho ? lanes3_dot(normal, lanes3_sub(parts_of(seen->corner, lane), ray)) : shared) /
        approach;
    if (packet->sight->cull_back_faces) {
        is_inside &= lanes_less(approach, lanes_all(0));
    }
    Lanes *held = &packet->distance[place], *holder = &packet->triangle[place];
    Lanes number = lanes_all(seen->triangle[lane]);
    LaneBits wins = is_inside & ~lanes_less(t, lanes_all(packet->sight->lens.camera.z_near)) &
                    (lanes_less(t, *held) | ((LaneBits)(t == *held) & lanes_less(number, *holder)));
    *held = lanes_select(wins, t, *held);
    *holder = lanes_select(wins, number, *holder);
    packet->unhit &= ~((uint64_t)lanes_mask(wins) << place * LANES);
}

ALWAYS_INLINE void test_rays(bool is_ortho, Packet *packet, const Seen *seen, uint64_t strips) {
    // How far inside the nearest edge each ray is, whichever way round the triangle runs.
    Lanes margins[LANES * PLACES];
    uint64_t worth_a_look = 0;
    for (; strips; strips &= strips - 1) {
        size_t bit = __builtin_ctzll(strips), lane = bit / PLACES;
        Lanes x = lanes_load(&packet->x[bit % STRIPS * LANES]), edges[3];
        Lanes y = lanes_all(packet->y[bit % PLACES / STRIPS]);
        for (int i = 0; i < 3; i++) {
            edges[i] = (seen->a[i][lane] * x + seen->c[i][lane]) + seen->b[i][lane] * y;
        }
        margins[bit] = lanes_max(least_of(edges), -most_of(edges));
        worth_a_look |=
            (uint64_t)(lanes_mask(~lanes_less(margins[bit], lanes_all(-seen->doubt[lane]))) != 0)
            << bit;
    }
    for (; worth_a_look; worth_a_look &= worth_a_look - 1) {
        unsigned bit = __builtin_ctzll(worth_a_look), lane = bit / PLACES, place = bit % PLACES;
        Lanes doubt = lanes_all(seen->doubt[lane]);
        if (lanes_mask(~lanes_less(doubt, lanes_abs(margins[bit])))) {
            settle(packet, (int)seen->triangle[lane], place, &margins[bit]);
        }
        keep_nearer(is_ortho, packet, seen, lane, place, lanes_less(lanes_all(0), margins[bit]));
    }
}

ALWAYS_INLINE void test_leaf(bool is_ortho, Packet *packet, const RayLeaf *leaf) {
    for (int at = 0; at < RAY_TREE_WIDTH; at += LANES) {
        Seen seen;
        uint64_t strips = see_triangles(is_ortho, packet, leaf, at, &seen);
        if (strips) {
            if (!packet->has_rays) {
                make_rays(packet);
            }
            test_rays(is_ortho, packet, &seen, strips);
        }
    }
}

void LANES_NAME(ray_leaf_visit)(Packet *packet, const RayLeaf *leaf) {
    packet->work.triangle_tests += leaf->count;
    if (packet->sight->lens.camera.ortho) {
        test_leaf(true, packet, leaf);
    } else {
        test_leaf(false, packet, leaf);
    }
    if (!packet->unhit) {
        Lanes farthest = packet->distance[0];
        for (int place = 1; place < PLACES; place++) {
            farthest = lanes_max(farthest, packet->distance[place]);
        }
        double most = lanes_largest(farthest);
        packet->pyramid.farthest = most + RAY_SLACK * fabs(most);
    }
}
