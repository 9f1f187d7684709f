#include "bsp_build_plans.h"
#include "diagram.h"

static const double WALL_HEIGHT = 0.9;

// The plan's y is the world's -z, so the plan is as seen from above.
static void add_wall(Mesh *mesh, Wall wall, int id) {
    Vec3 from = {wall.from.x, 0, -wall.from.y}, to = {wall.to.x, 0, -wall.to.y};
    const Vec3 corners[] = {from, to, {to.x, WALL_HEIGHT, to.z}, {from.x, WALL_HEIGHT, from.z}};
    shape_polygon(mesh, palette(id).name, palette(id).color, corners, 4);
}

// Two pairs cross, so no order of whole walls is right. Two others lie in one line.
static void build(Scene *scene, Random *random) {
    static const Wall walls[] = {{{-3, -0.8}, {-0.6, 0.8}}, {{-0.7, -0.7}, {-2.9, 0.6}},
                                 {{0.3, 0.7}, {3, -0.6}},   {{2.6, 0.8}, {0.9, -0.8}},
                                 {{-0.5, 0}, {0.6, -0.3}},  {{-2.2, 1.25}, {-0.2, 1.25}},
                                 {{2.2, 1.25}, {0.4, 1.25}}};
    for (int i = 0; i < COUNT_OF(walls); i++) {
        Wall wall = walls[i];
        wall.from.x += random_below(random, 5) / 16.0;
        wall.to.x -= random_below(random, 5) / 16.0;
        add_wall(&scene->mesh, wall, i);
    }
    scene->framing.direction = direction_at(random_between(random, -8, 8), 24);
    diagram_make_room(scene);
}

static Plan plan_of(const Mesh *mesh) {
    Plan plan = {mesh->objects.count};
    for (int i = 0; i < mesh->objects.count; i++) {
        Vec3 from = mesh_corner(mesh, 2 * i, 0), to = mesh_corner(mesh, 2 * i, 1);
        plan.walls[i] = (Wall){{from.x, -from.z}, {to.x, -to.z}};
    }
    return plan;
}

static bool can_be_drawn(const Node *node) {
    Wall wall = node->piece;
    return node->id >= 0 && node->id < MOST_WALLS &&
           fabs(wall.from.x) + fabs(wall.from.y) + fabs(wall.to.x) + fabs(wall.to.y) < 1000;
}

// Adds the pieces to the mesh from back to front.
static void walk(const Tree *tree, int index, Point eye, Mesh *mesh) {
    const Node *node = &tree->nodes[index];
    bool eye_is_in_front = wall_side(node->piece, eye) > 0;
    for (int is_near = 0; is_near < 2; is_near++) {
        if (is_near && can_be_drawn(node)) {
            add_wall(mesh, node->piece, (int)node->id);
        }
        for (int i = index + 1; i < node_count(tree); i++) {
            const Node *child = &tree->nodes[i];
            if (child->parent == index && ((child->side > 0) == eye_is_in_front) == is_near) {
                walk(tree, i, eye, mesh);
            }
        }
    }
}

static Point on_plan(Rect room, Point p) {
    double scale = fmin(room.width / 6.6, room.height / 2.3);
    return (Point){rect_centre(room).x + scale * p.x, rect_centre(room).y - scale * (p.y - 0.22)};
}

// Right trees differ, so the plan is not compared with the expected one.
static void draw_plan(Picture *picture, const Plan *plan, const Tree *tree) {
    Canvas canvas = diagram_canvas(picture);
    Rect room = diagram_strip(&canvas, tree ? "Your pieces. Black edges: on a node's wrong side"
                                            : "The walls from above. Any valid cuts will do");
    for (int i = 0; i < plan->count; i++) {
        canvas_line(&canvas, on_plan(room, plan->walls[i].from), on_plan(room, plan->walls[i].to),
                    tree ? 1 : 4, tree ? COLOR_GREY : palette(i).color);
    }
    for (int i = 0; tree && i < 2 * node_count(tree); i++) {
        int index = i % node_count(tree);
        const Node *node = &tree->nodes[index];
        Point from = on_plan(room, node->piece.from), to = on_plan(room, node->piece.to);
        if (can_be_drawn(node) && i == index) {
            if (ancestor_offended(tree, index) >= 0) {
                canvas_line(&canvas, from, to, 8, COLOR_INK);
            }
            canvas_line(&canvas, from, to, 4, palette((int)node->id).color);
        } else if (can_be_drawn(node)) {
            for (int end = 0; end < 2; end++) {
                canvas_disc(&canvas, end ? to : from, 3.2, COLOR_INK);
                canvas_disc(&canvas, end ? to : from, 2.2, COLOR_WHITE);
            }
        }
    }
}

static void paint(const Frame *frame, Picture *picture) {
    Plan plan = plan_of(frame->mesh);
    Tree *tree = ask_for_trees(&plan, 1);
    Mesh pieces = {0};
    if (node_count(tree) > 0) {
        Vec3 eye = lens_towards_viewer(&frame->lens, (Vec3){0, 0, 0});
        eye = vec3_scale(eye, frame->lens.camera.ortho ? 1e9 : 1);
        walk(tree, 0, (Point){eye.x, -eye.z}, &pieces);
    }
    Sight sight = frame_sight(frame);
    sight.mesh = &pieces;
    ScreenPolygons polygons = polygons_project(&sight);
    for (int i = 0; i < polygons.count; i++) {
        polygon_paint(&polygons.items[i], &picture->triangle);
    }
    diagram_shade(picture, &pieces, &frame->lens);
    draw_plan(picture, &plan, tree);
    array_free(&polygons);
    mesh_destroy(&pieces);
    free(tree);
}

static void expect(const Frame *frame, Picture *picture) {
    Plan plan = plan_of(frame->mesh);
    picture_cast(picture, frame->mesh, &frame->lens);
    draw_plan(picture, &plan, NULL);
    diagram_excuse_strip(picture);
}

// The fewest walls come first, since they make the plainest example.
static void judge(Trial *trial) {
    enum { SMALL = 32, PLANS = SMALL + MOST_WALLS + 1 };
    Plan plans[PLANS];
    for (int i = 0; i < PLANS; i++) {
        int count = i < 2 ? i : i < SMALL ? 2 + i / 12 : 4 + (i - SMALL) * 12 / MOST_WALLS;
        plans[i] = random_plan(&trial->random, count, i >= 12 && i % 2);
    }
    judge_plans(trial, plans, PLANS);
    diagram_disown_example(trial);
    if (trial->complaint.length == 0) {
        Plan pictured = plan_of(trial->frame.mesh);
        judge_plans(trial, &pictured, 1);
    }
}

const Lab bsp_build_lab = {
    .title = "Build a BSP tree",
    .lesson = "bsp-tree",
    .hints =
        {
            "Put any one wall in the root. Then each side of it is the same task again, with fewer "
            "walls.",
            "Deal the other walls into two lists, by the sides that their two ends are on. Cut a "
            "wall only if one end is clearly in front and the other clearly behind.",
            "If the ends are at signed distances a and b from the line, the cut is a / (a - b) of "
            "the way along. The piece with the end that is in front goes to the front. Neither "
            "list can be longer than the one that you were given.",
        },
    // Types that match the starter's. A pointer with one byte all through it was never set.
    .caller =
        "struct Wall;\n"
        "struct Node *build_tree(const struct Wall *walls, int count);\n"
        "struct __attribute__((may_alias)) HsrWall { Point from, to; int id; };\n"
        "struct __attribute__((may_alias)) HsrNode { struct HsrWall wall; void *front, *back; };\n"
        "static void hsr_list(const struct HsrNode *node, int parent, int side, double *out) {\n"
        "    size_t bits = (size_t)node;\n"
        "    if (node && bits == (bits & 255) * ((size_t)-1 / 255)) {\n"
        "        out[1]++;\n"
        "    } else if (node && ++out[0] <= 500) {\n"
        "        int index = (int)out[0] - 1;\n"
        "        double *n = out + 2 + 7 * index;\n"
        "        n[0] = node->wall.from.x, n[1] = node->wall.from.y;\n"
        "        n[2] = node->wall.to.x, n[3] = node->wall.to.y;\n"
        "        n[4] = node->wall.id, n[5] = parent, n[6] = side;\n"
        "        hsr_list(node->front, index, 1, out);\n"
        "        hsr_list(node->back, index, -1, out);\n"
        "    }\n"
        "}\n"
        "void hsr_answer(const double *in, double *out) {\n"
        "    struct HsrWall walls[16];\n"
        "    for (int i = 0; i < 16; i++) {\n"
        "        const Point *ends = (const Point *)(in + 1 + 4 * i);\n"
        "        walls[i] = (struct HsrWall){ends[0], ends[1], i};\n"
        "    }\n"
        "    hsr_list((void *)build_tree((const struct Wall *)walls, (int)in[0]), -1, 0, out);\n"
        "}",
    .build = build,
    .judge = judge,
    .paint = paint,
    .expect = expect,
};
