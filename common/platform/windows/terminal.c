// Only hsr lab watch takes keys, and the labs do not run on Windows itself.
#include "platform/terminal.h"

bool os_has_terminal(void) {
    return false;
}

int os_take_keys(void) {
    return -1;
}
