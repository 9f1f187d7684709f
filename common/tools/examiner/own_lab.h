// An instructor's own lab: a folder that hsr reads as it runs. docs/own-labs.md describes it.
#pragma once

#include "tools/examiner/lab_set.h"
#include "tools/examiner/own_lab_pictures.h"
#include "tools/examiner/own_lab_text.h"

#define OWN_LAB_STARTER "starter.c"
#define OWN_LAB_SOLUTION "solution.c"

typedef struct {
    Lab lab;
    char *folder;
    Phrase name, file;
    OwnLabText text;
    Text starter;
    Text solution; // empty in a students' copy
    OwnPictures pictures;
    OwnGl own_gl;
} OwnLab;

// The folder is the instructor's, with the solution, or a copy that own_labs_hand_out() wrote. The
// entry's name is the folder's, and its file is NN-name.c. It lasts as long as the program.
bool own_lab_open(const char *folder, int number, LabEntry *entry, Error *error);
// NULL for a lab that came with hsr.
OwnLab *own_lab_of(const LabEntry *entry);

// The name of a lab in this folder, which need not be there yet.
bool own_lab_name(const char *folder, Phrase *name, Error *error);
