#include "tools/examiner/remote_calls.h"

#include "tools/examiner/gl_names.h"
#include "tools/examiner/remote_draws.h"
#include "tools/examiner/remote_names.h"
#include "tools/examiner/remote_objects.h"
#include "tools/examiner/remote_output.h"
#include "tools/examiner/remote_programs.h"
#include "tools/examiner/remote_state.h"
#include "tools/examiner/remote_vertices.h"
#include "tools/examiner/student.h"

#include "base/number.h"

#include <string.h>

enum { ROOM_FOR_ANSWERS = 1 << 12, LARGEST_PIXEL = 16, LARGEST_ALIGNMENT = 8 };

// The call that is being made.
static struct {
    const Message *message;
    const Text *sent;
    Text *bytes;
    int filler;            // what `bytes` holds before GL writes to it
    bool is_answered;      // through a pointer, at a length that only GL knows
    GLenum state_name;     // what glGet*() asks for
    void (*amend)(double); // replaces the first value of the answer
} call;

long long wire_integer(double number) {
    return (long long)clamp(number, INT32_MIN, UINT32_MAX);
}

Phrase wire_name(const Text *sent) {
    Phrase name = phrase("%.100s", text_string(sent));
    for (char *letter = name.text; *letter; letter++) {
        *letter = *letter >= ' ' && *letter <= '~' ? *letter : '?';
    }
    return name;
}

static double number(int place) {
    return call.message->arguments[place];
}

static void *room(size_t size) {
    text_clear(call.bytes);
    text_reserve(call.bytes, size + 1);
    call.bytes->length = size;
    return memset(call.bytes->bytes, call.filler, size);
}

static int uniform_length(int length) {
    if (length < 0 || length > LONGEST_UNIFORM) {
        student_fail("glUniform() is given a count of %d, where a lab allows 0 to %d: it counts "
                     "whole vectors or matrices",
                     length, LONGEST_UNIFORM);
    }
    return student_failed() ? 0 : length;
}

// With room for the most that GL could read, however little was sent.
static const void *uniform_values(void) {
    static GLfloat values[16 * LONGEST_UNIFORM];
    size_t size = call.sent->length < sizeof values ? call.sent->length : sizeof values;
    memset(values, 0, sizeof values);
    return memcpy(values, text_string(call.sent), size);
}

// Each kind of argument. One that is refused becomes a value that makes the call do nothing.
// clang-format off
#define Enum(i) ((GLenum)wire_integer(number(i)))
#define Uint(i) Enum(i)
#define Int(i) ((GLint)wire_integer(number(i)))
#define IntEnum(i) Int(i)
#define Bool(i) (number(i) != 0)
#define Float(i) ((GLfloat)number(i))
#define Depth(i) clamp(number(i), 0, 1)
#define Depthf(i) Depth(i)
#define Size(i) number(i)
#define Offset(i) number(i)
#define Attribute(i) Int(i)
#define Bytes(i) call.sent
#define Letters(i) wire_name(call.sent).text
#define Program(i) remote_names_real(PROGRAM, Uint(i))
#define Location(i) remote_uniform_location(Int(i))
#define Length(i) uniform_length(Int(i))
#define FloatValues(i) uniform_values()
#define IntValues(i) uniform_values()
#define Capability(i) remote_capability(Enum(i))
#define Alignment(i) remote_alignment(Enum(i))
#define LineWidth(i) fminf(Float(i), 1) // as on a driver whose widest line is 1: macOS has no other
#define StateName(i) (call.state_name = Enum(i))
#define Count(i) remote_count(Int(i))
#define Width(i) (remote_may_allocate(Int(i), Int((i) + 1)) ? Int(i) : -1)
#define ReadWidth(i) (remote_size_is_sane(Int(i), Int((i) + 1)) ? Int(i) : -1)
#define OwnTarget(i) remote_own_target(Enum(i))
#define ColorBuffer(i) remote_buffer(GL_DRAW_FRAMEBUFFER, Enum(i))
#define ReadBuffer(i) remote_buffer(GL_READ_FRAMEBUFFER, Enum(i))
#define Framebuffer(i) remote_name(FRAMEBUFFER, Uint(i))
#define Renderbuffer(i) remote_name(RENDERBUFFER, Uint(i))
#define Texture(i) remote_name(TEXTURE, Uint(i))
#define Query(i) remote_name(QUERY, Uint(i))
#define MaybeFramebuffer(i) remote_find(FRAMEBUFFER, Uint(i))
#define MaybeRenderbuffer(i) remote_find(RENDERBUFFER, Uint(i))
#define MaybeTexture(i) remote_find(TEXTURE, Uint(i))
#define MaybeQuery(i) remote_find(QUERY, Uint(i))
#define NewNames(i) room(sizeof(GLuint) * clamp_int(Int(0), 0, LONGEST_LIST))
// clang-format on

// NOLINTBEGIN(bugprone-macro-parentheses): the arguments are types
#define DEFINE_LIST(Kind, Type, convert)                                                           \
    static const Type *Kind(int place) {                                                           \
        static Type list[LONGEST_LIST];                                                            \
        (void)place;                                                                               \
        for (int i = 0; i < LONGEST_LIST; i++) {                                                   \
            list[i] = (Type)convert(call.message->list[i]);                                        \
        }                                                                                          \
        return list;                                                                               \
    }
#define DEFINE_ANSWER(Kind, Type)                                                                  \
    static void amend_##Kind(double value) {                                                       \
        memcpy(call.bytes->bytes, &(Type){(Type)value}, sizeof(Type));                             \
    }                                                                                              \
    static Type *Kind(int place) {                                                                 \
        (void)place;                                                                               \
        call.is_answered = true;                                                                   \
        call.amend = amend_##Kind;                                                                 \
        return room(ROOM_FOR_ANSWERS);                                                             \
    }
// NOLINTEND(bugprone-macro-parentheses)
DEFINE_LIST(FloatList, GLfloat, )
DEFINE_LIST(IntList, GLint, wire_integer)
DEFINE_LIST(UintList, GLuint, wire_integer)
DEFINE_ANSWER(Bools, GLboolean)
DEFINE_ANSWER(Ints, GLint)
DEFINE_ANSWER(Uints, GLuint)
DEFINE_ANSWER(Longs, GLint64)
DEFINE_ANSWER(Ulongs, GLuint64)
DEFINE_ANSWER(Floats, GLfloat)
DEFINE_ANSWER(Doubles, GLdouble)

// For glReadPixels(), whose size comes four places earlier.
static void *Pixels(int place) {
    size_t width = max_int(ReadWidth(place - 4), 0),
           height = width ? max_int(Int(place - 3), 0) : 0;
    call.is_answered = true;
    return room((width * LARGEST_PIXEL + LARGEST_ALIGNMENT) * height);
}

static double take_string(const GLubyte *string) {
    text_append(call.bytes, "%.*s", ROOM_FOR_ANSWERS, string ? (const char *)string : "");
    return 0;
}

static double lacks(const char *name) {
    student_fail("a browser's WebGL has no %s. Do without it, or use hsr lab check", name);
    return 0;
}

// clang-format off
#define ARGUMENT(Kind, place) Kind(place)
#define RESULT_void(made) ((made), 0)
#define RESULT_GLboolean(made) (made)
#define RESULT_GLenum(made) (made)
#define RESULT_GLint(made) (made)
#define RESULT_GLuint(made) (made)
#define RESULT_String(made) take_string(made)
#define MAKE_PLAIN(result, name, ...) \
    case CALL_##name: return name ? RESULT_##result(name(EACH(ARGUMENT, __VA_ARGS__))) : lacks(#name);
#define MAKE_OWN(result, name, ...) \
    case CALL_##name: return RESULT_##result(remote_##name(EACH(ARGUMENT, __VA_ARGS__)));
// clang-format on

static double make(void) { // NOLINT(readability-function-size)
    switch (call.message->call) {
        GL_CALLS(MAKE_PLAIN, MAKE_OWN)
    default: return 0;
    }
}

static size_t count_written(void) {
    size_t length = call.bytes->length;
    while (length > 0 && (unsigned char)call.bytes->bytes[length - 1] == call.filler) {
        length--;
    }
    return length;
}

double remote_call(const Message *message, Text *bytes) {
    static const Text nothing;
    return remote_call_with(message, &nothing, bytes);
}

double remote_call_with(const Message *message, const Text *sent, Text *bytes) {
    memset(&call, 0, sizeof call);
    call.message = message;
    call.sent = sent;
    call.bytes = bytes;
    double result = make();
    if (call.is_answered) {
        // No byte can look untouched against both fillers.
        size_t first = count_written();
        call.filler = 0xFF;
        make();
        size_t second = count_written();
        bytes->length = first > second ? first : second;
    }
    GLuint seen = 0;
    if (call.state_name && remote_state_as_seen(call.state_name, &seen)) {
        call.amend(seen);
    }
    return result;
}

#define NAME_OF(result, name, ...) [CALL_##name] = #name,

const char *remote_drawing_call(const Message *message) {
    static const char *const names[CALL_COUNT] = {DRAWING_CALLS(NAME_OF, NAME_OF)
                                                      RESHAPED_CALLS(NAME_OF, NAME_OF)};
    return names[message->call];
}

#define KIND_NAME(Kind, place) #Kind
#define SPELLING(result, name, ...) {#name, {EACH(KIND_NAME, __VA_ARGS__)}},

static bool is_among(const char *kind, const char *kinds) {
    return strstr(kinds, phrase(" %s ", kind).text);
}

void remote_call_spell(const Message *message, Text *text) {
    static const struct {
        const char *name, *kinds[MOST_ARGUMENTS + 1];
    } calls[] = {GL_CALLS(SPELLING, SPELLING)};
    if (message->call >= COUNT_OF(calls)) {
        text_append(text, "a call to the scene");
        return;
    }
    text_append(text, "%s(", calls[message->call].name);
    for (int i = 0; calls[message->call].kinds[i]; i++) {
        const char *kind = calls[message->call].kinds[i];
        double value = message->arguments[i];
        bool is_constant = is_among(
            kind, " Enum IntEnum Capability Alignment StateName OwnTarget ColorBuffer ReadBuffer ");
        bool is_pointer = kind[strlen(kind) - 1] == 's' || strstr(kind, "List");
        text_append(text, "%s%s", i ? ", " : "",
                    is_constant  ? gl_name_of((GLenum)wire_integer(value)).text
                    : is_pointer ? "..."
                                 : phrase("%g", value).text);
    }
    text_append(text, ")");
}
