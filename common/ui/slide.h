// The layout that views share: titled panes side by side, and tables.
#pragma once

#include "ui/lettering.h"

typedef struct {
    Rect title, subtitle, picture, footer;
} PaneLayout;

// The canvas's area inside its margins.
Rect slide_area(const Canvas *canvas);
// Pane `index` of `count` in `area`: in a row, or in two rows when there are more than three.
PaneLayout slide_pane(Rect area, int index, int count, double footer_height);
// Pane 0 is large, and 1 and 2 are stacked on its right.
PaneLayout slide_main_pane(Rect area, int index, double footer_height);
// Either text may be NULL. So may the picture, to leave that space to the caller.
void slide_draw_pane(const Canvas *canvas, PaneLayout pane, const char *title, const char *subtitle,
                     const Image *picture);
void slide_draw_picture(const Canvas *canvas, Rect rect, const Image *picture);

typedef struct {
    const char *heading;
    double share; // of the width
    Align align;
} Column;

typedef struct {
    const Canvas *canvas;
    Rect room; // what is left below the last row
    const Column *columns;
    int column_count;
    double text_size;
} Table;

// Draws the headings.
Table table_begin(const Canvas *canvas, Rect box, const Column *columns, int count,
                  double text_size);
// How many more rows fit. Rows past that are left out.
int table_rows_left(const Table *table);
// `cells` has tabs between the columns. `fill` may be (Color){0}, for none. Returns the row's
// place.
Rect table_row(Table *table, Color fill, const char *cells);
