// The rest of a student's program: main(), and the functions of lab.h that are not GL's. Those that
// draw only ask hsr to do so. hsr carries this as an object file and links it with each lab.
#include "lab.h"
#include "sender.h"

#include <string.h>

// Each lab's check supplies this, as its `caller`. The first function is for that to use.
void hsr_next_frame(void);
void hsr_answer(const double *in, double *out);

static FILE *from_hsr, *to_hsr;
static double *answer;
static int answer_size, leftover;

static void read_from_hsr(void *items, size_t size, size_t count) {
    if (fread(items, size, count, from_hsr) != count) {
        _Exit(1);
    }
}

double hsr_send(const Message *message, const void *sent, void *out) {
    Reply reply = {0};
    fwrite(message, sizeof *message, 1, to_hsr);
    if (message->size > 0) {
        fwrite(sent, 1, message->size, to_hsr);
    }
    if (message->wants_reply) {
        fflush(to_hsr);
        read_from_hsr(&reply, sizeof reply, 1);
        for (size_t i = 0; i < reply.size; i++) {
            read_from_hsr((char *)out + i, 1,
                          1); // so that a null pointer crashes as it would in GL
        }
    }
    return reply.result;
}

static double send(Message message) {
    return hsr_send(&message, NULL, NULL);
}

// Where the student's variables are about to be, so that none starts as 0 by luck.
static void fill_stack(void) {
    char stack[1 << 13];
    void *(*volatile fill)(void *, int, size_t) = memset; // which cannot be optimised away
    fill(stack, leftover, sizeof stack);
}

static void (*volatile const prepare_stack)(void) = fill_stack; // nor this inlined

int main(int argc, char **argv) {
    if (argc != 3 || !(from_hsr = fopen(argv[1], "rb")) || !(to_hsr = fopen(argv[2], "wb"))) {
        perror("cannot reach hsr");
        return 1;
    }
    setvbuf(stdout, NULL, _IOLBF, BUFSIZ); // so that a crash does not swallow it
    Question question;
    read_from_hsr(&question, sizeof question, 1);
    size_t cases = (size_t)question.case_count;
    double *in = calloc(cases * question.inputs + 1, sizeof *in);
    double *out = calloc(cases * question.outputs + 1, sizeof *out);
    if (!in || !out) {
        abort();
    }
    read_from_hsr(in, sizeof *in, cases * question.inputs);
    leftover = question.leftover;
    hsr_prepare_system(leftover);
    for (size_t i = 0; i < cases; i++) {
        answer = out + i * question.outputs;
        answer_size = question.outputs;
        prepare_stack();
        hsr_answer(in + i * question.inputs, answer);
    }
    fflush(stdout);
    send((Message){CALL_finish});
    fwrite(out, sizeof *out, cases * question.outputs, to_hsr);
    fflush(to_hsr);
    _Exit(0);
}

// The answer is how many walls were painted, and then as many of them as there is room for.
void paint_wall(int wall) {
    if (answer_size > 0 && ++answer[0] < answer_size) {
        answer[(int)answer[0]] = wall;
    }
}

Vec3 vec3_add(Vec3 a, Vec3 b) {
    return (Vec3){a.x + b.x, a.y + b.y, a.z + b.z};
}

Vec3 vec3_sub(Vec3 a, Vec3 b) {
    return vec3_add(a, vec3_scale(b, -1));
}

Vec3 vec3_scale(Vec3 v, double factor) {
    return (Vec3){v.x * factor, v.y * factor, v.z * factor};
}

Vec3 vec3_cross(Vec3 a, Vec3 b) {
    return (Vec3){a.y * b.z - a.z * b.y, a.z * b.x - a.x * b.z, a.x * b.y - a.y * b.x};
}

double vec3_dot(Vec3 a, Vec3 b) {
    return a.x * b.x + a.y * b.y + a.z * b.z;
}

double vec3_length(Vec3 v) {
    return sqrt(vec3_dot(v, v));
}

Mat4 mat4_identity(void) {
    return mat4_scaling(1, 1, 1);
}

Mat4 mat4_translation(double x, double y, double z) {
    return (Mat4){{{1, 0, 0, x}, {0, 1, 0, y}, {0, 0, 1, z}, {0, 0, 0, 1}}};
}

Mat4 mat4_scaling(double x, double y, double z) {
    return (Mat4){{{x, 0, 0, 0}, {0, y, 0, 0}, {0, 0, z, 0}, {0, 0, 0, 1}}};
}

Mat4 mat4_multiply(Mat4 a, Mat4 b) {
    Mat4 product = {{{0}}};
    for (int row = 0; row < 4; row++) {
        for (int column = 0; column < 4; column++) {
            for (int k = 0; k < 4; k++) {
                product.m[row][column] += a.m[row][k] * b.m[k][column];
            }
        }
    }
    return product;
}

static void send_matrix(WireCall call, Mat4 matrix) {
    Message message = {call};
    memcpy(message.list, matrix.m, sizeof matrix.m);
    send(message);
}

#define TELL(name, ...) send((Message){CALL_##name, false, {__VA_ARGS__}})
#define ASK(name, argument) send((Message){CALL_##name, true, {argument}})

// clang-format off
void hsr_next_frame(void) { TELL(next_frame, 0); prepare_stack(); }
int object_count(void) { return (int)ASK(measure, MEASURE_OBJECTS); }
bool object_is_glass(int object) { return ASK(object_is_glass, object) != 0; }
void draw_object(int object) { TELL(draw_object, object); }
void draw_scene(void) { TELL(draw_scene, 0); }
void draw_edges(void) { TELL(draw_edges, 0); }
int picture_width(void) { return (int)ASK(measure, MEASURE_WIDTH); }
int picture_height(void) { return (int)ASK(measure, MEASURE_HEIGHT); }
double camera_fov(void) { return ASK(measure, MEASURE_FOV); }
double camera_near(void) { return ASK(measure, MEASURE_NEAR); }
double camera_far(void) { return ASK(measure, MEASURE_FAR); }
void set_model(Mat4 model) { send_matrix(CALL_set_model, model); }
void set_projection(Mat4 projection) { send_matrix(CALL_set_projection, projection); }
void set_perspective(double z_near, double z_far) { TELL(set_perspective, z_near, z_far); }
void show_framebuffer(unsigned framebuffer) { TELL(show_framebuffer, framebuffer); }
// clang-format on
