#include "harness/views/views.h"

#include "base/number.h"
#include "gl/state.h"
#include "ui/plot.h"

#include <cglm/struct.h>

// Whatever state the lesson has set, the onlooker gets a plain depth-tested picture.
static void draw_plainly(Interceptor *interceptor, Batch batch) {
    (void)interceptor;
    glEnable(GL_DEPTH_TEST);
    glDepthFunc(GL_LEQUAL);
    glDepthMask(GL_TRUE);
    glColorMask(GL_TRUE, GL_TRUE, GL_TRUE, GL_TRUE);
    glDisable(GL_CULL_FACE);
    glDisable(GL_STENCIL_TEST);
    glDisable(GL_BLEND);
    if (GLAD_GL_ARB_clip_control) {
        glClipControl(GL_LOWER_LEFT, GL_NEGATIVE_ONE_TO_ONE);
    }
    batch_draw(batch);
}

static void skip_clear(Interceptor *interceptor, GLbitfield buffers) {
    (void)interceptor;
    (void)buffers;
}

// Corner 0 is the picture's top left, and they go round clockwise.
static Vec3 frustum_corner(const Lens *lens, int corner, double distance) {
    Ray ray = lens_ray(lens, corner == 1 || corner == 2 ? lens->width : 0,
                       corner >= 2 ? lens->height : 0);
    return vec3_along(ray.origin, ray.direction, distance);
}

// A far plane much beyond the scene would leave the scene a speck, so it is left off.
static double distance_to_show(const Lens *lens, const Framing *framing) {
    double farthest = lens->camera.z_near;
    for (int i = 0; i < framing->point_count; i++) {
        farthest = fmax(farthest, -lens_world_to_eye(lens, framing->points[i]).z);
    }
    return lens->camera.z_far <= 2 * farthest || farthest <= 0 ? lens->camera.z_far
                                                               : 1.2 * farthest;
}

static Frame onlooker_frame(const Frame *frame, Framing framing, double reach, PixelBox box) {
    const Lens *lens = &frame->lens;
    framing.has_pose = false;
    framing.direction = vec3_along(vec3_along(lens->right, lens->up, 0.3), lens->back, 0.22);
    framing_include_point(&framing, lens->camera.eye);
    for (int corner = 0; corner < 4; corner++) {
        framing_include_point(&framing, frustum_corner(lens, corner, lens->camera.z_near));
        framing_include_point(&framing, frustum_corner(lens, corner, reach));
    }
    Frame sized = *frame;
    sized.lens.width = max_int(1, box.right - box.left);
    sized.lens.height = max_int(1, box.bottom - box.top);
    Camera wanted = {{NAN, NAN, NAN}, {NAN, NAN, NAN}, 20, NAN, NAN, true};
    Camera camera = framing_fit(&framing, wanted, sized.lens.width, sized.lens.height);
    // Once more, about the middle of what the first fit showed.
    Lens first = lens_create(camera, sized.lens.width, sized.lens.height);
    Bounds seen = BOUNDS_EMPTY;
    for (int i = 0; i < framing.point_count; i++) {
        seen = bounds_with(seen, lens_world_to_screen(&first, framing.points[i]));
    }
    wanted.target = lens_screen_to_world(&first, bounds_centre(seen));
    return frame_with_camera(&sized, framing_fit(&framing, wanted, first.width, first.height));
}

static void describe_camera(GLuint program, const Frame *frame) {
    double z_scale = frame->zero_to_one ? 1 : 0.5;
    mat4s to_window = glms_mat4_mul(translation((Vec3){0.5, 0.5, 1 - z_scale}),
                                    scaling((Vec3){0.5, 0.5, z_scale}));
    to_window = glms_mat4_mul(to_window, glms_mat4_mul(frame->projection, frame->view));
    glUniformMatrix4fv(glGetUniformLocation(program, "world_to_window"), 1, GL_FALSE,
                       to_window.raw[0]);
    glUniform1f(glGetUniformLocation(program, "depth_step"),
                (float)depth_format_step(frame->depth_format, 1));
    glUniform1i(glGetUniformLocation(program, "step_follows_depth"),
                frame->depth_format == DEPTH_32F && frame->zero_to_one);
}

static void render_from_outside(const Shot *picture, Shot *outside) {
    Studio *studio = picture->studio;
    Stage *stage = shot_stage(picture);
    TargetShape shape = {outside->frame.lens.width, outside->frame.lens.height, DEPTH_24, false};
    Error error;
    if (studio->status != STATUS_OK || !target_reshape(&studio->replay, shape, &error)) {
        shot_make_blank(outside);
        return;
    }
    gl_state_reset();
    target_clear(&studio->replay, COLOR_BACKGROUND);
    glBindTexture(GL_TEXTURE_2D, stage->target.depth);
    studio->renderer.onlooker = &outside->frame;
    studio->renderer.onlooker_shader = "side_view.frag";
    studio->renderer.set_onlooker_uniforms = describe_camera;
    stage_replay(stage, &(Interceptor){.draw = draw_plainly, .clear = skip_clear});
    studio->renderer.onlooker = NULL;
    glBindTexture(GL_TEXTURE_2D, 0);
    outside->color = target_read_color(&studio->replay);
}

static void draw_plane(const Canvas *canvas, Inset inset, const Lens *lens, double distance,
                       Color color, const char *label, bool label_above) {
    Point corners[4], top = {0, INFINITY}, bottom = {0, -INFINITY};
    for (int i = 0; i < 4; i++) {
        corners[i] = inset_place_world(inset, frustum_corner(lens, i, distance));
        top = corners[i].y < top.y ? corners[i] : top;
        bottom = corners[i].y > bottom.y ? corners[i] : bottom;
    }
    canvas_convex(canvas, corners, 4, color_with_opacity(color, 0.08));
    for (int i = 0; i < 4; i++) {
        canvas_line(canvas, corners[i], corners[(i + 1) % 4], 2, color);
    }
    Point at = label_above ? (Point){top.x, top.y - 18} : (Point){bottom.x, bottom.y + 18};
    canvas_tag(canvas, at, (Type){.size = 16, .color = COLOR_WHITE}, color, label);
}

void view_side(const Shot *picture, const Canvas *canvas) {
    const Lens *lens = &picture->frame.lens;
    const Camera *camera = &lens->camera;
    PaneLayout pane = slide_pane(slide_area(canvas), 0, 1, 0);
    Framing framing = shot_framing(picture);
    double reach = distance_to_show(lens, &framing);

    Shot *outside = shot_create(picture->studio, &picture->settings);
    outside->frame =
        onlooker_frame(&picture->frame, framing, reach, canvas_pixels(canvas, pane.picture));
    render_from_outside(picture, outside);
    slide_draw_pane(canvas, pane, "From the side",
                    "in colour, what the camera's depth buffer kept; in grey, what it did not",
                    NULL);
    canvas_image(canvas, pane.picture, &outside->color);

    Inset inset = inset_whole(outside, pane.picture);
    for (int corner = 0; corner < 4; corner++) {
        Point on_near = inset_place_world(inset, frustum_corner(lens, corner, camera->z_near));
        canvas_dashed(canvas, inset_place_world(inset, frustum_corner(lens, corner, 0)), on_near, 1,
                      COLOR_GREY);
        canvas_line(canvas, on_near, inset_place_world(inset, frustum_corner(lens, corner, reach)),
                    1.2, COLOR_QUIET);
    }
    draw_plane(canvas, inset, lens, camera->z_near, COLOR_BLUE,
               phrase("near = %g", camera->z_near).text, false);
    if (reach == camera->z_far) {
        draw_plane(canvas, inset, lens, reach, COLOR_VERMILION, phrase("far = %g", reach).text,
                   true);
    } else {
        canvas_label(canvas, rect_cut_bottom(&pane.picture, 24), SLIDE_TEXT(.align = ALIGN_RIGHT),
                     isinf(camera->z_far)
                         ? "no far plane →"
                         : phrase("far = %g, off to the right →", camera->z_far).text);
    }
    Point eye = inset_place_world(inset, camera->eye);
    canvas_disc(canvas, eye, 6, COLOR_INK);
    canvas_text(canvas, (Point){eye.x, eye.y - 20}, SLIDE_TEXT(.align = ALIGN_CENTRE), "eye");
}
