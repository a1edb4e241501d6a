/*
 * Hitting self-avoiding walks (Nguyen, Cano, Vu and Dinh, Algorithms 2 and 3), as HittingWalks.java defines them:
 * integers only, and O(1) space a thread. This one source is OpenCL C and CUDA. After a change, run
 * kernels/src/main/ptx/build.
 *
 * Launch.java runs the kernel once for each stage, so no stage needs a barrier or an atomic operation:
 *
 *   DRAW    a thread draws a run of consecutive walks, and notes its hits and their tally
 *   SUM     (once for each level of a tree) the tallies become prefix sums, which give each run its room in the output
 *   PLACE   a thread writes its run's hits there
 *   SPELL   a thread walks one hit again, and writes its items
 *
 * The output is four flat arrays, in the order of the walks, so that the host has only to copy them:
 *
 *   place, place, ... | length, length, ... | end, end, ... | item, item, ...
 *
 * A place is a walk's id less the launch's first. A hit's items run from the end of the hit before it up to its own.
 */
#if defined(__OPENCL_VERSION__)
typedef ulong u64;
#define KERNEL __kernel
#define FUNCTION static inline
#define GLOBAL __global
#define THREAD ((int) get_global_id(0))
#define MUL_HIGH(a, b) mul_hi(a, b)
#elif defined(__CUDACC__)
typedef unsigned long long u64;
#define KERNEL extern "C" __global__
#define FUNCTION static __device__ __forceinline__
#define GLOBAL
#define THREAD ((int) (blockIdx.x * blockDim.x + threadIdx.x))
#define MUL_HIGH(a, b) __umul64hi(a, b)
#endif

/* The stages, and the shape of the tree, as in Launch.java. */
#define DRAW 0
#define PLACE 1
#define SPELL 2
#define SUM 3
#define LEVELS 3
#define FAN 128

/* Where a sum of items stops, so that it cannot overflow. The host draws such a launch again, in pieces. */
#define TOO_MANY (1 << 29)

/* In place of a node: the walk is over, or its next node is in another part of the graph. */
#define NOWHERE (-1)
#define OUTSIDE (-2)

/* A note of a hit holds its number of items in the high half, and in the low half its length and its place in the run. */
#define WALK_BITS 4
#define LENGTH_BITS 16
#define NO_MORE_NOTES (~(u64) 0)

/* In place of a length: the walk used up its steps, and the host must finish it. */
#define UNFINISHED ((1 << LENGTH_BITS) - 1)

/* The flags of Reading.java. With none, every hit is kept and has no items. With some, a hit without items is dropped. */
#define NODES 1
#define ARCS 2
#define FILTERED 4

/* The order of CycleCheck.java. */
#define FLOYD 0
#define BRENT 1
#define BRENT_WINDOW 2

/* The constants of Draws.java. */
#define STEP ((u64) 0x9E3779B97F4A7C15)
#define NODE_STEP ((u64) 0xD1B54A32D192ED03)

typedef struct {
    int hits;
    int items;
    int lost;
    int unfinished;
} Tally;

/* The tables of WalkTables.java, and which items are wanted. */
typedef struct {
    GLOBAL const int *offsets;
    GLOBAL const int *tails;
    GLOBAL const int *originals;
    GLOBAL const int *first_arcs;
    GLOBAL const int *infection_limits;
    GLOBAL const int *starts;
    GLOBAL const u64 *alias_cells;
    GLOBAL const u64 *candidates;
    u64 key;
    u64 start_count;
    int node_count;
    int renumbered;
    int weighted;
    int check;
    int max_steps;
    int wanted;
} Walks;

/* The tallies are the launch's total, then one for each run, and then the levels in between. */
typedef struct {
    GLOBAL u64 *notes;
    GLOBAL Tally *tallies;
    GLOBAL int *output;
    u64 first_id;
    int count;
    int run_length;
    int runs;
} Launch;

FUNCTION u64 mix_bits(u64 z) {
    z = (z ^ (z >> 30)) * (u64) 0xBF58476D1CE4E5B9;
    z = (z ^ (z >> 27)) * (u64) 0x94D049BB133111EB;
    return z ^ (z >> 31);
}

FUNCTION int scale(u64 bits, int bound) {
    return (int) (((bits >> 32) * (u64) bound) >> 32);
}

FUNCTION u64 world_of(const Walks *walks, u64 id) {
    return mix_bits(walks->key + (id + 1) * STEP);
}

/* OUTSIDE if another part draws this walk. */
FUNCTION int start_of(const Walks *walks, u64 world) {
    return walks->starts[MUL_HIGH(mix_bits(world - NODE_STEP) >> 1, 2 * walks->start_count)];
}

/* A part numbers its nodes and arcs anew. Hashes and items go by their numbers in the whole graph. */
FUNCTION int node_item(const Walks *walks, int node) {
    return walks->renumbered ? walks->originals[node] : node;
}

FUNCTION int arc_item(const Walks *walks, int head, int arc) {
    return walks->node_count + (walks->renumbered ? walks->first_arcs[head] + (arc - walks->offsets[head]) : arc);
}

FUNCTION int is_candidate(const Walks *walks, int item) {
    return !(walks->wanted & FILTERED) || ((walks->candidates[item >> 6] >> (item & 63)) & 1);
}

FUNCTION int wants_node(const Walks *walks, int node) {
    return (walks->wanted & NODES) && is_candidate(walks, node_item(walks, node));
}

FUNCTION int wants_arc(const Walks *walks, int head, int arc) {
    return (walks->wanted & ARCS) && is_candidate(walks, arc_item(walks, head, arc));
}

FUNCTION u64 bits_of(const Walks *walks, u64 world, int node) {
    return mix_bits(world + (u64) node_item(walks, node) * NODE_STEP);
}

/* The node's live in-arc, or NOWHERE. */
FUNCTION int pick(const Walks *walks, int node, u64 bits) {
    int start = walks->offsets[node];
    int degree = walks->offsets[node + 1] - start;
    int offset = scale(bits, degree + walks->weighted);
    if (walks->weighted) {
        u64 entry = walks->alias_cells[start + node + offset];
        offset = (int) ((unsigned int) bits >> 1) < (int) (entry >> 32) ? offset : (int) entry;
    }
    return offset < degree ? start + offset : NOWHERE;
}

/* A field at a time, so that the tests' driver sees each access. */
FUNCTION void store(GLOBAL Tally *target, const Tally *tally) {
    target->hits = tally->hits;
    target->items = tally->items;
    target->lost = tally->lost;
    target->unfinished = tally->unfinished;
}

FUNCTION void draw(const Walks *walks, const Launch *launch, int run) {
    int first = run * launch->run_length;
    int count = launch->count - first < launch->run_length ? launch->count - first : launch->run_length;
    Tally tally = {0, 0, 0, 0};

    /* One loop takes a step or starts the next walk, so a thread never idles while a neighbour ends a long walk. */
    int walk = -1, node = NOWHERE, length = 0, items = 0, anchor = NOWHERE, one_back = NOWHERE, two_back = NOWHERE;
    u64 world = 0;
    while (node >= 0 || ++walk < count) {
        if (node < 0) {
            world = world_of(walks, launch->first_id + (u64) (first + walk));
            node = anchor = start_of(walks, world);
            one_back = two_back = NOWHERE;
            length = items = 0;
            if (node < 0) {
                continue;
            }
        }
        items += wants_node(walks, node);
        u64 bits = bits_of(walks, world, node);
        int limit = walks->infection_limits[node];
        int infected = limit >= 0 && (int) (mix_bits(bits + STEP) >> 33) <= limit;
        if (infected || length == walks->max_steps) {
            if (!infected || items > 0 || !walks->wanted) {
                int kept = infected ? items : 0, low = ((infected ? length : UNFINISHED) << WALK_BITS) | walk;
                launch->notes[tally.hits++ * launch->runs + run] = ((u64) kept << 32) | (u64) low;
                tally.items += kept;
                tally.unfinished += !infected;
            }
            node = NOWHERE;
            continue;
        }
        int arc = pick(walks, node, bits);
        if (arc < 0) {
            node = NOWHERE;
            continue;
        }
        int next = walks->tails[arc];
        items += wants_arc(walks, node, arc);
        tally.lost += next == OUTSIDE;
        length++;
        if (walks->check == FLOYD && (length & 1) == 0) {
            anchor = walks->tails[pick(walks, anchor, bits_of(walks, world, anchor))];
        }
        int cycle = next == anchor || (walks->check == BRENT_WINDOW && (next == one_back || next == two_back));
        if (walks->check != FLOYD && (length & (length - 1)) == 0) {
            anchor = next;
        }
        two_back = one_back;
        one_back = node;
        node = cycle ? NOWHERE : next;
    }

    if (tally.hits < launch->run_length) {
        launch->notes[tally.hits * launch->runs + run] = NO_MORE_NOTES;
    }
    store(&launch->tallies[1 + run], &tally);
}

FUNCTION int groups_of(int count) {
    return (count + FAN - 1) / FAN;
}

/* Replaces each tally of a group by the sum of those before it in the group, and writes their total a level up. */
FUNCTION void sum(const Launch *launch, int level, int group) {
    int first = 1, count = launch->runs;
    for (int below = 0; below < level; below++) {
        first += count;
        count = groups_of(count);
    }
    if (group >= groups_of(count)) {
        return;
    }
    Tally total = {0, 0, 0, 0};
    for (int member = group * FAN; member < count && member < (group + 1) * FAN; member++) {
        GLOBAL Tally *tally = &launch->tallies[first + member];
        int hits = tally->hits, items = tally->items;
        tally->hits = total.hits;
        tally->items = total.items;
        total.hits += hits;
        total.items = total.items + items < TOO_MANY ? total.items + items : TOO_MANY;
        total.lost += tally->lost;
        total.unfinished += tally->unfinished;
    }
    store(&launch->tallies[level == LEVELS - 1 ? 0 : first + count + group], &total);
}

FUNCTION void place(const Launch *launch, int run) {
    if (launch->notes[run] == NO_MORE_NOTES) {
        return;
    }
    int hit = 0, end = 0;
    for (int level = 0, first = 1, count = launch->runs, member = run; level < LEVELS; level++) {
        hit += launch->tallies[first + member].hits;
        end += launch->tallies[first + member].items;
        first += count;
        count = groups_of(count);
        member /= FAN;
    }
    int hits = launch->tallies[0].hits;
    for (int index = 0; index < launch->run_length; index++, hit++) {
        u64 note = launch->notes[index * launch->runs + run];
        if (note == NO_MORE_NOTES) {
            return;
        }
        end += (int) (note >> 32);
        launch->output[hit] = run * launch->run_length + ((int) note & ((1 << WALK_BITS) - 1));
        launch->output[hits + hit] = ((int) note >> WALK_BITS) & UNFINISHED;
        launch->output[2 * hits + hit] = end;
    }
}

/* It stops at the last wanted item, so it needs neither the coins nor a check for cycles. */
FUNCTION void spell(const Walks *walks, const Launch *launch, int hit) {
    int hits = launch->tallies[0].hits;
    if (hit >= hits) {
        return;
    }
    GLOBAL const int *ends = launch->output + 2 * hits;
    GLOBAL int *items = launch->output + 3 * hits;
    int position = hit == 0 ? 0 : ends[hit - 1], end = ends[hit];
    u64 world = world_of(walks, launch->first_id + (u64) launch->output[hit]);
    int node = start_of(walks, world);
    while (position < end) {
        if (wants_node(walks, node)) {
            items[position++] = node_item(walks, node);
        }
        if (position < end) {
            int arc = pick(walks, node, bits_of(walks, world, node));
            if (wants_arc(walks, node, arc)) {
                items[position++] = arc_item(walks, node, arc);
            }
            node = walks->tails[arc];
        }
    }
}

KERNEL void draw_walks(
        GLOBAL const int *offsets, GLOBAL const int *tails, GLOBAL const int *originals, GLOBAL const int *first_arcs,
        GLOBAL const int *infection_limits, GLOBAL const int *starts, GLOBAL const u64 *alias_cells,
        GLOBAL const u64 *candidates, GLOBAL u64 *notes, GLOBAL int *tallies, GLOBAL int *output,
        u64 key, u64 start_count, u64 node_count, u64 renumbered, u64 weighted, u64 check, u64 max_steps,
        u64 wanted, u64 first_id, u64 count, u64 run_length, u64 stage) {
    Walks walks = {
        offsets, tails, originals, first_arcs, infection_limits, starts, alias_cells, candidates, key, start_count,
        (int) node_count, (int) renumbered, (int) weighted, (int) check, (int) max_steps, (int) wanted};
    int runs = ((int) count + (int) run_length - 1) / (int) run_length;
    Launch launch = {notes, (GLOBAL Tally *) tallies, output, first_id, (int) count, (int) run_length, runs};
    int thread = THREAD;
    if (stage == DRAW && thread < runs) {
        draw(&walks, &launch, thread);
    } else if (stage >= SUM) {
        sum(&launch, (int) stage - SUM, thread);
    } else if (stage == PLACE && thread < runs) {
        place(&launch, thread);
    } else if (stage == SPELL) {
        spell(&walks, &launch, thread);
    }
}
