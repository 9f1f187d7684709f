// Aiming a camera from the light. The more tightly it fits the casters, the finer their shadows.
#include "lesson.h"

#include <cglm/struct.h>
#include <string.h>

static const double MARGIN = 1.15;
static const double WIDEST = 1.5;   // the tangent of half the angle that one view may take in
static const double FARTHEST = 1e6; // in radii of the scene: from there a lamp's rays are parallel

int shadow_map_size;

// Projection times view. It is worked out in double precision, since for a distant light the two
// have huge terms that cancel.
static mat4s matrix_of(const Lens *lens) {
    const Camera *camera = &lens->camera;
    double n = camera->z_near, f = camera->z_far, unit = camera->ortho ? 1 : 1 / f;
    Vec3 ahead = vec3_scale(lens->back, -1);
    Vec3 rows[] = {vec3_scale(lens->right, 1 / lens->half_width),
                   vec3_scale(lens->up, 1 / lens->half_height),
                   vec3_scale(ahead, (camera->ortho ? 2 : f + n) / (f - n)),
                   vec3_scale(ahead, !camera->ortho)};
    double at_eye[] = {0, 0, -(camera->ortho ? f + n : 2 * f * n) / (f - n), camera->ortho};
    mat4s matrix;
    for (int i = 0; i < 4; i++) {
        double last = at_eye[i] - vec3_dot(rows[i], camera->eye);
        matrix.col[i] = glms_vec4(vec3_to_float(vec3_scale(rows[i], unit)), (float)(last * unit));
    }
    return glms_mat4_transpose(matrix);
}

static void add_view(ShadowMap *map, Camera camera, int x, int y, int width, int height) {
    LightView *view = &map->views[map->view_count++];
    *view = (LightView){lens_create(camera, width, height), x, y};
    view->lens.half_width = view->lens.half_height;
    view->matrix = matrix_of(&view->lens);
}

// Where the floor is between the light and a point, it is a caster too.
static Vec3 first_in_the_way(Vec3 point) {
    Vec3 landing = shadow_set_landing(point);
    double along = vec3_dot(vec3_sub(landing, point), shadow_set_towards_light(point));
    bool lamp_is_across = (set->light.y - set->floor.y) * (point.y - set->floor.y) < 0;
    if (!(along > 0 && isfinite(along)) || (set->light_type == LIGHT_POINT && !lamp_is_across)) {
        return point;
    }
    double half = set->floor_size / 2;
    return (Vec3){clamp(landing.x, set->floor.x - half, set->floor.x + half), set->floor.y,
                  clamp(landing.z, set->floor.z - half, set->floor.z + half)};
}

// False if the casters are too far round the light for one view.
static bool add_fitted_view(ShadowMap *map, const Mesh *mesh, Vec3 centre, double radius) {
    Vec3 way = shadow_set_towards_light(centre);
    bool ortho = set->light_type == LIGHT_DIRECTIONAL || vec3_length(way) > FARTHEST * radius;
    way = vec3_length(way) > 0 ? vec3_unit(way) : (Vec3){0, 1, 0};
    Camera camera = {ortho ? vec3_along(centre, way, radius) : set->light, centre, .ortho = ortho};
    Lens lens = lens_create(camera, 1, 1);
    double reach = 1e-9, nearest = INFINITY, farthest = 0;
    for (int i = 0; i < mesh->positions.count; i++) {
        Vec3 point = shadow_set_lifted(mesh_position(mesh, i));
        Vec3 seen = lens_world_to_eye(&lens, point);
        reach = fmax(reach, fmax(fabs(seen.x), fabs(seen.y)) / (ortho ? radius : -seen.z));
        nearest =
            fmin(nearest, fmin(-seen.z, -lens_world_to_eye(&lens, first_in_the_way(point)).z));
        farthest = fmax(farthest, -seen.z);
    }
    if (!ortho && (nearest <= 0 || reach > WIDEST)) {
        return false;
    }
    camera.fov = 2 * atan(MARGIN * reach) / radians(1);
    camera.z_near = nearest - 0.1 * (ortho ? radius : fmin(radius, nearest));
    camera.z_far = farthest + 3 * radius; // to take in the floor that is near them
    add_view(map, camera, 0, 0, shadow_map_size, shadow_map_size);
    return true;
}

// One through each face of a cube, in two rows of three. They overlap a little, to leave no crack.
static void add_six_views(ShadowMap *map, Vec3 centre, double radius) {
    static const Vec3 ways[] = {{0, 0, 1},  {0, -1, 0}, {0, 1, 0},
                                {-1, 0, 0}, {0, 0, -1}, {1, 0, 0}};
    double z_far = vec3_length(vec3_sub(centre, set->light)) + 4 * radius;
    int width = shadow_map_size / 3, height = shadow_map_size / 2;
    for (int i = 0; i < COUNT_OF(ways); i++) {
        Camera camera = {set->light, vec3_along(set->light, ways[i], z_far), 90.1, z_far / 1000,
                         z_far};
        add_view(map, camera, i % 3 * width, i / 3 * height, width, height);
    }
}

void *shadow_map_plan(const Frame *frame, const void *last) {
    ShadowMap *map = last ? memory_copy(last, 1, sizeof *map) : memory_zeroed(1, sizeof *map);
    map->sharers = last ? map->sharers : memory_zeroed(1, sizeof *map->sharers);
    ++*map->sharers;
    map->view_count = 0;
    GLuint picture = gl_integer(GL_DRAW_FRAMEBUFFER_BINDING);
    Error error;
    if (!target_reshape(&map->target, (TargetShape){shadow_map_size, shadow_map_size, DEPTH_24},
                        &error)) {
        error_exit(STATUS_BAD_INPUT, "%s: give a smaller --map-size", error.message);
    }
    glBindFramebuffer(GL_FRAMEBUFFER, picture);

    Bounds casters = frame->scene->framing.bounds;
    Vec3 centre = shadow_set_lifted(bounds_centre(casters));
    double radius = bounds_radius(casters) > 0 ? bounds_radius(casters) : 1;
    if (!add_fitted_view(map, frame->mesh, centre, radius)) {
        add_six_views(map, centre, radius);
    }
    return map;
}

void shadow_map_destroy_plan(void *plan) {
    ShadowMap *map = plan;
    if (--*map->sharers == 0) {
        target_destroy(&map->target);
        free(map->sharers);
    }
    free(map);
}

void shadow_map_set_uniforms(GLuint program, const Frame *frame, int texture_unit) {
    const ShadowMap *map = frame->plan;
    mat4s matrices[MOST_LIGHT_VIEWS];
    GLint viewports[MOST_LIGHT_VIEWS][4];
    for (int i = 0; i < map->view_count; i++) {
        const LightView *view = &map->views[i];
        matrices[i] = view->matrix;
        memcpy(viewports[i], (GLint[]){view->x, view->y, view->lens.width, view->lens.height},
               sizeof viewports[i]);
    }
    bool is_lamp = set->light_type == LIGHT_POINT;
    double size = vec3_length(set->light) + is_lamp * bounds_radius(frame->scene->framing.bounds);
    double unit = size > 0 ? 1 / size : 1;
    vec4s lamp = glms_vec4(vec3_to_float(vec3_scale(set->light, unit)), (float)(is_lamp * unit));
    glUniform4fv(glGetUniformLocation(program, "lamp"), 1, lamp.raw);
    glUniform1i(glGetUniformLocation(program, "shadow_map"), texture_unit);
    glUniform1i(glGetUniformLocation(program, "view_count"), map->view_count);
    glUniformMatrix4fv(glGetUniformLocation(program, "light_matrices"), map->view_count, GL_FALSE,
                       (const GLfloat *)matrices);
    glUniform4iv(glGetUniformLocation(program, "viewports"), map->view_count,
                 (const GLint *)viewports);
}
