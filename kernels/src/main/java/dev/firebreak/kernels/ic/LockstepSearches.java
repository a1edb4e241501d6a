package dev.firebreak.kernels.ic;

import it.unimi.dsi.fastutil.ints.IntArrays;
import it.unimi.dsi.fastutil.ints.IntList;
import java.util.Arrays;
import java.util.function.DoubleConsumer;
import java.util.function.IntConsumer;
import java.util.function.IntToDoubleFunction;
import java.util.function.LongToIntFunction;
import java.util.function.LongUnaryOperator;

/**
 * Runs the searches of up to 64 worlds together, each in a <em>lane</em>, and gives one number for each. It finds
 * what {@link LiveSearch} finds, and is the faster where one search alone is too narrow to fill a {@link LiveBatch}.
 * It takes 8 bytes a node, a bit for each lane. One instance serves one thread.
 */
public final class LockstepSearches {

    /** Large searches get fewer lanes, so that the queue stays near this length. */
    private static final int QUEUE = 1 << 18;

    private final LiveBatch batch;
    private final LongToIntFunction startOf;

    /** By node: the lanes that have been there, or may not enter. */
    private final long[] closed;

    private final long[] worlds = new long[Long.SIZE];
    private final int[] counts = new int[Long.SIZE];
    private final double[] products = new double[Long.SIZE];

    /** The (node, lane) pairs reached. */
    private int[] nodes = new int[LiveBatch.WIDTH];

    private int[] lanes = new int[LiveBatch.WIDTH];
    private int size;
    private int laneCount;
    private int width = 1;

    /** Searches that start at one node of each world's choosing, and never enter the blocked ones. */
    public LockstepSearches(LiveArcs arcs, IntList blocked, LongToIntFunction startOf) {
        this.startOf = startOf;
        batch = new LiveBatch(arcs);
        closed = new long[arcs.nodeCount()];
        blocked.forEach(node -> closed[node] = -1);
    }

    /** Tells the sink how many nodes the search reaches, its start included, in each world of a range in turn. */
    public void sizes(LongUnaryOperator worldOf, long from, long to, IntConsumer sink) {
        for (long index = from; index < to; index += laneCount) {
            search(worldOf, index, to);
            Arrays.fill(counts, 0);
            for (int i = 0; i < size; i++) {
                counts[lanes[i]]++;
            }
            for (int lane = 0; lane < laneCount; lane++) {
                sink.accept(counts[lane]);
            }
        }
    }

    /** Tells the sink the product of a factor over the nodes that the search reaches, in each world in turn. */
    public void products(
            LongUnaryOperator worldOf, long from, long to, IntToDoubleFunction factor, DoubleConsumer sink) {
        for (long index = from; index < to; index += laneCount) {
            search(worldOf, index, to);
            Arrays.fill(products, 1);
            for (int i = 0; i < size; i++) {
                products[lanes[i]] *= factor.applyAsDouble(nodes[i]);
            }
            for (int lane = 0; lane < laneCount; lane++) {
                sink.accept(products[lane]);
            }
        }
    }

    private void search(LongUnaryOperator worldOf, long from, long to) {
        for (int i = 0; i < size; i++) {
            closed[nodes[i]] = 0;
        }
        begin(worldOf, from, to);
        for (int next = 0; next < size; ) {
            next += advance(next);
        }
        width = size > QUEUE ? Math.max(1, width / 2) : Math.min(Long.SIZE, 2 * width);
    }

    private void begin(LongUnaryOperator worldOf, long from, long to) {
        size = 0;
        for (laneCount = 0; laneCount < Math.min(width, to - from); laneCount++) {
            worlds[laneCount] = worldOf.applyAsLong(from + laneCount);
            size = enter(startOf.applyAsInt(worlds[laneCount]), laneCount, size);
        }
    }

    /** Follows the arcs of the next pairs of the queue, and returns how many pairs that was. */
    private int advance(int from) {
        int count = Math.min(LiveBatch.WIDTH, size - from);
        for (int owner = 0; owner < count; owner++) {
            batch.nodes[owner] = nodes[from + owner];
            batch.worlds[owner] = worlds[lanes[from + owner]];
        }
        batch.draw(count);
        reserve(batch.size);
        int queued = size;
        for (int i = 0; i < batch.size; i++) {
            queued = enter(batch.ends[i], lanes[from + batch.owners[i]], queued);
        }
        size = queued;
        return count;
    }

    /** Appends the pair if it is new, without a branch, and returns the queue's length. */
    private int enter(int node, int lane, int queued) {
        long before = closed[node];
        closed[node] = before | (1L << lane);
        nodes[queued] = node;
        lanes[queued] = lane;
        return queued + (int) ((~before >>> lane) & 1);
    }

    private void reserve(int more) {
        if (size + more > nodes.length) {
            nodes = IntArrays.grow(nodes, size + more);
            lanes = Arrays.copyOf(lanes, nodes.length);
        }
    }
}
