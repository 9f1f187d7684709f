// What lab_draw.h tells a student of the scene, and what a lab that uses it declares.
#pragma once

#include "harness/lesson/frame.h"
#include "tools/examiner/wire.h"

typedef ARRAY(float) Numbers;

// For Lab.own_gl. The student has the scene's objects and the camera's matrices whatever is here.
typedef struct {
    // Answers the student's lab_numbers(name): it pushes them, and is false for an unknown name.
    // The frame has the scene, with its `field` and `own`, the seed, and this frame's camera.
    bool (*numbers)(const Frame *frame, const char *name, Numbers *numbers);
    // Whether draw_scene(), draw_object() and draw_edges() work too, with hsr's shaders. They leave
    // the student's program and bindings as they were.
    bool lends_drawing;
    bool withholds_shapes; // object_shape() is refused, since its indices would be the answer
} OwnGl;

void numbers_push_point(Numbers *numbers, Vec3 point);
void numbers_push_color(Numbers *numbers, Color color);   // red, green and blue, from 0 to 1
void numbers_push_matrix(Numbers *numbers, mat4s matrix); // column by column

// Returns how many floats there are, and puts them in `bytes` unless that is NULL.
int remote_numbers(const Frame *frame, const OwnGl *lab, NumbersKind kind, int object,
                   const char *name, Text *bytes);
