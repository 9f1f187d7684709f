// The invisible cube
// Watch first: hsr depth-test
//
// Make object 0 invisible, and yet let it hide whatever lies behind it: the background shows
// there. The other objects are drawn as usual.
#include "lab.h"

void setup(void) {
    glEnable(GL_DEPTH_TEST);
}

void draw(void) {
    glClear(GL_COLOR_BUFFER_BIT | GL_DEPTH_BUFFER_BIT);
    // YOUR CODE goes here.
    draw_scene();
}
