package dev.firebreak.algorithms.certified;

import static org.assertj.core.api.Assertions.assertThat;

import dev.firebreak.algorithms.Certificate;
import dev.firebreak.algorithms.RunContext;
import dev.firebreak.algorithms.Settings;
import dev.firebreak.algorithms.Solution;
import dev.firebreak.algorithms.certified.bound.StreamingBound;
import dev.firebreak.algorithms.problem.IcBlock;
import dev.firebreak.algorithms.problem.Problem;
import dev.firebreak.algorithms.problem.ProblemKind;
import dev.firebreak.kernels.graph.GraphBuilder;
import dev.firebreak.kernels.graph.Sources;
import dev.firebreak.testkit.TinyProblems;
import it.unimi.dsi.fastutil.ints.IntList;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.SplittableRandom;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Whole runs that the path bound leaves with a gap. */
class PairRoundsTest {
    private static final Pace SMALL = new Pace(1e5, 1e6, 1e7);

    /** One gate of four saves 1 node. The path bound cannot get under 26, and no pair fits a budget of 1. */
    @Test
    void pairsCloseAGapThatPathsCannot() {
        Solution solution = solve(Instances.gates(4, 100, 1), Settings.builder(), new ArrayList<>());
        assertThat(certificate(solution).upperBound()).isBetween(1.0, 5.0);
        assertThat(certificate(solution).leastSpread()).isBetween(100.0, 104.0);
    }

    @Test
    void withNoMemoryForPairsThePathBoundStands() {
        Solution solution = solve(Instances.gates(4, 100, 1), Settings.builder().memoryBytes(10L), new ArrayList<>());
        assertThat(certificate(solution).upperBound()).isGreaterThanOrEqualTo(26);
    }

    @Test
    void aRunThatReachesItsGapNeverTurnsToPairs() {
        List<String> lines = new ArrayList<>();
        solve(TinyProblems.random(ProblemKind.IC_BLOCK, 5), Settings.builder(), lines);
        assertThat(lines).isNotEmpty().noneMatch(line -> line.contains("pairs") || line.contains("annealing"));
    }

    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void theCertificateHoldsAgainstEnumeration(boolean strict) {
        int withPairs = 0;
        for (int seed = 0; seed < 4; seed++) {
            SplittableRandom random = new SplittableRandom(seed);
            GraphBuilder builder = new GraphBuilder();
            for (int gate = 1; gate <= 5; gate++) {
                builder.add(0, gate, random.nextDouble(0.8, 1));
                for (int leaf = 6; leaf < 16; leaf++) {
                    builder.add(gate, leaf, 1);
                }
            }
            Problem problem = new IcBlock(builder.build(), Sources.certain(0), 1 + seed % 3);
            List<String> lines = new ArrayList<>();
            Solution solution =
                    solve(problem, Settings.builder().seed(seed).strict(strict).delta(0.01), lines);
            assertThat(CoverageTest.covers(certificate(solution), problem, solution.plan()))
                    .isTrue();
            withPairs += lines.stream().anyMatch(line -> line.contains("with pairs")) ? 1 : 0;
        }
        assertThat(withPairs).isGreaterThanOrEqualTo(3);
    }

    /** Five gates together save 105 nodes and alone 1, where each of five decoys saves 2. No single swap finds them. */
    @Test
    void annealingTakesGatesThatPayOnlyTogether() {
        GraphBuilder builder = new GraphBuilder();
        for (int gate = 1; gate <= 5; gate++) {
            builder.add(0, gate, 1).add(0, 5 + gate, 1).add(5 + gate, 10 + gate, 1);
            for (int leaf = 16; leaf < 116; leaf++) {
                builder.add(gate, leaf, 1);
            }
        }
        NaiveSample sample = new NaiveSample(new IcBlock(builder.build(), Sources.certain(0), 5), false, 1, 0);
        StreamingBound bound =
                new StreamingBound(sample.problem.budget(), sample.model, sample.worlds, NaiveSample.WORKERS);
        bound.pass(IntList.of(6, 7, 8, 9, 10), 32, 200, done -> {}, () -> false);
        assertThat(bound.annealed(1.5, 400, 200).toIntArray()).containsExactlyInAnyOrder(1, 2, 3, 4, 5);
    }

    private static Solution solve(Problem problem, Settings.Builder settings, List<String> lines) {
        RunContext context = NaiveSample.CONTEXT.withSettings(settings.build()).withProgress(lines::add);
        return Rounds.solve(problem, SMALL, Clock.of(context.deadline()), context);
    }

    private static Certificate certificate(Solution solution) {
        return Objects.requireNonNull(solution.certificate());
    }
}
