// The judge of every instructor's own lab.
#pragma once

#include "tools/examiner/exercise.h"

void judge_by_own_pictures(Trial *trial);
