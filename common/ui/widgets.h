// The panel's controls. Each call draws one and says what the user has just done to it.
#pragma once

#include "ui/lettering.h"

#define PANEL_BACKGROUND RGB(0x1B2230)
#define PANEL_RAISED RGB(0x252E40)
#define PANEL_WELL RGB(0x121722)
#define PANEL_CONTROL RGB(0x2D374A)
#define PANEL_HOVER RGB(0x3E4B64)
#define PANEL_TEXT RGB(0xE8EBF0)
#define PANEL_QUIET RGB(0xA3ADBD)
#define PANEL_ACCENT COLOR_SKY

typedef struct {
    Canvas canvas;
    Point pointer;
    Point press;  // where the button last went down
    bool pressed; // it has just gone down
    bool held;

    // The field being typed in. The window adds the keystrokes and sets `entered` on Enter.
    const void *focus;
    char typed[1024];
    bool untouched, entered;
} Widgets;

bool widget_is_hovered(const Widgets *widgets, Rect rect);
bool widget_is_clicked(const Widgets *widgets, Rect rect);

double widget_button_width(const char *label);
bool widget_button(Widgets *widgets, Rect rect, const char *label, bool selected);
bool widget_switch(Widgets *widgets, Rect rect, bool on);
// True while it is dragged, with the new place, from 0 to 1, in `fraction`.
bool widget_slider(Widgets *widgets, Rect rect, double *fraction);
// Shows `text` until it is clicked. Returns what was typed once Enter is pressed, else NULL.
const char *widget_field(Widgets *widgets, Rect rect, const void *id, const char *text, bool quiet);

void widgets_type(Widgets *widgets, uint32_t character);
void widgets_erase(Widgets *widgets);
