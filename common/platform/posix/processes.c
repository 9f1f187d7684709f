#ifndef _GNU_SOURCE
#define _GNU_SOURCE // NOLINT(bugprone-reserved-identifier): for vfork() and execvpe()
#endif

#include "platform/processes.h"

#include "platform/self.h"

#include <errno.h>
#include <fcntl.h>
#include <poll.h>
#include <signal.h>
#include <spawn.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <sys/resource.h>
#include <sys/socket.h>
#include <sys/stat.h>
#include <sys/wait.h>
#include <time.h>
#include <unistd.h>

#ifdef __APPLE__
#include <libproc.h>
#include <mach/mach_time.h>
#endif

#if defined(__SANITIZE_ADDRESS__)
#define RESERVES_TERABYTES 1
#elif defined(__has_feature)
#define RESERVES_TERABYTES __has_feature(address_sanitizer)
#else
#define RESERVES_TERABYTES 0
#endif

// To copy a process that holds a GL driver takes longer than most programs that it starts.
#if defined(__linux__) && !RESERVES_TERABYTES
#define FORK_TO_EXECUTE vfork
#define EXECUTE(words, variables) execvpe((words)[0], words, variables)
#else
#define FORK_TO_EXECUTE fork
#define EXECUTE(words, variables) (environ = (variables), execvp((words)[0], words))
#endif

enum { TO, FROM, PRINTS, FAILURE, PIPE_COUNT };
enum { READ_END, WRITE_END };
enum { LINE_TO_STARTER = 3, FIRST_FREE_DESCRIPTOR = 5, MOST_ARGUMENTS = 16 };

extern char **environ; // NOLINT(readability-redundant-declaration): not on every system

bool os_has_processes(void) {
    return true;
}

// Moves the ends clear of the descriptors that a program is given. No program inherits them.
static bool set_aside(int ends[2]) {
    for (int i = 0; i < 2; i++) {
        int low = ends[i];
        ends[i] = fcntl(low, F_DUPFD_CLOEXEC, FIRST_FREE_DESCRIPTOR);
        close(low);
    }
    return ends[0] >= 0 && ends[1] >= 0;
}

static pid_t fork_to_await(void) {
    signal(SIGCHLD, SIG_DFL); // if it was inherited as ignored, no exit status would be kept
    return fork();
}

static void limit(int resource, rlim_t soft, rlim_t hard) {
    setrlimit(resource, &(struct rlimit){soft, hard}); // fails where it is lower already
}

// It may share its parent's memory, so it changes none.
static _Noreturn void become(const Launch *launch, int pipes[][2], char **variables) {
    setpgid(0, 0);
    dup2(open("/dev/null", O_RDONLY), STDIN_FILENO);
    dup2(pipes[PRINTS][WRITE_END], STDOUT_FILENO);
    dup2(pipes[PRINTS][WRITE_END], STDERR_FILENO);
    dup2(pipes[TO][READ_END], 3);
    dup2(pipes[FROM][WRITE_END], 4);
    signal(SIGPIPE, SIG_DFL);
    signal(SIGXFSZ, SIG_DFL);
    alarm(launch->lifetime_seconds);
    if (chdir(launch->folder) == 0) {
        limit(RLIMIT_CORE, 0, 0);
        limit(RLIMIT_CPU, launch->processor_seconds, launch->processor_seconds + 1);
        limit(RLIMIT_FSIZE, launch->file_bytes, launch->file_bytes);
        limit(RLIMIT_AS, launch->memory_bytes, launch->memory_bytes);
        char *const *words = NULL; // exec changes none of them, whatever its type says
        memcpy(&words, &launch->arguments, sizeof words);
        EXECUTE(words, variables);
    }
    int failure = errno;
    _exit(write(pipes[FAILURE][WRITE_END], &failure, sizeof failure) > 0 ? 127 : 126);
}

// The environment, with TMPDIR as the program's own folder. The caller frees the list.
static char **program_variables(void) {
    static char own_folder[] = "TMPDIR=.";
    size_t count = 0;
    while (environ && environ[count]) {
        count++;
    }
    char **variables = calloc(count + 2, sizeof *variables), **next = variables;
    for (size_t i = 0; variables && i <= count; i++) {
        if (i == count || strncmp(environ[i], own_folder, strlen("TMPDIR=")) != 0) {
            *next++ = i == count ? own_folder : environ[i];
        }
    }
    return variables;
}

static pid_t launch_to_await(const Launch *launch, int pipes[][2], char **variables) {
    signal(SIGCHLD, SIG_DFL);
    pid_t id = FORK_TO_EXECUTE(); // NOLINT(clang-analyzer-security.insecureAPI.vfork)
    if (id == 0) {
        become(launch, pipes, variables); // NOLINT(clang-analyzer-unix.Vfork)
    }
    return id;
}

int os_start_program(const Launch *launch, int *to, int *from, int *prints) {
    int pipes[PIPE_COUNT][2];
    memset(pipes, -1, sizeof pipes);
    char **variables = program_variables();
    bool ok = variables != NULL;
    for (int i = 0; ok && i < PIPE_COUNT; i++) {
        ok = pipe(pipes[i]) == 0 && set_aside(pipes[i]);
    }
    pid_t id = ok ? launch_to_await(launch, pipes, variables) : -1;
    int failure = id < 0 ? errno : 0;
    free(variables);
    for (int i = 0; i < PIPE_COUNT; i++) {
        os_close(&pipes[i][i == TO ? READ_END : WRITE_END]);
    }
    // A successful exec closes this pipe with nothing in it.
    if (id > 0 && read(pipes[FAILURE][READ_END], &failure, sizeof failure) > 0) {
        os_await(id);
        id = -1;
    }
    for (int i = 0; i < PIPE_COUNT; i++) {
        if (id < 0 || i == FAILURE) {
            os_close(&pipes[i][i == TO ? WRITE_END : READ_END]);
        }
    }
    *to = pipes[TO][WRITE_END];
    *from = pipes[FROM][READ_END];
    *prints = pipes[PRINTS][READ_END];
    fcntl(*to, F_SETFL, O_NONBLOCK);
    fcntl(*prints, F_SETFL, O_NONBLOCK);
    errno = failure;
    return id;
}

int os_start_again(const char *const *arguments, int *line) {
    const char *given[MOST_ARGUMENTS + 2] = {os_own_path()};
    for (int i = 0; i < MOST_ARGUMENTS && arguments[i]; i++) {
        given[i + 1] = arguments[i];
    }
    char *words[MOST_ARGUMENTS + 2]; // which are not changed, whatever their type says
    memcpy(words, given, sizeof words);
    int ends[2] = {-1, -1};
    pid_t id = -1;
    posix_spawn_file_actions_t actions;
    bool is_joined = socketpair(AF_UNIX, SOCK_STREAM, 0, ends) == 0 && set_aside(ends);
    int failure = is_joined ? posix_spawn_file_actions_init(&actions) : errno;
    if (!failure) {
        signal(SIGCHLD, SIG_DFL);
        posix_spawn_file_actions_adddup2(&actions, ends[1], LINE_TO_STARTER);
        failure = posix_spawnp(&id, words[0], &actions, NULL, words, environ);
        posix_spawn_file_actions_destroy(&actions);
    }
    os_close(&ends[1]);
    if (failure) {
        os_close(&ends[0]);
    }
    *line = ends[0];
    errno = failure;
    return failure ? -1 : id;
}

int os_line_to_starter(void) {
    struct stat status;
    bool is_line = fstat(LINE_TO_STARTER, &status) == 0 && S_ISSOCK(status.st_mode);
    return is_line && fcntl(LINE_TO_STARTER, F_SETFD, FD_CLOEXEC) == 0 ? LINE_TO_STARTER : -1;
}

int os_start_copy(void (*work)(void *context, int line), void *context, int *line) {
    int ends[2] = {-1, -1};
    fflush(NULL);
    bool is_joined = socketpair(AF_UNIX, SOCK_STREAM, 0, ends) == 0 && set_aside(ends);
    pid_t id = is_joined ? fork_to_await() : -1;
    if (id == 0) {
        os_close(&ends[0]);
        work(context, ends[1]);
        _exit(0);
    }
    int failure = errno;
    os_close(&ends[1]);
    if (id < 0) {
        os_close(&ends[0]);
    }
    *line = ends[0];
    errno = failure;
    return id;
}

static void lower_limit(int resource, rlim_t most) {
    struct rlimit now;
    if (getrlimit(resource, &now) == 0 && most < now.rlim_cur) {
        limit(resource, most, now.rlim_max);
    }
}

void os_confine(int processor_seconds, size_t memory_bytes) {
    signal(SIGXCPU, SIG_DFL);
    lower_limit(RLIMIT_CORE, 0);
    lower_limit(RLIMIT_CPU, (rlim_t)processor_seconds);
    if (!RESERVES_TERABYTES) {
        lower_limit(RLIMIT_DATA, memory_bytes);
    }
    int nowhere = open("/dev/null", O_WRONLY);
    dup2(nowhere, STDOUT_FILENO);
    dup2(nowhere, STDERR_FILENO);
}

void os_detach(void) {
    setsid();
    signal(SIGTERM, SIG_IGN);
}

// It is left unreaped, so that its number still names its group and no other.
bool os_has_ended(int process) {
    siginfo_t info = {0};
    return waitid(P_PID, (id_t)process, &info, WEXITED | WNOHANG | WNOWAIT) != 0 || info.si_pid;
}

#ifdef __APPLE__

// macOS has no clock for another process, and refuses any limit on memory that would be of use.
static struct rusage_info_v0 usage_of(int process) {
    struct rusage_info_v0 usage = {0};
    proc_pid_rusage(process, RUSAGE_INFO_V0, (rusage_info_t *)&usage);
    return usage;
}

double os_processor_seconds(int process) {
    struct rusage_info_v0 usage = usage_of(process);
    mach_timebase_info_data_t tick = {1, 1}; // in nanoseconds, as a fraction
    mach_timebase_info(&tick);
    return 1e-9 * (double)(usage.ri_user_time + usage.ri_system_time) * tick.numer / tick.denom;
}

size_t os_unchecked_memory(int process) {
    return usage_of(process).ri_phys_footprint;
}

#else

double os_processor_seconds(int process) {
#if defined(_POSIX_CPUTIME) && _POSIX_CPUTIME >= 0
    clockid_t clock = 0;
    struct timespec used;
    if (clock_getcpuclockid(process, &clock) == 0 && clock_gettime(clock, &used) == 0) {
        return (double)used.tv_sec + 1e-9 * (double)used.tv_nsec;
    }
#endif
    (void)process;
    return 0;
}

size_t os_unchecked_memory(int process) {
    (void)process;
    return 0;
}

#endif

void os_kill(int process) {
    if (process > 0) {
        kill(-process, SIGKILL);
        kill(process, SIGKILL); // in case it leads no group, or has left it
    }
}

Exit os_await(int process) {
    int status = 0;
    while (process > 0 && waitpid(process, &status, 0) < 0 && errno == EINTR) {
    }
    if (!WIFSIGNALED(status)) {
        return (Exit){EXIT_RETURNED, WEXITSTATUS(status)};
    }
    return (Exit){WTERMSIG(status) == SIGXCPU ? EXIT_OUT_OF_TIME : EXIT_CRASHED, WTERMSIG(status)};
}

const char *os_describe_crash(int code) {
    static char other[100];
    switch (code) {
    case SIGSEGV:
    case SIGBUS:
        return "a segmentation fault: a null or stray pointer, an index out of range, "
               "endless recursion, or more memory than is allowed";
    case SIGFPE: return "an arithmetic fault: an integer divided by zero";
    case SIGABRT: return "an abort: a failed assert, or memory that was overwritten earlier";
    case SIGILL:
    case SIGTRAP: return "a trap: memory that was overwritten, or an index out of range";
    case SIGXFSZ: return "a file that grew too large";
    default: snprintf(other, sizeof other, "signal %d (%s)", code, strsignal(code)); return other;
    }
}

static long bytes_moved(ssize_t result) {
    return result >= 0 ? result : errno == EAGAIN || errno == EINTR ? -1 : 0;
}

long os_read(int line, void *bytes, size_t count) {
    return bytes_moved(read(line, bytes, count));
}

long os_write(int line, const void *bytes, size_t count) {
    return bytes_moved(write(line, bytes, count));
}

void os_close(int *line) {
    if (*line >= 0) {
        close(*line);
    }
    *line = -1;
}

void os_wait_for_lines(LineWait *lines, int count, int milliseconds) {
    struct pollfd watched[MOST_LINE_WAITS] = {{0}};
    for (int i = 0; i < count; i++) {
        watched[i] = (struct pollfd){lines[i].line, lines[i].for_writing ? POLLOUT : POLLIN, 0};
    }
    poll(watched, (nfds_t)count, milliseconds);
    for (int i = 0; i < count; i++) {
        lines[i].is_ready = watched[i].revents != 0;
    }
}
