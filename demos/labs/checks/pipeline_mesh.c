#include "pipeline_mesh.h"

#include "scene/lighting.h"

#include <stddef.h>
#include <string.h>

enum { TILES = 4, STEEPEST_COLOR = 24 };

// The tiles are large, so that perspective shows in their colours, and some reach behind the eye.
static void add_tiles(Mesh *mesh, int from, int to) {
    for (int i = from; i < to; i++) {
        int tile = (TILES * TILES + TILES + 1 - i) % (TILES * TILES);
        int column = tile % TILES, row = tile / TILES;
        double x = 4 * (column - 2), z = 4 * (row - 2), y = -0.75;
        shape_polygon(mesh, "floor", (column + row) % 2 ? COLOR_GREEN : COLOR_BLUE,
                      (Vec3[]){{x, y, z}, {x, y, z + 4}, {x + 4, y, z + 4}, {x + 4, y, z}}, 4);
    }
}

// The first triangle and the last are tiles' that are in view, so that neither can be left out.
void build_knot_on_floor(Scene *scene, Random *random) {
    Vec3 jitter = random_point(random, 1);
    add_tiles(&scene->mesh, 0, 1);
    shape_knot(&scene->mesh, "knot", COLOR_ORANGE,
               placement((Vec3){0, 0, 0}, (Vec3){1.05, 1.05, 1.05}, 10 * jitter.z, 0), 54, 8);
    add_tiles(&scene->mesh, 1, TILES * TILES);
    scene->framing.has_pose = true;
    scene->framing.target = (Vec3){0, 0, 0};
    scene->framing.eye = vec3_scale(direction_at(25 + 8 * jitter.x, 27 + 3 * jitter.y), 2.7);
}

static Vec3 as_vector(Color color) {
    return (Vec3){color.r / 255.0, color.g / 255.0, color.b / 255.0};
}

static uint8_t as_byte(double value) {
    return value > 0 ? (uint8_t)(value < 1 ? 255 * value + 0.5 : 255) : 0;
}

static Color as_color(Vec3 v) {
    return (Color){as_byte(v.x), as_byte(v.y), as_byte(v.z), 255};
}

Corner *shade_vertices(const Frame *frame) {
    const Mesh *mesh = frame->mesh;
    const Lens *lens = &frame->lens;
    Corner *vertices = memory_zeroed(mesh->positions.count, sizeof *vertices);
    Vec3 *normals = memory_zeroed(mesh->positions.count, sizeof *normals);
    int *objects = memory_zeroed(mesh->positions.count, sizeof *objects);
    for (int i = 0; i < 3 * mesh->triangles.count; i++) {
        int vertex = mesh->triangles.items[i / 3].corners[i % 3];
        normals[vertex] = vec3_add(normals[vertex], mesh_normal(mesh, i / 3));
        objects[vertex] = mesh_object_of(mesh, i / 3);
    }
    mat4s matrix = glms_mat4_mul(lens_projection_matrix(lens), lens_view_matrix(lens));
    Vec3 light = lighting_direction(lens);
    for (int i = 0; i < mesh->positions.count; i++) {
        const Object *object = &mesh->objects.items[objects[i]];
        double lit = vec3_dot(normals[i], light) / vec3_length(normals[i]);
        bool is_pale = mesh_position(mesh, i).z > mesh_corner(mesh, object->first_triangle, 0).z;
        Color color = object->smooth ? color_scale(object->color, 0.62 + 0.38 * lit)
                                     : color_mix(object->color, COLOR_WHITE, is_pale ? 0.8 : 0);
        vec4s clip = glms_mat4_mulv(matrix, glms_vec4(mesh->positions.items[i], 1));
        vertices[i] = (Corner){clip.x, clip.y, clip.z, clip.w, as_vector(color)};
    }
    free(normals);
    free(objects);
    return vertices;
}

void paint_mesh(const Frame *frame, Picture *picture) {
    const Mesh *mesh = frame->mesh;
    int width = frame->lens.width, index_count = 3 * mesh->triangles.count;
    Job job = {DRAW_MESH,  width, frame->lens.height, 2 * width, 0, mesh->positions.count,
               index_count};
    int header = offsetof(Job, corners) / sizeof(double);
    int first_index = header + DOUBLES_IN(Corner) * mesh->positions.count;
    double *in = memory_zeroed(first_index + index_count, sizeof *in);
    double *out = memory_resize(NULL, job_answer_size(&job), sizeof *out);
    Corner *vertices = shade_vertices(frame);
    memcpy(in, &job, offsetof(Job, corners));
    memcpy(in + header, vertices, mesh->positions.count * sizeof *vertices);
    for (int i = 0; i < index_count; i++) {
        const Triangle *triangle = &mesh->triangles.items[i / 3];
        in[first_index + i] = triangle->corners[i % 3];
    }
    bool answered =
        student_ask((Question){1, first_index + index_count, job_answer_size(&job)}, in, out);
    Buffer drawn = job_buffer(&job, out);
    for (int i = 0; answered && i < PIXEL_COUNT(&picture->color); i++) {
        picture->depth.pixels[i] = (float)drawn.depth[i];
        if (is_painted(drawn.color[i])) {
            picture->color.pixels[i] = as_color(drawn.color[i]);
        }
    }
    free(vertices);
    free(in);
    free(out);
}

// In the world, where there is no perspective to correct.
static Color color_at(const Mesh *mesh, const Corner *vertices, int triangle, Vec3 point) {
    Vec3 normal = mesh_normal(mesh, triangle), sum = {0};
    for (int i = 0; i < 3; i++) {
        Vec3 across = vec3_cross(vec3_sub(mesh_corner(mesh, triangle, (i + 1) % 3), point),
                                 vec3_sub(mesh_corner(mesh, triangle, (i + 2) % 3), point));
        sum = vec3_along(sum, vertices[mesh->triangles.items[triangle].corners[i]].color,
                         vec3_dot(across, normal) / vec3_dot(normal, normal));
    }
    return as_color(sum);
}

// Where the colour is steep, a corner that is snapped changes it by more than rounding does.
static void excuse_steep_colors(Picture *picture) {
    const Image *color = &picture->color;
    for (int y = 0; y + 1 < color->height; y++) {
        for (int x = 0; x + 1 < color->width; x++) {
            for (int down = 0; down < 2; down++) {
                if (color_distance(PIXEL(color, x, y), PIXEL(color, x + !down, y + down)) >
                    STEEPEST_COLOR) {
                    PIXEL(&picture->judged, x, y) = PIXEL(&picture->judged, x + !down, y + down) =
                        0;
                }
            }
        }
    }
}

void expect_mesh(const Frame *frame, Picture *picture) {
    Reference reference = reference_create(frame->mesh, &frame->lens, PICK_NEAREST);
    Corner *vertices = shade_vertices(frame);
    for (int i = 0; i < PIXEL_COUNT(&picture->color); i++) {
        int triangle = picture->triangle.pixels[i] = reference.triangle.pixels[i];
        int x = i % frame->lens.width, y = i / frame->lens.width;
        picture->depth.pixels[i] = reference.depth.pixels[i];
        if (triangle != NO_TRIANGLE) {
            Ray ray = lens_ray(&frame->lens, x + 0.5, y + 0.5);
            Vec3 point = vec3_along(ray.origin, ray.direction, reference.distance[i]);
            picture->color.pixels[i] = color_at(frame->mesh, vertices, triangle, point);
        }
    }
    // An outline, or the cut, changes how many surfaces a ray meets.
    picture_excuse_borders(picture, &reference.layers);
    picture_excuse_borders(picture, &reference.object);
    excuse_steep_colors(picture);
    free(vertices);
    reference_destroy(&reference);
}

// How many of a triangle's corners are nearer than the near plane.
static int corners_cut_off(const Frame *frame, int triangle) {
    int count = 0;
    for (int i = 0; triangle != NO_TRIANGLE && i < 3; i++) {
        Vec3 eye = lens_world_to_eye(&frame->lens, mesh_corner(frame->mesh, triangle, i));
        count += -eye.z < frame->lens.camera.z_near;
    }
    return count;
}

void judge_mesh(Trial *trial) {
    if (!trial_look(trial) || trial->wrong_count <= SPARE_PIXELS) {
        return;
    }
    int by_cut[4] = {0}, drawn = 0, too_near = 0;
    for (int i = 0; i < PIXEL_COUNT(&trial->wrong); i++) {
        drawn += !color_near(trial->shot->color.pixels[i], trial->expected->background);
        if (trial->wrong.pixels[i]) {
            by_cut[corners_cut_off(&trial->frame, trial->expected->triangle.pixels[i])]++;
            too_near += trial->shot->depth.pixels[i] <= 0;
        }
    }
    int most = trial->wrong_count - SPARE_PIXELS;
    trial_fail_pixels(
        trial, "%s",
        drawn == 0                ? "are empty: nothing is drawn"
        : too_near > SPARE_PIXELS ? "are wrong, and some show what is nearer than the near plane"
        : by_cut[1] >= most       ? "are wrong, in triangles that clipping leaves with four corners"
        : by_cut[1] + by_cut[2] >= most ? "are wrong, in triangles that the near plane cuts"
                                        : "differ from the picture that GL draws");
}
