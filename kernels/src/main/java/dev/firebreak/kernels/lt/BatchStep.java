package dev.firebreak.kernels.lt;

import dev.firebreak.kernels.graph.Adjacency;

/**
 * One step back along the live in-arc, for many (world, node) pairs at once.
 *
 * <p>On a big graph a step is two cache misses in a row. Each is taken for the whole batch in a loop of its own, short
 * and without branches, so that the processor has many misses under way together. One instance serves one thread.
 */
final class BatchStep {

    private static final int CACHED_NODES = 1 << 16;
    /** The caller's input: the world and the node of each lane. */
    final long[] worlds;

    final int[] nodes;

    /** Each lane's live in-arc and its tail after {@link #take}; both are {@link LiveInArcs#NONE} if there is none. */
    final int[] arcs;

    final int[] tails;

    /** Whether even the rows' offsets outgrow a core's own caches. */
    final boolean waitsOnMemory;

    private final LiveInArcs live;
    private final int[] offsets;
    private final Tails arcTails;
    private final int[] rowStarts;
    private final int[] rowEnds;

    BatchStep(LiveInArcs live, int lanes) {
        Adjacency in = live.graph().in();
        this.live = live;
        offsets = in.offsets();
        waitsOnMemory = offsets.length > CACHED_NODES;
        arcTails = live.tails();
        worlds = new long[lanes];
        nodes = new int[lanes];
        arcs = new int[lanes];
        tails = new int[lanes];
        rowStarts = new int[lanes];
        rowEnds = new int[lanes];
    }

    /** Takes the step in the first {@code count} lanes. */
    void take(int count) {
        if (waitsOnMemory) {
            readRows(count);
            pickArcs(count);
        } else {
            live.pickEach(worlds, nodes, count, arcs);
        }
        readTails(count);
    }

    private void readRows(int count) {
        for (int lane = 0; lane < count; lane++) {
            int node = nodes[lane];
            rowStarts[lane] = offsets[node];
            rowEnds[lane] = offsets[node + 1];
        }
    }

    private void pickArcs(int count) {
        for (int lane = 0; lane < count; lane++) {
            arcs[lane] = live.pick(worlds[lane], nodes[lane], rowStarts[lane], rowEnds[lane]);
        }
    }

    private void readTails(int count) {
        for (int lane = 0; lane < count; lane++) {
            int none = arcs[lane] >> 31;
            tails[lane] = arcTails.of(arcs[lane] & ~none) | none;
        }
    }
}
