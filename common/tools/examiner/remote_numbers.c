#include "tools/examiner/remote_numbers.h"

#include "tools/examiner/student.h"

#include "base/number.h"

#include <limits.h>

void numbers_push_point(Numbers *numbers, Vec3 point) {
    array_push(numbers, (float)point.x);
    array_push(numbers, (float)point.y);
    array_push(numbers, (float)point.z);
}

void numbers_push_color(Numbers *numbers, Color color) {
    numbers_push_point(numbers, (Vec3){color.r / 255.0, color.g / 255.0, color.b / 255.0});
}

void numbers_push_matrix(Numbers *numbers, mat4s matrix) {
    for (int i = 0; i < 16; i++) {
        array_push(numbers, matrix.raw[i / 4][i % 4]);
    }
}

// Its colour, the count of its vertices, their positions, and then the indices.
static void push_shape(Numbers *numbers, const Mesh *mesh, const Object *object) {
    const Triangle *triangles = mesh->triangles.items + object->first_triangle;
    int lowest = object->triangle_count ? INT_MAX : 0, end = 0;
    for (int i = 0; i < 3 * object->triangle_count; i++) {
        lowest = min_int(lowest, triangles[i / 3].corners[i % 3]);
        end = max_int(end, triangles[i / 3].corners[i % 3] + 1);
    }
    numbers_push_color(numbers, object->color);
    array_push(numbers, (float)(end - lowest));
    for (int vertex = lowest; vertex < end; vertex++) {
        numbers_push_point(numbers, mesh_position(mesh, vertex));
    }
    for (int i = 0; i < 3 * object->triangle_count; i++) {
        int index = triangles[i / 3].corners[i % 3] - lowest;
        array_push(numbers, (float)index);
    }
}

int remote_numbers(const Frame *frame, const OwnGl *lab, NumbersKind kind, int object,
                   const char *name, Text *bytes) {
    Numbers numbers = {0};
    if (kind == NUMBERS_SHAPE && lab->withholds_shapes) {
        student_fail("this lab has no object_shape(): making the indices is its task");
    } else if (kind == NUMBERS_SHAPE) {
        push_shape(&numbers, frame->mesh, &frame->mesh->objects.items[object]);
    } else if (kind == NUMBERS_VIEW || kind == NUMBERS_PROJECTION) {
        numbers_push_matrix(&numbers, kind == NUMBERS_VIEW ? frame->view : frame->projection);
    } else if (!lab->numbers || !lab->numbers(frame, name, &numbers)) {
        student_fail("this lab has no numbers called \"%.40s\": its opening comment names any that "
                     "it has",
                     name);
    }
    int count = numbers.count;
    if (bytes && count > 0) {
        text_append_bytes(bytes, numbers.items, count * sizeof *numbers.items);
    }
    array_free(&numbers);
    return count;
}
