// The terminal that this program runs in, for one that keeps a screen and takes single keys.
#pragma once

#include <stdbool.h>

// Whether standard input and output are both a terminal, which understands ANSI's codes.
bool os_has_terminal(void);

// Makes each key readable at once from the line that it returns, unshown. The terminal is put back
// when the program ends, by a signal too. Call it before each wait, since a shell that suspends the
// program undoes it. -1 while the program is in the background.
int os_take_keys(void);
