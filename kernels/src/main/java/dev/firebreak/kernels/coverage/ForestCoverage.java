package dev.firebreak.kernels.coverage;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.longs.LongArrayList;
import java.util.function.IntPredicate;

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
            spans[position]++;
            if (parents[position] != ROOT) {
                uncovered[parents[position]] += uncovered[position];
                spans[parents[position]] += spans[position];
            }
            index.add(index.slots[position], position);
            gains[index.slots[position]] += uncovered[position];
        }
    }

    /** Of some of the items. Another item's vertex leaves its weight to the nearest one above it that is kept. */
    static ForestCoverage of(ForestSamples forests, IntPredicate kept) {
        IntArrayList entries = new IntArrayList();
        IntArrayList parents = new IntArrayList();
        IntArrayList weights = new IntArrayList();
        LongArrayList subtreeEnds = new LongArrayList();
        int above = ROOT;
        long passed = 0;
        for (ForestSamples.Cursor vertex = forests.cursor(); vertex.next(); passed++) {
            while (above != ROOT && subtreeEnds.topLong() <= passed) {
                subtreeEnds.popLong();
                above = parents.getInt(above);
            }
            if (kept.test(vertex.item)) {
                parents.add(above);
                above = entries.size();
                entries.add(vertex.item);
                weights.add(vertex.weight);
                subtreeEnds.push(passed + vertex.span);
            } else if (above != ROOT) {
                weights.elements()[above] += vertex.weight;
            }
        }
        return new ForestCoverage(entries.size(), entries.elements(), parents.elements(), weights.elements());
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
