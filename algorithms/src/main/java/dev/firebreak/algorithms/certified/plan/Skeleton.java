package dev.firebreak.algorithms.certified.plan;

import dev.firebreak.algorithms.cascade.Cascade;
import dev.firebreak.kernels.dominators.OrderedDominators;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntArrays;
import java.util.Arrays;

/**
 * A cascade as a spanning tree, the other arcs that can matter, and its dominators. Each call overwrites the last.
 *
 * <p>A vertex comes after its parent, and so after its immediate dominator.
 */
final class Skeleton {
    private static final int NONE = -1;

    int[] parent = {};
    int[] idom = {};

    /** The arcs besides the parents', as (tail, head) pairs. The head's parent does not dominate it. */
    final IntArrayList sideArcs = new IntArrayList();

    private final OrderedDominators dominators = new OrderedDominators();

    void compute(Cascade cascade) {
        parent = IntArrays.grow(parent, cascade.size, 0);
        sideArcs.clear();
        if (cascade.isTree()) {
            System.arraycopy(cascade.parent, 0, parent, 0, cascade.size);
        } else {
            sortArcs(cascade);
        }
        if (sideArcs.isEmpty()) {
            idom = parent;
        } else {
            idom = dominators.compute(cascade.size, cascade.offsets, cascade.targets);
            dropSubsumedArcs();
        }
    }

    /** Whether one arc, from its parent, is all that matters for reaching the vertex. */
    boolean hangsOnParent(int vertex) {
        return idom[vertex] == parent[vertex];
    }

    /** A vertex's parent is the first that has an arc to it. */
    private void sortArcs(Cascade cascade) {
        Arrays.fill(parent, 1, cascade.size, NONE);
        for (int tail = 0; tail < cascade.size; tail++) {
            for (int arc = cascade.offsets[tail]; arc < cascade.offsets[tail + 1]; arc++) {
                int head = cascade.targets[arc];
                if (parent[head] == NONE) {
                    parent[head] = tail;
                } else if (parent[head] != Cascade.ROOT && parent[head] != tail) {
                    sideArcs.add(tail);
                    sideArcs.add(head);
                }
            }
        }
    }

    /** A detour to a vertex is useless if it passes through the vertex's parent, or through the vertex itself. */
    private void dropSubsumedArcs() {
        int[] arcs = sideArcs.elements();
        int kept = 0;
        for (int at = 0; at < sideArcs.size(); at += 2) {
            int tail = arcs[at];
            int head = arcs[at + 1];
            if (!hangsOnParent(head) && idom[tail] != head) {
                arcs[kept++] = tail;
                arcs[kept++] = head;
            }
        }
        sideArcs.size(kept);
    }
}
