/* The time loop of one event. compiled.py owns all the memory, and has a copy of the two structures.
 *
 * reference.py, boundaries.py and devices.py are the same loop in numpy, and explain the method. The two do the same
 * operations in the same order, so that they round alike: change them together, and build with no fast or fused math.
 */

#include <math.h>
#include <stdbool.h>
#include <stdint.h>
#include <string.h>

#ifdef _WIN32
#define EXPORTED __declspec(dllexport)
#else
#define EXPORTED
#endif

/* Such a function is built twice, and the loader takes the one that suits the processor. */
#if defined(__x86_64__) && defined(__GLIBC__) && (__GNUC__ >= 6 || __clang_major__ >= 14)
#define VECTORISED __attribute__((target_clones("avx2", "default")))
#else
#define VECTORISED
#endif

#define G 9.81
#define AIR_DENSITY 1.2
#define CHOKED 0.528
#define HEAT_RATIO 1.4
#define MOST_SWEEPS 4
#define AGREED_M 0.003
#define CHECK_EVERY 20

/* In the order of KINDS in devices.py. */
enum Kind { VESSEL, RUNNING_DOWN, CLOSING_OUTLET, REDUCING, PLAIN, AIR_VALVE };

/* A device passes a flow q, from `least` to `most`, under a drive of offset + slope q + resistance q |q|. */
typedef struct {
    int64_t kind, group, start, end;
    double flow, offset, slope, forward, backward, least, most;
    union {
        struct { double vacuum, constant, exponent, volume, first_air; } vessel;
        struct { double at_rest, shut_off, run_down; } pump;
        struct { double resistance, closing, exponent; } outlet;
        struct { double setting; } reducing;
        struct { double atmosphere, inlet, outlet; } air_valve;
    } figures;
    /* The rest is zero before the first step. */
    double impedance, air, most_air, new_share, carried, gauge, gauge_before;
    int64_t swings, is_open;
} Branch;

typedef struct {
    double step;
    int64_t taken, sweeps;

    /* The points of all lines. A wave stays in its place in memory, and the points slide past it: at each step,
     * point 0 is one place further into `minus`, and one place further back in `plus`. Both have `room` to spare. */
    int64_t points, room, slid;
    float *minus, *plus, *friction_ahead, *friction_behind, *weights, *vapour, *cavities, *highest, *lowest;

    /* The ends of the lines: all the first points, and then all the last ones. */
    int64_t lines;
    int32_t *end_points, *end_nodes;
    double *admittances;
    float *end_friction, *end_heads, *end_waves;

    /* The last node is the outside. */
    int64_t nodes;
    double *heads, *impedances, *kept, *node_vapour, *node_cavities, *node_highest, *node_lowest;
    double *arriving, *drawn, *outflows;
    int64_t *moved_in_sweep;

    int64_t draws;
    int32_t *draw_nodes;
    double *draw_flows, *draw_closings;

    /* They are sorted by kind, and `start` finds where the kinds begin. */
    int64_t branch_count, vessels, first_plain, first_air_valve;
    Branch *branches;

    /* Each is a point inside a line, or `points` plus a node. */
    int64_t watched_count;
    int32_t *watched;
} Loop;

/* These give `value` if it is not a number, so that an unstable run cannot look sound. */
static inline double at_least(double value, double bound) { return bound > value ? bound : value; }
static inline double at_most(double value, double bound) { return bound < value ? bound : value; }
static inline float at_least_f(float value, float bound) { return bound > value ? bound : value; }
static inline float at_most_f(float value, float bound) { return bound < value ? bound : value; }

/* ---- Pipes ---- */

static inline float *minus_waves(const Loop *loop) { return loop->minus + loop->slid; }
static inline float *plus_waves(const Loop *loop) { return loop->plus + loop->room - loop->slid; }

static inline float meeting_head(float minus, float plus, float weight) { return (plus - minus) * weight + minus; }

/* The wave that leaves a point, against the one that arrived, less the friction of the reach. */
static inline float leaving(float head, float arrived, float friction)
{
    float sent = head - arrived;
    return head + sent * (1 - fabsf(sent) * friction);
}

/* Treats every point as one inside a line, so that the loop has no branch. send_from_ends then mends the ends. */
VECTORISED static void cross_points(
    int64_t points, float *__restrict minus, float *__restrict plus, const float *__restrict friction_ahead,
    const float *__restrict friction_behind, const float *__restrict weights, const float *__restrict vapour,
    float *__restrict cavities, float *__restrict highest, float *__restrict lowest)
{
    for (int64_t point = 0; point < points; point++) {
        float from_ahead = minus[point], from_behind = plus[point];
        float unheld = meeting_head(from_ahead, from_behind, weights[point]) - cavities[point];
        float head = at_least_f(unheld, vapour[point]);
        cavities[point] = head - unheld;
        highest[point] = at_least_f(head, highest[point]);
        lowest[point] = at_most_f(head, lowest[point]);
        plus[point] = leaving(head, from_ahead, friction_ahead[point]);
        minus[point] = leaving(head, from_behind, friction_behind[point]);
    }
}

static void gather_at_nodes(Loop *loop)
{
    const float *waves[] = {minus_waves(loop), plus_waves(loop)};
    memset(loop->arriving, 0, loop->nodes * sizeof(double));
    for (int side = 0; side < 2; side++)
        for (int64_t end = side * loop->lines; end < (side + 1) * loop->lines; end++) {
            float wave = waves[side][loop->end_points[end]];
            loop->end_waves[end] = wave;
            loop->arriving[loop->end_nodes[end]] += wave * loop->admittances[end];
        }
}

VECTORISED static void reflect(
    int64_t ends, float *__restrict waves, const float *__restrict heads, const float *__restrict friction)
{
    for (int64_t end = 0; end < ends; end++)
        waves[end] = leaving(heads[end], waves[end], friction[end]);
}

static void send_from_ends(Loop *loop)
{
    float *minus = minus_waves(loop), *plus = plus_waves(loop);
    for (int64_t end = 0; end < 2 * loop->lines; end++)
        loop->end_heads[end] = (float)loop->heads[loop->end_nodes[end]];
    reflect(2 * loop->lines, loop->end_waves, loop->end_heads, loop->end_friction);
    for (int64_t first = 0, last = loop->lines; first < loop->lines; first++, last++) {
        plus[loop->end_points[first]] = loop->end_waves[first];
        minus[loop->end_points[last]] = loop->end_waves[last];
    }
}

/* Brings every wave to the next point. */
static void slide(Loop *loop)
{
    if (++loop->slid < loop->room)
        return;
    memmove(loop->minus, minus_waves(loop), loop->points * sizeof(float));
    memmove(loop->plus + loop->room, plus_waves(loop), loop->points * sizeof(float));
    loop->slid = 0;
}

/* ---- Devices ---- */

static void start_vessel(Branch *branch, double step)
{
    double air = branch->figures.vessel.first_air, exponent = branch->figures.vessel.exponent;
    double stiffness = exponent * branch->figures.vessel.constant / pow(air, exponent + 1);
    branch->air = branch->most_air = air;
    /* The trapezoidal rule loses no energy, but rings where the air is stiffer than the pipes. */
    branch->new_share = (stiffness * step < branch->impedance ? 0.5 : 1.0) * step;
}

static void begin_vessel(Branch *branch, double step)
{
    double pressure = branch->figures.vessel.constant / pow(branch->air, branch->figures.vessel.exponent);
    double stiffness = branch->figures.vessel.exponent * pressure / branch->air;
    branch->carried = (step - branch->new_share) * branch->flow;
    branch->offset = branch->figures.vessel.vacuum + pressure + stiffness * branch->carried;
    branch->slope = stiffness * branch->new_share;
    branch->least = (branch->air - branch->figures.vessel.volume) / step;
    branch->most = branch->air / (2 * step);
}

/* `swings` is 1 once its air has swung out, and 2 once it has swung back. */
static void count_swings(Branch *branch)
{
    double first = branch->figures.vessel.first_air, swing = branch->most_air - first;
    bool turned = branch->swings == 0 && branch->air < branch->most_air - swing / 10 && swing > first / 1000;
    bool back = branch->swings == 1 && branch->flow < 0;
    branch->swings += turned || back;
}

/* Sets a device's law for a new step. */
static void begin(Branch *branch, double time, double step)
{
    if (branch->kind == VESSEL) {
        begin_vessel(branch, step);
    } else if (branch->kind == RUNNING_DOWN) {
        double slowing = 1 + time / branch->figures.pump.run_down;
        branch->offset = branch->figures.pump.at_rest - branch->figures.pump.shut_off / (slowing * slowing);
    } else if (branch->kind == CLOSING_OUTLET) {
        double left = at_least(1 - time / branch->figures.outlet.closing, 0);
        double opening_squared = pow(left, 2 * branch->figures.outlet.exponent);
        branch->forward = branch->figures.outlet.resistance / at_least(opening_squared, 1e-30);
    }
}

static double branch_flow(const Branch *branch, double drive)
{
    double slope = branch->impedance + branch->slope, resistance = drive > 0 ? branch->forward : branch->backward;
    double flow = resistance == 0 ? drive / slope
                                  : (drive + drive) / (slope + sqrt(slope * slope + 4.0 * resistance * fabs(drive)));
    return at_most(at_least(flow, branch->least), branch->most);
}

/* The flow of water into an air valve's pocket, which is isothermal. Each orifice is a nozzle. */
static double air_valve_flow(Branch *branch, double drive, double step)
{
    double atmosphere = branch->figures.air_valve.atmosphere;
    double pressure = at_least(atmosphere + branch->gauge_before, 0.02 * atmosphere);
    double give = branch->air / (pressure * step);
    double known = drive / branch->impedance + give * branch->gauge_before, slope = 1 / branch->impedance + give;
    bool entering = known < 0;
    double ratio = at_most(entering ? pressure / atmosphere : atmosphere / pressure, 0.999);
    double passing = at_least(ratio, CHOKED);
    double expansion =
        (pow(passing, 2 / HEAT_RATIO) - pow(passing, 1 + 1 / HEAT_RATIO)) / (1 - ratio) * HEAT_RATIO / (HEAT_RATIO - 1);
    double area = entering ? branch->figures.air_valve.inlet / ratio : branch->figures.air_valve.outlet * sqrt(ratio);
    double passage = area * sqrt(2000 * G / AIR_DENSITY * expansion);
    double root = 2 * fabs(known) / (passage + sqrt(passage * passage + 4 * slope * fabs(known)));
    branch->gauge = copysign(root * root, known);
    return at_most((drive - branch->gauge) / branch->impedance, branch->air / step);
}

/* Brings a device's flow up to date with the heads, and those with the flow. Gives the change of head. */
static double solve(Loop *loop, Branch *branch)
{
    double *heads = loop->heads;
    int64_t start = branch->start, end = branch->end, outside = loop->nodes - 1;
    if (branch->kind == AIR_VALVE && !(branch->is_open |= heads[start] < branch->offset))
        return 0;
    if (branch->kind == REDUCING) {
        double spare = (branch->figures.reducing.setting - heads[end]) / (loop->impedances[end] + 1e-9);
        branch->most = at_least(branch->flow + spare, 0);
    }
    double drive = heads[start] - branch->offset + branch->impedance * branch->flow - heads[end];
    double flow = branch->kind == AIR_VALVE ? air_valve_flow(branch, drive, loop->step) : branch_flow(branch, drive);
    double change = flow - branch->flow;
    branch->flow = flow;
    if (start != outside) {
        heads[start] -= loop->impedances[start] * change;
        loop->outflows[start] += change;
    }
    if (end != outside) {
        heads[end] += loop->impedances[end] * change;
        loop->outflows[end] -= change;
    }
    return branch->impedance * change;
}

static void finish_vessel(Branch *branch, int64_t taken)
{
    double air = branch->air - branch->carried - branch->new_share * branch->flow;
    branch->air = at_most(air, branch->figures.vessel.volume);
    branch->most_air = at_least(branch->air, branch->most_air);
    if (taken % CHECK_EVERY == 0)
        count_swings(branch);
}

static void finish_air_valve(Branch *branch, double step)
{
    branch->air = at_least(branch->air - step * branch->flow, 0);
    branch->gauge_before = branch->air > 1e-12 ? branch->gauge : 0;
    branch->is_open = branch->flow != 0 || branch->air > 1e-12;
}

/* ---- Nodes ---- */

/* Notes that a device moved a node. Gives whether another had moved it in this sweep. */
static bool moved_again(Loop *loop, int64_t node)
{
    bool again = node != loop->nodes - 1 && loop->moved_in_sweep[node] == loop->sweeps;
    loop->moved_in_sweep[node] = loop->sweeps;
    return again;
}

/* Solves every device in turn. Gives whether they agree: no node was moved by two of them. */
static bool sweep(Loop *loop)
{
    int64_t groups_moved = 0, last_group = -1;
    bool clash = false;
    loop->sweeps++;
    for (Branch *branch = loop->branches; branch < loop->branches + loop->branch_count; branch++)
        if (fabs(solve(loop, branch)) > AGREED_M) {
            groups_moved += branch->group != last_group;
            last_group = branch->group;
            clash |= moved_again(loop, branch->start);
            clash |= moved_again(loop, branch->end);
        }
    return groups_moved < 2 || !clash;
}

static void draw(Loop *loop, double time)
{
    for (int64_t number = 0; number < loop->draws; number++)
        loop->drawn[loop->draw_nodes[number]] = 0;
    for (int64_t number = 0; number < loop->draws; number++)
        loop->drawn[loop->draw_nodes[number]] +=
            loop->draw_flows[number] * at_least(1 - time / loop->draw_closings[number], 0);
}

VECTORISED static void balance_nodes(
    int64_t nodes, double *__restrict heads, const double *__restrict arriving, const double *__restrict drawn,
    const double *__restrict outflows, const double *__restrict impedances, const double *__restrict kept)
{
    for (int64_t node = 0; node < nodes; node++)
        heads[node] = (arriving[node] - drawn[node] - outflows[node]) * impedances[node] + kept[node] * heads[node];
}

VECTORISED static void settle_nodes(
    int64_t nodes, double *__restrict heads, const double *__restrict vapour, double *__restrict cavities,
    double *__restrict highest, double *__restrict lowest)
{
    for (int64_t node = 0; node < nodes; node++) {
        double unheld = heads[node] - cavities[node], head = at_least(unheld, vapour[node]);
        heads[node] = head;
        cavities[node] = head - unheld;
        highest[node] = at_least(head, highest[node]);
        lowest[node] = at_most(head, lowest[node]);
    }
}

static void solve_nodes(Loop *loop)
{
    double time = loop->taken * loop->step;
    draw(loop, time);
    balance_nodes(loop->nodes, loop->heads, loop->arriving, loop->drawn, loop->outflows, loop->impedances, loop->kept);
    for (int64_t number = 0; number < loop->first_plain; number++)
        begin(&loop->branches[number], time, loop->step);
    for (int sweeps = 0; sweeps < MOST_SWEEPS; sweeps++)
        if (sweep(loop))
            break;
    for (int64_t number = 0; number < loop->vessels; number++)
        finish_vessel(&loop->branches[number], loop->taken);
    for (int64_t number = loop->first_air_valve; number < loop->branch_count; number++)
        finish_air_valve(&loop->branches[number], loop->step);
    settle_nodes(loop->nodes, loop->heads, loop->node_vapour, loop->node_cavities, loop->node_highest, loop->node_lowest);
}

/* ---- The loop ---- */

/* Writes the watched heads, then the air in each vessel. Gives the place of the next row. */
static double *record(const Loop *loop, double *row)
{
    for (int64_t number = 0; number < loop->watched_count; number++) {
        int64_t point = loop->watched[number];
        if (point >= loop->points) {
            *row++ = loop->heads[point - loop->points];
        } else {
            float head = meeting_head(minus_waves(loop)[point], plus_waves(loop)[point], loop->weights[point]);
            *row++ = at_least_f(head - loop->cavities[point], loop->vapour[point]);
        }
    }
    for (int64_t number = 0; number < loop->vessels; number++)
        *row++ = loop->branches[number].air;
    return row;
}

/* Readies the devices, and sends the first waves from the steady heads at the points. */
EXPORTED void start(Loop *loop, const float *heads)
{
    float *minus = minus_waves(loop), *plus = plus_waves(loop);
    for (Branch *branch = loop->branches; branch < loop->branches + loop->branch_count; branch++) {
        branch->impedance = loop->impedances[branch->start] + loop->impedances[branch->end] + 1e-9;
        if (branch->kind == VESSEL)
            start_vessel(branch, loop->step);
        loop->vessels += branch->kind == VESSEL;
        loop->first_plain += branch->kind < PLAIN;
        loop->first_air_valve += branch->kind < AIR_VALVE;
    }
    for (int64_t point = 0; point < loop->points; point++) {
        float from_ahead = minus[point], from_behind = plus[point];
        plus[point] = leaving(heads[point], from_ahead, loop->friction_ahead[point]);
        minus[point] = leaving(heads[point], from_behind, loop->friction_behind[point]);
    }
    slide(loop);
}

/* Takes more steps. If any point is watched, it writes a row for each step. */
EXPORTED void advance(Loop *loop, int64_t steps, double *rows)
{
    for (; steps > 0; steps--) {
        loop->taken++;
        gather_at_nodes(loop);
        solve_nodes(loop);
        if (loop->watched_count)
            rows = record(loop, rows);
        cross_points(
            loop->points, minus_waves(loop), plus_waves(loop), loop->friction_ahead, loop->friction_behind,
            loop->weights, loop->vapour, loop->cavities, loop->highest, loop->lowest);
        send_from_ends(loop);
        slide(loop);
    }
}
