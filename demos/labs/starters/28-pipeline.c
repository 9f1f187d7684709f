// Lab 28: A whole pipeline
// Watch first: hsr z-buffer
//
// Draw a mesh as OpenGL does, from what the vertex shader gives to the pixels. There are seven
// stages, each described above the function that it belongs to. Each is marked by itself, so you
// may skip one: 3, 4 and 5 need only 2. Stage 7 uses all your functions but judges only the
// picture, so another stage's mistake fails it too only if it shows there.
//
// Your picture appears after stage 2. It is a knot over a floor. The near plane cuts the knot open,
// so the dark ends in the expected picture are the inside of its tube.
#include "lab.h"

// Leave these two types as they are.
typedef struct Vertex {
    double x, y, z, w;
    Vec3 color; // red, green and blue, from 0 to 1
} Vertex;

// Pixel (x, y) is at index y * width + x. Its centre is (x + 0.5, y + 0.5).
typedef struct Screen {
    int width, height;
    Vec3 *color;
    double *depth; // 1 where nothing is drawn
} Screen;

// Stage 1, the divide. Move v from clip space, where what is in view has x, y and z from -w to w
// and y points up, to the window: x from 0 to width, y from 0 at the top to height, and z from
// 0 to 1. Leave w and the colour as they are.
void to_window(Vertex *v, int width, int height) {
    // YOUR CODE goes here.
}

// The three corners are in the window, as stage 1 leaves them.
//
// Stage 2, coverage. Give a colour, any for now, to each pixel whose centre is in the triangle.
// Triangles come in both windings, may reach outside the screen, and may have no area.
//
// Stage 3, the fill rule. A centre exactly on an edge or a corner that triangles share must go to
// just one of them, whichever way each goes round. Any rule that does so is right.
//
// Stage 4, the depth test. Write a pixel's colour and depth only where the triangle is nearer
// than the depth stored. A tie may go either way.
//
// Stage 5, perspective-correct colour. Blend the corners' colours so that they change evenly
// across the triangle in space, which is not evenly across the screen. A corner's w is its
// distance in front of the eye.
void fill_triangle(Screen *screen, const Vertex *corners) {
    // YOUR CODE goes here.
}

// Stage 6, near clipping. Of these three corners in clip space, keep the part of the triangle
// where z >= -w. Put its corners, with their colours, in `kept`, in order round it, and return
// how many there are: at most 4. A corner may be behind the eye, or exactly on the plane.
int clip_near(const Vertex *corners, Vertex *kept) {
    // YOUR CODE goes here.
    return 0;
}

// Stage 7, the whole mesh. The vertices are in clip space, and each three indices are a triangle.
// As it stands, this drops every triangle that the near plane cuts. Draw what is kept of them.
void draw_mesh(Screen *screen, const Vertex *vertices, const int *indices, int index_count) {
    for (int i = 0; i < index_count; i += 3) {
        Vertex corners[] = {vertices[indices[i]], vertices[indices[i + 1]],
                            vertices[indices[i + 2]]};
        // YOUR CODE replaces the rest.
        bool is_whole = true;
        for (int k = 0; k < 3; k++) {
            is_whole = is_whole && corners[k].z >= -corners[k].w;
            to_window(&corners[k], screen->width, screen->height);
        }
        if (is_whole) {
            fill_triangle(screen, corners);
        }
    }
}
