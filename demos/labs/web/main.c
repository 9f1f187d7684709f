// The labs' page's program: the examiner, handed this folder's labs.
#include "tools/labs/web/page.h"

// Generated from the list in CMakeLists.txt.
extern const LabEntry course_labs[];
extern const EmbeddedFile embedded_lab_files[];

int main(void) {
    labs_page_adopt(course_labs, embedded_lab_files);
    return 0;
}
