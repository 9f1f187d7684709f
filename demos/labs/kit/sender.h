// Between the two halves of the runner. Each name begins with hsr_, to stay clear of a student's.
#pragma once

#include "tools/examiner/wire.h"

// `sent` has the message's `size`. Where it wants a reply, any bytes that come with that go to
// `out`.
double hsr_send(const Message *message, const void *sent, void *out);
// From then on malloc() fills with this byte, and a crash leaves CRASH_TRAIL_FILE.
void hsr_prepare_system(int leftover);
