// Results as JUnit XML, which CI services show test by test.
#pragma once

#include "harness/checks/check.h"

typedef struct {
    Text suites;
    int tests, failures, skipped;
} JUnit;

void junit_add_suite(JUnit *junit, const char *name, const CheckResults *results, double seconds);

typedef struct {
    Phrase name, value;
} JUnitProperty;

typedef ARRAY(JUnitProperty) JUnitProperties;

// What a suite or a case may say besides its results.
typedef struct {
    const char *failure_type; // of a case
    const char *warnings;     // about a suite
    JUnitProperties properties;
} JUnitNotes;

// The same, with notes on the suite, and on each result unless `cases` is NULL.
void junit_add_noted_suite(JUnit *junit, const char *name, const CheckResults *results,
                           double seconds, const JUnitNotes *suite, const JUnitNotes *cases);
// The whole file. The counts stay in `junit`.
Text junit_finish(JUnit *junit);
