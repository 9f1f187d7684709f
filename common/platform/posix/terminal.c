#include "platform/terminal.h"

#include <signal.h>
#include <stdlib.h>
#include <string.h>
#include <termios.h>
#include <unistd.h>

static struct termios usual;

bool os_has_terminal(void) {
    const char *kind = getenv("TERM");
    return isatty(STDIN_FILENO) && isatty(STDOUT_FILENO) && kind && strcmp(kind, "dumb") != 0;
}

static bool is_in_foreground(void) {
    return tcgetpgrp(STDIN_FILENO) == getpgrp();
}

static void put_back(void) {
    if (is_in_foreground()) {
        tcsetattr(STDIN_FILENO, TCSANOW, &usual);
    }
}

static void put_back_and_end(int signal_number) {
    put_back();
    signal(signal_number, SIG_DFL);
    raise(signal_number);
}

int os_take_keys(void) {
    static bool is_noted;
    if (!is_in_foreground() || (!is_noted && tcgetattr(STDIN_FILENO, &usual) != 0)) {
        return -1;
    }
    if (!is_noted) {
        is_noted = true;
        atexit(put_back);
        signal(SIGINT, put_back_and_end);
        signal(SIGQUIT, put_back_and_end);
        signal(SIGTERM, put_back_and_end);
    }
    struct termios keys = usual;
    keys.c_lflag &= ~(tcflag_t)(ICANON | ECHO);
    keys.c_cc[VMIN] = 1;
    keys.c_cc[VTIME] = 0;
    return tcsetattr(STDIN_FILENO, TCSANOW, &keys) == 0 ? STDIN_FILENO : -1;
}
