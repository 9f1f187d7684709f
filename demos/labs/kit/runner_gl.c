// The GL calls of a student's program, each of which asks hsr to make it. Built with LAB_FORMAT_1,
// it has only the first release's, and leaves the other names to the student.
#include "lab.h"
#include "sender.h"
#ifndef LAB_FORMAT_1
#include "lab_draw.h"
#endif

#include <stddef.h>
#include <string.h>

typedef GLenum Enum, Capability, OwnTarget, StateName, Alignment, ColorBuffer, ReadBuffer;
typedef GLint Int, IntEnum, Width, ReadWidth, Count, Location, Length;
typedef GLuint Uint, Framebuffer, Renderbuffer, Texture, Query, Attribute, Program;
typedef GLuint MaybeFramebuffer, MaybeRenderbuffer, MaybeTexture, MaybeQuery;
typedef GLboolean Bool, *Bools;
typedef GLfloat Float, Depthf, LineWidth, *Floats;
typedef GLdouble Depth, *Doubles;
typedef GLint *Ints;
typedef GLuint *Uints, *NewNames;
typedef long long *Longs;
typedef unsigned long long *Ulongs;
typedef void *Pixels;
typedef const GLfloat *FloatList, *FloatValues;
typedef const GLint *IntList, *IntValues;
typedef const GLuint *UintList;
typedef const void *Bytes, *Offset;
typedef const char *Letters;
typedef ptrdiff_t Size;
typedef const unsigned char *String;

typedef struct {
    Message message;
    void *out;
    char *sent;
} Call;

static void put_number(Call *call, int place, double number) {
    call->message.arguments[place] = number;
}

static inline void put_size(Call *call, int place, Size size) {
    put_number(call, place, (double)size);
}

static void put_out(Call *call, int place, void *out) {
    call->message.arguments[place] = out != NULL;
    call->message.wants_reply = true;
    call->out = out;
}

// They are copied first, so that a bad pointer crashes as it would in GL. hsr refuses too many.
static void append_bytes(Call *call, const void *bytes, double count) {
    size_t size = call->message.size;
    if (count > 0 && (double)size + count <= MOST_SENT_BYTES) {
        char *longer = realloc(call->sent, size + (size_t)count);
        if (!longer) {
            abort();
        }
        memcpy(longer + size, bytes, (size_t)count);
        call->sent = longer;
        call->message.size += (size_t)count;
    }
}

static double tell(Call *call) {
    double result = hsr_send(&call->message, call->sent, call->out);
    free(call->sent);
    return result;
}

static double ask(Call *call) {
    call->message.wants_reply = true;
    return tell(call);
}

static void put_pointer(Call *call, int place, const void *pointer) {
    WireCall name = call->message.call;
    call->message.arguments[place] = (double)(uintptr_t)pointer;
    if (pointer && name == CALL_glTexImage2D) {
        Call question = {call->message};
        question.message.call = CALL_texel_bytes;
        append_bytes(call, pointer, ask(&question));
    } else if (pointer && (name == CALL_glBufferData || name == CALL_glBufferSubData)) {
        append_bytes(call, pointer, call->message.arguments[place - 1]);
    }
}

static inline void put_letters(Call *call, int place, const char *letters) {
    (void)place;
    append_bytes(call, letters, (double)strlen(letters));
}

// The numbers in one element of a uniform; 0 for any other call.
static int uniform_width(WireCall name) {
    switch (name) {
    case CALL_glUniform1iv:
    case CALL_glUniform1fv: return 1;
    case CALL_glUniform2fv: return 2;
    case CALL_glUniform3fv: return 3;
    case CALL_glUniform4fv:
    case CALL_glUniformMatrix2fv: return 4;
    case CALL_glUniformMatrix3fv: return 9;
    case CALL_glUniformMatrix4fv: return 16;
    default: return 0;
    }
}

// It follows from the arguments that come before the list.
static int list_length(const Message *message) {
    enum { COLOR = 0x1800, BORDER_COLOR = 0x1004, SWIZZLE_RGBA = 0x8E46 };
    double first = message->arguments[0], second = message->arguments[1];
    switch (message->call) {
    case CALL_glClearBufferfv:
    case CALL_glClearBufferiv:
    case CALL_glClearBufferuiv: return first == COLOR ? 4 : 1;
    case CALL_glTexParameterfv:
    case CALL_glTexParameteriv: return second == BORDER_COLOR || second == SWIZZLE_RGBA ? 4 : 1;
    case CALL_glPointParameterfv:
    case CALL_glPointParameteriv: return 1;
    default: return first <= LONGEST_LIST ? (int)first : 0;
    }
}

#define DEFINE_PUT(Kind)                                                                           \
    static inline void put_##Kind(Call *call, int place, Kind list) {                              \
        (void)place;                                                                               \
        int width = uniform_width(call->message.call);                                             \
        double length = call->message.arguments[1];                                                \
        append_bytes(call, list, length <= LONGEST_UNIFORM ? length * width * sizeof *list : 0);   \
        for (int i = 0; !width && i < list_length(&call->message); i++) {                          \
            call->message.list[i] = list[i];                                                       \
        }                                                                                          \
    }
DEFINE_PUT(FloatList)
DEFINE_PUT(IntList)
DEFINE_PUT(UintList)

// GL's strings last as long as the program, so these are never freed.
static inline String ask_string(Call *call) {
    enum { LONGEST = 1 << 12 };
    call->out = calloc(LONGEST + 1, 1);
    ask(call);
    return call->out;
}

// clang-format off
#define PARAMETER(Kind, place) Kind a##place
#define PUT(Kind, place) \
    _Generic(a##place, FloatList: put_FloatList, IntList: put_IntList, UintList: put_UintList, \
             Bools: put_out, Ints: put_out, Uints: put_out, Longs: put_out, Ulongs: put_out, \
             Floats: put_out, Doubles: put_out, Pixels: put_out, Bytes: put_pointer, \
             Letters: put_letters, Size: put_size, default: put_number)(&call, place, a##place)
#define SEND_void tell(&call)
#define SEND_GLint return (GLint)ask(&call)
#define SEND_GLuint return (GLuint)ask(&call)
#define SEND_GLboolean return ask(&call) != 0
#define SEND_GLenum return (GLenum)ask(&call)
#define SEND_String return ask_string(&call)
#define DEFINE_CALL(result, name, ...) \
    result name(EACH(PARAMETER, __VA_ARGS__)) { \
        Call call = {{CALL_##name}}; \
        EACH(PUT, __VA_ARGS__); \
        SEND_##result; \
    }

GLenum glGetError(void) { return GL_NO_ERROR; } // an error would have ended the program
FORMAT_1_CALLS(DEFINE_CALL, DEFINE_CALL)

#ifndef LAB_FORMAT_1
void glFlush(void) { hsr_send(&(Message){CALL_glFlush}, NULL, NULL); }
void glFinish(void) { hsr_send(&(Message){CALL_glFinish, true}, NULL, NULL); }
LATER_CALLS(DEFINE_CALL, DEFINE_CALL)

// The rest is lab_draw.h. A file that does not include it may have its own use for these names.
#define YIELDING __attribute__((weak))
#define DEFINE_YIELDING(...) YIELDING DEFINE_CALL(__VA_ARGS__)
DRAWING_CALLS(DEFINE_YIELDING, DEFINE_YIELDING)
// clang-format on

YIELDING GLuint glCreateProgram(void) {
    return (GLuint)ask(&(Call){{CALL_glCreateProgram}});
}

YIELDING void glShaderSource(GLuint shader, GLsizei count, const GLchar *const *parts,
                             const GLint *lengths) {
    Call call = {{CALL_glShaderSource, false, {shader}}};
    for (int i = 0; i < count; i++) {
        bool has_length = lengths && lengths[i] >= 0;
        append_bytes(&call, parts[i], has_length ? lengths[i] : (double)strlen(parts[i]));
    }
    tell(&call);
}

static void get_log(WireCall name, GLuint object, GLsizei room, GLsizei *length, GLchar *log) {
    Call call = {{name, true, {object}}};
    const char *whole = (const char *)ask_string(&call);
    if (room > 0) {
        snprintf(log, room, "%s", whole);
    }
    if (length) {
        *length = room > 0 ? (GLsizei)strlen(log) : 0;
    }
    free(call.out);
}

YIELDING void glGetShaderInfoLog(GLuint shader, GLsizei room, GLsizei *length, GLchar *log) {
    get_log(CALL_glGetShaderInfoLog, shader, room, length, log);
}

YIELDING void glGetProgramInfoLog(GLuint program, GLsizei room, GLsizei *length, GLchar *log) {
    get_log(CALL_glGetProgramInfoLog, program, room, length, log);
}

static float *fetch(NumbersKind kind, int object, const char *name, int *count) {
    Message message = {CALL_numbers, true, {object, kind, false}, .size = strlen(name)};
    *count = (int)hsr_send(&message, name, NULL);
    float *numbers = calloc(*count + 1, sizeof *numbers);
    if (!numbers) {
        abort();
    }
    message.arguments[2] = true;
    hsr_send(&message, name, numbers);
    return numbers;
}

YIELDING Shape object_shape(int object) {
    int count = 0;
    const float *numbers = fetch(NUMBERS_SHAPE, object, "", &count);
    Shape shape = {(int)numbers[3], numbers + 4, .color = {numbers[0], numbers[1], numbers[2]}};
    int first_index = 4 + 3 * shape.vertex_count;
    shape.index_count = count - first_index;
    unsigned *indices = calloc(shape.index_count + 1, sizeof *indices);
    for (int i = 0; indices && i < shape.index_count; i++) {
        indices[i] = (unsigned)numbers[first_index + i];
    }
    shape.indices = indices;
    return shape;
}

YIELDING void camera_view(float matrix[16]) {
    hsr_send(&(Message){CALL_numbers, true, {0, NUMBERS_VIEW, true}}, NULL, matrix);
}

YIELDING void camera_projection(float matrix[16]) {
    hsr_send(&(Message){CALL_numbers, true, {0, NUMBERS_PROJECTION, true}}, NULL, matrix);
}

YIELDING const float *lab_numbers(const char *name, int *count) {
    int unwanted = 0;
    return fetch(NUMBERS_NAMED, 0, name, count ? count : &unwanted);
}
#endif
