#include "scene/vector.h"

#include <cglm/struct.h>

mat4s translation(Vec3 by) {
    return glms_translate_make(vec3_to_float(by));
}

mat4s scaling(Vec3 by) {
    return glms_scale_make(vec3_to_float(by));
}

mat4s rotation(double degrees, Vec3 axis) {
    return glms_rotate_make(glm_rad((float)degrees), vec3_to_float(axis));
}
