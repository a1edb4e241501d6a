package dev.firebreak.experiments.figures.sandimin;

import dev.firebreak.algorithms.RunContext;
import dev.firebreak.algorithms.Solution;
import dev.firebreak.algorithms.StatisticKey;
import dev.firebreak.algorithms.problem.IcBlock;
import dev.firebreak.algorithms.problem.Problem;
import dev.firebreak.algorithms.sandimin.SandwichRatio;
import dev.firebreak.experiments.cells.Cell;
import dev.firebreak.experiments.cells.Task;
import dev.firebreak.experiments.charts.Axis;
import dev.firebreak.experiments.charts.Chart;
import dev.firebreak.experiments.charts.Labels;
import dev.firebreak.experiments.figures.Claim;
import dev.firebreak.experiments.figures.Metric;
import dev.firebreak.experiments.figures.Plot;
import dev.firebreak.experiments.figures.Protocol;
import dev.firebreak.experiments.figures.Readings;
import dev.firebreak.experiments.figures.Results;
import dev.firebreak.experiments.figures.Setup;
import dev.firebreak.experiments.figures.Threshold;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Figure 8. */
final class ApproximationRatio extends PaperFigure {
    private static final Metric RATIO =
            Metric.statistic(Measure.STATISTIC, Axis.linear("empirical approximation ratio"));

    /** 1 - 1/e - ε at ε = 0.1. */
    private static final double GREEDY_RATIO = 0.532;

    private static final List<Accuracy> ACCURACIES = List.of(new Accuracy(0.2, 0.1, 0.2), new Accuracy(0.1, 0.05, 0.3));

    /** One of the paper's two settings, and the ratio that it reports passing there. */
    private record Accuracy(double epsilon, double gamma, double floor) {}

    /** Runs GSBM, and bounds SandIMIN's ratio by its plan. */
    record Measure() implements Task {
        static final StatisticKey STATISTIC = new StatisticKey("ratio");

        @Override
        public String name() {
            return "sandwich-ratio";
        }

        @Override
        public Solution run(Problem problem, RunContext context) {
            return Task.reading(0).withStatistic(STATISTIC, SandwichRatio.measure((IcBlock) problem, context));
        }
    }

    ApproximationRatio() {
        super("fig8", "Empirical approximation ratio");
    }

    private static List<Integer> budgets(Setup setup) {
        return setup.pick(List.of(10), List.of(10, 50, 100), List.of(10, 50, 100));
    }

    @Override
    public List<Cell> cells(Setup setup) {
        return Experiment.onAuthorsSources(setup, Experiment.ALL.subList(0, 4), Experiment.ALL)
                .repeats(setup.pick(1, 3, 10))
                .warmUpSeconds(0)
                .forEach(
                        ACCURACIES,
                        (grid, accuracy) -> grid.settings(
                                settings -> settings.epsilon(accuracy.epsilon).gamma(accuracy.gamma)))
                .nodeBudgets(budgets(setup))
                .tasks(List.of(new Measure()))
                .cells();
    }

    @Override
    public List<Chart> charts(Setup setup, Results results) {
        Plot plot = new Plot(
                Experiment.GRAPH,
                RATIO,
                cell -> label(cell.settings().epsilonOr(0), cell.settings().gamma()));
        return List.of(chart(List.of(plot.bars("", results))));
    }

    @Override
    public Protocol protocol(Setup setup) {
        return Experiment.byOurSampler(Experiment.protocol(setup, Experiment.ALL));
    }

    @Override
    public List<String> notes(Setup setup) {
        return List.of("|S| = " + Experiment.SOURCE_COUNT + ". Each bar is the mean over k = "
                + budgets(setup).stream().map(String::valueOf).collect(Collectors.joining(", "))
                + " and over the repeats. " + AUTHORS_SOURCES);
    }

    @Override
    public List<Claim> claims(Setup setup) {
        Accuracy tight = ACCURACIES.get(1);
        double ceiling = GREEDY_RATIO * Math.pow((1 - tight.gamma) / (1 + tight.gamma), 2);
        Claim close = Claim.paper(
                "6.4",
                "At ε = 0.1 the ratio comes within 10% (our threshold) of 1 - 1/e - ε on most datasets",
                "it closely approximates 53.2%",
                results -> ratios(results, tight)
                        .most(Threshold.atLeast(0.9 * GREEDY_RATIO), "")
                        .about("the paper's formula cannot pass " + Labels.number(ceiling) + " on any graph; here"));
        return Stream.concat(ACCURACIES.stream().map(ApproximationRatio::exceedsFloor), Stream.of(close))
                .toList();
    }

    private static Claim exceedsFloor(Accuracy accuracy) {
        return Claim.paper(
                "6.4",
                "At " + label(accuracy.epsilon, accuracy.gamma) + " the ratio exceeds " + accuracy.floor
                        + " on every dataset",
                "over " + accuracy.floor + " on all nine",
                results -> ratios(results, accuracy).every(Threshold.above(accuracy.floor), ""));
    }

    private static Readings ratios(Results results, Accuracy accuracy) {
        return Readings.means(results.where(cell -> cell.settings().gamma() == accuracy.gamma), RATIO, Cell::graph);
    }

    private static String label(double epsilon, double gamma) {
        return "ε = " + epsilon + ", γ = " + gamma;
    }
}
