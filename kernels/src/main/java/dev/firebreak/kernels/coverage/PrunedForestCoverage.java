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
    private static final int FIRST_INDEX = 2048;

    /** An index that is built again reaches this far below the worth that was asked about. */
    private static final int WIDENING = 3;

    private final ForestSamples forests;
    private final long[] worth;
    private final int[] items;
    private final IntList taken = new IntArrayList();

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
        return taken.isEmpty() ? (double) worth[item] : indexWith(item).gain(indexedSlots.get(item));
    }

    @Override
    public void take(int slot) {
        int item = items[slot];
        indexWith(item).take(indexedSlots.get(item));
        taken.add(item);
    }

    private ForestCoverage indexWith(int item) {
        if (indexed == null || !indexedSlots.containsKey(item)) {
            long floor = indexed == null ? Math.min(worth[item], firstFloor()) : worth[item] / WIDENING;
            indexed = null; // The old index need not outlive the new one's making.
            indexed = index(floor);
        }
        return indexed;
    }

    private ForestCoverage index(long floor) {
        BitSet kept = new BitSet(worth.length); // Unlike the worths, it fits the cache.
        Arrays.stream(items).filter(item -> worth[item] >= floor).forEach(kept::set);
        ForestCoverage coverage = ForestCoverage.of(forests, kept::get);
        for (int slot = 0; slot < coverage.slotCount(); slot++) {
            indexedSlots.put(coverage.item(slot), slot);
        }
        taken.forEach(item -> coverage.take(indexedSlots.get(item)));
        return coverage;
    }

    private long firstFloor() {
        long[] ascending = Arrays.stream(items).mapToLong(item -> worth[item]).toArray();
        Arrays.sort(ascending);
        return ascending[Math.max(0, ascending.length - FIRST_INDEX)];
    }
}
