package dev.firebreak.algorithms.certified.bound;

import static org.assertj.core.api.Assertions.assertThat;

import dev.firebreak.kernels.coverage.Budget;
import java.util.Arrays;
import java.util.SplittableRandom;
import org.junit.jupiter.api.Test;

class DeferredLoadsTest {

    private static final int NODES = 100_000;
    private static final int K = 7;
    private static final int THRESHOLD = 500;
    private static final int LOADS = 1000;

    /** The last ten items are arcs. */
    @Test
    void noNodeIsOwedTheThresholdAndNoArcAnything() {
        DeferredLoads deferred = new DeferredLoads(Budget.ofNodes(NODES, K), true);
        deferred.restart(THRESHOLD);
        SplittableRandom random = new SplittableRandom(1);
        double[] owed = new double[NODES + 10];
        for (int batch = 0; batch < 20; batch++) {
            int[] items = random.ints(LOADS, NODES - 300, owed.length).toArray();
            double[] loads = random.longs(LOADS, 1, 100).asDoubleStream().toArray();
            for (int i = 0; i < LOADS; i++) {
                owed[items[i]] += loads[i];
            }
            int due = deferred.release(items, loads, LOADS);
            assertThat(due).isLessThan(LOADS / 4);
            for (int i = 0; i < due; i++) {
                owed[items[i]] -= loads[i];
            }
        }
        double[] ofNodes = Arrays.stream(owed, 0, NODES).sorted().toArray();
        assertThat(ofNodes[0]).isZero();
        assertThat(deferred.owed())
                .isGreaterThanOrEqualTo(Arrays.stream(ofNodes, NODES - K, NODES).sum());
        assertThat(Arrays.copyOfRange(owed, NODES, owed.length)).containsOnly(0);
    }
}
