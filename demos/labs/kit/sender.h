// Between the two halves of the runner. Each name begins with hsr_, to stay clear of a student's.
#pragma once

#include "tools/examiner/wire.h"

// Where the message wants a reply, any bytes that come with it go to `out`.
double hsr_send(const Message *message, void *out);
// From then on malloc() fills with this byte, and a crash leaves CRASH_TRAIL_FILE.
void hsr_prepare_system(int leftover);
