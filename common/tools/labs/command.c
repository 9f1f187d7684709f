// hsr lab: its command line, and the actions that run no student's code.
#include "tools/labs/command.h"

#include "base/process.h"
#include "harness/session/options.h"
#include "platform/processes.h"
#include "tools/examiner/course.h"
#include "tools/examiner/kit.h"
#include "tools/grader/grade.h"
#include "tools/grader/marker.h"
#include "tools/labs/author.h"
#include "tools/labs/check.h"
#include "tools/labs/explore.h"
#include "tools/labs/watch.h"

#include <string.h>

// The labs' messages all say `hsr`, which a fresh clone has only in its build folder.
static void append_path_line(Text *text) {
    Text folder = {0};
    process_sibling_path("", &folder);
    if (folder.length > 1 && !process_is_on_path("hsr")) {
        folder.bytes[--folder.length] = '\0'; // its last slash
        text_append(text, "  export PATH=");
        text_append_shell_word(text, folder.bytes);
        text_append(text, ":\"$PATH\"\n");
    }
    text_free(&folder);
}

static Status lab_init(const LabRequest *request, Error *error) {
    const char *folder = request->folders.items[0];
    int added = 0;
    if (!workbook_prepare(folder, request->course, error) ||
        !workbook_create(folder, request->course, &added, error)) {
        return STATUS_BAD_INPUT;
    }
    Text text = {0};
    text_append(&text, "Wrote %d of the %d labs%s. To begin:\n", added, lab_count,
                added < lab_count ? ", and left the rest as they were" : "");
    append_path_line(&text);
    text_append(&text, "  cd ");
    text_append_shell_word(&text, folder);
    text_append(&text, "\n  hsr lab watch\n");
    return print_text(&text, error);
}

static Status lab_list(const LabRequest *request, Error *error) {
    static const char *const states[] = {"missing", "not started", "unchecked", "failing",
                                         "passed"};
    Text text = {0};
    int passed = 0, digits = 2, letters = 16;
    bool has_points = false;
    double points = 0, most_points = 0;
    for (const LabEntry *entry = lab_catalog; entry->lab; entry++) {
        digits = entry->number >= FIRST_OWN_LAB ? 3 : digits;
        letters = max_int(letters, (int)strlen(entry->name));
        has_points |= entry->points != 1;
    }
    text_append(&text, "%s%s", course_title(), *course_title() ? "\n" : "");
    for (const LabEntry *entry = lab_catalog; entry->lab; entry++) {
        LabState state = workbook_state(&request->book, entry);
        passed += state == LAB_PASSED;
        points += state == LAB_PASSED ? entry->points : 0;
        most_points += entry->points;
        Phrase worth = phrase("%5.4g point%-3s", entry->points, entry->points == 1 ? "" : "s");
        text_append(&text, "%*d  %-*s  %-13s%s%s\n", digits, entry->number, letters, entry->name,
                    states[state], has_points ? worth.text : "", entry->lab->title);
    }
    text_append(&text, "%d of %d passed%s\n", passed, lab_count,
                has_points ? phrase(", worth %.4g of %.4g points", points, most_points).text : "");
    workbook_offer_more(&request->book);
    return print_text(&text, error);
}

static Status lab_offer_and_check(const LabRequest *request, Error *error) {
    workbook_offer_more(&request->book);
    return lab_check(request, error);
}

static Status lab_hint(const LabRequest *request, Error *error) {
    const LabEntry *entry = request->labs.items[0];
    int shown = min_int(workbook_hints_seen(&request->book, entry) + 1, HINT_COUNT);
    workbook_note_hints(&request->book, entry, shown);
    Text text = {0};
    for (int i = 0; i < shown; i++) {
        text_append(&text, "Hint %d of %d: %s\n", i + 1, HINT_COUNT, entry->lab->hints[i]);
    }
    if (shown < HINT_COUNT) {
        text_append(&text, "Ask again for the next.\n");
    } else {
        text_append(&text, "That is all of them. The lesson is: hsr %s\n", entry->lab->lesson);
    }
    return print_text(&text, error);
}

static Status lab_reset(const LabRequest *request, Error *error) {
    const LabEntry *entry = request->labs.items[0];
    Text backup = {0}, text = {0};
    bool ok = workbook_reset(&request->book, entry, &backup, error);
    if (ok) {
        text_append(&text, "%s is the starter again.%s%s\n", entry->file,
                    backup.length ? " Your version is in " : "", text_string(&backup));
    }
    text_free(&backup);
    return ok ? print_text(&text, error) : STATUS_BAD_INPUT;
}

typedef enum { NOTHING, ONE_FOLDER, FOLDERS, ONE_LAB, ANY_LABS, LAB_AND_OPTIONS } Operands;

typedef struct {
    const char *name;
    Operands operands;
    const char *options; // with a space on both sides of each
    const char *usage, *summary;
    Status (*run)(const LabRequest *request, Error *error);
} Action;

static const Action actions[] = {
    {"init", ONE_FOLDER, " --course ", " DIR [--course FILE]",
     "Write a folder of starters, or add to one. It never overwrites your work", lab_init},
    {"list", NOTHING, "", "", "The labs, and how far you have got", lab_list},
    {"check", ANY_LABS, " --seed --time-limit ", " [LAB...] [--seed N] [--time-limit SECONDS]",
     "Check these labs, or all", lab_offer_and_check},
    {"watch", ANY_LABS, " --seed --time-limit ", " [LAB...] [--seed N] [--time-limit SECONDS]",
     "Check on every save, and move on when a lab passes", lab_watch},
    {"run", LAB_AND_OPTIONS, "", " LAB [options]",
     "Your picture beside the expected one. It takes a lesson's options", lab_run},
    {"hint", ONE_LAB, "", " LAB", "One more hint", lab_hint},
    {"reset", ONE_LAB, "", " LAB", "Go back to the starter, and keep a backup", lab_reset},
    {"grade", FOLDERS,
     " --class --course --csv --junit --gradescope --report --labs --jobs --seed --time-limit ",
     " DIR... | --class FILE.zip | --class DIR [--course FILE]\n"
     "                [--csv FILE] [--junit FILE] [--gradescope FILE] [--report FILE]\n"
     "                [--labs 1-8,LAB,...] [--jobs N] [--seed N] [--time-limit SECONDS]",
     "Grade students' folders, or a class's download. This is no sandbox: use a container",
     lab_grade},
    {"new", ONE_FOLDER, "", " DIR", "For instructors: write the template of a lab of your own",
     lab_new},
    {"prove", ONE_FOLDER, " --seed --time-limit ", " DIR [--seed N] [--time-limit SECONDS]",
     "Show that such a lab's starter fails and its solution passes, on five seeds", lab_prove},
};

static Status command_lab_help(Error *error) {
    Text text = {0};
    text_append(&text, "Usage:\n");
    for (int i = 0; i < COUNT_OF(actions); i++) {
        text_append(&text, "  hsr lab %s%s\n      %s\n", actions[i].name, actions[i].usage,
                    actions[i].summary);
    }
    text_append(
        &text,
        "\nLAB is a number or a name. The actions from list to reset are run inside the folder.\n");
    return print_text(&text, error);
}

static bool read_whole(const char *name, const char *text, int most, int *number, Error *error) {
    double value = 0;
    if (!numbers_parse(text, ',', &value, 1) || value != floor(value) || value < 1 ||
        value > most) {
        return error_set(error, "%s takes a whole number from 1 to %s, not '%.80s'", name,
                         with_commas(most).text, text);
    }
    *number = (int)value;
    return true;
}

static bool read_option(const Action *action, int count, char *const *words, int *index,
                        LabRequest *request, Error *error) {
    static const char *const outputs[] = {"--csv", "--junit", "--gradescope", "--report"};
    Phrase name = phrase("%.*s", (int)strcspn(words[*index], "="), words[*index]);
    const char *value = NULL;
    if (strchr(name.text, ' ') || !strstr(action->options, phrase(" %s ", name.text).text)) {
        return error_set(error, "lab %s has no option %.80s. See hsr lab --help", action->name,
                         name.text);
    }
    if (!take_option(count, words, index, name.text, &value) || !value) {
        return error_set(error, "%s needs a value", name.text);
    }
    for (int i = 0; i < GRADE_OUTPUT_COUNT; i++) {
        if (string_equal(name.text, outputs[i])) {
            request->outputs[i] = value;
            return true;
        }
    }
    if (string_equal(name.text, "--class")) {
        array_push(&request->classes, value);
        return true;
    }
    if (string_equal(name.text, "--labs")) {
        array_push(&request->lab_words, value);
        return true;
    }
    if (string_equal(name.text, "--course")) {
        bool is_first = !request->course;
        request->course = value;
        return is_first || error_set(error, "give --course only once");
    }
    return string_equal(name.text, "--jobs")
               ? read_whole(name.text, value, 256, &request->jobs, error)
           : string_equal(name.text, "--seed")
               ? read_whole(name.text, value, 500000000, &request->exam.seed, error)
               : read_whole(name.text, value, 600, &request->exam.time_limit, error);
}

static bool read_request(const Action *action, int count, char *const *words, LabRequest *request,
                         Error *error) {
    Operands wanted = action->operands;
    bool takes_folders = wanted == ONE_FOLDER || wanted == FOLDERS;
    int given = 0, most = wanted == NOTHING                         ? 0
                          : wanted == FOLDERS || wanted == ANY_LABS ? count
                                                                    : 1;
    for (int i = 0; i < count && !request->options; i++) {
        bool ok = true;
        if (words[i][0] == '-' && wanted == LAB_AND_OPTIONS) {
            break;
        }
        if (words[i][0] == '-') {
            ok = read_option(action, count, words, &i, request, error);
        } else if (++given > most) {
            ok = error_set(error, "'%.80s' is one word too many for hsr lab %s%s", words[i],
                           action->name, action->usage);
        } else if (takes_folders) {
            array_push(&request->folders, words[i]);
        } else {
            array_push(&request->lab_words, words[i]);
            request->options = wanted == LAB_AND_OPTIONS ? words + 1 : NULL;
            request->option_count = count - 1;
        }
        if (!ok) {
            return false;
        }
    }
    if (given + request->classes.count == 0 && wanted != NOTHING && wanted != ANY_LABS) {
        return error_set(error, "name a %s, as in hsr lab %s %s", takes_folders ? "folder" : "lab",
                         action->name, takes_folders ? "my-labs" : "1");
    }
    return true;
}

static bool choose_labs(const Action *action, LabRequest *request, Error *error) {
    if (action->operands == ONE_FOLDER) {
        return true;
    }
    bool is_grading = action->operands == FOLDERS;
    bool ok = is_grading ? !request->course || course_adopt(request->course, error)
                         : workbook_open(&request->book, error);
    for (int i = 0; ok && i < request->lab_words.count; i++) {
        const char *word = request->lab_words.items[i];
        ok = is_grading ? request_add_labs(request, word, error)
                        : request_add_lab(request, word, error);
    }
    for (int i = 0; request->lab_words.count == 0 && i < lab_count; i++) {
        array_push(&request->labs, &lab_catalog[i]);
    }
    return ok;
}

static Status command_lab(int count, char *const *words, Error *error) {
    if (!os_has_processes()) {
        error_format(error, "the labs do not run on Windows itself. Do them in a browser, at "
                            "labs.html on your course's site. Or do them in WSL: run wsl "
                            "--install, and then ./run lab in a copy of hsr's source there");
        return STATUS_BAD_INPUT;
    }
    if (count == 0) {
        return command_lab_help(error);
    }
    if (string_equal(words[0], MARKER_ACTION) && marker_serve(count > 1 ? words[1] : NULL)) {
        return STATUS_OK;
    }
    const char *names[COUNT_OF(actions)];
    for (int i = 0; i < COUNT_OF(actions); i++) {
        names[i] = actions[i].name;
        if (string_equal(words[0], names[i])) {
            LabRequest request = {.exam = {1, DEFAULT_TIME_LIMIT}};
            Status status = read_request(&actions[i], count - 1, words + 1, &request, error) &&
                                    choose_labs(&actions[i], &request, error)
                                ? actions[i].run(&request, error)
                                : STATUS_BAD_INPUT;
            workbook_close(&request.book);
            array_free(&request.lab_words);
            array_free(&request.labs);
            array_free(&request.folders);
            array_free(&request.classes);
            return status;
        }
    }
    error_format(error, "lab has no action '%.80s'.%s See hsr lab --help", words[0],
                 suggestion(words[0], "", names, COUNT_OF(names)).text);
    return STATUS_BAD_INPUT;
}

Subcommand lab_subcommand(const LabEntry *labs, const EmbeddedFile *kit,
                          const CatalogEntry *lessons) {
    lab_lessons = lessons;
    lab_set_adopt(labs);
    lab_files = kit;
    return (Subcommand){"lab", "init|list|check|watch|run|hint|reset|grade|new|prove ...",
                        "Exercises in C, and their grading", command_lab, command_lab_help};
}
