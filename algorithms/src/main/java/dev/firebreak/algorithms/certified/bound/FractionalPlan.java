package dev.firebreak.algorithms.certified.bound;

import dev.firebreak.algorithms.cascade.Cascade;
import dev.firebreak.algorithms.certified.items.Knapsack;
import dev.firebreak.algorithms.certified.items.Slots;
import dev.firebreak.kernels.coverage.Budget;
import it.unimi.dsi.fastutil.floats.FloatArrays;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import org.jspecify.annotations.Nullable;

/**
 * x: a share between 0 and 1 of each item, within the budget. It climbs the relaxation by projected AdaGrad steps (Duchi,
 * Hazan and Singer, JMLR 2011), or on a large graph by {@link Leads}. Any x gives a true bound, so all
 * that is approximate here can only cost tightness.
 */
final class FractionalPlan {
    /** η. Leads can take a larger one, since noise does not carry an item far when its whole record counts. */
    private static final double STEP = 0.2;

    private static final double STEP_BY_LEADS = 0.6;

    /** An item at 0 whose load is under this share of the price would stay there, and is not looked at. */
    private static final double PROMISING = 0.5;

    /** How much of the typical price each step replaces. */
    private static final double PRICE_MEMORY = 1.0 / 16;

    /** What is kept of the past gradients when the batches grow, and so become less noisy. */
    private static final double KEPT = 0.25;

    private final Slots slots;
    private final @Nullable Leads leads;

    /** The items with a length above 0. They are few, so this answers most look-ups from the cache. */
    private final BitSet support = new BitSet();

    private final List<IntArrayList> active = List.of(new IntArrayList(), new IntArrayList());
    private final Projection projection = new Projection();

    /** By kind: λ, the load per cost at which the budget has lately run out. */
    private final double[] price = new double[Budget.KINDS];

    /**
     * AdaGrad's sum of squares is that of an item at the price, plus what the item's own loads exceeded λ by. So an item first
     * met late takes a small step, even if a rare, huge cascade brings it. The part that all share is kept by kind, and the
     * rest by slot.
     */
    private final double[] priceSquares = new double[Budget.KINDS];

    private double[] excessSquares = {};
    private double[] usualDensities = {};
    private float[] lengths = {};
    private float[] lengthSums = {};
    private int steps;
    private double stretch = 1;

    FractionalPlan(Slots slots, boolean byLeads) {
        this.slots = slots;
        leads = byLeads ? new Leads() : null;
    }

    /** Gives these items a length of 1, and all others 0. */
    void start(IntList items) {
        Arrays.fill(lengths, 0);
        support.clear();
        active.forEach(IntArrayList::clear);
        for (int item : items) {
            int slot = slots.add(item);
            reserve();
            hold(slot, 1);
        }
    }

    /** A new plan that starts at a multiple of where this one has been on average, and takes projected steps. */
    FractionalPlan atItsMean(double factor) {
        FractionalPlan copy = new FractionalPlan(slots, false);
        copy.reserve();
        for (int slot = 0; slot < slots.count(); slot++) {
            copy.hold(slot, (float) Math.min(1, factor * meanLength(slot)));
        }
        return copy;
    }

    /** From now on the lengths may fill this multiple of the budget. */
    void stretchBudget(double multiple) {
        stretch = multiple;
    }

    private void hold(int slot, float length) {
        if (length > 0) {
            lengths[slot] = length;
            support.set(slots.item(slot));
            active.get(slots.kind(slot)).add(slot);
        }
    }

    /** The slots whose length is at least this, now and on average, the largest mean first. */
    IntList held(double least) {
        IntList held = IntArrayList.toList(active.stream()
                .flatMapToInt(IntList::intStream)
                .filter(slot -> Math.min(lengths[slot], meanLength(slot)) >= least));
        held.sort((one, other) -> Double.compare(meanLength(other), meanLength(one)));
        return held;
    }

    /** The items of the largest mean lengths, the largest first, as far as they fit the budget. */
    IntList rounded() {
        IntList items = new IntArrayList();
        for (int kind = 0; kind < Budget.KINDS; kind++) {
            IntToDoubleFunction share = slot -> meanLength(slot) * slots.cost(slot);
            double spent = 0;
            for (int slot : new Knapsack(slots, slots.choices(kind), kind, slots.budget.limit(kind), share).packed()) {
                if (slots.budget.fits(slots.item(slot), spent)) {
                    items.add(slots.item(slot));
                    spent += slots.cost(slot);
                }
            }
        }
        return items;
    }

    float length(int item) {
        return item != Cascade.NO_ITEM && support.get(item) ? lengths[slots.find(item)] : 0;
    }

    /** λ of a kind, in nodes for each cascade; 0 before the first step. */
    double price(int kind) {
        return price[kind];
    }

    /** Starts a new average, and lets the steps be longer again. */
    void restart() {
        steps = 0;
        Arrays.fill(lengthSums, 0);
        if (leads != null) {
            leads.restart();
        }
        Arrays.setAll(priceSquares, kind -> KEPT * priceSquares[kind]);
        for (int slot = 0; slot < excessSquares.length; slot++) {
            excessSquares[slot] *= KEPT;
        }
    }

    /** The mean x since the last restart. */
    double meanLength(int slot) {
        return slot < lengthSums.length ? lengthSums[slot] / Math.max(1, steps) : 0;
    }

    /** Moves along the loads of a batch of so many cascades, and returns g·x as it was before the move. */
    double step(SlotSums loads, int cascades) {
        reserve();
        steps++;
        for (int i = 0; leads != null && i < loads.touched.size(); i++) {
            int slot = loads.touched.getInt(i);
            leads.collect(slot, loads.get(slot) / slots.cost(slot) / cascades);
        }
        double collected = 0;
        for (int kind = 0; kind < Budget.KINDS; kind++) {
            IntArrayList open = active.get(kind);
            for (int i = 0; i < open.size(); i++) {
                int slot = open.getInt(i);
                collected += lengths[slot] * loads.get(slot);
                lengthSums[slot] += lengths[slot];
            }
            if (slots.budget.limit(kind) > 0) {
                climb(kind, loads, 1.0 / cascades);
            }
        }
        return collected;
    }

    private void climb(int kind, SlotSums loads, double scale) {
        if (price[kind] == 0) {
            price[kind] = scale * loads.largest(slots, kind).lastDensity();
        }
        if (price[kind] == 0) {
            return;
        }
        IntArrayList open = active.get(kind);
        priceSquares[kind] += Math.max(price[kind] * price[kind], marginalSquare(kind, loads, scale));
        openPromising(kind, loads, scale);
        projection.clear();
        for (int i = 0; i < open.size(); i++) {
            propose(kind, open.getInt(i), scale * loads.get(open.getInt(i)));
        }
        double clearing = projection.price(stretch * slots.budget.limit(kind), price[kind]);
        settle(open, clearing);
        if (leads != null) {
            leads.pay(kind, clearing);
        }
        price[kind] += PRICE_MEMORY * (clearing - price[kind]);
    }

    /**
     * The mean square load per cost of the items that x holds, each weighted by its length and scaled as if it were at the
     * price. Unscaled, a few items that are far ahead would slow all the others.
     */
    private double marginalSquare(int kind, SlotSums loads, double scale) {
        IntArrayList open = active.get(kind);
        double squares = 0;
        double length = 0;
        for (int i = 0; i < open.size(); i++) {
            int slot = open.getInt(i);
            double density = scale * loads.get(slot) / slots.cost(slot);
            double usual = usualDensities[slot] > 0 ? usualDensities[slot] : Math.max(price[kind], density);
            double scaled = density * Math.min(1, price[kind] / usual);
            usualDensities[slot] = usual + PRICE_MEMORY * (density - usual);
            squares += lengths[slot] * scaled * scaled;
            length += lengths[slot];
        }
        return length > 0 ? squares / length : 0;
    }

    private void openPromising(int kind, SlotSums loads, double scale) {
        double least = PROMISING * price[kind];
        for (int i = 0; i < loads.touched.size(); i++) {
            int slot = loads.touched.getInt(i);
            boolean promising =
                    leads == null ? loads.get(slot) > least / scale * slots.cost(slot) : leads.lead(kind, slot) > least;
            if (promising && lengths[slot] == 0 && slots.isChoice(slot) && slots.kind(slot) == kind) {
                active.get(kind).add(slot);
            }
        }
    }

    private void propose(int kind, int slot, double load) {
        double cost = slots.cost(slot);
        double density = load / cost;
        excessSquares[slot] += Math.max(0, density * density - price[kind] * price[kind]);
        double rate = (leads == null ? STEP : STEP_BY_LEADS) / Math.sqrt(priceSquares[kind] + excessSquares[slot]);
        projection.add(
                leads == null ? lengths[slot] + rate * density : leads.advance(kind, slot, lengths[slot], rate),
                rate,
                cost);
    }

    private void settle(IntArrayList open, double clearing) {
        int kept = 0;
        for (int i = 0; i < open.size(); i++) {
            int slot = open.getInt(i);
            lengths[slot] = (float) projection.length(i, clearing);
            support.set(slots.item(slot), lengths[slot] > 0);
            if (lengths[slot] > 0) {
                open.set(kept++, slot);
            }
        }
        open.size(kept);
    }

    private void reserve() {
        if (slots.count() > lengths.length) {
            lengths = FloatArrays.grow(lengths, slots.count());
            usualDensities = Arrays.copyOf(usualDensities, lengths.length);
            lengthSums = Arrays.copyOf(lengthSums, lengths.length);
            excessSquares = Arrays.copyOf(excessSquares, lengths.length);
            if (leads != null) {
                leads.reserve(lengths.length);
            }
        }
    }
}
