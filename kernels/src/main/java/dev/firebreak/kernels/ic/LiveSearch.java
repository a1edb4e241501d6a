package dev.firebreak.kernels.ic;

import it.unimi.dsi.fastutil.ints.IntArrays;
import it.unimi.dsi.fastutil.ints.IntList;
import java.util.Arrays;

/**
 * Finds the nodes that some start nodes reach over live arcs: a cascade on forward arcs, a reverse reachable set on
 * reverse ones. A search costs what it touches. One instance serves one thread.
 */
public final class LiveSearch {
    private static final byte OPEN = 1;
    private static final byte CLOSED = 0;

    /** A blocked node that a search would close if it came to it. */
    private static final byte UNMET = 2;

    private final LiveArcs arcs;
    private final LiveBatch batch;
    private final int[] ends;
    private final byte[] open;
    private int[] queue = new int[64];
    private int stopped;
    private IntList blocked = IntList.of();

    public LiveSearch(LiveArcs arcs) {
        this.arcs = arcs;
        batch = new LiveBatch(arcs);
        ends = arcs.newBuffer();
        open = new byte[arcs.nodeCount()];
        Arrays.fill(open, OPEN);
    }

    /** From now on searches never enter these nodes, in place of the ones blocked before. Keep the list unchanged. */
    public void block(IntList nodes) {
        markBlocked(OPEN);
        blocked = nodes;
        markBlocked(CLOSED);
    }

    /** How many nodes the starts reach, themselves included. */
    public int run(long world, int[] starts) {
        return run(world, starts, starts.length);
    }

    /** The same for the first {@code count} starts. */
    public int run(long world, int[] starts, int count) {
        return expand(world, enqueue(starts, count, 0));
    }

    /** How many nodes one start reaches, itself included. */
    public int run(long world, int start) {
        ends[0] = start;
        return expand(world, enqueue(ends, 1, 0));
    }

    /**
     * Does the work of a run with the blocks and one without in one search: it stops at the blocked nodes, and then goes
     * on through those that it met. Returns how many nodes it reaches in all.
     */
    public int runThroughBlocks(long world, int[] starts, int count) {
        markBlocked(UNMET);
        stopped = expand(world, 0, enqueue(starts, count, 0));
        int size = stopped;
        queue = IntArrays.grow(queue, size + blocked.size());
        for (int i = 0; i < blocked.size(); i++) {
            int node = blocked.getInt(i);
            int met = open[node] == CLOSED ? 1 : 0;
            queue[size] = node;
            size += met;
            open[node] = OPEN;
        }
        for (int i = stopped; i < size; i++) {
            open[queue[i]] = CLOSED;
        }
        size = expand(world, stopped, size);
        reopen(size);
        markBlocked(CLOSED);
        return size;
    }

    /** How many nodes the last {@link #runThroughBlocks} had reached when it stopped at the blocks. */
    public int reachedBeforeBlocks() {
        return stopped;
    }

    private void markBlocked(byte mark) {
        for (int i = 0; i < blocked.size(); i++) {
            open[blocked.getInt(i)] = mark;
        }
    }

    /** Whether the start reaches a node that {@code goals} marks. Stops at the first one. */
    public boolean reaches(long world, int start, boolean[] goals) {
        return nearerThan(world, start, goals) >= 0;
    }

    /**
     * How many nodes are strictly nearer to the start than the nearest one that {@code goals} marks, or -1 if it reaches
     * no goal. They are the first of {@link #reached()}.
     */
    public int nearerThan(long world, int start, boolean[] goals) {
        ends[0] = start;
        int size = enqueue(ends, 1, 0);
        int levelEnd = 0;
        int clear = goals[start] ? 0 : size;
        int warm = 0;
        for (int next = 0; next < size && clear == size; next++) {
            warm = next == warm ? arcs.prefetch(queue, next, size) : warm;
            levelEnd = next == levelEnd ? size : levelEnd;
            size = enqueue(ends, arcs.draw(world, queue[next], ends), size);
            while (clear < size && !goals[queue[clear]]) {
                clear++;
            }
        }
        reopen(size);
        return clear < size ? levelEnd : -1;
    }

    /** The last search's nodes in breadth-first order, at the front of a shared array. */
    public int[] reached() {
        return queue;
    }

    private int expand(long world, int startCount) {
        int size = expand(world, 0, startCount);
        reopen(size);
        return size;
    }

    private int expand(long world, int from, int queued) {
        int size = queued;
        for (int next = from; next < size; ) {
            if (size - next < LiveBatch.NARROW) {
                size = enqueue(ends, arcs.draw(world, queue[next++], ends), size);
            } else {
                next += batch.draw(world, queue, next, size);
                size = enqueue(batch.ends, batch.size, size);
            }
        }
        return size;
    }

    /** Appends the open nodes without a branch, since whether a node is new is as hard to predict as a coin. */
    private int enqueue(int[] nodes, int count, int queued) {
        if (queued + count > queue.length) {
            queue = IntArrays.grow(queue, queued + count);
        }
        int size = queued;
        for (int i = 0; i < count; i++) {
            int node = nodes[i];
            queue[size] = node;
            size += open[node] & OPEN;
            open[node] = CLOSED;
        }
        return size;
    }

    private void reopen(int size) {
        for (int i = 0; i < size; i++) {
            open[queue[i]] = OPEN;
        }
    }
}
