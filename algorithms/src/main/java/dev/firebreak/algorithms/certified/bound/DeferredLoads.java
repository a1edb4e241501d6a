package dev.firebreak.algorithms.certified.bound;

import dev.firebreak.kernels.coverage.Budget;
import java.util.Arrays;

/**
 * Holds back each node's small loads until they add up to a threshold.
 *
 * <p>On a large graph nearly all loads are small, and fall on nodes that no plan would take. Booking one costs several
 * cache misses, and holding it back costs one. No node is ever owed as much as the threshold, so adding that for each node of the
 * budget keeps the bound true.
 */
final class DeferredLoads {
    private final double nodeLimit;

    /** By node. Empty where nothing is held back, as with costs, under which a plan may hold any number of nodes. */
    private final double[] held;

    private double threshold;

    /** Nothing is held back unless it is {@code wanted}. */
    DeferredLoads(Budget budget, boolean wanted) {
        nodeLimit = budget.nodeLimit();
        held = new double[wanted && budget.costs() == null ? budget.nodeCount() : 0];
    }

    static DeferredLoads none(Budget budget) {
        return new DeferredLoads(budget, false);
    }

    /** Forgets what is held, and from now on lets out sums of at least this weight. */
    void restart(double newThreshold) {
        Arrays.fill(held, 0);
        threshold = held.length == 0 ? 0 : newThreshold;
    }

    /** Replaces (item, load) pairs by those that are now due, and returns how many there are. It has no branch to mispredict. */
    int release(int[] items, double[] loads, int count) {
        if (threshold == 0) {
            return count;
        }
        int due = 0;
        for (int i = 0; i < count; i++) {
            int item = items[i];
            double sum = loads[i];
            long isDue = -1;
            if (item < held.length) {
                sum += held[item];
                isDue = ~Double.doubleToRawLongBits(sum - threshold) >> 63;
                held[item] = Double.longBitsToDouble(Double.doubleToRawLongBits(sum) & ~isDue);
            }
            items[due] = item;
            loads[due] = sum;
            due -= (int) isDue;
        }
        return due;
    }

    /** The most that any plan's nodes are still owed. */
    double owed() {
        return nodeLimit * threshold;
    }
}
