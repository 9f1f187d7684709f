// What the C asks of the worker that it runs in. browser.js defines these.
#pragma once

#include <stdbool.h>

// Makes the worker's WebGL 2 context current. False if it has none.
bool browser_use_context(void);
bool browser_enable_extension(const char *name);
void browser_clip_control(unsigned origin, unsigned depth);
void browser_polygon_mode(unsigned faces, unsigned mode);
// GL's vendor, renderer or version: the driver's own, where a browser masks it but will tell.
void browser_get_string(unsigned name, char *text, int size);

bool browser_canvas_has_depth(void); // 24 bits, with 8 of stencil
void browser_resize_canvas(int width, int height);
void browser_report_progress(double fraction);

// Only the labs' worker has these two. The first runs the compiler or one of its tools, and gives
// the exit code, or -1 if there is no such tool. `words` ends with NULL; the caller frees
// `printed`.
int browser_run_tool(const char *const *words, const char *folder, char **printed);
// Runs the program "lab" of that folder. False if it would never end.
bool browser_run_lab(const char *folder, int *code);
