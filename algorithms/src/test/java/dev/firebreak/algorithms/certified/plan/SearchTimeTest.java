package dev.firebreak.algorithms.certified.plan;

import static org.assertj.core.api.Assertions.assertThat;

import dev.firebreak.algorithms.cascade.WorldModel;
import dev.firebreak.algorithms.certified.NaiveSample;
import dev.firebreak.algorithms.problem.IcBlock;
import dev.firebreak.algorithms.problem.Problem;
import dev.firebreak.kernels.graph.Sources;
import dev.firebreak.kernels.random.RandomStream;
import dev.firebreak.testkit.TinyGraphs;
import dev.firebreak.testkit.TinyScenarios;
import org.junit.jupiter.api.Test;

/** A sample that is drawn against the clock must leave time for its search. */
class SearchTimeTest {
    private static final RandomStream WORLDS = NaiveSample.CONTEXT.random("search time");

    @Test
    void theForecastCoversWhatRecomputingASampleInTimeTakes() {
        for (long seed = 0; seed < 20; seed++) {
            Problem problem = TinyScenarios.inSteps(seed, 12, 100);
            WorldModel model =
                    problem.kind().definition().sampling(problem, false).worlds();
            Pieces.Builder builder = new Pieces.Builder(problem.budget(), Long.MAX_VALUE, 1);
            NaiveSample.CONTEXT
                    .open(Planner.sampler(problem, model, Focus.EVERYTHING, WORLDS))
                    .next(50, builder::add);

            long forecast = Math.round(builder.searchShare() * builder.drawn());

            assertThat(forecast).isGreaterThanOrEqualTo(builder.build().work);
        }
    }

    @Test
    void aLargePlanIsChosenOnFewerTrees() {
        assertThat(treesInAMillisecond(5000)).isLessThan(treesInAMillisecond(50) / 2);
    }

    /** The clock stands still, so only the time that is kept for the greedy ends the drawing. */
    private static long treesInAMillisecond(int items) {
        Problem problem = new IcBlock(TinyGraphs.hub(1, 100), Sources.certain(0), 1);
        TreePlanner trees = new TreePlanner(
                problem.kind().definition().trees(problem).orElseThrow().apply(WORLDS),
                problem.budget(),
                Long.MAX_VALUE,
                NaiveSample.CONTEXT);
        trees.select(() -> 0.001, items);
        return trees.drawn();
    }
}
