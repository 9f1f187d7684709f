// What a student's last frame did. It never decides that a picture is right, but it explains a
// wrong one.
#pragma once

#include "harness/lesson/frame.h"

// A bit for each object, another for its mirror image, and one for the edges.
typedef uint64_t Things;
enum { EDGES = 31, MIRRORED = 32 };

// The state at one of a student's own draw calls.
typedef struct {
    bool exists;
    bool is_tested, is_offset;
    bool replaces; // the blend function is GL_ONE, GL_ZERO, as it is at first
    double offset_factor, offset_units;
    bool is_stencilled, changes_stencil; // the test can fail; and a fragment that passes writes
    int width, height;                   // of the viewport
} OwnDraw;

typedef struct {
    int draws, screen_draws, edge_draws, glass_draws;
    int copies, draws_since_copy; // to the screen, from a framebuffer of their own
    Things drawn, colored, in_depth, on_screen;
    Color background; // what the screen's picture was cleared to

    // Whether any draw met buffers that were so.
    bool stale_color, stale_depth; // as an earlier frame left them
    bool never_cleared, clear_was_masked, depth_was_wiped, buffer_is_small;
    bool map_never_cleared; // a map has depth alone. It may be kept from frame to frame

    // Whether any draw of opaque triangles was so.
    bool untested, unwritten, unculled, lacked_depth_buffer;
    bool original_inside_out, mirrored_inside_out;
    // At the last of those draws.
    GLenum func;
    double clear_depth, depth_range[2];
    bool nearer_is_greater, zero_to_one;
    bool offsets_fill, offsets_lines;
    double offset_factor, offset_units;

    bool edges_untested;
    bool glass_untested, glass_unblended, glass_came_early, glass_wrote_depth;
    bool is_moved; // by a model matrix that is neither the identity nor the mirror in x
    mat4s moved_by;
    Phrase oddity; // the first other state, at a draw, that changes a picture

    // These last from setup() on.
    bool has_projection, has_planes;
    mat4s projection;
    double z_near, z_far; // as given to set_perspective()

    // Of the student's own glDrawArrays() and glDrawElements(). Above, their triangles count as
    // object 0, and their lines as the edges.
    int own_draws, indexed_draws, own_triangles, own_lines, own_points;
    int unindexed_triangles, stencil_writes, stencil_tests, stencil_clears;
    OwnDraw first_on_screen, last_on_screen, last_offscreen;
    OwnDraw last_blended; // of those that are stencilled too, if any is
    Phrase omission;      // the first slip in what a draw reads: its attributes, uniforms or start
    bool asked_for_view, has_old_view; // camera_view() was called in this frame, or only before it
} Trace;

const Trace *remote_trace(void);

#define GLASS_NAME "glass"
bool is_glass(const Mesh *mesh, int object);

void trace_begin(void);
void trace_next_frame(void);
// The planes are NULL where the student made the matrix.
void trace_projection(mat4s projection, const double *planes);
void trace_view_asked_for(void);
// These read the rest from GL. The object may be EDGES.
void trace_draw(const Frame *frame, int object, mat4s model);
// The mode is GL_POINTS, GL_LINES or GL_TRIANGLES, and the count is of those.
void trace_own_draw(const Frame *frame, GLenum mode, int count, bool is_indexed, Phrase omission);
void trace_clear(GLbitfield bits, const GLfloat color[4], double depth);
// Between framebuffers, by the student's names.
void trace_copy(int from, int to, GLbitfield bits);
