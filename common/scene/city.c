#include "scene/city.h"

#include "base/number.h"
#include "base/random.h"
#include "scene/shapes.h"

#include <cglm/struct.h>

// The plan is a Pythagorean tiling: a large square and a small one make a district, and districts
// repeat along (LARGE, SMALL) and (-SMALL, LARGE). So every street soon ends at a wall, as in an
// old town. Down one endless avenue, more and more really would be in view as the city grew.
enum { LARGE = 80, SMALL = 32, HALF_STREET = 7, STOREY = 3 };
enum { LOTS_A_SIDE = 3, DISTRICT_BUILDINGS = LOTS_A_SIDE * LOTS_A_SIDE + 1 };
enum { INNER_GROUND = 240 }; // how far the middle piece of ground reaches

typedef struct {
    int i, j;
} District;

static int nearest_first(const void *first, const void *second) {
    const District *a = first, *b = second;
    int farther = (a->i * a->i + a->j * a->j) - (b->i * b->i + b->j * b->j);
    return farther ? farther : a->i != b->i ? b->i - a->i : b->j - a->j;
}

// The first `count` are those nearest to the origin.
static District *districts_outward(int count) {
    int reach = (int)sqrt(count / PI) + 2, side = 2 * reach + 1;
    District *districts = memory_zeroed(side * side, sizeof *districts);
    for (int k = 0; k < side * side; k++) {
        districts[k] = (District){k % side - reach, k / side - reach};
    }
    qsort(districts, side * side, sizeof *districts, nearest_first);
    return districts;
}

static Box footprint(double x, double z, double width, double length) {
    return (Box){vec3_to_float((Vec3){x, 0, z}), vec3_to_float((Vec3){x + width, 0, z + length})};
}

// A box of some storeys on top of another, with each wall set back by up to `most`.
static Box stack_on(Box below, int storeys, double least, double most, Random *random) {
    Box box = below;
    box.low.y = below.high.y;
    box.high.y += (float)(storeys * STOREY);
    for (int axis = 0; axis < 3; axis += 2) {
        double side = below.high.raw[axis] - below.low.raw[axis];
        box.low.raw[axis] += (float)(side * random_between(random, least, most));
        box.high.raw[axis] -= (float)(side * random_between(random, least, most));
    }
    return box;
}

static void add_building(City *city, Box lot, int part_count, Random *random) {
    Color color = color_mix(palette(random_below(random, 7)).color, COLOR_WHITE, 0.45);
    Box part = stack_on(lot, 4 + random_below(random, 6), 0, 0.05, random), bounds = part;
    array_push(&city->parts, (Instance){part, color});
    for (int level = 1; level < part_count; level++) {
        int storeys = level == 1 ? 1 + random_below(random, 3 * part_count - 2) : 1;
        part = stack_on(part, storeys, 0.08 * level, 0.18 * level, random);
        bounds = box_union(bounds, part);
        array_push(&city->parts, (Instance){part, color_mix(color, COLOR_WHITE, 0.2 * level)});
    }
    city->bounds[city->building_count++] = bounds;
    city->first_part[city->building_count] = city->parts.count;
    city->extent = box_union(city->extent, bounds);
}

static void cut_side(double cuts[LOTS_A_SIDE + 1], Random *random) {
    for (int k = 0; k <= LOTS_A_SIDE; k++) {
        double shift = k % LOTS_A_SIDE ? random_between(random, -5, 5) : 0;
        cuts[k] = lerp(HALF_STREET, LARGE - HALF_STREET, (double)k / LOTS_A_SIDE) + shift;
    }
}

// Stops when the city has `wanted` buildings.
static void add_district(City *city, District district, int wanted, Random *random) {
    double x = district.i * LARGE - district.j * SMALL, z = district.i * SMALL + district.j * LARGE;
    double side = SMALL - 2 * HALF_STREET, rows[LOTS_A_SIDE + 1], columns[LOTS_A_SIDE + 1];
    add_building(city, footprint(x + LARGE + HALF_STREET, z + HALF_STREET, side, side),
                 BUILDING_MOST_PARTS, random);
    cut_side(rows, random);
    for (int row = 0; row < LOTS_A_SIDE; row++) {
        cut_side(columns, random);
        for (int k = 0; k < LOTS_A_SIDE && city->building_count < wanted; k++) {
            Box lot = footprint(x + columns[k], z + rows[row], columns[k + 1] - columns[k],
                                rows[row + 1] - rows[row]);
            add_building(city, lot, 1 + (random_below(random, 3) == 0), random);
        }
    }
}

// A middle piece and four round it, which overlap it a little. Single precision would place the
// street underfoot poorly if its corners were miles away.
static void lay_ground(City *city) {
    Box all = city->extent;
    double inner = INNER_GROUND, gap = inner - 1;
    double outer = 40 + fmax(inner, fmaxf(glms_vec3_max(all.high), -glms_vec3_min(all.low)));
    const Box pieces[CITY_GROUND_PARTS] = {
        footprint(-inner, -inner, 2 * inner, 2 * inner),
        footprint(-outer, -outer, 2 * outer, outer - gap),
        footprint(-outer, gap, 2 * outer, outer - gap),
        footprint(-outer, -inner, outer - gap, 2 * inner),
        footprint(gap, -inner, outer - gap, 2 * inner),
    };
    for (int i = 0; i < CITY_GROUND_PARTS; i++) {
        Box piece = pieces[i];
        piece.low.y = piece.high.y = -0.05F; // or, from below, it would fight with the floors
        city->parts.items[i] = (Instance){piece, COLOR_FLOOR};
        city->extent = box_union(city->extent, piece);
    }
}

City city_create(int building_count, int seed) {
    City city = {.bounds = memory_zeroed(building_count, sizeof(Box)),
                 .first_part = memory_zeroed(building_count + 1, sizeof(int))};
    array_reserve(&city.parts, CITY_GROUND_PARTS);
    city.parts.count = city.first_part[0] = CITY_GROUND_PARTS;

    Random random = {seed};
    District *districts = districts_outward(building_count / DISTRICT_BUILDINGS + 1);
    for (int k = 0; city.building_count < building_count; k++) {
        add_district(&city, districts[k], building_count, &random);
    }
    free(districts);
    lay_ground(&city);
    city.parts.items = memory_resize(city.parts.items, city.parts.count, sizeof(Instance));
    city.parts.capacity = city.parts.count;
    return city;
}

void city_destroy(City *city) {
    free(city->bounds);
    free(city->first_part);
    array_free(&city->parts);
    *city = (City){0};
}

size_t city_bytes(const City *city) {
    return city->building_count * (sizeof(Box) + sizeof(int)) + array_bytes(&city->parts);
}

Phrase city_part_name(const City *city, int part) {
    static const char *const kinds[BUILDING_MOST_PARTS] = {"base", "tower", "cap"};
    if (part < CITY_GROUND_PARTS) {
        return phrase("ground");
    }
    int low = 0, high = city->building_count;
    while (high - low > 1) {
        int middle = (low + high) / 2;
        *(city->first_part[middle] <= part ? &low : &high) = middle;
    }
    return phrase("%s of building %d", kinds[part - city->first_part[low]], low + 1);
}

Mesh city_mesh(const City *city) {
    Mesh mesh = {0};
    for (int part = 0; part < city->parts.count; part++) {
        Instance instance = city->parts.items[part];
        Bounds box = box_bounds(instance.box);
        Vec3 centre = bounds_centre(box);
        shape_box(&mesh, city_part_name(city, part).text, instance.color,
                  placement(centre, vec3_sub(box.high, centre), 0, 0));
    }
    return mesh;
}

// Along the middle of the streets, round two large blocks and the small one between them.
static Vec3 route_at(double metres) {
    static const Vec3 turns[] = {
        {0, 0, 0},
        {LARGE + SMALL, 0, 0},
        {LARGE + SMALL, 0, SMALL},
        {2 * LARGE, 0, SMALL},
        {2 * LARGE, 0, LARGE + SMALL},
        {LARGE, 0, LARGE + SMALL},
        {LARGE, 0, LARGE},
        {0, 0, LARGE},
    };
    double round_trip = 6 * LARGE + 2 * SMALL,
           left = metres - round_trip * floor(metres / round_trip);
    for (int i = 0;; i = (i + 1) % COUNT_OF(turns)) {
        Vec3 leg = vec3_sub(turns[(i + 1) % COUNT_OF(turns)], turns[i]);
        if (left <= vec3_length(leg)) {
            return vec3_along(turns[i], vec3_unit(leg), left);
        }
        left -= vec3_length(leg);
    }
}

// The mean of a stretch of the route, which rounds its corners off.
static Vec3 route_around(double metres, int reach) {
    Vec3 sum = {0};
    for (int step = -reach; step <= reach; step++) {
        sum = vec3_add(sum, route_at(metres + step));
    }
    return vec3_scale(sum, 1.0 / (2 * reach + 1));
}

void city_walk(double time, Vec3 *eye, Vec3 *target) {
    static const double METRES_A_SECOND = 7, START = 22, EYE_HEIGHT = 2, GAZE = 40;
    double metres = START + METRES_A_SECOND * time;
    *eye = route_around(metres, 8);
    Vec3 ahead = vec3_sub(route_around(metres + 18, 14), *eye);
    double heading = atan2(ahead.z, ahead.x) + radians(20) * sin(0.8 * time);
    eye->y = EYE_HEIGHT;
    *target = vec3_along(*eye, (Vec3){cos(heading), 0.22, sin(heading)}, GAZE);
}
