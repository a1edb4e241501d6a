package dev.firebreak.kernels.coverage;

import it.unimi.dsi.fastutil.ints.Int2IntMap;
import it.unimi.dsi.fastutil.ints.Int2IntOpenHashMap;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * The gains of {@link ForestCoverage}, without an index of the many items that a lazy greedy never asks about twice.
 *
 * <p>One pass gives each item's <em>worth</em>, its gain before anything is taken. Only items of high worth are indexed.
 * If the greedy later asks about another, the index is built again with a lower floor, so every answer is exact.
 */
final class PrunedForestCoverage implements Objective {

    /** About how many items the first index holds. */
    private static final int FIRST_INDEX = 256;

    /** An index that is built again holds at least this many times the items. */
    private static final int WIDENING = 4;

    private final ForestSamples forests;
    private final long[] worth;
    private final int[] items;
    private final long[] ascending;
    private final IntList taken = new IntArrayList();

    /** The items that are indexed. Unlike the worths, this fits the cache. */
    private final BitSet kept = new BitSet();

    /** By indexed item: its leaves that hang under no other. Most of a giant cascade's vertices are such. */
    private final long[] lone;

    /** The slot in {@link #indexed} of each item that it holds. */
    private final Int2IntMap indexedSlots = new Int2IntOpenHashMap();

    private @Nullable ForestCoverage indexed;

    /** Every vertex must count, and every item be under {@code itemLimit}. */
    PrunedForestCoverage(ForestSamples forests, int itemLimit) {
        this.forests = forests;
        long[] sums = new long[itemLimit];
        for (ForestSamples.Cursor vertex = forests.cursor(); vertex.next(); ) {
            sums[vertex.item] += vertex.span;
        }
        worth = sums;
        items = IntStream.range(0, itemLimit).filter(item -> sums[item] > 0).toArray();
        ascending = Arrays.stream(items).mapToLong(item -> sums[item]).toArray();
        Arrays.sort(ascending);
        lone = new long[itemLimit];
    }

    @Override
    public int slotCount() {
        return items.length;
    }

    @Override
    public int item(int slot) {
        return items[slot];
    }

    @Override
    public double gain(int slot) {
        int item = items[slot];
        if (taken.isEmpty()) {
            return (double) worth[item];
        }
        ForestCoverage coverage = indexWith(item);
        return lone[item] + (indexedSlots.containsKey(item) ? coverage.gain(indexedSlots.get(item)) : 0);
    }

    @Override
    public void take(int slot) {
        cover(indexWith(items[slot]), items[slot]);
        taken.add(items[slot]);
    }

    private void cover(ForestCoverage coverage, int item) {
        lone[item] = 0;
        if (indexedSlots.containsKey(item)) {
            coverage.take(indexedSlots.get(item));
        }
    }

    private ForestCoverage indexWith(int item) {
        if (indexed == null || !kept.get(item)) {
            indexed = null; // The old index need not outlive the new one's making.
            int count = Math.max(FIRST_INDEX, WIDENING * kept.cardinality());
            indexed = index(Math.min(worth[item], ascending[Math.max(0, ascending.length - count)]));
        }
        return indexed;
    }

    private ForestCoverage index(long floor) {
        Arrays.stream(items).filter(item -> worth[item] >= floor).forEach(kept::set);
        Arrays.fill(lone, 0);
        ForestCoverage coverage = ForestCoverage.of(forests, kept::get, lone);
        indexedSlots.clear();
        for (int slot = 0; slot < coverage.slotCount(); slot++) {
            indexedSlots.put(coverage.item(slot), slot);
        }
        taken.forEach(item -> cover(coverage, item));
        return coverage;
    }
}
