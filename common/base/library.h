// A shared library that is loaded only when it is needed.
#pragma once

#include "base/error.h"

typedef void (*LibraryFunction)(void);

// It stays loaded for good. Loading it again costs nothing.
bool library_load(const char *name, Error *error);
// Of a library that has been loaded. Cast it to its real type.
LibraryFunction library_function(const char *library, const char *name);
