// What z-buffer reports: the counts of a run, and a sentence for each step.
#include "lesson.h"

static void count_fast(Measurements *list) {
    ZFastWork work = z_buffer_fast_counts.work;
    measure_count(list, "triangles_binned", "Triangles in bins", work.binned);
    measure_count(list, "triangles_hidden", "Hidden before set-up", work.hidden);
    measure_count(list, "triangle_setups", "Triangles set up", work.binned - work.hidden);
    measure_count(list, "tiles", "Tiles", z_buffer_fast_counts.tiles);
    measure_count(list, "depth_cells", "", z_buffer_fast_counts.depth_cells);
    measure_count(list, "threads", "Threads", z_buffer_fast_counts.threads);
    measure_text(list, "simd", "SIMD", z_fast_simd_name(tuning_of(z_buffer_settings.tuning)));
    measure_bytes(list, "memory_bytes", "Working memory", (double)z_buffer_fast_counts.peak_bytes);
}

void z_buffer_count(Measurements *list) {
    if (z_buffer_settings.method == METHOD_FAST) {
        count_fast(list);
        return;
    }
    measure_count(list, "depth_tests", "Depth tests", z_buffer_counts.depth_tests);
    measure_count(list, "depth_writes", "Tests passed", z_buffer_counts.depth_writes);
    measure_count(list, "depths_evaluated", "Depths found in full",
                  z_buffer_counts.depths_evaluated);
    measure_count(list, "depth_cells", "Depth cells", z_buffer_counts.depth_cells);
    measure_count(list, "triangle_setups", "Triangles set up", z_buffer_counts.set_ups);
    measure_count(list, "coverage_tests", "", z_buffer_counts.coverage_tests);
    measure_count(list, "tiles", "", z_buffer_counts.tiles);
    measure_bytes(list, "memory_bytes", "Working memory", (double)z_buffer_counts.peak_bytes);
}

static Phrase describe_fast(const ZFastStep *step) {
    ZFastWork work = step->work[step->tile];
    return phrase("The tile at %d,%d has %s in its bin: %s drawn, %s hidden before set-up.",
                  step->columns.first, step->rows.first, with_commas(work.binned).text,
                  with_commas(work.binned - work.hidden).text, with_commas(work.hidden).text);
}

Phrase z_buffer_describe(const void *data, const Frame *frame) {
    if (z_buffer_settings.method == METHOD_FAST) {
        return describe_fast(data);
    }
    const ZBufferStep *step = data;
    const DepthTest *last = &step->last;
    Phrase outcome =
        phrase("%s tested, %s written, %s hidden", with_commas(step->tests).text,
               with_commas(step->writes).text, with_commas(step->tests - step->writes).text);
    if (!step->polygon) {
        return phrase("Clear the cells for the tile at %d,%d and draw its %s triangle%s: %s.",
                      step->cells->columns.first, step->cells->rows.first,
                      with_commas(step->triangles).text, step->triangles == 1 ? "" : "s",
                      outcome.text);
    }
    Phrase name = triangle_name(frame, step->polygon->triangle);
    switch (z_buffer_settings.step_by) {
    case Z_BY_ROW: return phrase("Row %d of %s: %s.", last->y, name.text, outcome.text);
    case Z_BY_PIXEL:
        return phrase("At %d,%d %s has depth %.5f and the cell held %.5f: %s.", last->x, last->y,
                      name.text, depth_cells_decode(step->cells, last->incoming),
                      depth_cells_decode(step->cells, last->held),
                      step->writes ? "write it" : "hidden");
    default: return phrase("The pixels of %s: %s.", name.text, outcome.text);
    }
}

const char *z_buffer_textbook_line(const void *data) {
    const ZBufferStep *step = data;
    if (z_buffer_settings.method == METHOD_FAST || !step->polygon) {
        return "for (int triangle = 0;"; // textbook.c has no tiles: its one tile is the picture
    }
    switch (z_buffer_settings.step_by) {
    case Z_BY_ROW: return "for (int x = columns.first;";
    case Z_BY_PIXEL: return step->writes ? "*nearest = z;" : "if (z < *nearest)";
    default: return "draw_triangle(buffers, corners[0]";
    }
}
