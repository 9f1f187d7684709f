// The fast z-buffer beside llvmpipe. Each side clears, transforms and draws the whole mesh, and
// leaves a depth and a 32-bit value in memory for every pixel: a triangle here, a constant there.
#include "support/bench.h"
#include "support/subject.h"

#include "base/process.h"
#include "base/thread_pool.h"
#include "front/context/context.h"
#include "gl/target.h"
#include "visibility/tuned/lanes.h"
#include "visibility/tuned/z_fast.h"

#include <cglm/struct.h>

typedef struct {
    Subject subject;
    Tuning tuning;
    bool culls;   // back faces, on both sides
    bool streams; // for the limit
} Case;

static Sight sight_of(const Case *chosen) {
    Sight sight = subject_sight(chosen->subject);
    sight.cull_back_faces = chosen->culls;
    return sight;
}

typedef struct {
    Sight sight;
    ZFast *fast;
    ZFastOptions options;
    IntImage visible;
} Own;

static void *own_set_up(const void *argument) {
    static Own own;
    const Case *chosen = argument;
    size_t bytes =
        sizeof(int) * SUBJECT_WIDTH * SUBJECT_HEIGHT; // aligned, as llvmpipe's buffers are
    own = (Own){sight_of(chosen), z_fast_create(),
                .options = {.tuning = chosen->tuning, .cells = memory_aligned(bytes)},
                .visible = {SUBJECT_WIDTH, SUBJECT_HEIGHT, memory_aligned(bytes)}};
    return &own;
}

static void own_run(void *state) {
    Own *own = state;
    ZFastCounts counts;
    z_fast_render(own->fast, &own->sight, &own->options, NULL, &own->visible, &counts);
    bench_note_bytes((double)counts.peak_bytes);
}

// The least that any z-buffer must do: read the mesh, and write both results.
enum { PARTS = 27, PART_PIXELS = SUBJECT_WIDTH * SUBJECT_HEIGHT / PARTS };
_Static_assert(SUBJECT_HEIGHT % PARTS == 0 && SUBJECT_WIDTH * sizeof(int) % CACHE_LINE == 0,
               "whole lines only");

typedef struct {
    Own *own;
    ThreadPool *pool;
    bool streams; // past the cache
} Limit;

static uint32_t read_part(const void *memory, size_t bytes, int part) {
    uint32_t sum = 0;
    for (size_t i = bytes / 4 * part / PARTS; i < bytes / 4 * (part + 1) / PARTS; i++) {
        uint32_t word;
        memcpy(&word, (const char *)memory + 4 * i, sizeof word);
        sum += word;
    }
    return sum;
}

static void limit_task(void *context, int part, int thread) {
    const Limit *limit = context;
    const Mesh *mesh = limit->own->sight.mesh;
    const uint32_t line[CACHE_LINE / 4] = {
        read_part(mesh->positions.items, mesh->positions.count * sizeof(vec3s), part) +
        read_part(mesh->triangles.items, mesh->triangles.count * sizeof(Triangle), part)};
    uint32_t *results[] = {limit->own->options.cells, (uint32_t *)limit->own->visible.pixels};
    for (int i = 0; i < COUNT_OF(results); i++) {
        uint32_t *pixels = results[i] + part * PART_PIXELS;
        if (limit->streams) {
            for (int at = 0; at < PART_PIXELS; at += COUNT_OF(line)) {
                line_stream(pixels + at, line);
            }
        } else {
            memset(pixels, (int)line[0], PART_PIXELS * sizeof *pixels);
        }
    }
    streams_end();
    (void)thread;
}

static void *limit_set_up(const void *argument) {
    static Limit limit;
    const Case *chosen = argument;
    limit =
        (Limit){own_set_up(chosen), thread_pool_create(chosen->tuning.threads), chosen->streams};
    return &limit;
}

static void limit_run(void *state) {
    thread_pool_run(((Limit *)state)->pool, PARTS, limit_task, state);
}

// llvmpipe gets the quickest of these. It transforms on the calling thread, so to flush now and
// then lets its other threads start drawing.
static const GLenum depth_formats[] = {GL_DEPTH_COMPONENT24, GL_DEPTH_COMPONENT32F};
static const int flushes[] = {1, 4, 16};

typedef struct {
    int triangles, way;
    mat4s transform;
} Peer;

static void use_program(const Peer *peer, const char *color) {
    const char *vertex = "#version 330 core\n"
                         "layout(location = 0) in vec4 position; uniform mat4 transform;\n"
                         "void main() { gl_Position = transform * position; }";
    Phrase fragment =
        phrase("#version 330 core\nout vec4 color; void main() { color = %s; }", color);
    GLuint program = glCreateProgram();
    for (int i = 0; i < 2; i++) {
        GLuint shader = glCreateShader(i ? GL_FRAGMENT_SHADER : GL_VERTEX_SHADER);
        glShaderSource(shader, 1, (const char *[]){i ? fragment.text : vertex}, NULL);
        glCompileShader(shader);
        glAttachShader(program, shader);
    }
    glLinkProgram(program);
    glUseProgram(program);
    glUniformMatrix4fv(glGetUniformLocation(program, "transform"), 1, GL_FALSE,
                       peer->transform.raw[0]);
}

static void store(GLuint renderbuffer, GLenum format, GLenum attachment) {
    glBindRenderbuffer(GL_RENDERBUFFER, renderbuffer);
    glRenderbufferStorage(GL_RENDERBUFFER, format, SUBJECT_WIDTH, SUBJECT_HEIGHT);
    glFramebufferRenderbuffer(GL_FRAMEBUFFER, attachment, GL_RENDERBUFFER, renderbuffer);
}

static void peer_draw(void *state, int way) {
    static GLuint depth;
    static GLenum stored;
    const Peer *peer = state;
    if (!depth) {
        glGenRenderbuffers(1, &depth);
    }
    if (stored != depth_formats[way / COUNT_OF(flushes)]) {
        stored = depth_formats[way / COUNT_OF(flushes)];
        store(depth, stored, GL_DEPTH_ATTACHMENT);
        peer_draw(state, way); // new memory is slow the first time
    }
    glClear(GL_COLOR_BUFFER_BIT | GL_DEPTH_BUFFER_BIT);
    for (int i = 0, parts = flushes[way % COUNT_OF(flushes)]; i < parts; i++) {
        int first = peer->triangles * i / parts, end = peer->triangles * (i + 1) / parts;
        // NOLINTNEXTLINE(performance-no-int-to-ptr): GL takes an offset as a pointer
        const void *offset = (const void *)(first * sizeof(Triangle));
        glDrawElements(GL_TRIANGLES, 3 * (end - first), GL_UNSIGNED_INT, offset);
        glFlush();
    }
    glFinish();
}

static Peer *peer_start(const Sight *sight, int threads) {
    static Peer peer;
    Error error;
    process_set_variable("LIBGL_ALWAYS_SOFTWARE", "1");
    process_set_variable("GALLIUM_DRIVER", "llvmpipe");
    process_set_variable("LP_NUM_THREADS", phrase("%d", threads > 1 ? threads : 0).text);
    if (!context_create_headless(&error)) {
        error_exit(STATUS_NO_CONTEXT, "%s", error.message);
    }
    const Mesh *mesh = sight->mesh;
    peer = (Peer){mesh->triangles.count,
                  .transform = glms_mat4_mul(lens_projection_matrix(&sight->lens),
                                             lens_view_matrix(&sight->lens))};
    GLuint framebuffer, color, vertex_array, buffers[2];
    glGenFramebuffers(1, &framebuffer);
    glBindFramebuffer(GL_FRAMEBUFFER, framebuffer);
    glGenRenderbuffers(1, &color);
    store(color, GL_RGBA8, GL_COLOR_ATTACHMENT0);
    glGenVertexArrays(1, &vertex_array);
    glBindVertexArray(vertex_array);
    glGenBuffers(2, buffers);
    glBindBuffer(GL_ARRAY_BUFFER, buffers[0]);
    glBufferData(GL_ARRAY_BUFFER, mesh->positions.count * (GLsizeiptr)sizeof(vec3s),
                 mesh->positions.items, GL_STATIC_DRAW);
    glBindBuffer(GL_ELEMENT_ARRAY_BUFFER, buffers[1]);
    glBufferData(GL_ELEMENT_ARRAY_BUFFER, mesh->triangles.count * (GLsizeiptr)sizeof(Triangle),
                 mesh->triangles.items, GL_STATIC_DRAW);
    glVertexAttribPointer(0, 3, GL_FLOAT, GL_FALSE, 0, NULL);
    glEnableVertexAttribArray(0);
    glViewport(0, 0, SUBJECT_WIDTH, SUBJECT_HEIGHT);
    glEnable(GL_DEPTH_TEST);
    if (sight->cull_back_faces) {
        glEnable(GL_CULL_FACE);
    }
    glDisable(GL_DITHER);
    use_program(&peer, "vec4(1)");
    return &peer;
}

// The tries go format by format, so that none of them pays for a change of format.
static void draw_with_flushes(void *state, int way) {
    peer_draw(state, ((const Peer *)state)->way + way);
}

static void *peer_set_up(const void *argument) {
    const Case *chosen = argument;
    Sight sight = sight_of(chosen);
    Peer *peer = peer_start(&sight, chosen->tuning.threads);
    int quickest = 0;
    double least = INFINITY;
    for (int format = 0; format < COUNT_OF(depth_formats); format++) {
        peer->way = format * COUNT_OF(flushes);
        Quickest found = subject_quickest_way(draw_with_flushes, peer, COUNT_OF(flushes));
        quickest = found.seconds < least ? peer->way + found.way : quickest;
        least = fmin(least, found.seconds);
    }
    peer->way = quickest;
    return peer;
}

static void peer_run(void *state) {
    peer_draw(state, ((const Peer *)state)->way);
}

// GL moves corners to 1/256 of a pixel, so a few pixels on edges go to another triangle.
static double share_agreed(const void *argument) {
    Own *own = own_set_up(argument);
    own_run(own);
    Peer *peer = peer_start(&own->sight, own->options.tuning.threads);
    use_program(peer, "vec4((ivec4(gl_PrimitiveID + 1) >> ivec4(0, 8, 16, 24)) & 255) / 255");
    peer_run(peer);
    IntImage ids = int_image_create(SUBJECT_WIDTH, SUBJECT_HEIGHT, 0);
    DepthImage depth = depth_image_create(SUBJECT_WIDTH, SUBJECT_HEIGHT, 0);
    glReadPixels(0, 0, ids.width, ids.height, GL_RGBA, GL_UNSIGNED_INT_8_8_8_8_REV, ids.pixels);
    glReadPixels(0, 0, ids.width, ids.height, GL_DEPTH_COMPONENT, GL_FLOAT, depth.pixels);
    double covered = 0, agreed = 0;
    for (int i = 0; i < PIXEL_COUNT(&ids); i++) {
        int x = i % ids.width, y = ids.height - 1 - i / ids.width, theirs = PIXEL(&ids, x, y) - 1;
        if (theirs != NO_TRIANGLE || own->visible.pixels[i] != NO_TRIANGLE) {
            covered++;
            agreed += theirs == own->visible.pixels[i] &&
                      fabs(PIXEL(&depth, x, y) - own->options.cells[i] / (double)UINT32_MAX) < 1e-3;
        }
    }
    return percent(agreed, covered);
}

static void compare(Case chosen, double must, double aim) {
    Phrase what =
        phrase("%s%s", subject_name(chosen.subject), chosen.culls ? " with back faces culled" : "");
    Tuning tuning = chosen.tuning;
    Phrase work = phrase("Fast z-buffer (%s) on %s, %d thread%s", z_fast_simd_name(tuning),
                         what.text, tuning.threads, tuning.threads > 1 ? "s" : "");
    bench_check_agreement(phrase("Pixels of %s with llvmpipe's triangle and depth", what.text).text,
                          share_agreed, &chosen, 98);
    bench_pair((Pair){work.text,
                      {"z-buffer --method fast", own_set_up, own_run, &chosen},
                      {"llvmpipe", peer_set_up, peer_run, &chosen},
                      chosen.subject == SUBJECT_BUNNY ? 101 : 15,
                      must,
                      aim});
}

// It takes turns with llvmpipe too, so that it finds the caches as the z-buffer does.
static void find_limit(Case chosen) {
    Phrase work = phrase("The limit for %s: reading the mesh, and writing the results %s the cache",
                         subject_name(chosen.subject), chosen.streams ? "past" : "through");
    bench_pair((Pair){work.text,
                      {"no drawing", limit_set_up, limit_run, &chosen},
                      {"llvmpipe", peer_set_up, peer_run, &chosen},
                      101});
}

// Anyone would cull a closed surface, so those are drawn both ways.
int main(void) {
    Tuning best = {subject_threads()};
    compare((Case){SUBJECT_BUNNY, best, .culls = true}, 1.0 / 7, 1.0 / 10);
    find_limit((Case){SUBJECT_BUNNY, best, .culls = true, .streams = true});
    find_limit((Case){SUBJECT_BUNNY, best, .culls = true});
    if (tuning_uses_avx512(best)) {
        compare((Case){SUBJECT_BUNNY, {best.threads, .avoids_avx512 = true}, .culls = true}, 0, 0);
    }
    compare((Case){SUBJECT_BUNNY, {best.threads, .is_portable = true}, .culls = true}, 0, 0);
    compare((Case){SUBJECT_BUNNY, {1}, .culls = true}, 0, 0);
    compare((Case){SUBJECT_BUNNY, best}, 1.0 / 5, 1.0 / 10);
    compare((Case){SUBJECT_KNOT, best, .culls = true}, 1.0 / 2, 1.0 / 5);
    for (Subject subject = SUBJECT_SCATTER; subject <= SUBJECT_LAYERS; subject++) {
        compare((Case){subject, best}, 1.0 / 2, 1.0 / 5);
    }
    return 0;
}
