// Times two sides of a comparison turn by turn, so that both meet the same machine. Each side lives
// in a process of its own, which gives it its own peak memory, threads and GL context.
#pragma once

#include <stdbool.h>

typedef struct {
    const char *name;
    // Both run in the side's process. What set_up() returns is handed to each run().
    void *(*set_up)(const void *argument);
    void (*run)(void *state);
    const void *argument;
} Side;

typedef struct {
    const char *work;
    Side own, peer;
    int rounds; // after one that is not counted
    // The most that own / peer may be. "5 times faster" is 0.2. 0 for no target.
    double must, aim;
    bool compares_memory; // the targets hold for the memory of bench_note_bytes() too
} Pair;

// Prints one line of JSON, for run_benchmarks.py.
void bench_pair(Pair pair);

// For a side's run(): use this time in place of that of the whole call.
void bench_note_milliseconds(double milliseconds);
// For a side's set_up() or run(): the memory of its own structures, without the process around it.
void bench_note_bytes(double bytes);

// A single figure with a target. `at_least` makes the targets lower bounds.
void bench_figure(const char *work, double value, const char *unit, double must, bool at_least);

// Runs `share`, in a process of its own, for the percentage of covered pixels on which two sides
// agree, and prints that as a figure. Below `least` they are not doing the same work, and the
// benchmark ends.
void bench_check_agreement(const char *work, double (*share)(const void *argument),
                           const void *argument, double least);
