package dev.firebreak.kernels.coverage;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.longs.LongArrayList;
import java.util.function.IntPredicate;
import org.jspecify.annotations.Nullable;

/** Keeps every item's exact marginal gain on forests: the sum of the uncovered parts of its subtrees. */
final class ForestCoverage implements Objective {
    private static final int ROOT = -1;

    private final ItemIndex index;
    private final int[] spans;
    private final int[] parents;
    private final int[] uncovered;
    private final long[] gains;

    private ForestCoverage(int size, int[] entries, int[] parents, int[] weights) {
        this.parents = parents;
        index = new ItemIndex(entries, 0, size);
        uncovered = weights;
        spans = new int[size];
        gains = new long[index.items.length];
        for (int position = size - 1; position >= 0; position--) {
            enter(position);
        }
    }

    private void enter(int position) {
        spans[position]++;
        if (parents[position] != ROOT) {
            uncovered[parents[position]] += uncovered[position];
            spans[parents[position]] += spans[position];
        }
        index.add(index.slots[position], position);
        gains[index.slots[position]] += uncovered[position];
    }

    /** Of all the items. */
    static ForestCoverage of(ForestSamples forests) {
        return of(forests, item -> true, null);
    }

    /**
     * Of some of the items. Another item's vertex leaves its weight to the nearest one above it that is kept.
     *
     * @param lone if given, takes by item the leaves with no kept vertex above them, which overlap nothing and need no entry
     */
    static ForestCoverage of(ForestSamples forests, IntPredicate kept, long @Nullable [] lone) {
        Pruning pruning = new Pruning(kept, lone);
        for (ForestSamples.Cursor vertex = forests.cursor(); vertex.next(); ) {
            pruning.pass(vertex);
        }
        return new ForestCoverage(
                pruning.entries.size(),
                pruning.entries.elements(),
                pruning.parents.elements(),
                pruning.weights.elements());
    }

    /** A call for each vertex is compiled far sooner than one long loop is. */
    private static final class Pruning {
        final IntArrayList entries = new IntArrayList();
        final IntArrayList parents = new IntArrayList();
        final IntArrayList weights = new IntArrayList();
        private final LongArrayList subtreeEnds = new LongArrayList();
        private final IntPredicate kept;
        private final long @Nullable [] lone;
        private int above = ROOT;
        private long passed;

        Pruning(IntPredicate kept, long @Nullable [] lone) {
            this.kept = kept;
            this.lone = lone;
        }

        void pass(ForestSamples.Cursor vertex) {
            while (above != ROOT && subtreeEnds.topLong() <= passed) {
                subtreeEnds.popLong();
                above = parents.getInt(above);
            }
            if (!kept.test(vertex.item)) {
                if (above != ROOT) {
                    weights.elements()[above] += vertex.weight;
                }
            } else if (lone != null && above == ROOT && vertex.span == 1) {
                lone[vertex.item] += vertex.weight;
            } else {
                parents.add(above);
                above = entries.size();
                entries.add(vertex.item);
                weights.add(vertex.weight);
                subtreeEnds.push(passed + vertex.span);
            }
            passed++;
        }
    }

    @Override
    public int slotCount() {
        return gains.length;
    }

    @Override
    public int item(int slot) {
        return index.items[slot];
    }

    @Override
    public double gain(int slot) {
        return (double) gains[slot];
    }

    @Override
    public void take(int slot) {
        for (int i = index.starts[slot]; i < index.starts[slot + 1]; i++) {
            int position = index.occurrences[i];
            if (uncovered[position] > 0) {
                shrinkAncestors(position);
                clearSubtree(position);
            }
        }
    }

    private void shrinkAncestors(int position) {
        for (int ancestor = parents[position]; ancestor != ROOT; ancestor = parents[ancestor]) {
            uncovered[ancestor] -= uncovered[position];
            gains[index.slots[ancestor]] -= uncovered[position];
        }
    }

    private void clearSubtree(int root) {
        int position = root;
        while (position < root + spans[root]) {
            int left = uncovered[position];
            gains[index.slots[position]] -= left;
            uncovered[position] = 0;
            position += left == 0 ? spans[position] : 1;
        }
    }
}
