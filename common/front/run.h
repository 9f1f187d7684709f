// Runs one lesson from its command line. This is all of a lesson's main().
#pragma once

#include "harness/lesson/descriptor.h"

// `course` names the lessons in order and ends with NULL; it is what "next lesson" follows. It is
// empty for a lesson that is built outside the tree, and NULL for one that `hsr` itself makes.
// `arguments` has no program name. Returns the exit code.
Status lesson_run(const Lesson *lesson, const char *const *course, int count,
                  char *const *arguments);

// For a lesson whose draw() may be replaced while it runs. A window asks `has_changed` several
// times a second, and then draws anew.
Status lesson_run_following(const Lesson *lesson, bool (*has_changed)(void), int count,
                            char *const *arguments);
