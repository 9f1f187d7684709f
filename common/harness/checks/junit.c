#include "harness/checks/junit.h"

static void append_attribute(Text *xml, const char *name, const char *value) {
    text_append(xml, " %s=\"", name);
    text_append_xml(xml, value);
    text_append(xml, "\"");
}

static void append_properties(Text *xml, const JUnitProperties *properties, const char *before,
                              const char *after) {
    if (properties->count == 0) {
        return;
    }
    text_append(xml, "%s<properties>", before);
    for (int i = 0; i < properties->count; i++) {
        text_append(xml, "<property");
        append_attribute(xml, "name", properties->items[i].name.text);
        append_attribute(xml, "value", properties->items[i].value.text);
        text_append(xml, "/>");
    }
    text_append(xml, "</properties>%s", after);
}

void junit_add_suite(JUnit *junit, const char *name, const CheckResults *results, double seconds) {
    junit_add_noted_suite(junit, name, results, seconds, &(JUnitNotes){0}, NULL);
}

void junit_add_noted_suite(JUnit *junit, const char *name, const CheckResults *results,
                           double seconds, const JUnitNotes *suite, const JUnitNotes *cases) {
    Text *xml = &junit->suites;
    int failures = check_count_failed(results), skipped = check_count_skipped(results);
    junit->tests += results->count;
    junit->failures += failures;
    junit->skipped += skipped;
    text_append(xml, "  <testsuite");
    append_attribute(xml, "name", name);
    if (skipped) {
        text_append(xml, " skipped=\"%d\"", skipped);
    }
    text_append(xml, " tests=\"%d\" failures=\"%d\" errors=\"0\" time=\"%.3f\">\n", results->count,
                failures, seconds);
    append_properties(xml, &suite->properties, "    ", "\n");
    for (int i = 0; i < results->count; i++) {
        const CheckResult *result = &results->items[i];
        text_append(xml, "    <testcase");
        append_attribute(xml, "classname", name);
        append_attribute(xml, "name", result->name.text);
        text_append(xml, ">");
        if (cases) {
            append_properties(xml, &cases[i].properties, "", "");
        }
        if (result->skipped) {
            text_append(xml, "<skipped");
            append_attribute(xml, "message", result->detail);
            text_append(xml, "/>");
        } else if (!result->passed) {
            text_append(xml, "<failure");
            append_attribute(xml, "message", result->detail);
            if (cases) {
                append_attribute(xml, "type", cases[i].failure_type);
            }
            text_append(xml, "/>");
        }
        text_append(xml, "<system-out>");
        text_append_xml(xml, result->detail);
        text_append(xml, "</system-out></testcase>\n");
    }
    if (suite->warnings) {
        text_append(xml, "    <system-err>");
        text_append_xml(xml, suite->warnings);
        text_append(xml, "</system-err>\n");
    }
    text_append(xml, "  </testsuite>\n");
}

Text junit_finish(JUnit *junit) {
    Text xml = {0};
    text_append(&xml,
                "<?xml version=\"1.0\" encoding=\"UTF-8\"?>\n"
                "<testsuites name=\"hsr\" tests=\"%d\" failures=\"%d\">\n%s</testsuites>\n",
                junit->tests, junit->failures, text_string(&junit->suites));
    text_free(&junit->suites);
    return xml;
}
