#include "tools/labs/web/page.h"

#include "base/file.h"
#include "base/json.h"
#include "base/process.h"
#include "tools/examiner/examiner.h"
#include "tools/examiner/kit.h"
#include "tools/examiner/workbook.h"

#include <emscripten.h>

// WebAssembly has no page at address 0 to fault on, so a null pointer is made to trap. The stack is
// lowest, so that it overflows into nothing. The sizes are the desktop's.
static const char COMPILER[] =
    "clang -fsanitize=null,pointer-overflow -fsanitize-trap=all -fno-color-diagnostics "
    "-Wl,--stack-first,-z,stack-size=8388608,--max-memory=536870912,--wrap=malloc";

static Workbook book;
static Json answer; // it lasts, with the pixels that it points to, until the next
static Image difference;

void labs_page_adopt(const LabEntry *labs, const EmbeddedFile *kit) {
    lab_set_adopt(labs);
    lab_files = kit;
    process_set_variable("CC", COMPILER);
}

static void begin_answer(void) {
    text_free(&answer.text);
    image_destroy(&difference);
    answer = (Json){0};
    json_begin_object(&answer, NULL);
}

static const char *end_answer(const Error *outage) {
    json_string(&answer, "outage", outage ? outage->message : NULL);
    json_end_object(&answer);
    return answer.text.bytes;
}

static void add_picture(const char *key, const Image *image) {
    json_begin_object(&answer, key);
    json_number(&answer, "width", image->width);
    json_number(&answer, "height", image->height);
    json_number(&answer, "address", (double)(uintptr_t)image->pixels);
    json_end_object(&answer);
}

// The working folder is a student's.
const char *labs_open(int time_limit);
EMSCRIPTEN_KEEPALIVE const char *labs_open(int time_limit) {
    Error error;
    begin_answer();
    bool ok = workbook_open(&book, &error) &&
              examiner_begin((ExamOptions){1, time_limit}, &error) == STATUS_OK;
    return end_answer(ok ? NULL : &error);
}

const char *labs_expect(const char *name);
EMSCRIPTEN_KEEPALIVE const char *labs_expect(const char *name) {
    Error error;
    begin_answer();
    const LabEntry *entry = lab_find(name, &error);
    if (entry && lab_has_picture(entry->lab)) {
        add_picture("expected", examiner_expect(entry));
    }
    return end_answer(entry ? NULL : &error);
}

static void add_verdict(const LabEntry *entry, Verdict *verdict) {
    json_bool(&answer, "passed", verdict->passed);
    json_string(&answer, "detail", text_string(&verdict->detail));
    json_string(&answer, "extras", text_string(&verdict->extras));
    json_begin_array(&answer, "stages");
    for (int i = 0; i < lab_stage_count(entry->lab); i++) {
        json_bool(&answer, NULL, verdict->stage_passed[i]);
    }
    json_end_array(&answer);
    int x = 0, y = 0;
    if (verdict_compare(verdict, &difference)) {
        add_picture("yours", &verdict->trial.shot->color);
        add_picture("expected", &verdict->trial.expected->color);
        add_picture("difference", &difference);
        if (verdict_names_pixel(verdict, &x, &y)) {
            json_numbers(&answer, "spot", (double[]){x, y}, 2);
        }
    }
}

// The source goes through its file, so that it is read as one that is handed in would be.
const char *labs_check(const char *name, char *bytes, int size);
EMSCRIPTEN_KEEPALIVE const char *labs_check(const char *name, char *bytes, int size) {
    Error error, unreadable;
    begin_answer();
    const LabEntry *entry = lab_find(name, &error);
    if (!entry || !file_write(entry->file, &(Text){bytes, size}, &error)) {
        return end_answer(&error);
    }
    Text source = {0};
    Verdict refusal = {0}, *verdict = &refusal;
    bool ok = true;
    if (lab_read_source(book.folder, entry, &source, &unreadable)) {
        ok = examiner_check(entry, &source, &verdict, &error);
    } else {
        text_append(&refusal.detail, "%s", unreadable.message);
    }
    if (ok) {
        add_verdict(entry, verdict);
    }
    text_free(&refusal.detail);
    text_free(&source);
    return end_answer(ok ? NULL : &error);
}
