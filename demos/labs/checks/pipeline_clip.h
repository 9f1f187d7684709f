// The pipeline's stage that cuts a triangle at the near plane.
#pragma once

#include "labs/labs.h"

void judge_clipping(Trial *trial);
