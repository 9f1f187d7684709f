#include "tools/examiner/remote_state.h"

#include "tools/examiner/gl_names.h"
#include "tools/examiner/student.h"

#include "front/context/context.h"
#include "gl/state.h"

// Those of OpenGL 3.3 core that gl_state_reset() sees to, and then the rest.
static const GLenum RESET_FOR_LESSONS[] = {
    GL_DEPTH_TEST,     GL_STENCIL_TEST,   GL_SCISSOR_TEST,        GL_CULL_FACE,
    GL_BLEND,          GL_DEPTH_CLAMP,    GL_POLYGON_OFFSET_FILL, GL_POLYGON_OFFSET_LINE,
    GL_CLIP_DISTANCE0, GL_CLIP_DISTANCE1, GL_RASTERIZER_DISCARD,  GL_DITHER};
// clang-format off
static const GLenum OTHERS[] = {
    GL_COLOR_LOGIC_OP, GL_FRAMEBUFFER_SRGB, GL_LINE_SMOOTH, GL_POLYGON_SMOOTH, GL_MULTISAMPLE,
    GL_POLYGON_OFFSET_POINT, GL_PRIMITIVE_RESTART, GL_PROGRAM_POINT_SIZE, GL_SAMPLE_COVERAGE,
    GL_SAMPLE_ALPHA_TO_COVERAGE, GL_SAMPLE_ALPHA_TO_ONE, GL_SAMPLE_MASK,
    GL_TEXTURE_CUBE_MAP_SEAMLESS, GL_CLIP_DISTANCE2, GL_CLIP_DISTANCE3, GL_CLIP_DISTANCE4,
    GL_CLIP_DISTANCE5, GL_CLIP_DISTANCE6, GL_CLIP_DISTANCE7};
// clang-format on

static struct {
    GLint viewport[4];
    bool zero_to_one, is_upside_down, swaps_range;
} state;

void remote_state_begin(const Frame *frame) {
    state.zero_to_one = state.is_upside_down = state.swaps_range = false;
    glGetIntegerv(GL_VIEWPORT, state.viewport);
    glScissor(0, 0, frame->lens.width, frame->lens.height); // as a window's would be
}

static void reset_what_webgl_lacks(void) {
    glLogicOp(GL_COPY);
    glPointSize(1);
    glPointParameterf(GL_POINT_FADE_THRESHOLD_SIZE, 1);
    glPointParameteri(GL_POINT_SPRITE_COORD_ORIGIN, GL_UPPER_LEFT);
    glProvokingVertex(GL_LAST_VERTEX_CONVENTION);
    glPrimitiveRestartIndex(0);
    glSampleMaski(0, ~0U);
    glClampColor(GL_CLAMP_READ_COLOR, GL_FIXED_ONLY);
    glHint(GL_LINE_SMOOTH_HINT, GL_DONT_CARE);
    glHint(GL_POLYGON_SMOOTH_HINT, GL_DONT_CARE);
    glHint(GL_TEXTURE_COMPRESSION_HINT, GL_DONT_CARE);
}

void remote_state_end(void) {
    for (int i = 0; i < COUNT_OF(OTHERS); i++) {
        bool is_default_on = OTHERS[i] == GL_MULTISAMPLE;
        if (glIsEnabled(OTHERS[i]) != is_default_on) { // or the list of calls would show them all
            gl_set_enabled(OTHERS[i], is_default_on);
        }
    }
    glViewport(state.viewport[0], state.viewport[1], state.viewport[2], state.viewport[3]);
    glBlendColor(0, 0, 0, 0);
    glLineWidth(1);
    glSampleCoverage(1, GL_FALSE);
    if (!context_is_in_browser()) {
        reset_what_webgl_lacks();
    }
    glHint(GL_FRAGMENT_SHADER_DERIVATIVE_HINT, GL_DONT_CARE);
    glPixelStorei(GL_PACK_ALIGNMENT, 4);
    glPixelStorei(GL_UNPACK_ALIGNMENT, 4);
    glActiveTexture(GL_TEXTURE0);
}

GLenum remote_capability(GLenum capability) {
    bool is_known = false;
    for (int i = 0; i < COUNT_OF(RESET_FOR_LESSONS); i++) {
        is_known |= capability == RESET_FOR_LESSONS[i];
    }
    for (int i = 0; i < COUNT_OF(OTHERS); i++) {
        is_known |= capability == OTHERS[i];
    }
    return is_known ? capability : GL_NONE;
}

// The others would let GL write beyond the room that is made for glReadPixels().
GLenum remote_alignment(GLenum name) {
    if (name == GL_PACK_ALIGNMENT || name == GL_UNPACK_ALIGNMENT) {
        return name;
    }
    student_fail("a lab's glPixelStore can set only GL_PACK_ALIGNMENT and GL_UNPACK_ALIGNMENT");
    return GL_NONE;
}

bool remote_clips_zero_to_one(void) {
    return state.zero_to_one;
}

bool remote_is_upside_down(void) {
    return state.is_upside_down;
}

void remote_glClipControl(GLenum origin, GLenum depth) {
    if (GLAD_GL_ARB_clip_control) {
        glClipControl(origin, depth);
    } else if ((origin != GL_LOWER_LEFT && origin != GL_UPPER_LEFT) ||
               (depth != GL_ZERO_TO_ONE && depth != GL_NEGATIVE_ONE_TO_ONE)) {
        glCullFace(GL_NONE); // raises GL_INVALID_ENUM, as the real one would
    }
    state.zero_to_one = depth == GL_ZERO_TO_ONE;
    state.is_upside_down = origin == GL_UPPER_LEFT;
}

bool remote_swaps_range(void) {
    return state.swaps_range;
}

void remote_glDepthRange(double at_near, double at_far) {
    state.swaps_range = at_near > at_far && context_is_in_browser();
    glDepthRange(state.swaps_range ? at_far : at_near, state.swaps_range ? at_near : at_far);
}

void remote_glDepthRangef(double at_near, double at_far) {
    remote_glDepthRange(at_near, at_far);
}

static Phrase find_odd_blending(bool glass) {
    GLenum from = gl_integer(GL_BLEND_SRC_RGB), to = gl_integer(GL_BLEND_DST_RGB);
    bool is_usual = (from == GL_SRC_ALPHA || (from == GL_ONE && !glass)) &&
                    (to == GL_ONE_MINUS_SRC_ALPHA || (to == GL_ZERO && !glass));
    GLenum equation = gl_integer(GL_BLEND_EQUATION_RGB);
    return !glIsEnabled(GL_BLEND)    ? (Phrase){""}
           : equation != GL_FUNC_ADD ? phrase("the blend equation is %s", gl_name_of(equation).text)
           : is_usual
               ? (Phrase){""}
               : phrase("the %s blended by %s and %s", glass ? "glass is" : "opaque objects are",
                        from < 2 ? gl_constant_name(from).text : gl_name_of(from).text,
                        to < 2 ? gl_constant_name(to).text : gl_name_of(to).text);
}

Phrase remote_state_oddity(const Lens *lens, bool glass) {
    GLint view[4], box[4];
    GLboolean mask[4];
    glGetIntegerv(GL_VIEWPORT, view);
    glGetIntegerv(GL_SCISSOR_BOX, box);
    glGetBooleanv(GL_COLOR_WRITEMASK, mask);
    if (view[0] || view[1] || view[2] != lens->width || view[3] != lens->height) {
        return phrase("the viewport is %d by %d at %d,%d, in a picture of %d by %d", view[2],
                      view[3], view[0], view[1], lens->width, lens->height);
    }
    bool box_is_small = box[0] > 0 || box[1] > 0 || (double)box[0] + box[2] < lens->width ||
                        (double)box[1] + box[3] < lens->height;
    const struct {
        bool holds;
        const char *words;
    } oddities[] = {
        {glIsEnabled(GL_RASTERIZER_DISCARD), "GL_RASTERIZER_DISCARD is on"},
        {glIsEnabled(GL_SCISSOR_TEST) && box_is_small, "the scissor box cuts the picture short"},
        {glIsEnabled(GL_CULL_FACE) && gl_integer(GL_CULL_FACE_MODE) == GL_FRONT_AND_BACK,
         "both front and back faces are culled"},
        {gl_integer(GL_POLYGON_MODE) != GL_FILL, "the polygon mode is not GL_FILL"},
        {state.is_upside_down, "the origin of GL_UPPER_LEFT turns the picture upside down"},
        {mask[0] != mask[1] || mask[1] != mask[2], "the colour mask keeps out a channel"},
        {glIsEnabled(GL_COLOR_LOGIC_OP), "GL_COLOR_LOGIC_OP is on"},
        {glIsEnabled(GL_STENCIL_TEST) && gl_integer(GL_STENCIL_FUNC) != GL_ALWAYS,
         "the stencil test is on"},
    };
    for (int i = 0; i < COUNT_OF(oddities); i++) {
        if (oddities[i].holds) {
            return phrase("%s", oddities[i].words);
        }
    }
    return find_odd_blending(glass);
}
