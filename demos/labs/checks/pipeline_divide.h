// The pipeline's stage that takes a vertex from clip space to the window.
#pragma once

#include "labs/labs.h"

void judge_divide(Trial *trial);
