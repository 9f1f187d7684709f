#include "tools/examiner/student.h"

#include "base/memory.h"
#include "tools/examiner/program.h"

#include <string.h>

enum { MIB = 1 << 20, MOST_CALLS = 2000 };

// As doubles these bytes are -5e303 and 1e306. GCC starts variables with the first too.
// Clang goes by a bool's lowest bit, and starts that set only where pointers have 32 bits.
enum { USUAL_LEFTOVER = 0xFE, OTHER_LEFTOVER = sizeof(void *) < 8 ? 0x7E : 0x7F };

static struct {
    Scratch scratch;
    Limits limits;
    StudentLog log;
    int leftover;
    Phrase file_name;
    Text source;
    Server *serve; // of the run that is under way
    int calls;
} student;

const StudentLog *student_log(void) {
    return &student.log;
}

bool student_failed(void) {
    return student.log.fault.length > 0 || *student.log.outage.message;
}

void student_fail(const char *format, ...) {
    if (!student_failed()) {
        va_list arguments;
        va_start(arguments, format);
        text_append_list(&student.log.fault, format, arguments);
        va_end(arguments);
    }
}

void student_forget_fault(void) {
    text_free(&student.log.fault);
}

const char *student_file_name(void) {
    return student.file_name.text;
}

const char *student_source(void) {
    return text_string(&student.source);
}

static void forget_log(void) {
    text_free(&student.source);
    text_free(&student.log.fault);
    text_free(&student.log.warnings);
    text_free(&student.log.printed);
    student.log.outage = (Error){0};
    student.log.was_endless = false;
}

bool student_begin(int time_limit, Error *error) {
    student.limits = (Limits){time_limit, 10.0 * time_limit, 512UL * MIB, MIB, MIB};
    return scratch_create(&student.scratch, error);
}

void student_end(void) {
    forget_log();
    scratch_destroy(&student.scratch);
}

bool student_build(Recipe recipe) {
    forget_log();
    student.leftover = recipe.leaves_variables_alone ? OTHER_LEFTOVER : USUAL_LEFTOVER;
    student.file_name = phrase("%s", recipe.file_name);
    text_append(&student.source, "%s", text_string(recipe.source));
    Text messages = {0};
    bool built = compiler_build(&student.scratch, recipe, &messages, &student.log.outage);
    *(built ? &student.log.warnings : &student.log.fault) = messages;
    return built;
}

static void explain_ending(const Outcome *outcome) {
    student.log.was_endless = outcome->ending != CHILD_EXITED && outcome->ending != CHILD_CRASHED;
    switch (outcome->ending) {
    case CHILD_EXITED:
        student_fail("your code ended the program, with exit code %d, before it had answered",
                     outcome->code);
        break;
    case CHILD_CRASHED:
        student_fail("%syour code crashed with %s",
                     outcome->line ? phrase("%s:%d: ", student.file_name.text, outcome->line).text
                                   : "",
                     outcome->crash.text);
        break;
    case CHILD_OUT_OF_TIME:
        student_fail("your code ran for %d s without finishing: is there an endless loop?",
                     student.limits.processor_seconds);
        break;
    case CHILD_KEPT_WAITING:
        student_fail("your code did not finish in %g s: it sleeps, or waits for something",
                     student.limits.waiting_seconds);
        break;
    case CHILD_OUT_OF_MEMORY:
        student_fail("your code took more memory than is allowed: is there an endless loop?");
        break;
    case CHILD_PRINTED_TOO_MUCH:
        student_fail("your code printed more than 1 MiB: print less, or look for an endless loop");
        break;
    }
}

static bool hear_call(const Message *message, const Text *sent, double *result, Text *reply) {
    if (!student.serve) {
        student_fail("your code calls GL or the scene, and this lab has neither");
    } else if (++student.calls > MOST_CALLS) {
        student_fail("your code made more than %s calls: is there an endless loop?",
                     with_commas(MOST_CALLS).text);
    } else {
        *result = student.serve(message, sent, reply);
    }
    return !student_failed();
}

bool student_converse(Question question, const double *in, double *out, Server *serve) {
    question.leftover = student.leftover;
    student.serve = serve;
    student.calls = 0;
    Errand errand = {
        student.scratch.path, student.file_name.text, student.limits, question, in, out, hear_call};
    Outcome outcome = {0};
    if (!student_failed() && program_run(&errand, &outcome, &student.log.outage)) {
        if (outcome.is_damaged) {
            student_fail("your code damaged its line to hsr: is there a stray pointer?");
        } else if (!outcome.answered) {
            explain_ending(&outcome);
        }
        text_free(&student.log.printed);
        student.log.printed = outcome.printed;
    }
    if (student_failed() && out) {
        memset(out, 0, question.case_count * sizeof(double) * question.outputs);
    }
    return !student_failed();
}

bool student_ask(Question question, const double *in, double *out) {
    return student_converse(question, in, out, NULL);
}
