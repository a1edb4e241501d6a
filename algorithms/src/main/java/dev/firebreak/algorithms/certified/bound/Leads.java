package dev.firebreak.algorithms.certified.bound;

import dev.firebreak.kernels.coverage.Budget;
import java.util.Arrays;

/**
 * By how much each item's loads per cost lead the prices, over a whole pass. x is set from these by FTRL-Proximal,
 * which takes the same steps as projected AdaGrad, but remembers what the projection cut off.
 *
 * <p>On a large graph, each rare, huge cascade loads many nodes that are far behind. A projected step has forgotten that
 * they are, and spends the budget on them. The bound is made of the same sums, so it is tightest when x follows them.
 */
final class Leads {
    /** By kind: the prices of the steps so far. */
    private final double[] paid = new double[Budget.KINDS];

    /** By slot: its loads, plus what keeps its length in place as its rate falls; and one over its last rate. */
    private double[] credits = {};

    private double[] inertias = {};

    void restart() {
        Arrays.fill(credits, 0);
        Arrays.fill(inertias, 0);
        Arrays.fill(paid, 0);
    }

    void reserve(int slots) {
        credits = Arrays.copyOf(credits, slots);
        inertias = Arrays.copyOf(inertias, slots);
    }

    void collect(int slot, double density) {
        credits[slot] += density;
    }

    void pay(int kind, double price) {
        paid[kind] += price;
    }

    double lead(int kind, int slot) {
        return credits[slot] - paid[kind];
    }

    /** Lowers the rate of an item of this length, and returns its next length before the next price is paid. */
    double advance(int kind, int slot, double length, double rate) {
        credits[slot] += length * (1 / rate - inertias[slot]);
        inertias[slot] = 1 / rate;
        return rate * lead(kind, slot);
    }
}
