// Where in their file a student's program crashed.
#pragma once

// `addresses` are in the program "lab" of that folder, in hexadecimal with spaces between, from the
// innermost call outward. 0 if none is in the file, or if no tool is there to tell.
int crash_site_line(const char *folder, const char *file_name, const char *addresses);
