package dev.firebreak.algorithms.sandimin;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.firebreak.algorithms.RunContext;
import dev.firebreak.algorithms.Settings;
import dev.firebreak.algorithms.problem.IcBlock;
import dev.firebreak.algorithms.problem.Plan;
import dev.firebreak.algorithms.problem.ProblemKind;
import dev.firebreak.kernels.graph.Graph;
import dev.firebreak.kernels.graph.GraphBuilder;
import dev.firebreak.kernels.graph.Sources;
import dev.firebreak.kernels.random.RandomStream;
import dev.firebreak.testkit.Enumeration;
import dev.firebreak.testkit.TinyGraphs;
import dev.firebreak.testkit.TinyProblems;
import it.unimi.dsi.fastutil.ints.IntOpenHashSet;
import it.unimi.dsi.fastutil.ints.IntSet;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;

/** The paper's two bounds, computed from their definitions, against the objective and against the samplers. */
class BoundsTest {
    private static final RunContext CONTEXT = RunContext.of(Settings.defaults());
    private static final int SAMPLES = 20_000;

    @Property(tries = 60, seed = "21")
    void theBoundsHoldTheObjectiveAndTheSamplersEstimateThem(
            @ForAll long seed,
            @ForAll @IntRange(min = 2, max = 7) int first,
            @ForAll @IntRange(min = 2, max = 7) int second) {
        IcBlock problem = (IcBlock) TinyProblems.random(ProblemKind.IC_BLOCK, seed);
        Plan plan = Plan.ofNodes(IntStream.of(first, second).distinct().toArray());
        Enumeration oracle = new Enumeration(problem);
        double lower = lowerBound(oracle, plan);
        double upper = upperBound(oracle, plan);

        assertThat(oracle.saved(plan)).isBetween(lower - 1e-9, upper + 1e-9);

        Instance instance = Instance.of(problem);
        int atRisk = instance.atRisk().length;
        if (atRisk > 0) {
            IntSet blocked = new IntOpenHashSet(plan.nodes());
            RandomStream worlds = RandomStream.of(seed);
            assertThat(instance.dominatorForests(worlds)
                                    .newWorker()
                                    .draw(0, SAMPLES)
                                    .covered(blocked)
                            / SAMPLES)
                    .isCloseTo(lower, within(tolerance(lower, atRisk)));
            assertThat(instance.lrrSets(worlds).newWorker().draw(0, SAMPLES).covered(blocked) * atRisk / SAMPLES)
                    .isCloseTo(upper, within(tolerance(upper, atRisk)));
            assertThat(instance.globalSampling(worlds)
                                    .newWorker()
                                    .draw(0, SAMPLES)
                                    .covered(blocked)
                            * atRisk
                            / SAMPLES)
                    .isCloseTo(upper, within(tolerance(upper, atRisk)));
        }
    }

    @Property(tries = 20, seed = "22")
    void bothSpreadEstimatorsKeepTheirPromise(@ForAll long seed) {
        IcBlock problem = (IcBlock) TinyProblems.random(ProblemKind.IC_BLOCK, seed);
        double exact = new Enumeration(problem).spread(Plan.ofNodes(3));
        SpreadEstimator estimator =
                new SpreadEstimator(Instance.of(problem), new Frontier(problem), RandomStream.of(seed), CONTEXT);
        assertThat(estimator.forward(Plan.ofNodes(3), 0.02, 1e-4)).isCloseTo(exact, within(0.02 * exact));
        assertThat(estimator.backward(Plan.ofNodes(3), 0.02, 1e-4)).isCloseTo(exact, within(0.02 * exact));
    }

    @Test
    void theEmpiricalRatioMatchesItsDefinition() {
        // Two routes lead to node 3 and its leaves, so one blocker saves far less than the upper bound credits it.
        Graph graph = new GraphBuilder()
                .add(0, 1, 1)
                .add(0, 2, 0.5)
                .add(1, 3, 1)
                .add(2, 3, 1)
                .add(3, 4, 1)
                .add(3, 5, 1)
                .build();
        IcBlock problem = new IcBlock(graph, Sources.certain(0), 1);
        RunContext context = RunContext.of(
                Settings.builder().epsilon(0.05).gamma(0.01).delta(1e-4).build());
        double expected = Math.pow(0.99 / 1.01, 2) * (1 - 1 / Math.E - 0.05) * 2.5 / 4;
        assertThat(SandwichRatio.measure(problem, context)).isCloseTo(expected, within(0.021 * expected));
    }

    @Test
    void aSequenceHoldsEveryInfectedNodesAncestors() {
        IcBlock path = new IcBlock(TinyGraphs.path(5), Sources.certain(0), 1);
        assertThat(UpperBoundSampling.drawSequences(path, 3, CONTEXT)).isEqualTo(3 * (1 + 2 + 3 + 4));
        assertThat((double) UpperBoundSampling.drawGlobal(path, SAMPLES, CONTEXT) / SAMPLES)
                .isCloseTo(2.5, within(4 * Math.sqrt(1.25 / SAMPLES)));
    }

    /** A value in [0, range] with this mean has at most this variance. */
    private static double tolerance(double mean, int range) {
        return 4.5 * Math.sqrt(Math.max(0, mean * (range - mean)) / SAMPLES) + 1e-6;
    }

    /** Equation 5: the nodes that some one blocker saves by itself. */
    private static double lowerBound(Enumeration oracle, Plan plan) {
        double expected = 0;
        for (Enumeration.World world : oracle.worlds()) {
            long infected = oracle.reach(world.liveArcs(), world.infected(), 0);
            long saved = 0;
            for (int blocker : plan.nodes()) {
                saved |= infected & ~oracle.reach(world.liveArcs(), world.infected(), 1L << blocker);
            }
            expected += world.probability() * Long.bitCount(saved);
        }
        return expected;
    }

    /** Equation 6: the non-sources that an infected blocker reaches. */
    private static double upperBound(Enumeration oracle, Plan plan) {
        double expected = 0;
        for (Enumeration.World world : oracle.worlds()) {
            long blockers = oracle.reach(world.liveArcs(), world.infected(), 0) & Enumeration.mask(plan.nodes());
            expected += world.probability() * Long.bitCount(oracle.reach(world.liveArcs(), blockers, world.infected()));
        }
        return expected;
    }
}
