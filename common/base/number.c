#include "base/number.h"

#include "base/text.h"

#include <errno.h>
#include <math.h>
#include <stdlib.h>
#include <string.h>

bool numbers_parse(const char *text, char separator, double *numbers, int count) {
    for (int i = 0; i < count; i++) {
        text += strspn(text, " ");
        // strtod alone would also take hexadecimal, "inf" and "nan".
        size_t length = strspn(text, "0123456789+-.eE");
        char token[64] = "";
        if (length == 0 || length >= sizeof token) {
            return false;
        }
        memcpy(token, text, length);
        char *end = NULL;
        errno = 0;
        numbers[i] = strtod(token, &end);
        text += length + strspn(text + length, " ");
        if (*end || errno == ERANGE || *text != (i + 1 < count ? separator : '\0')) {
            return false;
        }
        text++;
    }
    return true;
}

double round_to_digits(double number, int significant_digits) {
    return strtod(phrase("%.*g", significant_digits, number).text, NULL);
}

int compare_ints(const void *a, const void *b) {
    int first = *(const int *)a, second = *(const int *)b;
    return (first > second) - (first < second);
}

int compare_doubles(const void *a, const void *b) {
    double first = *(const double *)a, second = *(const double *)b;
    return (first > second) - (first < second);
}
