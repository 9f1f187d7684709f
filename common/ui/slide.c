#include "ui/slide.h"

#include "base/text.h"

#include <string.h>

static const double MARGIN = 20, GAP = 16, ROW_HEIGHT = 1.7; // the last in ems
static const double TIGHT = 0.75; // the room for words, where panes stand in two rows

Rect slide_area(const Canvas *canvas) {
    return rect_inset(canvas->area, MARGIN, MARGIN - 4);
}

static PaneLayout divide(Rect box, double roominess, double footer_height) {
    PaneLayout pane;
    pane.title = rect_cut_top(&box, 32 * roominess);
    pane.subtitle = rect_cut_top(&box, 24 * roominess);
    rect_cut_top(&box, 6 * roominess);
    pane.footer = rect_cut_bottom(&box, footer_height * roominess);
    rect_cut_top(&pane.footer, 8 * roominess * roominess);
    pane.picture = box;
    return pane;
}

PaneLayout slide_pane(Rect area, int index, int count, double footer_height) {
    int rows = count > 3 ? 2 : 1, columns = (count + rows - 1) / rows;
    Rect row = rect_row(area, index / columns, rows, GAP);
    return divide(rect_column(row, index % columns, columns, GAP), rows == 1 ? 1 : TIGHT,
                  footer_height);
}

PaneLayout slide_main_pane(Rect area, int index, double footer_height) {
    Rect side = rect_cut_right(&area, 0.35 * area.width);
    rect_cut_right(&area, MARGIN);
    return index == 0 ? divide(area, 1, footer_height)
                      : divide(rect_row(side, index - 1, 2, GAP / 2), TIGHT, footer_height);
}

void slide_draw_picture(const Canvas *canvas, Rect rect, const Image *picture) {
    canvas_image(canvas, rect, picture);
    canvas_outline(canvas, rect_inset(rect, -1, -1), 1, COLOR_RULE);
}

void slide_draw_pane(const Canvas *canvas, PaneLayout pane, const char *title, const char *subtitle,
                     const Image *picture) {
    canvas_label(canvas, pane.title, SLIDE_TITLE(.align = ALIGN_CENTRE), title ? title : "");
    canvas_label(canvas, pane.subtitle, SLIDE_NOTE(.align = ALIGN_CENTRE),
                 subtitle ? subtitle : "");
    if (picture) {
        slide_draw_picture(canvas, pane.picture, picture);
    }
}

static void draw_cell(const Table *table, Rect *row, int column, Type type, const char *text) {
    type.align = table->columns[column].align;
    Rect cell = rect_cut_left(row, table->columns[column].share * table->room.width);
    canvas_label(table->canvas, rect_inset(cell, 6, 0), type, text);
}

Table table_begin(const Canvas *canvas, Rect box, const Column *columns, int count,
                  double text_size) {
    Table table = {canvas, box, columns, count, text_size};
    Rect row = rect_cut_top(&table.room, ROW_HEIGHT * text_size);
    canvas_fill(canvas, rect_cut_top(&table.room, 1), COLOR_QUIET);
    for (int i = 0; i < count; i++) {
        draw_cell(&table, &row, i, (Type){.size = 0.92 * text_size, COLOR_QUIET, FONT_BOLD},
                  columns[i].heading);
    }
    return table;
}

int table_rows_left(const Table *table) {
    return (int)(table->room.height / (ROW_HEIGHT * table->text_size) + 1e-6);
}

Rect table_row(Table *table, Color fill, const char *cells) {
    if (table_rows_left(table) == 0) {
        return (Rect){0};
    }
    Rect place = rect_cut_top(&table->room, ROW_HEIGHT * table->text_size), row = place;
    canvas_fill(table->canvas, place, fill);
    canvas_fill(table->canvas, (Rect){row.x, rect_bottom(row) - 1, row.width, 1}, COLOR_RULE);
    for (int i = 0; i < table->column_count; i++) {
        int length = (int)strcspn(cells, "\t");
        draw_cell(table, &row, i, (Type){.size = table->text_size, .color = COLOR_INK},
                  phrase("%.*s", length, cells).text);
        cells += length + (cells[length] == '\t');
    }
    return place;
}
