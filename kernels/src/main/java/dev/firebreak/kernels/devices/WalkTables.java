package dev.firebreak.kernels.devices;

import dev.firebreak.kernels.graph.Adjacency;
import dev.firebreak.kernels.lt.HittingWalks;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.Arrays;

/**
 * What one device needs to draw walks: the tables of {@link HittingWalks}, for the whole graph or for a part of it.
 *
 * @param tails {@link #OUTSIDE} for a node that the part does not hold
 * @param originals each node's number in the whole graph; empty if this is the whole graph
 * @param firstArcs the id there of each node's first in-arc; empty if this is the whole graph
 * @param starts as many as the whole graph has, with {@link #OUTSIDE} for those that another part owns
 */
record WalkTables(
        int[] offsets,
        int[] tails,
        int[] originals,
        int[] firstArcs,
        int[] infectionLimits,
        int[] starts,
        long[] aliasCells) {
    static final int OUTSIDE = -2;

    /** Shares the graph's own arrays. */
    static WalkTables whole(HittingWalks walks) {
        Adjacency in = walks.graph().in();
        return new WalkTables(
                in.offsets(),
                in.neighbours(),
                new int[0],
                new int[0],
                walks.infectionLimits(),
                walks.starts(),
                walks.live().aliasCells());
    }

    /** The nodes of a part, and those that a walk can reach from them within {@code hops} steps. */
    static WalkTables part(HittingWalks walks, Partition partition, int part, int hops) {
        Adjacency in = walks.graph().in();
        int[] numbers = new int[in.nodeCount()];
        int[] held = extend(in, partition, part, hops, numbers);
        int[] offsets = new int[held.length + 1];
        for (int node = 0; node < held.length; node++) {
            offsets[node + 1] = offsets[node] + in.degree(held[node]);
        }
        int[] tails = new int[offsets[held.length]];
        long[] allCells = walks.live().aliasCells();
        long[] cells = new long[allCells.length == 0 ? 0 : tails.length + held.length];
        for (int node = 0; node < held.length; node++) {
            int start = in.start(held[node]);
            int degree = in.degree(held[node]);
            for (int offset = 0; offset < degree; offset++) {
                tails[offsets[node] + offset] = numbers[in.neighbour(start + offset)];
            }
            if (cells.length > 0) {
                System.arraycopy(allCells, start + held[node], cells, offsets[node] + node, degree + 1);
            }
        }
        int[] limits =
                Arrays.stream(held).map(node -> walks.infectionLimits()[node]).toArray();
        int[] starts = Arrays.stream(walks.starts())
                .map(node -> partition.partOf(node) == part ? numbers[node] : OUTSIDE)
                .toArray();
        int[] firstArcs = Arrays.stream(held).map(in::start).toArray();
        return new WalkTables(offsets, tails, held, firstArcs, limits, starts, cells);
    }

    /** A breadth-first search along in-arcs. It returns the nodes reached, and writes their new numbers. */
    private static int[] extend(Adjacency in, Partition partition, int part, int hops, int[] numbers) {
        IntArrayList held = new IntArrayList();
        Arrays.fill(numbers, OUTSIDE);
        for (int node = 0; node < numbers.length; node++) {
            if (partition.partOf(node) == part) {
                numbers[node] = held.size();
                held.add(node);
            }
        }
        int next = 0;
        for (int hop = 0; hop < hops && next < held.size(); hop++) {
            for (int end = held.size(); next < end; next++) {
                int node = held.getInt(next);
                for (int arc = in.start(node); arc < in.end(node); arc++) {
                    int tail = in.neighbour(arc);
                    if (numbers[tail] == OUTSIDE) {
                        numbers[tail] = held.size();
                        held.add(tail);
                    }
                }
            }
        }
        return held.toIntArray();
    }
}
