package dev.firebreak.algorithms.certified.items;

import dev.firebreak.algorithms.cascade.Cascade;
import dev.firebreak.kernels.coverage.Budget;
import it.unimi.dsi.fastutil.doubles.DoubleArrayList;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;

/** Numbers the items that cascades have met, so that arrays follow the sample's size and not the graph's. {@link Cascade#NO_ITEM} can have a slot too, which is no choice. */
public final class Slots {
    public static final int ABSENT = -1;

    private static final int PAGE_BITS = 10;
    private static final int PAGE_MASK = (1 << PAGE_BITS) - 1;
    private static final int[] UNMET = new int[1 << PAGE_BITS];

    public final Budget budget;

    /** Each item's slot plus one, in pages that are made when an item of theirs is met. */
    private int[][] pages = {};

    private final IntArrayList items = new IntArrayList();
    private final DoubleArrayList costs = new DoubleArrayList();
    private final BitSet allowed = new BitSet();
    private final List<IntArrayList> choices = List.of(new IntArrayList(), new IntArrayList());

    public Slots(Budget budget) {
        this.budget = budget;
    }

    /** The item's slot, which is made if need be. */
    public int add(int item) {
        int slot = find(item);
        return slot != ABSENT ? slot : create(item);
    }

    public int find(int item) {
        int page = place(item) >>> PAGE_BITS;
        return page < pages.length ? pages[page][place(item) & PAGE_MASK] - 1 : ABSENT;
    }

    public int count() {
        return items.size();
    }

    public int item(int slot) {
        return items.getInt(slot);
    }

    public int kind(int slot) {
        return budget.kind(item(slot));
    }

    public double cost(int slot) {
        return budget.costs() == null ? 1 : costs.getDouble(slot);
    }

    /** Whether a plan may hold the slot. */
    public boolean isChoice(int slot) {
        return allowed.get(slot);
    }

    /** The slots of one kind that a plan may hold. Do not change the list. */
    public IntArrayList choices(int kind) {
        return choices.get(kind);
    }

    private int create(int item) {
        int slot = items.size();
        pageOf(item)[place(item) & PAGE_MASK] = slot + 1;
        items.add(item);
        if (budget.costs() != null) {
            costs.add(item == Cascade.NO_ITEM ? 1 : budget.cost(item));
        }
        if (item != Cascade.NO_ITEM && budget.allows(item)) {
            allowed.set(slot);
            choices.get(budget.kind(item)).add(slot);
        }
        return slot;
    }

    private static int place(int item) {
        return item - Cascade.NO_ITEM;
    }

    @SuppressWarnings("ReferenceEquality") // One array stands for every page that is not yet needed.
    private int[] pageOf(int item) {
        int page = place(item) >>> PAGE_BITS;
        if (page >= pages.length) {
            int had = pages.length;
            pages = Arrays.copyOf(pages, 2 * page + 1);
            Arrays.fill(pages, had, pages.length, UNMET);
        }
        if (pages[page] == UNMET) {
            pages[page] = new int[UNMET.length];
        }
        return pages[page];
    }
}
