package dev.firebreak.algorithms.certified.bound;

import dev.firebreak.kernels.coverage.Budget;
import java.util.Arrays;

/**
 * Holds back each node's small loads until they add up to a <em>lump</em>.
 *
 * <p>On a large graph nearly all loads are small, and fall on nodes that no plan would take. Booking one costs several
 * cache misses, and holding it back costs one. No node is ever owed a whole lump, so adding a lump for each node of the
 * budget keeps the bound true.
 */
final class SmallChange {

    /** On fewer nodes, the sums fit the cache. */
    private static final int FEWEST_NODES = 1 << 16;

    private final double nodeLimit;

    /** By node. Empty where nothing is held back, as with costs, under which a plan may hold any number of nodes. */
    private final long[] held;

    private long lump;

    SmallChange(Budget budget) {
        nodeLimit = budget.nodeLimit();
        held = new long[budget.costs() == null && budget.nodeCount() >= FEWEST_NODES ? budget.nodeCount() : 0];
    }

    /** Forgets what is held, and from now on lets out lumps of this weight. */
    void restart(long newLump) {
        Arrays.fill(held, 0);
        lump = held.length == 0 ? 0 : newLump;
    }

    /** Replaces (item, load) pairs by those that are now due, and returns how many there are. It has no branch to mispredict. */
    int release(int[] items, long[] loads, int count) {
        if (lump == 0) {
            return count;
        }
        int due = 0;
        for (int i = 0; i < count; i++) {
            int item = items[i];
            long sum = loads[i];
            long isDue = -1;
            if (item < held.length) {
                sum += held[item];
                isDue = (lump - 1 - sum) >> 63;
                held[item] = sum & ~isDue;
            }
            items[due] = item;
            loads[due] = sum;
            due -= (int) isDue;
        }
        return due;
    }

    /** The most that any plan's nodes are still owed. */
    double owed() {
        return nodeLimit * lump;
    }
}
