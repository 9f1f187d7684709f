#include "base/samples.h"

#include "base/number.h"

Summary samples_summarise(const Samples *samples) {
    int count = samples->count;
    if (count == 0) {
        return (Summary){0};
    }
    double *sorted = memory_copy(samples->items, count, sizeof *sorted);
    qsort(sorted, count, sizeof *sorted, compare_doubles);
    Summary summary = {
        .median = (sorted[(count - 1) / 2] + sorted[count / 2]) / 2,
        .min = sorted[0],
        .max = sorted[count - 1],
    };
    free(sorted);
    return summary;
}
