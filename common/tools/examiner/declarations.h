// Whether a student's file needs a second try, on memory that holds something else.
#pragma once

#include <stdbool.h>

// Whether it seems to declare a variable without giving it a value. It errs towards yes.
bool source_has_bare_declaration(const char *source);
