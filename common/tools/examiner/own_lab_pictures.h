// What the solution of an instructor's own lab drew: a picture for each scene, through its camera.
#pragma once

#include "base/folder_draft.h"
#include "tools/examiner/picture.h"

#define OWN_PICTURES_LIST "pictures.txt"

// A picture cannot be drawn again at another size, so such a lab always has this one.
enum { OWN_PICTURE_SIDE = 400 };

typedef struct {
    int seed; // the scene's, and not a check's
    Camera camera;
    Image image;
} OwnPicture;

typedef struct OwnPictures {
    ARRAY(OwnPicture) all;
} OwnPictures;

// Their seeds count from 1.
bool own_pictures_read(OwnPictures *pictures, const char *folder, Error *error);
bool own_pictures_write(const OwnPictures *pictures, FolderDraft *draft, Error *error);

// NULL if there is none.
const OwnPicture *own_pictures_of_seed(const OwnPictures *pictures, int seed);
// Why there is none for this frame, as a sentence; or nothing.
Phrase own_pictures_lack(const OwnPictures *pictures, const Frame *frame);
// Where there is none, it is blank and nothing in it is judged.
Picture own_pictures_expected(const OwnPictures *pictures, const Frame *frame);
