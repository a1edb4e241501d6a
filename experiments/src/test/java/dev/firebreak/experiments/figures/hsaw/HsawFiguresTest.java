package dev.firebreak.experiments.figures.hsaw;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.firebreak.algorithms.RunContext;
import dev.firebreak.algorithms.Settings;
import dev.firebreak.algorithms.Solution;
import dev.firebreak.algorithms.StatisticKey;
import dev.firebreak.algorithms.problem.LtInterdict;
import dev.firebreak.algorithms.problem.Plan;
import dev.firebreak.algorithms.problem.Problem;
import dev.firebreak.experiments.cells.Cell;
import dev.firebreak.experiments.cells.GraphSpec;
import dev.firebreak.experiments.cells.SourceRule;
import dev.firebreak.experiments.figures.ClaimTrial;
import dev.firebreak.experiments.figures.MadeUp;
import dev.firebreak.experiments.figures.Metric;
import dev.firebreak.experiments.figures.Profile;
import dev.firebreak.experiments.figures.Results;
import dev.firebreak.experiments.figures.Setup;
import dev.firebreak.experiments.figures.Verdict;
import dev.firebreak.kernels.devices.Backend;
import dev.firebreak.kernels.devices.Placement;
import dev.firebreak.kernels.graph.Graph;
import dev.firebreak.kernels.graph.GraphBuilder;
import dev.firebreak.kernels.graph.Sources;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import org.junit.jupiter.api.Test;

class HsawFiguresTest {
    @Test
    void theInterdictionCostIsEquation73() {
        Graph graph = new GraphBuilder().add(0, 1).add(2, 1).add(1, 2).add(0, 3).build();
        Problem problem = new LtInterdict(graph, Sources.of(new int[] {0, 1}, new double[] {1, 0.25}), 4, 0);
        Solution inspected = new Disruption.Inspected("nsia")
                .inspect(problem, Solution.of(Plan.ofNodes(1, 2), 0), RunContext.of(Settings.defaults()));
        assertThat(inspected.statistic("suspectSelectionRatio")).hasValue(0.25);
        assertThat(inspected.statistic("interdictionCost"))
                .hasValueCloseTo(0.75 * Math.log(3) + Math.log(2), within(1e-12));
    }

    private static Function<Cell, MadeUp> values(ToDoubleFunction<Cell> value) {
        return cell -> MadeUp.all(value.applyAsDouble(cell));
    }

    /** One algorithm has the first value, and all others the second. */
    private static Function<Cell, MadeUp> only(String id, double own, double others) {
        return values(cell -> cell.name().equals(id) ? own : others);
    }

    private static Function<Cell, MadeUp> onPlatforms(Map<String, Double> values, double elsewhere) {
        return values(cell -> values.getOrDefault(Platforms.name(cell), elsewhere));
    }

    private static ClaimTrial contest(String figure, String champion) {
        return ClaimTrial.of(figure)
                .claim("every other method", only(champion, 101, 100), only("pagerank", 101, 100))
                .expect("every other method", Verdict.DOES_NOT_HOLD, cell -> MadeUp.all(100))
                .claim(
                        "wider",
                        values(cell -> cell.name().equals(champion) ? 2 * cell.budget() : cell.budget()),
                        values(cell -> cell.name().equals(champion) ? 2000 : cell.budget()));
    }

    @Test
    void figure2() {
        contest("hsaw-fig2", "esia")
                .claim("about twice", only("esia", 200, 100), only("esia", 120, 100))
                .expect("about twice", Verdict.DOES_NOT_HOLD, only("esia", 5000, 100))
                .expect(
                        "about twice",
                        Verdict.HOLDS,
                        values(cell -> Map.of("esia", 200, "infmax-vi-out", 100).getOrDefault(cell.name(), 1)))
                .claim("the rest", only("esia", 310, 100), only("esia", 290, 100))
                .claim("into its nodes", only("infmax-vi", 21, 10), only("infmax-vi-out", 21, 10))
                .claim("out of its nodes", only("infmax-vi-out", 21, 10), only("infmax-vi", 21, 10))
                .coversEveryClaim();
    }

    @Test
    void figure9() {
        contest("hsaw-fig9", "nsia")
                .claim("about 20%", only("nsia", 120, 100), only("nsia", 105, 100))
                .claim("10 times", only("nsia", 1001, 100), only("nsia", 999, 100))
                .coversEveryClaim();
    }

    @Test
    void figure4() {
        ClaimTrial.of("hsaw-fig4")
                .claim("10% more", only("esia", 111, 100), only("esia", 109, 100))
                .claim("On one core", only("esia", 1, 40), onPlatforms(Map.of("1 GPU", 1.0), 100))
                .claim("On a GPU", onPlatforms(Map.of("1 GPU", 1.0), 2500), onPlatforms(Map.of("1 GPU", 1.0), 624))
                .claim("than with 100", values(cell -> cell.settings().samplesOr(1)), cell -> MadeUp.all(100))
                .coversEveryClaim();
    }

    @Test
    void figure4sSourcesAreGivenSoTheirDifferencesAreNoNoise() {
        ClaimTrial.of("hsaw-fig4")
                .expect(
                        "10% more",
                        Verdict.HOLDS,
                        values(cell -> (cell.name().equals("esia") ? 1.2 : 1)
                                * Math.pow(
                                        3, ((SourceRule.Picked) cell.instance().sources()).skip())));
    }

    private static ClaimTrial speedups(String figure) {
        return ClaimTrial.of(figure)
                .claim("Each core", onPlatforms(Map.of("8 cores", 1.0), 6.5), onPlatforms(Map.of("8 cores", 1.0), 6.3))
                .claim("One GPU", onPlatforms(Map.of("1 GPU", 1.0), 101), onPlatforms(Map.of("2 GPUs", 1.0), 101))
                .claim("Two GPUs", onPlatforms(Map.of("2 GPUs", 1.0), 1.6), onPlatforms(Map.of("2 GPUs", 1.0), 1.4));
    }

    @Test
    void table2AndFigure3() {
        speedups("hsaw-fig3").coversEveryClaim();
        speedups("hsaw-table2")
                .claim("factor of 3", only("esia", 2, 1), only("esia", 4, 1))
                .coversEveryClaim();
    }

    @Test
    void aSpeedupIsNotRaisedByRepeatsThatDifferInWork() {
        Results runs = ClaimTrial.of("hsaw-table2")
                .results(values(cell -> (1.0 + cell.repeat()) / cell.threads()))
                .of("nsia");
        Metric factor = Platforms.speedup(runs, Platforms.oneCore(runs), Metric.SECONDS, false);
        assertThat(Platforms.oneCore(runs).mean(factor).orElseThrow()).isCloseTo(1, within(1e-9));
        assertThat(Platforms.on("2 cores", runs).mean(factor).orElseThrow()).isCloseTo(2, within(1e-9));
    }

    @Test
    void onlyCudaDecidesAClaimAboutAGpu() {
        ClaimTrial.of("hsaw-table2")
                .expect(
                        "One GPU",
                        Verdict.NOT_RUN,
                        cell -> cell.backend() == Backend.CUDA
                                ? MadeUp.notRun()
                                : MadeUp.all(cell.backend() == Backend.OPENCL ? 1 : 200));
    }

    private static Function<Cell, MadeUp> rates(ToDoubleFunction<Cell> rate) {
        return cell -> MadeUp.all(1).statistic(WalkRate.STATISTIC.name(), rate.applyAsDouble(cell));
    }

    private static Function<Cell, MadeUp> rateOn(String platform, double rate) {
        return rates(cell -> Platforms.name(cell).equals(platform) ? rate : 1);
    }

    @Test
    void figure5() {
        ClaimTrial.of("hsaw-fig5", new Setup(Profile.PAPER, List.of(), dataset -> true, 1, 16))
                .claim("Each core", rateOn("16 cores", 11.3), rateOn("16 cores", 11.1))
                .claim("13 times", rateOn("1 GPU", 13.1), rateOn("1 GPU", 12.9))
                .coversEveryClaim();
        ClaimTrial.of("hsaw-fig5").expect("13 times", Verdict.NOT_RUN, rateOn("1 GPU", 100));
    }

    private static Function<Cell, MadeUp> hostNanosOnOneCore(double nanos) {
        return cell -> MadeUp.all(1).statistic(SetRate.HOST_NANOS.name(), cell.backend() == Backend.CPU ? nanos : 1);
    }

    @Test
    void theHostsShare() {
        ClaimTrial.of("hsaw-host")
                .claim("100x", hostNanosOnOneCore(101), hostNanosOnOneCore(99))
                .coversEveryClaim();
    }

    private static Function<Cell, MadeUp> rateOf(String check, double rate) {
        return rates(cell -> cell.name().equals(check) ? rate : 1);
    }

    @Test
    void figure6() {
        ClaimTrial.of("hsaw-fig6")
                .claim("14x", rateOf("floyd", 15), rateOf("floyd", 13))
                .claim("51x", rateOf("brent", 52), rateOf("brent", 50))
                .claim("139x", rateOf("brent-window", 140), rateOf("brent-window", 138))
                .claim("40%", rateOf("brent", 1.5), rateOf("brent", 1.3))
                .claim("too, Brent's", rateOf("brent", 1.1), rateOf("brent", 0.9))
                .claim("too, the window", rateOf("brent-window", 1.1), rateOf("brent-window", 0.9))
                .coversEveryClaim();
    }

    private static Function<Cell, MadeUp> growing(double exponent) {
        return values(cell -> Math.pow(((GraphSpec.Rmat) cell.graph()).nodes(), exponent));
    }

    @Test
    void figure7TellsLinearFromSlowerAndFasterGrowth() {
        ClaimTrial.of("hsaw-fig7")
                .claim("On a GPU", growing(1), growing(0.44))
                .claim("On the CPU too", growing(1), growing(0.44))
                .claim("each hitting walk", growing(1).andThen(run -> run.samples(7)), growing(1))
                .expect("On a GPU", Verdict.DOES_NOT_HOLD, growing(1.3))
                .expect("On the CPU too", Verdict.DOES_NOT_HOLD, growing(1.3))
                .coversEveryClaim();
    }

    /** The whole graph has the value 1. */
    private static Function<Cell, MadeUp> byHops(double one, double two) {
        return cell -> {
            Placement placement = cell.settings().placement();
            double value = !placement.partitioned() ? 1 : placement.hops() == 1 ? one : two;
            return MadeUp.all(value).statistic(StatisticKey.LOST_SHARE.name(), value / 100);
        };
    }

    @Test
    void figure8() {
        ClaimTrial.of("hsaw-fig8")
                .claim("twice as long", byHops(3, 1), byHops(1.9, 3))
                .claim("1.5x faster", byHops(3, 1.9), byHops(3, 2.1))
                .claim("half as many", byHops(3, 1.4), byHops(3, 1.6))
                .coversEveryClaim();
    }

    /** Both measures have one value. */
    private static Function<Cell, MadeUp> inspected(double nsia, double infMaxVi, double others) {
        return cell -> {
            double value = Map.of("nsia", nsia, "infmax-vi", infMaxVi).getOrDefault(cell.name(), others);
            return MadeUp.all(1)
                    .statistic(Disruption.Inspected.SHARE.name(), value)
                    .statistic(Disruption.Inspected.COST.name(), value);
        };
    }

    @Test
    void table4() {
        ClaimTrial.of("hsaw-table4")
                .claim("most of nSIA's", inspected(0.6, 0, 0), inspected(0.4, 1, 1))
                .claim("all of InfMax-VI's", inspected(0, 1, 0), inspected(1, 0.99, 1))
                .claim("under 5%", inspected(1, 1, 0.04), inspected(0, 0, 0.06))
                .claim("costs less", inspected(10, 11, 20), inspected(10, 9, 20))
                .claim("1.5 times", inspected(10, 9, 16), inspected(10, 20, 14))
                .coversEveryClaim();
    }
}
