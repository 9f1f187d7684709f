#include "gl/web/desktop.h"

#include "base/memory.h"
#include "gl/web/tracking.h"
#include "platform/web/browser.h"

// clang-format off
enum {
    POLYGON_MODE = 0x0B40, LINE = 0x1B01, FILL = 0x1B02,
    DRAW_BUFFER = 0x0C01, DEPTH_COMPONENT32 = 0x81A7,
    LINE_SMOOTH = 0x0B20, POLYGON_SMOOTH = 0x0B41, COLOR_LOGIC_OP = 0x0BF2, MULTISAMPLE = 0x809D,
    POLYGON_OFFSET_POINT = 0x2A01, POLYGON_OFFSET_LINE = 0x2A02, PROGRAM_POINT_SIZE = 0x8642,
    SAMPLE_ALPHA_TO_ONE = 0x809F, SAMPLE_MASK = 0x8E51, DEPTH_CLAMP = 0x864F,
    FRAMEBUFFER_SRGB = 0x8DB9, PRIMITIVE_RESTART = 0x8F9D, CUBE_MAP_SEAMLESS = 0x884F,
};
// clang-format on

// These change nothing where polygons are filled and a pixel has one sample, so they are only
// noted.
static struct {
    GLenum name;
    bool is_on;
} idle[] = {{POLYGON_OFFSET_LINE}, {POLYGON_OFFSET_POINT}, {MULTISAMPLE, true},
            {SAMPLE_ALPHA_TO_ONE}, {SAMPLE_MASK},          {PROGRAM_POINT_SIZE},
            {CUBE_MAP_SEAMLESS},   {FRAMEBUFFER_SRGB}};

static bool *idle_switch(GLenum capability) {
    for (int i = 0; i < COUNT_OF(idle); i++) {
        if (idle[i].name == capability) {
            return &idle[i].is_on;
        }
    }
    return NULL;
}

// These would change the picture, so to enable one stays an error.
static bool is_always_off(GLenum capability) {
    GLenum distance = capability - CLIP_DISTANCE0;
    return capability == DEPTH_CLAMP || capability == COLOR_LOGIC_OP || capability == LINE_SMOOTH ||
           capability == POLYGON_SMOOTH || capability == PRIMITIVE_RESTART ||
           (distance >= CLIP_DISTANCES && distance < 8);
}

void desktop_enable(GLenum capability) {
    bool *is_on = idle_switch(capability);
    if (is_on) {
        *is_on = true;
    } else {
        tracked_enable(capability);
    }
}

void desktop_disable(GLenum capability) {
    bool *is_on = idle_switch(capability);
    if (is_on) {
        *is_on = false;
    } else if (!is_always_off(capability)) {
        tracked_disable(capability);
    }
}

GLboolean desktop_is_enabled(GLenum capability) {
    const bool *is_on = idle_switch(capability);
    GLenum distance = capability - CLIP_DISTANCE0;
    return is_on                       ? *is_on
           : distance < CLIP_DISTANCES ? tracked.clips[distance]
                                       : !is_always_off(capability) && glIsEnabled(capability);
}

static GLenum polygon_mode = FILL;

void desktop_polygon_mode(GLenum faces, GLenum mode) {
    if (mode == polygon_mode) {
        return;
    }
    if ((mode == LINE || mode == FILL) && browser_enable_extension("WEBGL_polygon_mode")) {
        browser_polygon_mode(faces, polygon_mode = mode);
    } else {
        glEnable(GL_NONE); // to raise GL_INVALID_ENUM
    }
}

void desktop_get_integers(GLenum name, GLint *values) {
    switch (name) {
    case GL_NUM_EXTENSIONS: *values = 1; break; // see webgl.c
    case POLYGON_MODE: *values = (GLint)polygon_mode; break;
    case DRAW_BUFFER: glGetIntegerv(GL_DRAW_BUFFER0, values); break;
    default: glGetIntegerv(name, values);
    }
}

void desktop_get_doubles(GLenum name, double *values) {
    const GLfloat untouched = -12345;
    GLfloat floats[] = {untouched, untouched, untouched, untouched};
    glGetFloatv(name, floats);
    for (int i = 0; i < COUNT_OF(floats) && floats[i] != untouched; i++) {
        values[i] = floats[i];
    }
}

void desktop_draw_buffer(GLenum buffer) {
    glDrawBuffers(1, &buffer);
}

typedef struct {
    GLenum asked, sized, format, type;
} Storage;

// WebGL wants a size in each format, and the one type that goes with it even where there are no
// pixels.
static Storage storage_for(GLenum asked) {
    static const Storage known[] = {
        {GL_RGB, GL_RGB8, GL_RGB, GL_UNSIGNED_BYTE},
        {GL_RGBA, GL_RGBA8, GL_RGBA, GL_UNSIGNED_BYTE},
        {GL_DEPTH_COMPONENT16, GL_DEPTH_COMPONENT16, GL_DEPTH_COMPONENT, GL_UNSIGNED_SHORT},
        {GL_DEPTH_COMPONENT, GL_DEPTH_COMPONENT24, GL_DEPTH_COMPONENT, GL_UNSIGNED_INT},
        {DEPTH_COMPONENT32, GL_DEPTH_COMPONENT32F, GL_DEPTH_COMPONENT, GL_FLOAT},
        {GL_DEPTH_STENCIL, GL_DEPTH24_STENCIL8, GL_DEPTH_STENCIL, GL_UNSIGNED_INT_24_8},
    };
    for (int i = 0; i < COUNT_OF(known); i++) {
        if (asked == known[i].asked || asked == known[i].sized) {
            return known[i];
        }
    }
    return (Storage){asked, asked};
}

static bool holds_depth(GLenum format) {
    return format == GL_DEPTH_COMPONENT || format == GL_DEPTH_STENCIL;
}

void desktop_tex_image(GLenum target, GLint level, GLint internal_format, GLsizei width,
                       GLsizei height, GLint border, GLenum format, GLenum type,
                       const void *pixels) {
    Storage storage = storage_for(internal_format);
    // To mix colour with depth is an error on the desktop too.
    if (!pixels && storage.format && holds_depth(format) == holds_depth(storage.format)) {
        internal_format = (GLint)storage.sized;
        format = storage.format;
        type = storage.type;
    }
    tracked_tex_image(target, level, internal_format, width, height, border, format, type, pixels);
}

void desktop_renderbuffer_storage(GLenum target, GLenum format, GLsizei width, GLsizei height) {
    glRenderbufferStorage(target, storage_for(format).sized, width, height);
}
