// The picture that the pipeline's lab expects is made by rays. This holds it to GL's own, by the
// measure that a student's is held to.
#include "front/context/context.h"
#include "gl/program.h"
#include "gl/state.h"
#include "harness/session/assembly.h"
#include "labs/checks/pipeline_mesh.h"
#include "tools/examiner/lab_lesson.h"

#include <setjmp.h>
#include <string.h>

#include <cmocka.h>

enum { SEEDS = 9 };
typedef enum { AS_USUAL, NO_DEPTH_TEST, NO_NEAR_PLANE, NO_PERSPECTIVE } Drawing;

extern const Lab pipeline_lab;

static GLuint create_program(const char *qualifier) {
    Phrase vertex =
        phrase("#version 330\nlayout(location=0) in vec4 p;layout(location=1) in vec3 c;"
               "%s out vec3 v;void main(){gl_Position=p;v=c;}",
               qualifier);
    Phrase fragment =
        phrase("#version 330\n%s in vec3 v;out vec4 f;void main(){f=vec4(v,1);}", qualifier);
    EmbeddedFile files[] = {{"own.vert", (unsigned char *)vertex.text, strlen(vertex.text)},
                            {"own.frag", (unsigned char *)fragment.text, strlen(fragment.text)},
                            {0}};
    return program_create_from(files, "own.vert", "own.frag");
}

static Image draw_by_gl(const Frame *frame, Drawing drawing) {
    const Mesh *mesh = frame->mesh;
    Target target = {0};
    assert_true(target_reshape(
        &target, (TargetShape){frame->lens.width, frame->lens.height, DEPTH_24}, &(Error){0}));
    gl_state_reset();
    target_clear(&target, COLOR_BACKGROUND);
    gl_set_enabled(GL_DEPTH_TEST, drawing != NO_DEPTH_TEST);
    gl_set_enabled(GL_DEPTH_CLAMP, drawing == NO_NEAR_PLANE);
    GLuint program = create_program(drawing == NO_PERSPECTIVE ? "noperspective" : "smooth");
    glUseProgram(program);

    Corner *vertices = shade_vertices(frame);
    GLuint array = 0, buffers[2] = {0};
    glGenVertexArrays(1, &array);
    glBindVertexArray(array);
    glGenBuffers(2, buffers);
    glBindBuffer(GL_ARRAY_BUFFER, buffers[0]);
    glBufferData(GL_ARRAY_BUFFER, (GLsizeiptr)sizeof(Corner) * mesh->positions.count, vertices,
                 GL_STATIC_DRAW);
    glBindBuffer(GL_ELEMENT_ARRAY_BUFFER, buffers[1]);
    glBufferData(GL_ELEMENT_ARRAY_BUFFER, (GLsizeiptr)sizeof(Triangle) * mesh->triangles.count,
                 mesh->triangles.items, GL_STATIC_DRAW);
    glVertexAttribPointer(0, 4, GL_DOUBLE, GL_FALSE, sizeof(Corner), NULL);
    // NOLINTNEXTLINE(performance-no-int-to-ptr): GL takes an offset as a pointer
    const void *colors = (const void *)offsetof(Corner, color);
    glVertexAttribPointer(1, 3, GL_DOUBLE, GL_FALSE, sizeof(Corner), colors);
    glEnableVertexAttribArray(0);
    glEnableVertexAttribArray(1);
    glDrawElements(GL_TRIANGLES, 3 * mesh->triangles.count, GL_UNSIGNED_INT, NULL);
    Image image = target_read_color(&target);
    assert_null(gl_take_error());

    glDeleteBuffers(2, buffers);
    glDeleteVertexArrays(1, &array);
    glDeleteProgram(program);
    target_destroy(&target);
    free(vertices);
    return image;
}

static int count_wrong(Studio *studio, int seed, Drawing drawing) {
    Settings settings = settings_create(studio->schema, 0);
    settings_apply(&settings, phrase("--size 200x150 --seed %d", seed).text);
    Frame frame = studio_frame(studio, &settings, NULL);
    Picture expected = lab_expected_picture(&pipeline_lab, &frame, COLOR_BACKGROUND);
    Image drawn = draw_by_gl(&frame, drawing);
    int wrong = 0, judged = 0;
    for (int i = 0; i < PIXEL_COUNT(&drawn); i++) {
        judged += expected.judged.pixels[i];
        wrong +=
            expected.judged.pixels[i] && !color_near(drawn.pixels[i], expected.color.pixels[i]);
    }
    print_message("seed %d: %d wrong, of %d judged\n", seed, wrong, judged);
    assert_true(judged > 0.75 * PIXEL_COUNT(&drawn));
    image_destroy(&drawn);
    picture_destroy(&expected);
    return wrong;
}

static void gl_would_pass(void **studio) {
    for (int seed = 1; seed <= SEEDS; seed++) {
        assert_in_range(count_wrong(*studio, seed, AS_USUAL), 0, SPARE_PIXELS);
    }
}

static void gl_without_one_step_would_fail(void **studio) {
    for (Drawing drawing = NO_DEPTH_TEST; drawing <= NO_PERSPECTIVE; drawing++) {
        assert_true(count_wrong(*studio, (int)drawing, drawing) > 100 * SPARE_PIXELS);
    }
}

int main(void) {
    Error error;
    if (!context_create_headless(&error)) {
        error_exit(STATUS_NO_CONTEXT, "%s", error.message);
    }
    LabLesson lesson;
    lab_lesson_init(&lesson, &(LabEntry){.lab = &pipeline_lab, .name = "pipeline", .file = ""});
    lab_lesson_select(&lesson);
    Studio *studio = studio_create(&lesson.lesson);
    const struct CMUnitTest tests[] = {
        cmocka_unit_test_prestate(gl_would_pass, studio),
        cmocka_unit_test_prestate(gl_without_one_step_would_fail, studio),
    };
    int failed = cmocka_run_group_tests(tests, NULL, NULL);
    studio_destroy(studio);
    return failed;
}
