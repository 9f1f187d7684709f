// Lab 19: Two triangles, from nothing
// Watch first: hsr depth-test
//
// Until now hsr has drawn for you. Here the shaders, the buffer, the vertex array, the depth state
// and the draw call are all yours. lab_draw.h lists the calls.
//
// The scene is two triangles that cut through each other, so no order of drawing gets them right.
// object_shape(0) and object_shape(1) each give three corners, in the world, and a colour. Draw
// each flat in its colour, whichever side faces you, with the nearer one showing at every pixel.
//
// camera_view() and camera_projection() give the matrices. The camera moves between frames.
// Run the check as you go: it says which step is missing.
#include "lab.h"
#include "lab_draw.h"

void setup(void) {
    // YOUR CODE goes here.
    // 1. Compile a vertex shader and a fragment shader, and link them into a program.
    // 2. Put the corners into a buffer.
    // 3. Describe the buffer in a vertex array.
}

void draw(void) {
    // YOUR CODE goes here.
    // 4. Clear, and see to the depth test.
    // 5. Give the program this frame's matrices, and draw.
}
