// In a browser the only other programs are the compiler and its tools. Each has ended by the time
// that it has started, and the page sees to the limits.
#include "base/child.h"

#include "platform/web/browser.h"

#include <stdlib.h>

bool child_start(Child *child, const char *const *arguments, const char *folder, Limits limits,
                 Error *error) {
    char *printed = NULL;
    *child = (Child){.limits = limits, .code = browser_run_tool(arguments, folder, &printed)};
    text_append(&child->printed, "%s", printed ? printed : "");
    free(printed);
    return child->code >= 0 || error_set(error, "cannot start %s in a browser", arguments[0]);
}

void child_wait(Child *child) {
    child->ending = CHILD_EXITED;
}

Phrase crash_description(int signal_number) {
    return phrase("%s", os_describe_crash(signal_number));
}
