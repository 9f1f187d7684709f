// In a browser the student's program runs inside a call of ours, and so cannot be waited for. It
// calls the functions below instead, as it writes and reads.
#include "tools/examiner/program.h"

#include "platform/web/browser.h"
#include "tools/examiner/crash_site.h"

#include <emscripten.h>
#include <string.h>

static struct {
    const Errand *errand;
    Outcome *outcome;
    Text heard, to_say;
    size_t heard_used, said;
    bool is_finishing; // its answers follow
} run;

static size_t bytes_of_cases(int doubles_each) {
    return sizeof(double) * run.errand->question.case_count * doubles_each;
}

// Deals with each whole message that has come. False ends the run.
static bool serve_calls(void) {
    Message message;
    while (!run.is_finishing && run.heard.length - run.heard_used >= sizeof message) {
        char *start = run.heard.bytes + run.heard_used;
        memcpy(&message, start, sizeof message);
        if (!message_is_sound(&message)) {
            run.outcome->is_damaged = true;
            return false;
        }
        if (run.heard.length - run.heard_used < sizeof message + message.size) {
            break;
        }
        run.heard_used += sizeof message + (size_t)message.size;
        run.is_finishing = message.call == CALL_finish;
        Text sent = {0}, bytes = {0};
        text_append_bytes(&sent, start + sizeof message, (size_t)message.size);
        Reply reply = {0};
        bool goes_on =
            run.is_finishing || run.errand->listen(&message, &sent, &reply.result, &bytes);
        reply.size = bytes.length;
        if (message.wants_reply) {
            text_append_bytes(&run.to_say, &reply, sizeof reply);
            text_append_bytes(&run.to_say, text_string(&bytes), bytes.length);
        }
        text_free(&sent);
        text_free(&bytes);
        if (!goes_on) {
            return false;
        }
    }
    return true;
}

bool program_write(const char *bytes, int size);
EMSCRIPTEN_KEEPALIVE bool program_write(const char *bytes, int size) {
    text_append_bytes(&run.heard, bytes, size);
    return serve_calls();
}

int program_read(char *bytes, int most);
EMSCRIPTEN_KEEPALIVE int program_read(char *bytes, int most) {
    size_t left = run.to_say.length - run.said, size = left < (size_t)most ? left : (size_t)most;
    memcpy(bytes, run.to_say.bytes + run.said, size);
    run.said += size;
    return (int)size;
}

// False ends the run.
bool program_print(const char *bytes, int size);
EMSCRIPTEN_KEEPALIVE bool program_print(const char *bytes, int size) {
    Text *printed = &run.outcome->printed;
    text_append_bytes(printed, bytes, size);
    return printed->length <= run.errand->limits.printed_bytes;
}

// `addresses` are those of the calls that were under way.
void program_crashed(int signal_number, const char *addresses);
EMSCRIPTEN_KEEPALIVE void program_crashed(int signal_number, const char *addresses) {
    run.outcome->ending = CHILD_CRASHED;
    run.outcome->crash = crash_description(signal_number);
    run.outcome->line = crash_site_line(run.errand->folder, run.errand->file_name, addresses);
}

bool program_run(const Errand *errand, Outcome *outcome, Error *outage) {
    (void)outage;
    run.errand = errand;
    run.outcome = outcome;
    text_append_bytes(&run.to_say, &errand->question, sizeof errand->question);
    text_append_bytes(&run.to_say, errand->in, bytes_of_cases(errand->question.inputs));
    bool ended = browser_run_lab(errand->folder, &outcome->code);
    size_t size = bytes_of_cases(errand->question.outputs);
    if (!ended) {
        outcome->ending = CHILD_OUT_OF_TIME;
    } else if (outcome->printed.length > errand->limits.printed_bytes) {
        outcome->ending = CHILD_PRINTED_TOO_MUCH;
    } else if (run.is_finishing && run.heard.length - run.heard_used >= size) {
        outcome->answered = true;
        if (size > 0) {
            memcpy(errand->out, run.heard.bytes + run.heard_used, size);
        }
    }
    text_free(&run.heard);
    text_free(&run.to_say);
    memset(&run, 0, sizeof run);
    return true;
}
