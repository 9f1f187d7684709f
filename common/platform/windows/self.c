#include "platform/self.h"

#include "platform/files.h"
#include "platform/windows/console.h"
#include "platform/windows/win32.h"

#include <errno.h>
#include <malloc.h>
#include <shellapi.h>
#include <stdlib.h>
#include <string.h>

enum { LONGEST = 32768 }; // of a path, a variable or a command line

const char *os_own_path(void) {
    static wchar_t wide[LONGEST];
    static char *path;
    if (!path && GetModuleFileNameW(NULL, wide, LONGEST) && (path = win32_narrow(wide))) {
        os_adopt_path(path);
    }
    return path ? path : "";
}

const char *os_begin(const char *argv0) {
    static char folder[LONGEST];
    const char *path = os_own_path(), *slash = strrchr(path, '/');
    (void)argv0;
    snprintf(folder, sizeof folder, "%.*s", slash ? (int)(slash + 1 - path) : 0, path);
    console_begin();
    return folder;
}

// Those of main() have lost any letter that the system's code page lacks.
void os_take_arguments(int *count, char ***arguments) {
    static char **words;
    int found = 0;
    wchar_t **wide = CommandLineToArgvW(GetCommandLineW(), &found);
    words = wide && found > 0 ? calloc(found + 1, sizeof *words) : NULL;
    bool ok = words;
    for (int i = 0; ok && i < found; i++) {
        words[i] = win32_narrow(wide[i]);
        ok = words[i];
        if (ok) {
            os_adopt_path(words[i]); // only a path has any use for a backslash
        }
    }
    LocalFree(wide);
    if (!ok) {
        return;
    }
    char *dot = strrchr(words[0], '.');
    if (dot && _stricmp(dot, ".exe") == 0) {
        *dot = '\0';
    }
    *count = found;
    *arguments = words;
    if (found == 1) {
        console_dismiss_if_own();
    }
}

long os_own_number(void) {
    return (long)GetCurrentProcessId();
}

static bool start(const char *path, const char *argument, PROCESS_INFORMATION *started) {
    static char line[LONGEST];
    snprintf(line, sizeof line, "%s.exe", path);
    wchar_t *program = win32_path(line);
    snprintf(line, sizeof line, argument ? "\"%s\" \"%s\"" : "\"%s\"", path, argument);
    wchar_t *words = win32_wide(line);
    DWORD sharer = 0;
    DWORD flags = CREATE_SUSPENDED | (GetConsoleProcessList(&sharer, 1) ? 0 : DETACHED_PROCESS);
    STARTUPINFOW setup = {.cb = sizeof setup,
                          .dwFlags = STARTF_USESTDHANDLES,
                          .hStdInput = GetStdHandle(STD_INPUT_HANDLE),
                          .hStdOutput = GetStdHandle(STD_OUTPUT_HANDLE),
                          .hStdError = GetStdHandle(STD_ERROR_HANDLE)};
    bool ok = program && words &&
              win32_check(CreateProcessW(program, words, NULL, NULL, TRUE, flags, NULL, NULL,
                                         &setup, started));
    free(program);
    free(words);
    return ok;
}

// It and all that it starts will end when this program does, however that comes about.
static void tie_to_self(HANDLE process) {
    HANDLE job = CreateJobObjectW(NULL, NULL);
    JOBOBJECT_EXTENDED_LIMIT_INFORMATION limits = {.BasicLimitInformation.LimitFlags =
                                                       JOB_OBJECT_LIMIT_KILL_ON_JOB_CLOSE};
    SetInformationJobObject(job, JobObjectExtendedLimitInformation, &limits, sizeof limits);
    AssignProcessToJobObject(job, process);
}

// Windows cannot put one program in another's place, so this one stays to pass on the exit code.
void os_become(char *path, char *argument) {
    fflush(NULL);
    PROCESS_INFORMATION next;
    if (!start(path, argument, &next)) {
        return;
    }
    tie_to_self(next.hProcess);
    AllowSetForegroundWindow(next.dwProcessId);
    ResumeThread(next.hThread);
    DWORD code = 0;
    WaitForSingleObject(next.hProcess, INFINITE);
    GetExitCodeProcess(next.hProcess, &code);
    exit((int)code);
}

bool os_is_on_path(const char *name) {
    const char *folders = os_variable("PATH");
    wchar_t *wide = win32_wide(name), *among = folders ? win32_wide(folders) : NULL;
    bool found = wide && among && SearchPathW(among, wide, L".exe", 0, NULL, NULL);
    free(wide);
    free(among);
    return found;
}

bool os_has_display(void) {
    return true;
}

const char *os_driver_advice(void) {
    return "Install the graphics driver from Intel, AMD or NVIDIA. In a virtual machine, put "
           "Mesa's "
           "opengl32.dll beside hsr.exe, or use the lessons' web site";
}

// Each value that has been handed out is kept, as getenv()'s are.
const char *os_variable(const char *name) {
    typedef struct Kept {
        struct Kept *next;
        char *value;
    } Kept;
    static Kept *all;
    wchar_t *wide = win32_wide(name);
    const wchar_t *found = wide ? _wgetenv(wide) : NULL;
    char *value = found ? win32_narrow(found) : NULL;
    free(wide);
    for (const Kept *kept = all; value && kept; kept = kept->next) {
        if (strcmp(kept->value, value) == 0) {
            free(value);
            return kept->value;
        }
    }
    Kept *kept = value ? malloc(sizeof *kept) : NULL;
    if (kept) {
        *kept = (Kept){all, value};
        all = kept;
    }
    return value;
}

void os_set_variable(const char *name, const char *value) {
    wchar_t *wide_name = win32_wide(name), *wide_value = win32_wide(value);
    if (wide_name && wide_value) {
        _wputenv_s(wide_name, wide_value);
    }
    free(wide_name);
    free(wide_value);
}

static HMODULE load(const char *name) {
    wchar_t *wide = win32_wide(name);
    HMODULE library = wide ? LoadLibraryW(wide) : NULL;
    win32_check(library);
    free(wide);
    return library;
}

const char *os_load_library(const char *name) {
    return load(name) ? NULL : strerror(errno);
}

void *os_library_symbol(const char *library, const char *name) {
    HMODULE handle = load(library);
    FARPROC function = handle ? GetProcAddress(handle, name) : NULL;
    void *address = NULL;
    memcpy(&address, &function, sizeof address); // C has no cast from a function to data
    return address;
}

// Large pages take a privilege that users do not have.
void *os_allocate_aligned(size_t unit, size_t size) {
    return _aligned_malloc(size, unit == LARGE_PAGE ? 4096 : unit);
}

void os_free_aligned(void *memory) {
    _aligned_free(memory);
}

void os_ask_for_large_pages(void *memory, size_t size) {
    (void)memory;
    (void)size;
}

void os_keep_freed_memory(void) {}
