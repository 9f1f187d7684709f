#include "harness/lesson/draw.h"

#include "base/memory.h"
#include "gl/instances.h"
#include "harness/lesson/renderer.h"
#include "scene/lighting.h"

#include <cglm/struct.h>
#include <string.h>

static GLuint use_shaders(const Frame *frame, const char *vertex_shader, Style style) {
    Renderer *renderer = frame->renderer;
    const Frame *seen_from = renderer->onlooker ? renderer->onlooker : frame;
    const char *shader = renderer->onlooker ? renderer->onlooker_shader : style.fragment_shader;
    vertex_shader =
        style.vertex_shader && !renderer->onlooker ? style.vertex_shader : vertex_shader;
    SurfaceProgram program =
        renderer_use_program(renderer, vertex_shader, shader ? shader : "surface.frag");
    if (renderer->onlooker) {
        renderer->set_onlooker_uniforms(program.id, frame);
    }

    mat4s model = style.transform ? *style.transform : glms_mat4_identity();
    glUniformMatrix4fv(program.model, 1, GL_FALSE, model.raw[0]);
    glUniformMatrix4fv(program.view, 1, GL_FALSE, seen_from->view.raw[0]);
    glUniformMatrix4fv(program.projection, 1, GL_FALSE, seen_from->projection.raw[0]);
    glUniform4fv(program.clip_planes, 2, style.clip_planes[0].raw);
    glUniform4f(program.color, style.color.r / 255.0F, style.color.g / 255.0F,
                style.color.b / 255.0F, style.color.a ? 1 : 0);
    glUniform1f(program.opacity, (float)(1 - style.transparency));
    glUniform1f(program.amount, (float)style.amount);

    glUniform1i(program.divide_early, style.divide_early);
    glUniform1i(program.lit, !style.unlit);
    if (!style.unlit) {
        mat3s turn = glms_mat4_pick3(glms_mat4_mul(seen_from->view, model));
        mat3s normal_matrix = glms_mat3_transpose(glms_mat3_inv(turn));
        Vec3 to_light = vec3_length(style.light) > 0 ? vec3_unit(style.light)
                                                     : lighting_direction(&seen_from->lens);
        vec3s light = glms_mat4_mulv3(seen_from->view, vec3_to_float(to_light), 0);
        glUniformMatrix3fv(program.normal_matrix, 1, GL_FALSE, normal_matrix.raw[0]);
        glUniform3fv(program.light, 1, light.raw);
        glUniform1i(program.orthographic, seen_from->lens.camera.ortho);
    }
    return program.id;
}

GLuint style_program(const Frame *frame, Style style) {
    return use_shaders(frame, "surface.vert", style);
}

void bind_instances(const Frame *frame, const Instance *instances, int count, InstanceNames names,
                    Style style) {
    use_shaders(frame, "instanced.vert", style);
    gpu_mesh_bind_triangles(frame->gpu);
    instances_upload(&frame->renderer->instance_buffer, instances, count);
    intercept_set_subject((Subject){.name = style.name, .instances = names});
}

void draw_triangles(const Frame *frame, int first, int count, Style style) {
    style_program(frame, style);
    gpu_mesh_bind_triangles(frame->gpu);
    intercept_set_subject((Subject){style.name, frame->mesh});
    glDrawArrays(GL_TRIANGLES, 3 * first, 3 * count);
}

void draw_triangle_list(const Frame *frame, const int *triangles, int count, Style style) {
    style_program(frame, style);
    gpu_mesh_bind_triangles(frame->gpu);
    intercept_set_subject((Subject){style.name, frame->mesh});
    for (int start = 0, end = 1; start < count; start = end++) {
        while (end < count && triangles[end] == triangles[end - 1] + 1) {
            end++;
        }
        glDrawArrays(GL_TRIANGLES, 3 * triangles[start], 3 * (end - start));
    }
}

void draw_scene(const Frame *frame, Style style) {
    draw_triangles(frame, 0, frame->mesh->triangles.count, style);
}

void draw_object(const Frame *frame, int object, Style style) {
    const Object *chosen = &frame->mesh->objects.items[object];
    draw_triangles(frame, chosen->first_triangle, chosen->triangle_count, style);
}

static void use_flat_style(const Frame *frame, Style style, const char *default_name) {
    style.unlit = true;
    style.color = style.color.a ? style.color : COLOR_INK;
    style_program(frame, style);
    intercept_set_subject((Subject){.name = style.name ? style.name : default_name});
}

// SwiftShader, which Chromium uses where it has no GPU, loses any line with an end behind the eye.
static bool loses_lines_from_behind(const Frame *frame, Style style) {
    static int loses = -1;
    if (loses < 0) {
        loses = strstr((const char *)glGetString(GL_RENDERER), "SwiftShader") != NULL;
    }
    return loses && !frame->lens.camera.ortho && !style.transform && !style.fragment_shader &&
           !frame->renderer->onlooker;
}

// If `end` is behind the eye, moves it along the line to between the eye and the near plane.
static bool cut_short(const Lens *lens, vec3s *end, vec3s other_end) {
    Vec3 from = vec3_from_float(*end), to = vec3_from_float(other_end);
    double behind = -lens_world_to_eye(lens, from).z, ahead = -lens_world_to_eye(lens, to).z;
    double cut = 0.9 * lens->camera.z_near;
    bool is_cut = behind <= 0 && ahead > cut;
    if (is_cut) {
        *end = vec3_to_float(vec3_lerp(from, to, (cut - behind) / (ahead - behind)));
    }
    return is_cut;
}

static void draw_edges_from_behind(const Frame *frame, Style style) {
    const Mesh *mesh = frame->mesh;
    ARRAY(vec3s) points = {0};
    for (int i = 0; i < 2 * mesh->edges.count; i++) {
        const Edge *edge = &mesh->edges.items[i / 2];
        vec3s from = mesh->positions.items[edge->ends[i % 2]];
        vec3s to = mesh->positions.items[edge->ends[1 - i % 2]];
        if (cut_short(&frame->lens, &from, to)) {
            array_push(&points, from);
            array_push(&points, to);
        }
    }
    if (points.count > 0) {
        draw_vertices(frame, GL_LINES, points.items, points.count, style);
    }
    array_free(&points);
}

void draw_edges(const Frame *frame, Style style) {
    use_flat_style(frame, style, "edges");
    gpu_mesh_bind_edges(frame->gpu);
    glDrawArrays(GL_LINES, 0, 2 * frame->mesh->edges.count);
    if (loses_lines_from_behind(frame, style)) {
        draw_edges_from_behind(frame, style);
    }
}

// A strip or a loop as separate lines, in one call. False, with nothing drawn, if none needs
// cutting.
static bool draw_chain_cut_short(const Frame *frame, const vec3s *points, int count, int lines) {
    ARRAY(vec3s) ends = {0};
    bool is_cut = false;
    for (int i = 0; i < lines; i++) {
        vec3s from = points[i], to = points[(i + 1) % count];
        is_cut |= cut_short(&frame->lens, &from, to) || cut_short(&frame->lens, &to, from);
        array_push(&ends, from);
        array_push(&ends, to);
    }
    if (is_cut) {
        vertex_store_set_points(&frame->renderer->loose_vertices, ends.items, ends.count);
        glDrawArrays(GL_LINES, 0, ends.count);
    }
    array_free(&ends);
    return is_cut;
}

void draw_vertices(const Frame *frame, GLenum mode, const vec3s *points, int count, Style style) {
    use_flat_style(frame, style, NULL);
    if ((mode == GL_LINE_STRIP || mode == GL_LINE_LOOP) && loses_lines_from_behind(frame, style) &&
        draw_chain_cut_short(frame, points, count, count - (mode == GL_LINE_STRIP))) {
        return;
    }
    vertex_store_set_points(&frame->renderer->loose_vertices, points, count);
    glDrawArrays(mode, 0, count);
}

void draw_quad(const Frame *frame, const Vec3 corners[4], Style style) {
    static const int fan[] = {0, 1, 2, 0, 2, 3};
    vec3s points[COUNT_OF(fan)];
    for (int i = 0; i < COUNT_OF(fan); i++) {
        points[i] = vec3_to_float(corners[fan[i]]);
    }
    draw_vertices(frame, GL_TRIANGLES, points, COUNT_OF(fan), style);
}
