package dev.firebreak.kernels.coverage;

import static org.assertj.core.api.Assertions.assertThat;

import it.unimi.dsi.fastutil.ints.IntOpenHashSet;
import java.util.SplittableRandom;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class PrunedForestCoverageTest {

    private static final int ITEMS = 6000;
    private static final int SIZE = 60;

    /** The larger budget runs past the first index. */
    @ParameterizedTest
    @ValueSource(ints = {20, 3000})
    void theGreedyChoosesAndBoundsAsOnTheWholeIndex(int k) {
        ForestSamples forests = new ForestSamples();
        SplittableRandom random = new SplittableRandom(k);
        for (int block = 0; block < 10; block++) {
            ForestSamples some = new ForestSamples();
            for (int forest = 0; forest < 50; forest++) {
                int[] parents = new int[SIZE];
                for (int vertex = 0; vertex < SIZE; vertex++) {
                    parents[vertex] = vertex == 0 || random.nextInt(3) == 0 ? -1 : random.nextInt(vertex);
                }
                some.add(SIZE, random.ints(0, ITEMS).distinct().limit(SIZE).toArray(), parents, null);
            }
            forests.addAll(some);
        }
        Budget budget = Budget.ofNodes(ITEMS, k);

        Selection pruned = Greedy.selectWithBound(new PrunedForestCoverage(forests, ITEMS), budget);

        assertThat(pruned).isEqualTo(Greedy.selectWithBound(ForestCoverage.of(forests), budget));
        assertThat(pruned.value()).isEqualTo(forests.covered(new IntOpenHashSet(pruned.items())));
    }
}
