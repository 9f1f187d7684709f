#include "support/unit.h"

#include "tools/examiner/glsl_text.h"

#include <string.h>

TEST(each_drivers_log_gives_its_line_and_words) {
    static const struct {
        const char *log, *words;
        int line;
    } logs[] = {
        {"0:2(9): warning: `a' used uninitialized\n0:5(12): error: `b' undeclared\n0:6(1): error: "
         "x",
         "`b' undeclared", 5},
        {"0:3(1): preprocessor error: Unterminated #if\n", "Unterminated #if", 3},
        {"WARNING: 0:1: 'x' : odd\nERROR: 0:17: ';' : syntax error\n", "';' : syntax error", 17},
        {"0(5) : error C1008: undefined variable \"b\"\n", "undefined variable \"b\"", 5},
        {"error: input `b' has no matching output\n", "input `b' has no matching output", 0},
        {"FRAGMENT varying b does not match\033\n", "FRAGMENT varying b does not match?", 0},
        {"", "", 0},
    };
    for (int i = 0; i < COUNT_OF(logs); i++) {
        int line = -1;
        assert_string_equal(glsl_first_error(logs[i].log, &line).text, logs[i].words);
        assert_int_equal(line, logs[i].line);
    }
}

TEST(a_line_that_two_shaders_share_is_found_in_the_right_one) {
    const char *file = "char quote = '\"';\n"
                       "char *a = \"in vec3 x;\\n\"\n"
                       "          \"float y = z;\\n\";\n"
                       "char *b = \"in vec4 w;\\n\"\n"
                       "          \"float y = z;\\n\";\n";
    const char *a = "in vec3 x;\nfloat y = z;\n", *b = "in vec4 w;\nfloat y = z;\n";
    int offset = (int)strcspn(a, "z");
    assert_int_equal(glsl_line_in_file(file, a, offset), 3);
    assert_int_equal(glsl_line_in_file(file, b, offset), 5);
    assert_int_equal(glsl_line_in_file(file, "made while it runs", 0), 0);
}

int main(void) {
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(each_drivers_log_gives_its_line_and_words),
        cmocka_unit_test(a_line_that_two_shaders_share_is_found_in_the_right_one),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
