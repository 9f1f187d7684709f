// The pipeline's two stages on which pixels a triangle gets.
#pragma once

#include "labs/labs.h"

void judge_coverage(Trial *trial);
void judge_fill_rule(Trial *trial);
