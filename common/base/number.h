// Strict reading of numbers, and small arithmetic that C leaves out.
#pragma once

#include <stdbool.h>

#define PI 3.14159265358979323846

// Exactly `count` finite decimal numbers with `separator` between them, and nothing else.
bool numbers_parse(const char *text, char separator, double *numbers, int count);

double round_to_digits(double number, int significant_digits);

// For qsort() and bsearch(): smallest first.
int compare_ints(const void *a, const void *b);
int compare_doubles(const void *a, const void *b);

static inline double clamp(double value, double low, double high) {
    return value > low ? (value < high ? value : high) : low; // NaN gives low
}

static inline int min_int(int a, int b) {
    return a < b ? a : b;
}

static inline int max_int(int a, int b) {
    return a > b ? a : b;
}

static inline int clamp_int(int value, int low, int high) {
    return max_int(low, min_int(value, high));
}

static inline double lerp(double from, double to, double t) {
    return from + (to - from) * t;
}

static inline double radians(double degrees) {
    return degrees * (PI / 180);
}

// Nothing out of nothing is 0%.
static inline double percent(double part, double whole) {
    return whole > 0 ? 100 * part / whole : 0;
}
