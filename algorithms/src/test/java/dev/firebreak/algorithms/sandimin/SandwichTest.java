package dev.firebreak.algorithms.sandimin;

import static org.assertj.core.api.Assertions.assertThat;

import dev.firebreak.algorithms.Algorithms;
import dev.firebreak.algorithms.RunContext;
import dev.firebreak.algorithms.Settings;
import dev.firebreak.algorithms.Solution;
import dev.firebreak.algorithms.evaluate.Evaluator;
import dev.firebreak.algorithms.problem.Candidates;
import dev.firebreak.algorithms.problem.IcBlock;
import dev.firebreak.algorithms.problem.Plan;
import dev.firebreak.algorithms.problem.Problem;
import dev.firebreak.algorithms.problem.ProblemKind;
import dev.firebreak.kernels.coverage.ForestSamples;
import dev.firebreak.kernels.coverage.Greedy;
import dev.firebreak.kernels.coverage.Selection;
import dev.firebreak.kernels.graph.Generators;
import dev.firebreak.kernels.graph.Graph;
import dev.firebreak.kernels.graph.GraphBuilder;
import dev.firebreak.kernels.graph.Sources;
import dev.firebreak.kernels.random.RandomStream;
import dev.firebreak.testkit.Enumeration;
import dev.firebreak.testkit.ExactCase;
import dev.firebreak.testkit.TinyGraphs;
import it.unimi.dsi.fastutil.ints.IntList;
import it.unimi.dsi.fastutil.ints.IntSet;
import java.util.List;
import java.util.stream.LongStream;
import org.junit.jupiter.api.Test;

class SandwichTest {
    private static final RunContext CONTEXT = RunContext.of(Settings.defaults());

    @Test
    void sandIminIsWithinItsComparisonErrorOfEachPart() {
        for (ExactCase exact : ExactCase.of(ProblemKind.IC_BLOCK)) {
            Enumeration oracle = new Enumeration(exact.problem());
            RunContext precise =
                    RunContext.of(Settings.builder().gamma(0.01).delta(1e-3).build());
            double spread =
                    oracle.spread(solve("sandimin", exact.problem(), precise).plan());
            for (String part : List.of("lsbm", "gsbm", "lhga")) {
                assertThat(spread)
                        .isLessThanOrEqualTo(oracle.spread(
                                        solve(part, exact.problem(), precise).plan())
                                * 1.01
                                / 0.99);
            }
        }
    }

    @Test
    void drawingTheCheckingSamplesAgainChangesNothing() {
        IcBlock problem = new IcBlock(Generators.powerLaw(400, 3000, 2.5, true, 1), Sources.certain(3, 50, 99), 8);
        RunContext cramped = RunContext.of(Settings.builder().memoryBytes(1L).build());
        for (String id : List.of("opbm", "gsbm", "gsbm-published")) {
            assertThat(solve(id, problem, cramped)).isEqualTo(solve(id, problem, CONTEXT));
        }
    }

    @Test
    void aBudgetThatCoversTheOutNeighboursTakesThemWithoutSampling() {
        Solution solution = solve("sandimin", new IcBlock(TinyGraphs.hub(0.5, 10), Sources.certain(0), 5), CONTEXT);
        assertThat(solution.plan()).isEqualTo(Plan.ofNodes(2, 1));
        assertThat(solution.samples()).isZero();
    }

    @Test
    void lhgaCountsOnlyTheSourcesChances() {
        // Node 2 has 1 - 0.7² = 0.51 from the sources, node 3 has 0.5; the certain arc from node 4 must not count.
        Graph graph = new GraphBuilder()
                .add(0, 2, 0.3)
                .add(1, 2, 0.3)
                .add(0, 3, 0.5)
                .add(4, 3, 1)
                .add(2, 5, 1)
                .add(3, 5, 1)
                .add(0, 1, 1)
                .build();
        assertThat(solve("lhga", new IcBlock(graph, Sources.certain(0, 1), 1), CONTEXT)
                        .plan())
                .isEqualTo(Plan.ofNodes(2));
    }

    /** Lemma 5.1 takes a cascade's coverage to be at most the mean spread. The hub saves 10 and node 1 saves 1. */
    @Test
    void lsbmBreaksItsPromiseOnARareHubWhereOpbmDoesNot() {
        IcBlock problem = new IcBlock(TinyGraphs.hub(1e-4, 100_000), Sources.certain(0), 1);
        long failures = LongStream.range(0, 12)
                .filter(seed -> solve(
                                "lsbm",
                                problem,
                                RunContext.of(Settings.builder().seed(seed).build()))
                        .plan()
                        .equals(Plan.ofNodes(1)))
                .limit(3)
                .count();
        assertThat(failures).as("promised: 0.00001 a run").isGreaterThanOrEqualTo(3);
        assertThat(solve(
                                "opbm",
                                problem,
                                RunContext.of(Settings.builder()
                                        .epsilon(0.6)
                                        .delta(0.1)
                                        .build()))
                        .plan())
                .isEqualTo(Plan.ofNodes(2));
    }

    @Test
    void aMillionNodePathOverflowsNoStack() {
        IcBlock path = new IcBlock(TinyGraphs.path(1_000_000), Sources.certain(0), 1);
        Instance instance = Instance.of(path);
        ForestSamples forest =
                instance.dominatorForests(RandomStream.of(1)).newWorker().draw(0, 1);
        assertThat(Greedy.selectWithBound(forest.objective(), path.budget()))
                .isEqualTo(new Selection(IntList.of(1), 999_999, 999_999));
        assertThat(instance.lrrSets(RandomStream.of(1)).newWorker().draw(0, 3).covered(IntSet.of(1)))
                .isEqualTo(3);
        assertThat(Evaluator.score(path, Plan.ofNodes(10), 2, CONTEXT).saved().mean())
                .isEqualTo(999_990);
    }

    @Test
    void candidatesThatSaveNothingEndWithANote() {
        Graph graph = new GraphBuilder().add(0, 1, 0.5).add(2, 3, 1).build();
        IcBlock problem = new IcBlock(graph, Sources.certain(0), 1, Candidates.of(IntList.of(3), IntList.of()));
        assertThat(solve("sandimin", problem, CONTEXT).notes())
                .anyMatch(note -> note.contains("nothing more was found"));
    }

    private static Solution solve(String algorithm, Problem problem, RunContext context) {
        return Algorithms.run(Algorithms.named(algorithm), problem, context);
    }
}
