#include "bsp_build_plans.h"

static const double HAIR = 1e-4;

Plan random_plan(Random *random, int count, bool is_turned) {
    Plan plan = {count};
    double angle = is_turned ? random_between(random, 0, 2 * PI) : 0;
    for (int i = 0; i < count;) {
        Point ends[2] = {{0}};
        for (Point *end = ends; end < ends + 2; end++) {
            int x = random_below(random, 5) - 1, y = random_below(random, 5) - 3;
            *end = (Point){x * cos(angle) - y * sin(angle), x * sin(angle) + y * cos(angle)};
        }
        if (hypot(ends[1].x - ends[0].x, ends[1].y - ends[0].y) > 0.5) {
            plan.walls[i++] = (Wall){ends[0], ends[1]};
        }
    }
    return plan;
}

int node_count(const Tree *tree) {
    return (int)clamp(tree->count, 0, MOST_NODES);
}

Tree *ask_for_trees(const Plan *plans, int count) {
    Tree *trees = memory_zeroed(count, sizeof *trees);
    student_ask((Question){count, sizeof *plans / sizeof(double), sizeof *trees / sizeof(double)},
                (const double *)plans, (double *)trees);
    for (Tree *tree = trees; tree < trees + count; tree++) {
        for (int i = 0; i < node_count(tree); i++) {
            tree->nodes[i].parent = i == 0 ? -1 : floor(clamp(tree->nodes[i].parent, 0, i - 1));
        }
    }
    return trees;
}

static double length_of(Wall wall) {
    return hypot(wall.to.x - wall.from.x, wall.to.y - wall.from.y);
}

// The least and the greatest distance of the piece in front of the line, or behind it for -1.
static Point reach_of(Wall piece, Wall line, double side) {
    double scale = side / length_of(line);
    double a = scale * wall_side(line, piece.from), b = scale * wall_side(line, piece.to);
    return (Point){fmin(a, b), fmax(a, b)};
}

int ancestor_offended(const Tree *tree, int node) {
    const Node *nodes = tree->nodes;
    for (const Node *at = &nodes[node]; at->parent >= 0; at = &nodes[(int)at->parent]) {
        if (reach_of(nodes[node].piece, nodes[(int)at->parent].piece, at->side).x < -HAIR) {
            return (int)at->parent;
        }
    }
    return -1;
}

static bool lies_along(Wall piece, Wall line) {
    Point reach = reach_of(piece, line, 1);
    return reach.x >= -HAIR && reach.y <= HAIR;
}

// Where the piece starts and ends, as distances along the wall.
static Point stretch_of(Wall piece, Wall wall) {
    Point turned = {wall.from.x + wall.to.y - wall.from.y, wall.from.y - wall.to.x + wall.from.x};
    return reach_of(piece, (Wall){wall.from, turned}, 1);
}

static Phrase wall_text(Wall wall) {
    return phrase("(%.4g, %.4g) to (%.4g, %.4g)", wall.from.x, wall.from.y, wall.to.x, wall.to.y);
}

static void check_pieces(Trial *trial, const Plan *plan, const Tree *tree) {
    if (tree->unset != 0) {
        trial_fail(trial,
                   "a node's front or back is never set\nWith count %g: expected NULL or a node, "
                   "observed what the memory held before",
                   plan->count);
    } else if (tree->count > MOST_NODES) {
        trial_fail(trial,
                   "the tree has far too many nodes: is one its own descendant?\nWith count %g: "
                   "expected at most %d, observed more",
                   plan->count, MOST_NODES);
    } else if (node_count(tree) == 0 && plan->count > 0) {
        trial_fail(trial, "the tree is empty\nWith count %g: expected a node, observed NULL",
                   plan->count);
    }
    for (const Node *node = tree->nodes; node < tree->nodes + node_count(tree); node++) {
        if (!(node->id >= 0 && node->id < plan->count)) {
            trial_fail(trial,
                       "a node's id is no wall's\nWith count %g: expected at least 0 and less than "
                       "that, observed %g",
                       plan->count, node->id);
            return;
        }
        Wall wall = plan->walls[(int)node->id];
        Point stretch = stretch_of(node->piece, wall);
        const Node *parent = node->parent >= 0 ? &tree->nodes[(int)node->parent] : NULL;
        if (parent && length_of(parent->piece) == 0) {
            trial_fail(trial,
                       "a piece with no length has no line to split by: is a wall cut where it "
                       "only touches one? Allow for rounding, and count a point within 1e-6 of a "
                       "line as on it\nFor wall %g: expected two different ends, observed %s",
                       parent->id, wall_text(parent->piece).text);
        } else if (!isfinite(length_of(node->piece))) {
            trial_fail(trial,
                       "a piece's end is no finite number: does a cut divide by 0? A wall with an "
                       "end within 1e-6 of the line needs no cut\nFor wall %g: expected some of "
                       "%s, observed NaN or infinity",
                       node->id, wall_text(wall).text);
        } else if (!lies_along(node->piece, wall) || stretch.x < -HAIR ||
                   stretch.y > length_of(wall) + HAIR) {
            trial_fail(trial,
                       "a piece is no part of the wall whose id it has\nFor wall %g: expected some "
                       "of %s, observed a piece %s",
                       node->id, wall_text(wall).text, wall_text(node->piece).text);
        }
    }
}

typedef enum { TWICE, LOST, CROSSING, WRONG_SIDE, FAULT_COUNT } Fault;

typedef struct {
    Text examples[FAULT_COUNT];
    int cut_pieces, clearly_right_side;
    int lost_out_of_line; // of walls that no other lines up with
} Evidence;

static void weigh_sides(Evidence *evidence, const Plan *plan, const Tree *tree) {
    const Node *nodes = tree->nodes;
    for (const Node *node = nodes; node < nodes + node_count(tree); node++) {
        evidence->cut_pieces +=
            length_of(node->piece) < length_of(plan->walls[(int)node->id]) - HAIR;
        for (const Node *at = node; at->parent >= 0; at = &nodes[(int)at->parent]) {
            Wall line = nodes[(int)at->parent].piece;
            Point reach = reach_of(node->piece, line, at->side);
            Fault fault = reach.y > HAIR ? CROSSING : WRONG_SIDE;
            evidence->clearly_right_side += reach.y > HAIR && reach.x >= -HAIR;
            if (reach.x < -HAIR && evidence->examples[fault].length == 0) {
                text_append(&evidence->examples[fault],
                            "For the piece %s, in the %s subtree of the node %s: expected it %s, "
                            "observed %s",
                            wall_text(node->piece).text, at->side > 0 ? "front" : "back",
                            wall_text(line).text, at->side > 0 ? "in front" : "behind",
                            fault == CROSSING ? "it across the line"
                            : at->side > 0    ? "it behind"
                                              : "it in front");
            }
        }
    }
}

// Between each two ends of its pieces, a wall must be there once.
static void weigh_cover(Evidence *evidence, const Plan *plan, const Tree *tree, int id) {
    Wall wall = plan->walls[id];
    Point stretches[MOST_NODES];
    double cuts[2 * MOST_NODES + 2] = {0, length_of(wall)};
    int count = 0, ends = 2;
    bool is_in_line = false;
    for (const Node *node = tree->nodes; node < tree->nodes + node_count(tree); node++) {
        if (node->id == id) {
            stretches[count] = stretch_of(node->piece, wall);
            cuts[ends++] = stretches[count].x;
            cuts[ends++] = stretches[count++].y;
        } else {
            is_in_line |= lies_along(wall, node->piece);
        }
    }
    qsort(cuts, ends, sizeof *cuts, compare_doubles);
    for (int i = 1; i < ends; i++) {
        double middle = (cuts[i - 1] + cuts[i]) / 2, t = middle / length_of(wall);
        int times = 0;
        for (int k = 0; k < count; k++) {
            times += stretches[k].x < middle && middle < stretches[k].y;
        }
        if (times != 1 && cuts[i] - cuts[i - 1] > 2 * HAIR) {
            evidence->lost_out_of_line += !times && !is_in_line;
            Text *example = &evidence->examples[times ? TWICE : LOST];
            if (example->length == 0) {
                text_append(
                    example,
                    "For wall %d of %g, %s, at (%.4g, %.4g): expected one piece, observed %d", id,
                    plan->count, wall_text(wall).text, lerp(wall.from.x, wall.to.x, t),
                    lerp(wall.from.y, wall.to.y, t), times);
            }
        }
    }
}

static const char *diagnose(const Evidence *evidence, Fault fault) {
    bool never_cuts = evidence->cut_pieces == 0;
    switch (fault) {
    case TWICE:
        return never_cuts && evidence->examples[CROSSING].length > 0
                   ? "a wall is in the tree more than once, and none is ever cut"
                   : "some of a wall is in the tree more than once";
    case LOST:
        return evidence->lost_out_of_line == 0
                   ? "a wall that lies along a node's line is lost: it may go to either side"
                   : "some of a wall is missing from the tree";
    case CROSSING:
        return never_cuts ? "no wall is ever cut, but one that crosses a node's line must be"
                          : "a piece crosses the line of one of its ancestors: a cut is missing, "
                            "or in the wrong place";
    default:
        return evidence->clearly_right_side == 0 ? "front and back are swapped"
                                                 : "some pieces hang on the wrong side of a node";
    }
}

void judge_plans(Trial *trial, const Plan *plans, int count) {
    Tree *trees = ask_for_trees(plans, count);
    Evidence evidence = {0};
    for (int i = 0; i < count; i++) {
        check_pieces(trial, &plans[i], &trees[i]);
        if (trial->complaint.length > 0) {
            break;
        }
        weigh_sides(&evidence, &plans[i], &trees[i]);
        for (int id = 0; id < plans[i].count; id++) {
            weigh_cover(&evidence, &plans[i], &trees[i], id);
        }
    }
    for (Fault fault = 0; fault < FAULT_COUNT; fault++) {
        if (evidence.examples[fault].length > 0) {
            trial_fail(trial, "%s\n%s", diagnose(&evidence, fault), evidence.examples[fault].bytes);
        }
        text_free(&evidence.examples[fault]);
    }
    free(trees);
}
