package dev.firebreak.kernels.coverage;

import static it.unimi.dsi.fastutil.Arrays.MAX_ARRAY_SIZE;

import it.unimi.dsi.fastutil.doubles.DoubleArrayList;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntArrays;
import it.unimi.dsi.fastutil.ints.IntList;
import it.unimi.dsi.fastutil.ints.IntSet;
import java.nio.IntBuffer;
import java.util.Arrays;
import java.util.Objects;
import java.util.function.IntPredicate;

/** Weighted sets of items in flat arrays: R-tuples, LRR sets, walks, paths. Any one of its items covers a set. */
public final class SetSamples implements Samples<SetSamples> {
    private static final long serialVersionUID = 1L;

    private IntArrayList entries = new IntArrayList();
    private IntArrayList offsets = IntArrayList.of(0);

    /** It ends at the last weight that is not 1, so most stores keep none. */
    private final DoubleArrayList weights = new DoubleArrayList();

    private long drawn;

    /** Stores the first {@code count} items, which must be distinct and may be none, as a set of weight 1. */
    public void add(int[] items, int count) {
        add(items, count, 1);
    }

    public void add(int[] items, int count, double weight) {
        if (weight != 1) {
            weighAll();
            weights.add(weight);
        }
        entries.addElements(entries.size(), items, 0, count);
        offsets.add(entries.size());
        drawn++;
    }

    /** Stores the candidates among the items, which it moves to the front; if there are none, only counts the set. */
    public void addAmong(int[] items, int count, IntPredicate candidates) {
        int kept = 0;
        for (int i = 0; i < count; i++) {
            if (candidates.test(items[i])) {
                items[kept++] = items[i];
            }
        }
        if (kept > 0) {
            add(items, kept);
        } else {
            skip(1);
        }
    }

    /** Counts samples without storing them. */
    public void skip(long count) {
        drawn += count;
    }

    @Override
    public void addAll(SetSamples block) {
        if (!block.weights.isEmpty()) {
            weighAll();
            weights.addElements(weights.size(), block.weights.elements(), 0, block.weights.size());
        }
        int base = entries.size();
        entries.addElements(base, block.entries.elements(), 0, block.entries.size());
        for (int set = 1; set <= block.size(); set++) {
            offsets.add(base + block.offsets.getInt(set));
        }
        drawn += block.drawn;
    }

    /** Stores sets of weight 1 from flat arrays: their items end to end, and where in those each set ends. */
    public void addAll(IntBuffer ends, IntBuffer items) {
        int base = entries.size();
        int first = offsets.size();
        entries = joined(entries, items);
        offsets = joined(offsets, ends);
        int[] offset = offsets.elements();
        for (int set = first, end = offsets.size(); set < end; set++) {
            offset[set] += base;
        }
        drawn += ends.remaining();
    }

    /** Makes room in one step for about this many more sets, with this many items in all. */
    public void reserve(long moreSets, long moreEntries) {
        offsets = IntArrayList.wrap(withRoom(offsets, moreSets), offsets.size());
        entries = IntArrayList.wrap(withRoom(entries, moreEntries), entries.size());
    }

    /** The list's array, or a longer copy. */
    private static int[] withRoom(IntArrayList list, long more) {
        int[] elements = list.elements();
        long needed = list.size() + more;
        if (needed <= elements.length) {
            return elements;
        }
        long roomy = Math.max(needed + more / 16, elements.length * 3L / 2);
        return IntArrays.forceCapacity(elements, (int) Math.min(roomy, MAX_ARRAY_SIZE), list.size());
    }

    /** Wraps the array anew, since lengthening the list itself would first fill the new part with zeros. */
    private static IntArrayList joined(IntArrayList list, IntBuffer values) {
        int[] elements = withRoom(list, values.remaining());
        values.get(values.position(), elements, list.size(), values.remaining());
        return IntArrayList.wrap(elements, list.size() + values.remaining());
    }

    private void weighAll() {
        while (weights.size() < size()) {
            weights.add(1);
        }
    }

    @Override
    public long drawn() {
        return drawn;
    }

    long bytes() {
        return (long) Integer.BYTES * entries.size() + (long) (Integer.BYTES + Double.BYTES) * size();
    }

    /** How many sets are stored. */
    public int size() {
        return offsets.size() - 1;
    }

    /** How many items the stored sets hold in all. */
    public int entryCount() {
        return entries.size();
    }

    /** The shared array of all items; a set's run from its {@link #start} to the next one's. */
    int[] entries() {
        return entries.elements();
    }

    int start(int set) {
        return offsets.getInt(set);
    }

    /** A view of one stored set. */
    public IntList set(int index) {
        return entries.subList(offsets.getInt(index), offsets.getInt(index + 1));
    }

    public double weight(int index) {
        return Objects.checkIndex(index, size()) < weights.size() ? weights.getDouble(index) : 1;
    }

    @Override
    public Objective objective() {
        return objective(0, size());
    }

    /** As {@link #objective()}, on the stored sets {@code from} up to {@code to}. */
    public Objective objective(int from, int to) {
        double[] all = weights.elements();
        if (weights.size() < to) {
            all = Arrays.copyOf(all, to);
            Arrays.fill(all, weights.size(), to, 1);
        }
        return new SetCoverage(entries.elements(), offsets.elements(), all, from, to);
    }

    @Override
    public double covered(IntSet items) {
        return covered(items, 0, size());
    }

    /** The weight that the items cover among the stored sets {@code from} up to {@code to}. */
    public double covered(IntSet items, int from, int to) {
        int[] entry = entries.elements();
        int[] offset = offsets.elements();
        double covered = 0;
        for (int set = from; set < to; set++) {
            int position = offset[set];
            while (position < offset[set + 1] && !items.contains(entry[position])) {
                position++;
            }
            covered += position < offset[set + 1] ? weight(set) : 0;
        }
        return covered;
    }
}
