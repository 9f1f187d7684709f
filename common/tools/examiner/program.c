#include "tools/examiner/program.h"

#include "base/file.h"
#include "base/workspace.h"
#include "platform/files.h"
#include "tools/examiner/crash_site.h"

#include <stdlib.h>

static int line_of_crash(const Errand *errand) {
    enum { LONGEST_TRAIL = 1 << 12 };
    char *path = workspace_path(errand->folder, CRASH_TRAIL_FILE);
    Text trail = {0};
    int line = file_read(path, LONGEST_TRAIL, &trail, &(Error){0})
                   ? crash_site_line(errand->folder, errand->file_name, text_string(&trail))
                   : 0;
    os_remove_file(path);
    text_free(&trail);
    free(path);
    return line;
}

static bool receive_bytes(Child *child, size_t size, Text *bytes) {
    text_reserve(bytes, size + 1);
    bytes->length = size;
    bytes->bytes[size] = '\0';
    return child_receive(child, bytes->bytes, size);
}

// True when the program says that its answers follow.
static bool serve_calls(Child *child, const Errand *errand, Outcome *outcome, bool *is_refused) {
    Message message;
    for (bool goes_on = true; goes_on && child_receive(child, &message, sizeof message);) {
        if (message.call == CALL_finish) {
            return true;
        }
        if (!message_is_sound(&message)) {
            *is_refused = outcome->is_damaged = true;
            return false;
        }
        Text sent = {0}, bytes = {0};
        Reply reply = {0};
        goes_on = receive_bytes(child, message.size, &sent);
        *is_refused = goes_on && !errand->listen(&message, &sent, &reply.result, &bytes);
        reply.size = bytes.length;
        goes_on = goes_on && !*is_refused &&
                  (!message.wants_reply || (child_send(child, &reply, sizeof reply) &&
                                            child_send(child, bytes.bytes, bytes.length)));
        text_free(&sent);
        text_free(&bytes);
    }
    return false;
}

bool program_run(const Errand *errand, Outcome *outcome, Error *outage) {
    Child child;
    if (!child_start(&child, (const char *[]){"./lab", CHILD_PIPES, NULL}, errand->folder,
                     errand->limits, outage)) {
        return error_set(outage, "%s. If programs may not run in %s, set TMPDIR", outage->message,
                         errand->folder);
    }
    const Question *question = &errand->question;
    size_t case_size = question->case_count * sizeof(double);
    bool is_refused = false;
    bool answered = child_send(&child, question, sizeof *question) &&
                    child_send(&child, errand->in, case_size * question->inputs) &&
                    serve_calls(&child, errand, outcome, &is_refused) &&
                    child_receive(&child, errand->out, case_size * question->outputs);
    if (answered || is_refused) {
        child_stop(&child);
    } else {
        child_wait(&child);
    }
    outcome->answered = answered && !child.broke_limit;
    outcome->printed = child.printed;
    outcome->ending = child.ending;
    outcome->code = child.code;
    if (!outcome->answered && !is_refused && child.ending == CHILD_CRASHED) {
        outcome->crash = crash_description(child.code);
        outcome->line = line_of_crash(errand);
    }
    return true;
}
