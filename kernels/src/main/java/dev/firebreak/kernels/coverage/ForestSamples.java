package dev.firebreak.kernels.coverage;

import it.unimi.dsi.fastutil.ints.IntArrays;
import it.unimi.dsi.fastutil.ints.IntSet;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Iterator;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Forests of items, in which an item covers its whole subtree: dominator trees, or LT live-edge forests.
 *
 * <p>Positions are in preorder, so a subtree is a contiguous range, and a forest takes space for its nodes and not for
 * all of their paths.
 */
public final class ForestSamples implements Samples<ForestSamples> {
    private static final long serialVersionUID = 2L;

    /** From this many vertices on, an index of all the items costs more than a pass to find the few that matter. */
    private static final int PRUNED_FROM = 1 << 20;

    /**
     * The forests, in the pieces that they came in, so that growing copies nothing. A leaf that counts is its item. Any
     * other vertex is its item's complement and then its span, negated unless it counts.
     */
    private final List<int[]> chunks = new ArrayList<>();

    private int[] open = {};
    private int openSize;
    private long drawn;
    private long vertices;
    private int largestItem;
    private boolean allCount = true;
    private int[] scratch = {};

    /**
     * Stores one forest. No item may repeat on a path.
     *
     * @param parents each vertex's parent, which must come before it, or -1 for a root
     * @param counts which vertices are worth 1 when covered (a vertex for an arc is worth nothing); null for all
     */
    public void add(int size, int[] items, int[] parents, boolean @Nullable [] counts) {
        scratch = IntArrays.grow(scratch, 2 * size, 0);
        int length = measure(size, parents, counts);
        open = IntArrays.grow(open, openSize + length, openSize);
        int nextRoot = openSize;
        for (int vertex = 0; vertex < size; vertex++) {
            int parent = parents[vertex];
            int position = parent < 0 ? nextRoot : scratch[2 * parent + 1];
            if (parent < 0) {
                nextRoot += scratch[2 * vertex + 1];
            } else {
                scratch[2 * parent + 1] += scratch[2 * vertex + 1];
            }
            int span = counts == null || counts[vertex] ? scratch[2 * vertex] : -scratch[2 * vertex];
            // Once a vertex is placed, its cell holds the position of its next child in place of its length.
            scratch[2 * vertex + 1] = put(position, items[vertex], span);
        }
        openSize += length;
        vertices += size;
        allCount &= counts == null;
        drawn++;
    }

    /** Leaves each subtree's vertices and its length in ints side by side in the scratch, and returns the whole length. */
    private int measure(int size, int[] parents, boolean @Nullable [] counts) {
        Arrays.fill(scratch, 0, 2 * size, 1);
        int length = 0;
        for (int vertex = size - 1; vertex >= 0; vertex--) {
            scratch[2 * vertex + 1] += counts == null || counts[vertex] ? isLong(scratch[2 * vertex]) : 1;
            if (parents[vertex] >= 0) {
                scratch[2 * parents[vertex]] += scratch[2 * vertex];
                scratch[2 * parents[vertex] + 1] += scratch[2 * vertex + 1];
            } else {
                length += scratch[2 * vertex + 1];
            }
        }
        return length;
    }

    /** Writes a vertex without a branch, and returns the position after it. */
    private int put(int position, int item, int signedSpan) {
        int isLong = isLong(signedSpan);
        open[position + isLong] = signedSpan;
        open[position] = item ^ -isLong;
        largestItem = Math.max(largestItem, item);
        return position + 1 + isLong;
    }

    /** 1 if a vertex takes two ints, and otherwise 0. */
    private static int isLong(int signedSpan) {
        return ((signedSpan - 1) | (1 - signedSpan)) >>> 31;
    }

    @Override
    public void addAll(ForestSamples block) {
        close();
        block.close();
        chunks.addAll(block.chunks);
        drawn += block.drawn;
        vertices += block.vertices;
        largestItem = Math.max(largestItem, block.largestItem);
        allCount &= block.allCount;
    }

    private synchronized void close() {
        if (openSize > 0) {
            chunks.add(Arrays.copyOf(open, openSize));
            open = new int[0];
            openSize = 0;
        }
    }

    @Override
    public long drawn() {
        return drawn;
    }

    long bytes() {
        return Integer.BYTES
                * (openSize + chunks.stream().mapToLong(chunk -> chunk.length).sum());
    }

    @Override
    public Objective objective() {
        return allCount && vertices >= Math.max(PRUNED_FROM, largestItem)
                ? new PrunedForestCoverage(this, largestItem + 1)
                : ForestCoverage.of(this);
    }

    @Override
    public double covered(IntSet items) {
        BitSet wanted = new BitSet();
        items.forEach(item -> wanted.set(item));
        long covered = 0;
        int coveredAhead = 0;
        for (Cursor vertex = cursor(); vertex.next(); coveredAhead = Math.max(0, coveredAhead - 1)) {
            if (wanted.get(vertex.item)) {
                coveredAhead = Math.max(coveredAhead, vertex.span);
            }
            covered += Math.min(coveredAhead, vertex.weight);
        }
        return (double) covered;
    }

    Cursor cursor() {
        close();
        return new Cursor(chunks.iterator());
    }

    /** Goes through the vertices in preorder. */
    static final class Cursor {
        int item;

        /** The vertices in its subtree, itself included. */
        int span;

        /** 1 if it counts, and otherwise 0. */
        int weight;

        private final Iterator<int[]> rest;
        private int[] chunk = {};
        private int position;

        private Cursor(Iterator<int[]> rest) {
            this.rest = rest;
        }

        boolean next() {
            if (position == chunk.length) {
                if (!rest.hasNext()) {
                    return false;
                }
                chunk = rest.next();
                position = 0;
            }
            int isLong = chunk[position] >> 31;
            item = chunk[position] ^ isLong;
            int signedSpan = (chunk[position - isLong] & isLong) | (1 & ~isLong);
            span = Math.abs(signedSpan);
            weight = ~signedSpan >>> 31;
            position += 1 - isLong;
            return true;
        }
    }
}
