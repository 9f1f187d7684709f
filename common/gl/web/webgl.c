#include "gl/web/webgl.h"

#include "base/memory.h"
#include "gl/web/counting.h"
#include "gl/web/desktop.h"
#include "gl/web/readback.h"
#include "gl/web/shaders.h"
#include "platform/web/browser.h"

#include <emscripten/html5_webgl.h>

void webgl_begin(void) {
    tracked.has_clip_control = browser_enable_extension("EXT_clip_control");
    tracked.has_clip_distance = browser_enable_extension("WEBGL_clip_cull_distance");
    tracked.has_float_color = browser_enable_extension("EXT_color_buffer_float");
    tracked.has_float_blend =
        tracked.has_float_color && browser_enable_extension("EXT_float_blend");
}

void webgl_append_extensions(Text *text) {
    const struct {
        const char *name;
        bool is_there;
        const char *otherwise;
    } extensions[] = {
        {"EXT_clip_control", tracked.has_clip_control,
         "reversed-z runs without its gain in precision"},
        {"WEBGL_clip_cull_distance", tracked.has_clip_distance,
         "shaders discard what would be clipped"},
        {"EXT_color_buffer_float", tracked.has_float_color,
         "GL's side of a-buffer blends in 8 bits"},
        {"EXT_float_blend", tracked.has_float_blend,
         tracked.has_float_color ? "counts stop at 2,048 fragments a pixel"
                                 : "counts stop at 255 fragments a pixel"},
    };
    for (int i = 0; i < COUNT_OF(extensions); i++) {
        text_append(text, "  %-26s%s%s\n", extensions[i].name,
                    extensions[i].is_there ? "yes" : "no: ",
                    extensions[i].is_there ? "" : extensions[i].otherwise);
    }
}

// glad goes by the version, and by the list of extensions, in which clip control alone matters.
static const GLubyte *get_string(GLenum name) {
    static Phrase answers[GL_VERSION - GL_VENDOR + 1];
    if (name < GL_VENDOR || name > GL_VERSION) {
        return glGetString(name);
    }
    Phrase *answer = &answers[name - GL_VENDOR];
    browser_get_string(name, answer->text, sizeof answer->text);
    if (name == GL_VERSION) {
        *answer = phrase("3.3, made up from %s", answer->text);
    }
    return (const GLubyte *)answer->text;
}

static const GLubyte *get_extension(GLenum name, GLuint index) {
    (void)name, (void)index;
    return (const GLubyte *)(tracked.has_clip_control ? "GL_ARB_clip_control" : "");
}

static void clear_depth(double depth) {
    glClearDepthf((float)depth);
}

static void depth_range(double near, double far) {
    glDepthRangef((float)near, (float)far);
}

WebGLFunction webgl_function(const char *name) {
#define STAND_IN(function, own)                                                                    \
    { #function, (WebGLFunction)(own) }
    static const struct {
        const char *name;
        WebGLFunction function;
    } stand_ins[] = {
        STAND_IN(glGetString, get_string),
        STAND_IN(glGetStringi, get_extension),
        STAND_IN(glGetIntegerv, desktop_get_integers),
        STAND_IN(glGetDoublev, desktop_get_doubles),
        STAND_IN(glIsEnabled, desktop_is_enabled),
        STAND_IN(glDrawBuffer, desktop_draw_buffer),
        STAND_IN(glRenderbufferStorage, desktop_renderbuffer_storage),
        STAND_IN(glClearDepth, clear_depth),
        STAND_IN(glDepthRange, depth_range),
        STAND_IN(glPolygonMode, desktop_polygon_mode),
        STAND_IN(glClipControl, browser_clip_control),
        STAND_IN(glShaderSource, shaders_source),
        STAND_IN(glReadPixels, readback_pixels),
        STAND_IN(glFinish, readback_finish),
        STAND_IN(glGenQueries, counting_gen_queries),
        STAND_IN(glDeleteQueries, counting_delete_queries),
        STAND_IN(glBeginQuery, counting_begin_query),
        STAND_IN(glEndQuery, counting_end_query),
        STAND_IN(glGetQueryObjecti64v, counting_get_result),
        STAND_IN(glGetQueryObjectui64v, counting_get_result),
        STAND_IN(glGetQueryObjectiv, counting_get_small_result),
        STAND_IN(glGetQueryObjectuiv, counting_get_small_result),
        STAND_IN(glGetQueryiv, counting_get_open_query),
        STAND_IN(glIsQuery, counting_is_query),
        STAND_IN(glDrawArrays, counting_draw),
        STAND_IN(glDrawArraysInstanced, counting_draw_instanced),
        STAND_IN(glDrawElements, counting_draw_elements),
        STAND_IN(glClear, counting_clear),
        STAND_IN(glEnable, desktop_enable),
        STAND_IN(glDisable, desktop_disable),
        STAND_IN(glUseProgram, tracked_use_program),
        STAND_IN(glBindFramebuffer, tracked_bind_framebuffer),
        STAND_IN(glDeleteFramebuffers, tracked_delete_framebuffers),
        STAND_IN(glScissor, tracked_scissor),
        STAND_IN(glBlendEquation, tracked_blend_equation),
        STAND_IN(glBlendFunc, tracked_blend_func),
        STAND_IN(glBlendFuncSeparate, tracked_blend_func_separate),
        STAND_IN(glColorMask, tracked_color_mask),
        STAND_IN(glTexImage2D, desktop_tex_image),
        STAND_IN(glDeleteTextures, tracked_delete_textures),
    };
#undef STAND_IN
    for (int i = 0; i < COUNT_OF(stand_ins); i++) {
        if (string_equal(stand_ins[i].name, name)) {
            return stand_ins[i].function;
        }
    }
    // NOLINTNEXTLINE(performance-no-int-to-ptr): C has no cast from data to a function
    return (WebGLFunction)(uintptr_t)emscripten_webgl_get_proc_address(name);
}
