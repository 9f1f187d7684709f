#include "visibility/culling/pixel_depths.h"

#include "base/memory.h"
#include "image/image.h"
#include "visibility/culling/frustum.h"

// In pixels: what single precision may lose on the way to GL's grid, in the widest picture.
static const double ROUNDING_SLACK = 0.0025;

struct PixelDepths {
    Lens lens;
    double most_area;
    double snap;         // in pixels: GL moves a vertex by less than this
    double focal_length; // in pixels
    Vec3 first_ray;      // through the top left pixel; the next are `right` and `-up` from it
    Vec3 snap_reach;     // how far `snap` may reach along x, y and z, at a distance of 1
    float *rows[];       // each is made when it is first drawn on, as most never are
};

static Vec3 absolute(Vec3 v) {
    return (Vec3){fabs(v.x), fabs(v.y), fabs(v.z)};
}

PixelDepths *pixel_depths_create(const Lens *lens, int subpixel_bits, double most_area) {
    PixelDepths *depths = memory_zeroed(1, sizeof *depths + lens->height * sizeof(float *));
    double snap = ldexp(1, -subpixel_bits) + ROUNDING_SLACK;
    double focal_length = lens->height / (2 * lens->half_height);
    Vec3 sideways = vec3_add(absolute(lens->right), absolute(lens->up));
    *depths = (PixelDepths){*lens,
                            most_area,
                            snap,
                            focal_length,
                            vec3_scale(lens_ray(lens, 0.5, 0.5).direction, focal_length),
                            vec3_scale(sideways, snap / focal_length)};
    return depths;
}

void pixel_depths_destroy(PixelDepths *depths) {
    for (int y = 0; depths && y < depths->lens.height; y++) {
        free(depths->rows[y]);
    }
    free(depths);
}

// Only the centre is projected. No point of the box strays from the line of sight through it by
// more than the box's reach, and that looks largest at the nearest distance.
bool pixel_depths_place(const PixelDepths *depths, Box box, SmallBox *small) {
    const Lens *lens = &depths->lens;
    Bounds bounds = box_bounds(box);
    double slack = position_slack(box, lens->camera.eye);
    Vec3 centre = bounds_centre(bounds), half_size = vec3_sub(bounds.high, centre);
    Vec3 grown = vec3_add(half_size, (Vec3){slack, slack, slack});
    Vec3 seen = lens_world_to_eye(lens, centre);
    double distance = -seen.z, reach = box_reach(grown, lens->back);
    if (distance - reach <= lens->camera.z_near) {
        return false;
    }
    double x = seen.x / distance, y = seen.y / distance;
    double scale = depths->focal_length / (distance - reach);
    double across = scale * box_reach(grown, vec3_along(lens->right, lens->back, x)) + depths->snap;
    double down = scale * box_reach(grown, vec3_along(lens->up, lens->back, y)) + depths->snap;
    if (4 * across * down > depths->most_area) {
        return false;
    }
    double column = (lens->width - 1) / 2.0 + depths->focal_length * x;
    double row = (lens->height - 1) / 2.0 - depths->focal_length * y;
    Patch pixels = {first_from(column - across, lens->width), first_from(row - down, lens->height),
                    last_up_to(column + across, lens->width), last_up_to(row + down, lens->height)};
    *small = (SmallBox){vec3_sub(centre, lens->camera.eye),
                        half_size,
                        slack,
                        distance - reach,
                        distance + reach,
                        pixels};
    return true;
}

// How far GL could seem to move the faces of a box.
static Vec3 margin_of(const PixelDepths *depths, const SmallBox *box) {
    return vec3_along((Vec3){box->slack, box->slack, box->slack}, depths->snap_reach,
                      box->farthest);
}

// A line misses a box only if it is seen to pass it by from along x, y or z.
static inline bool ray_meets(const PixelDepths *depths, int x, int y, Vec3 centre, Vec3 half) {
    Vec3 ray =
        vec3_along(vec3_along(depths->first_ray, depths->lens.up, -y), depths->lens.right, x);
    Vec3 gap = absolute(vec3_cross(ray, centre)), slant = absolute(ray);
    return (gap.x <= half.y * slant.z + half.z * slant.y) &
           (gap.y <= half.z * slant.x + half.x * slant.z) &
           (gap.z <= half.x * slant.y + half.y * slant.x);
}

void pixel_depths_draw(PixelDepths *depths, const SmallBox *box) {
    Vec3 shrunk = vec3_sub(box->half_size, margin_of(depths, box));
    float depth = (float)lens_depth_at(&depths->lens, box->farthest);
    if (shrunk.x <= 0 || shrunk.y <= 0 || shrunk.z <= 0 || depth >= 1 - DEPTH_SLACK) {
        return;
    }
    for (int y = box->pixels.top; y <= box->pixels.bottom; y++) {
        if (!depths->rows[y]) {
            depths->rows[y] = depth_image_create(depths->lens.width, 1, 1).pixels;
        }
        float *row = depths->rows[y];
        for (int x = box->pixels.left; x <= box->pixels.right; x++) {
            if (depth < row[x] && ray_meets(depths, x, y, box->centre, shrunk)) {
                row[x] = depth;
            }
        }
    }
}

bool pixel_depths_hide(const PixelDepths *depths, const SmallBox *box) {
    Vec3 grown = vec3_add(box->half_size, margin_of(depths, box));
    double depth = lens_depth_at(&depths->lens, box->nearest) - DEPTH_SLACK;
    for (int y = box->pixels.top; y <= box->pixels.bottom; y++) {
        const float *row = depths->rows[y];
        for (int x = box->pixels.left; x <= box->pixels.right; x++) {
            if (!(row && row[x] < depth) && ray_meets(depths, x, y, box->centre, grown)) {
                return false;
            }
        }
    }
    return true;
}
