// A hierarchy of boxes for a mesh that is too big to weigh each split. The triangles are dealt into
// a coarse grid, and each cell is then halved again and again, by one thread and within its cache.
#pragma once

#include "base/thread_pool.h"
#include "visibility/rays/bvh.h"

// It is the same for any number of threads. If the observer stops it, it is fit only to be
// destroyed.
Bvh bvh_build_by_cells(const Mesh *mesh, ThreadPool *pool, Observer *observer);
