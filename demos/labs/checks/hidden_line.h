// What the state of a frame says about its lines, for the labs that hide them.
#pragma once

#include "tools/examiner/trace.h"

const char *why_lines_show(const Trace *trace);
// `otherwise` is returned if the state is as it should be.
const char *why_lines_are_missing(const Trace *trace, const char *otherwise);
