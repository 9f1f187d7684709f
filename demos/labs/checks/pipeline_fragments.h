// The pipeline's two stages on what a covered pixel is given.
#pragma once

#include "labs/labs.h"

void judge_depth_test(Trial *trial);
void judge_color(Trial *trial);
