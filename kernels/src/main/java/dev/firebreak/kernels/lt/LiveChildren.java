package dev.firebreak.kernels.lt;

import dev.firebreak.kernels.graph.Adjacency;
import java.util.Arrays;

/**
 * The live in-arcs of one world, as lists of each node's children. The nodes are cut into 64 <em>regions</em> of
 * consecutive numbers, and a region's choices are listed, in tight loops, once a node with an arc into it is reached.
 */
final class LiveChildren {

    static final int NONE = -1;

    /** By node: its first child, its next sibling, and the id of its live in-arc. */
    final int[] first;

    final int[] next;
    final int[] arcs;

    private final LiveInArcs live;
    private final Adjacency out;
    private final Tails tails;
    private final int regionSize;

    /** By node: a bit for each region that it has an arc into. */
    private final long[] regions;

    private long world;
    private long listed;

    LiveChildren(LiveInArcs live) {
        this.live = live;
        out = live.graph().out();
        tails = live.tails();
        next = new int[out.nodeCount()];
        arcs = new int[next.length];
        first = new int[next.length];
        regions = new long[next.length];
        regionSize = next.length / Long.SIZE + 1;
        Arrays.setAll(regions, this::regionsOf);
    }

    void enter(long newWorld) {
        world = newWorld;
        listed = 0;
        Arrays.fill(first, NONE);
    }

    /** Completes the lists of some nodes. */
    void list(int[] nodes, int from, int to) {
        long wanted = 0;
        for (int i = from; i < to; i++) {
            wanted |= regions[nodes[i]];
        }
        long left = wanted & ~listed;
        listed |= wanted;
        while (left != 0) {
            // The carry clears the lowest run of neighbouring regions, and sets the bit past it.
            long carried = left + Long.lowestOneBit(left);
            listRange(startOf(Long.numberOfTrailingZeros(left)), startOf(Long.numberOfTrailingZeros(carried)));
            left &= carried;
        }
    }

    private int startOf(int region) {
        return (int) Math.min(next.length, (long) region * regionSize);
    }

    private void listRange(int from, int to) {
        live.pickAll(world, from, to, arcs);
        for (int node = from; node < to; node++) {
            if (arcs[node] >= 0) {
                int tail = tails.of(arcs[node]);
                next[node] = first[tail];
                first[tail] = node;
            }
        }
    }

    private long regionsOf(int node) {
        long bits = 0;
        for (int position = out.start(node); position < out.end(node); position++) {
            bits |= 1L << (out.neighbour(position) / regionSize);
        }
        return bits;
    }
}
