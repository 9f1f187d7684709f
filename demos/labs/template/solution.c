// Students get pictures of what this draws, and never this file.
#include "lab.h"

void setup(void) {
    glEnable(GL_DEPTH_TEST);
}

void draw(void) {
    glClear(GL_COLOR_BUFFER_BIT | GL_DEPTH_BUFFER_BIT);
    glColorMask(GL_FALSE, GL_FALSE, GL_FALSE, GL_FALSE);
    draw_object(0);
    glColorMask(GL_TRUE, GL_TRUE, GL_TRUE, GL_TRUE);
    for (int object = 1; object < object_count(); object++) {
        draw_object(object);
    }
}
