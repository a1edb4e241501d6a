package dev.firebreak.kernels.dominators;

import it.unimi.dsi.fastutil.ints.IntArrays;
import java.util.Arrays;

/**
 * The dominator tree of a graph in which every vertex but the root, 0, has an arc from an earlier one, as in a cascade.
 * It starts from the tree of each vertex's first in-arc. Each other arc lifts its head to the nearest common ancestor of
 * its ends, until none lifts any (Cooper, Harvey and Kennedy, "A Simple, Fast Dominance Algorithm", 2001).
 *
 * <p>That is quick on the shallow graphs of cascades, but not on all graphs. Past a linear amount of work it gives way to
 * {@link Dominators}, whose bound it so keeps. Each call overwrites the last; one instance serves one thread.
 */
public final class OrderedDominators {

    /** Steps up the tree, for each vertex and arc, after which Semi-NCA is the cheaper way. */
    private static final int PATIENCE = 8;

    private final Dominators general = new Dominators();
    private int[] idom = {};
    private int[] parents = {};

    /** By arc: the vertex whose arcs start there, or 0. A running maximum gives every arc's tail. */
    private int[] rowMarks = {};

    /** The arcs that may still lift their heads, as (tail, head) pairs. */
    private int[] sideArcs = {};

    private int sideSize;
    private long stepsLeft;

    /**
     * Returns each vertex's immediate dominator, which is an earlier vertex; -1 for the root. The array is shared, and
     * longer than needed.
     *
     * @param offsets vertex v's arcs are {@code targets[offsets[v]]} up to {@code offsets[v + 1]}
     */
    public int[] compute(int size, int[] offsets, int[] targets) {
        int arcs = offsets[size];
        idom = IntArrays.grow(idom, size, 0);
        rowMarks = IntArrays.grow(rowMarks, arcs + 1);
        sideArcs = IntArrays.grow(sideArcs, 2 * arcs + 2, 0);
        splitArcs(size, offsets, targets);
        parents = IntArrays.grow(parents, size, 0);
        System.arraycopy(idom, 0, parents, 0, size);
        stepsLeft = (long) PATIENCE * (size + arcs);
        while (lift()) {
            if (stepsLeft < 0) {
                return bySemiNca(size, offsets, targets);
            }
        }
        return idom;
    }

    /** No branch asks whether an arc is the first to its head, since that cannot be predicted. */
    private void splitArcs(int size, int[] offsets, int[] targets) {
        for (int vertex = 0; vertex < size; vertex++) {
            rowMarks[offsets[vertex]] = vertex;
        }
        int arcs = offsets[size];
        Arrays.fill(idom, 1, size, Integer.MAX_VALUE);
        idom[0] = 0;
        int sides = 0;
        for (int arc = 0, tail = 0; arc < arcs; arc++) {
            tail = Math.max(tail, rowMarks[arc]);
            rowMarks[arc] = 0;
            int head = targets[arc];
            int isSide = (idom[head] - tail) >>> 31;
            idom[head] = Math.min(idom[head], tail);
            sideArcs[sides] = tail;
            sideArcs[sides + 1] = head;
            sides += 2 * isSide;
        }
        rowMarks[arcs] = 0;
        idom[0] = -1;
        sideSize = sides;
    }

    /** One pass over the side arcs. Returns false if it changed nothing. */
    private boolean lift() {
        dropSettled();
        int changes = 0;
        for (int at = 0; at < sideSize && stepsLeft >= 0; at += 2) {
            int head = sideArcs[at + 1];
            // The first in-arc counts again, since its tail may have been lifted past the head's dominator.
            int common = commonAncestor(parents[head], commonAncestor(sideArcs[at], idom[head]));
            changes |= common ^ idom[head];
            idom[head] = common;
        }
        return changes != 0 || stepsLeft < 0;
    }

    /** Nothing lifts the root or a child of it. */
    private void dropSettled() {
        int kept = 0;
        for (int at = 0; at < sideSize; at += 2) {
            int head = sideArcs[at + 1];
            sideArcs[kept] = sideArcs[at];
            sideArcs[kept + 1] = head;
            kept += 2 * (-Math.max(0, idom[head]) >>> 31);
        }
        stepsLeft -= sideSize / 2;
        sideSize = kept;
    }

    private int commonAncestor(int one, int other) {
        int low = Math.min(one, other);
        int high = Math.max(one, other);
        int steps = 0;
        for (; low != high && low != 0; steps++) {
            int above = idom[high];
            high = Math.max(low, above);
            low = Math.min(low, above);
        }
        stepsLeft -= steps;
        return low;
    }

    private int[] bySemiNca(int size, int[] offsets, int[] targets) {
        general.compute(size, offsets, targets);
        int[] vertices = general.vertices();
        for (int rank = 1; rank < size; rank++) {
            idom[vertices[rank]] = vertices[general.idom()[rank]];
        }
        return idom;
    }
}
