package dev.firebreak.kernels.ic;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.firebreak.kernels.estimate.Moments;
import dev.firebreak.kernels.graph.Generators;
import dev.firebreak.kernels.graph.Graph;
import dev.firebreak.kernels.graph.GraphBuilder;
import dev.firebreak.kernels.graph.Probabilities;
import dev.firebreak.kernels.graph.WeightScheme;
import dev.firebreak.kernels.random.RandomStream;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Collections;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

class LiveArcsTest {
    private static final int WORLDS = 40_000;
    private static final RandomStream RANDOM = RandomStream.of(11);
    private static final Graph LARGE = Generators.powerLaw(30_000, 400_000, 2.1, true, 1);

    /** Rows for every path: coins, certain and impossible arcs, hits, and hits in several rounds. */
    static Stream<double[]> rows() {
        double[] manyRounds = new double[1500];
        Arrays.setAll(manyRounds, arc -> 0.15 + 0.09 * (arc % 2));
        return Stream.of(
                new double[] {0.1, 0.6},
                new double[] {1, 0, 0.5, 0.24, 0.01, 0.002, 0.2, 1, 0.9, 0.05},
                new double[] {0.0005, 0.2},
                filled(600, 0.63),
                filled(600, 0.7),
                manyRounds);
    }

    @ParameterizedTest
    @MethodSource("rows")
    void unequalArcsAreLiveIndependentlyWithTheirProbabilities(double[] row) {
        assertLaw(LiveArcs.forward(star(row, true)), row);
        assertLaw(LiveArcs.reverse(star(row, false)), row);
    }

    @ParameterizedTest
    @ValueSource(doubles = {1e-12, 1e-5, 0.01, 0.3, 0.63})
    void theSeriesGivesTheHazard(double probability) {
        assertThat(Hits.hazard(probability)).isCloseTo(-Math.log1p(-probability), within(1e-15 * probability));
    }

    /** The short cuts must answer as the law does, or not at all. */
    @ParameterizedTest
    @ValueSource(doubles = {0.001, 0.05, 0.3})
    void aSummaryGivesTheHitsOfItsLaw(double probability) {
        WeightedRow row = WeightedRow.of(new int[12], filled(12, probability));
        int settled = 0;
        for (int world = 0; world < WORLDS; world++) {
            long key = RANDOM.world(world);
            int hits = WeightedRow.hits(row.summary(), key);
            if (hits >= 0) {
                settled++;
                assertThat(hits).isEqualTo(WeightedRow.hits(row.ints(), 0, key, 100));
            }
        }
        assertThat(settled).isGreaterThan(WORLDS / 2);
    }

    /** The graph's rows fill several pages, and its hub's outgrows a batch. */
    @ParameterizedTest
    @ValueSource(strings = {"wc", "trivalency", "const:0.1", "const:0.3"})
    void aBatchHoldsWhatItsNodesDrawAlone(String weights) {
        Graph graph = WeightScheme.parse(weights).apply(LARGE, 1);
        CutLiveArcs cut = new CutLiveArcs(LiveArcs.forward(graph));
        cut.cut(IntArrayList.toList(IntStream.range(0, 5000).map(i -> 7 * i)));
        int[] nodes = IntStream.range(0, graph.nodeCount()).toArray();
        for (LiveArcs arcs : List.of(LiveArcs.forward(graph), LiveArcs.reverse(graph), cut)) {
            LiveBatch batch = new LiveBatch(arcs);
            int[] buffer = arcs.newBuffer();
            for (int from = 0; from < nodes.length; ) {
                int count = batch.draw(from, nodes, from, nodes.length);
                IntList alone = new IntArrayList();
                IntList owners = new IntArrayList();
                for (int owner = 0; owner < count; owner++) {
                    alone.addElements(alone.size(), buffer, 0, arcs.draw(from, from + owner, buffer));
                    owners.addAll(Collections.nCopies(alone.size() - owners.size(), owner));
                }
                assertThat(Arrays.copyOf(batch.ends(), batch.size())).isEqualTo(alone.toIntArray());
                assertThat(Arrays.copyOf(batch.owners, batch.size())).isEqualTo(owners.toIntArray());
                from += count;
            }
        }
    }

    @ParameterizedTest
    @ValueSource(ints = {1, 2, 4, 5, 30})
    void weightedCascadeGivesEachInArcOneOverTheDegree(int degree) {
        double[] row = filled(degree, 1.0 / degree);
        assertLaw(LiveArcs.reverse(star(row, false).withProbabilities(new Probabilities.InverseInDegree())), row);
    }

    @ParameterizedTest
    @ValueSource(doubles = {0, 0.003, 0.2, 0.7, 1})
    void aConstantHoldsInBothDirections(double probability) {
        double[] row = filled(probability == 0.2 ? 1500 : 20, probability);
        Probabilities constant = new Probabilities.Constant(probability);
        assertLaw(LiveArcs.forward(star(row, true).withProbabilities(constant)), row);
        assertLaw(LiveArcs.reverse(star(row, false).withProbabilities(constant)), row);
    }

    /** Each arc's frequency, and the variance of the count, which any dependence between arcs would move. */
    private static void assertLaw(LiveArcs arcs, double[] row) {
        int worlds = row.length > 100 ? WORLDS / 10 : WORLDS;
        int[] buffer = arcs.newBuffer();
        int[] live = new int[row.length];
        double mean = Arrays.stream(row).sum();
        Moments squaredDeviation = new Moments();
        for (int world = 0; world < worlds; world++) {
            BitSet ends = new BitSet();
            Arrays.stream(buffer, 0, arcs.draw(RANDOM.world(world), 0, buffer)).forEach(ends::set);
            ends.stream().forEach(end -> live[end - 1]++);
            squaredDeviation.add(Math.pow(ends.cardinality() - mean, 2));
        }
        for (int arc = 0; arc < row.length; arc++) {
            double error = Math.sqrt(row[arc] * (1 - row[arc]) / worlds);
            assertThat((double) live[arc] / worlds).isCloseTo(row[arc], within(4.5 * error));
        }
        double variance = Arrays.stream(row).map(p -> p * (1 - p)).sum();
        assertThat(squaredDeviation.mean()).isCloseTo(variance, within(4.5 * squaredDeviation.standardError()));
    }

    private static double[] filled(int length, double value) {
        return IntStream.range(0, length).mapToDouble(arc -> value).toArray();
    }

    private static Graph star(double[] row, boolean outward) {
        GraphBuilder builder = new GraphBuilder();
        for (int leaf = 1; leaf <= row.length; leaf++) {
            builder.add(outward ? 0 : leaf, outward ? leaf : 0, row[leaf - 1]);
        }
        return builder.build();
    }
}
