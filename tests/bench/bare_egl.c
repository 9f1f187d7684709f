// The least that a headless GL program can do: make a context, clear, and write a 1280x720 PNG.
// Of hsr it has only the allocator's settings, and it packs the PNG in the same way.
#include "base/memory.h"

#include <glad/gl.h>

#include <EGL/egl.h>
#include <EGL/eglext.h>
#include <png.h>
#include <stdio.h>

enum { WIDTH = 1280, HEIGHT = 720 };

typedef unsigned char Row[WIDTH][4];

static int write_png(const char *path, Row *pixels) {
    FILE *file = fopen(path, "wb");
    if (!file) {
        return 2;
    }
    png_structp png = png_create_write_struct(PNG_LIBPNG_VER_STRING, NULL, NULL, NULL);
    png_infop info = png_create_info_struct(png);
    png_init_io(png, file);
    png_set_IHDR(png, info, WIDTH, HEIGHT, 8, PNG_COLOR_TYPE_RGB, 0, 0, 0);
    png_set_filter(png, 0, PNG_FILTER_UP);
    png_write_info(png, info);
    png_set_filler(png, 0, PNG_FILLER_AFTER);
    for (int y = HEIGHT - 1; y >= 0; y--) {
        png_write_row(png, pixels[y][0]);
    }
    png_write_end(png, info);
    return fclose(file) ? 2 : 0;
}

int main(int argc, char **argv) {
    memory_keep_large_blocks();
    EGLDisplay display = eglGetPlatformDisplay(EGL_PLATFORM_SURFACELESS_MESA, NULL, NULL);
    eglInitialize(display, NULL, NULL);
    eglBindAPI(EGL_OPENGL_API);
    const EGLint version[] = {EGL_CONTEXT_MAJOR_VERSION, 3, EGL_CONTEXT_MINOR_VERSION, 3, EGL_NONE};
    EGLContext context = eglCreateContext(display, EGL_NO_CONFIG_KHR, EGL_NO_CONTEXT, version);
    if (argc != 2 || !eglMakeCurrent(display, NULL, NULL, context) ||
        !gladLoadGL(eglGetProcAddress)) {
        return 3;
    }
    GLuint framebuffer = 0, color = 0;
    glGenFramebuffers(1, &framebuffer);
    glBindFramebuffer(GL_FRAMEBUFFER, framebuffer);
    glGenRenderbuffers(1, &color);
    glBindRenderbuffer(GL_RENDERBUFFER, color);
    glRenderbufferStorage(GL_RENDERBUFFER, GL_RGBA8, WIDTH, HEIGHT);
    glFramebufferRenderbuffer(GL_FRAMEBUFFER, GL_COLOR_ATTACHMENT0, GL_RENDERBUFFER, color);
    glClearColor(0.97F, 0.97F, 0.96F, 1);
    glClear(GL_COLOR_BUFFER_BIT);
    Row *pixels = memory_resize(NULL, HEIGHT, sizeof *pixels);
    glReadPixels(0, 0, WIDTH, HEIGHT, GL_RGBA, GL_UNSIGNED_BYTE, pixels);
    return write_png(argv[1], pixels);
}
