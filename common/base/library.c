#include "base/library.h"

#include <dlfcn.h>
#include <string.h>

bool library_load(const char *name, Error *error) {
    return dlopen(name, RTLD_LAZY) || error_set(error, "%s", dlerror());
}

LibraryFunction library_function(const char *library, const char *name) {
    void *handle = dlopen(library, RTLD_LAZY), *address = handle ? dlsym(handle, name) : NULL;
    if (!address) {
        error_exit(STATUS_FAILED, "%s has no %s", library, name);
    }
    LibraryFunction function = NULL;
    memcpy(&function, &address, sizeof function); // C has no cast from data to a function
    return function;
}
