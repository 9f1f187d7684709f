#include "scene/heights_reader.h"

#include "base/number.h"

#include <string.h>

static const double LARGEST_HEIGHT = 1e30; // samples are kept in single precision

void heights_assume(HeightsReader *reader, const char *format, ...) {
    va_list arguments;
    va_start(arguments, format);
    text_append_list(&reader->grid->assumed, format, arguments);
    va_end(arguments);
    text_append(&reader->grid->assumed, "\n");
}

bool heights_choose_decimal(HeightsReader *reader, LineReader lines) {
    Dialect *dialect = &reader->dialect;
    if (reader->options->decimal != DECIMAL_AUTO) {
        dialect->decimal = reader->options->decimal == DECIMAL_COMMA ? ',' : '.';
        return true;
    }
    DecimalClue clue = table_find_decimal(lines, dialect->separator);
    bool has_comma = clue.line && memchr(clue.cell.start, ',', slice_length(clue.cell));
    // Spreadsheets separate with semicolons because their decimal mark is the comma.
    bool is_in_doubt = !clue.decimal && clue.line &&
                       (has_comma ? dialect->separator != ';'
                                  : table_mixes_points_and_wholes(lines, dialect->separator));
    if (is_in_doubt) {
        return error_set(reader->error,
                         "line %d: the %s in %s may mark decimals or thousands. Give "
                         "--heights-decimal comma or --heights-decimal point",
                         clue.line, has_comma ? "comma" : "point", slice_quoted(clue.cell).text);
    }
    dialect->decimal = clue.decimal ? clue.decimal : has_comma ? ',' : '.';
    if (dialect->decimal == ',' || (!clue.decimal && clue.line && dialect->separator == ';')) {
        heights_assume(reader, "line %d: %s is taken to have a decimal %s (--heights-decimal)",
                       clue.line, slice_quoted(clue.cell).text,
                       dialect->decimal == ',' ? "comma" : "point");
    }
    return true;
}

bool heights_check_size(HeightsReader *reader, double rows, double columns) {
    if (rows < 2 || columns < 2) {
        return error_set(reader->error,
                         "a grid needs at least 2 rows and 2 columns, and it has %g by %g", rows,
                         columns);
    }
    return image_check_size(columns, rows, reader->error);
}

bool heights_allocate(HeightsReader *reader, double rows, double columns) {
    if (!heights_check_size(reader, rows, columns)) {
        return false;
    }
    reader->grid->samples = depth_image_create((int)columns, (int)rows, NAN);
    return true;
}

void heights_allow_for_latitude(HeightsReader *reader, double latitude) {
    double narrowing = cos(radians(latitude));
    if (fabs(latitude) < 89 && narrowing < 0.99) {
        reader->grid->cell_shape *= narrowing;
        heights_assume(reader, "its cells are taken to be in degrees, at latitude %.1f", latitude);
    }
}

// The largest float is a common mark, and is written to any number of digits.
static bool is_mark(double height, double nodata) {
    return height == nodata || (fabs(nodata) > LARGEST_HEIGHT && fabs(height / nodata - 1) < 1e-3);
}

bool heights_set(HeightsReader *reader, double height, int index) {
    HeightsSummary *summary = &reader->grid->summary;
    if (isnan(height) || is_mark(height, reader->nodata) ||
        is_mark(height, reader->options->nodata)) {
        reader->grid->samples.pixels[index] = NAN;
        return true;
    }
    if (fabs(height) > LARGEST_HEIGHT) {
        return error_set(reader->error,
                         "%g is past the limit of %g. If it marks a hole, give it to --nodata",
                         height, LARGEST_HEIGHT);
    }
    reader->grid->samples.pixels[index] = (float)height;
    summary->lowest = height < summary->lowest ? height : summary->lowest;
    summary->highest = height > summary->highest ? height : summary->highest;
    return true;
}

bool heights_store(HeightsReader *reader, Slice cell, int line, int index) {
    double height = NAN;
    if (cell_read(cell, reader->dialect, &height) != CELL_WORD) {
        return heights_set(reader, height, index) ||
               error_set(reader->error, "line %d: %s", line, reader->error->message);
    }
    if (cell_read(cell, (Dialect){0}, &height) == CELL_NUMBER) {
        return error_set(reader->error,
                         "line %d: %s does not have the decimal %s of the rest (--heights-decimal)",
                         line, slice_quoted(cell).text,
                         reader->dialect.decimal == ',' ? "comma" : "point");
    }
    return error_set(reader->error, "line %d: %s is not a number", line, slice_quoted(cell).text);
}
