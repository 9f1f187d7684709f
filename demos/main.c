// hsr: the launcher, handed this folder's lessons and labs.
#include "tools/labs/command.h"
#include "tools/launcher/launcher.h"

// Generated from the lists in CMakeLists.txt and labs/CMakeLists.txt.
extern const CatalogEntry course_lessons[];
extern const LabEntry course_labs[];
extern const EmbeddedFile embedded_lab_files[];

int main(int argc, char **argv) {
    Subcommand labs = lab_subcommand(course_labs, embedded_lab_files, course_lessons);
    return launcher_main(&(Course){"hsr", course_lessons, &labs}, argc, argv);
}
