package dev.firebreak.experiments.figures.counter;

import dev.firebreak.experiments.cells.Cell;
import dev.firebreak.experiments.charts.Axis;
import dev.firebreak.experiments.charts.Chart;
import dev.firebreak.experiments.figures.Claim;
import dev.firebreak.experiments.figures.Metric;
import dev.firebreak.experiments.figures.Plot;
import dev.firebreak.experiments.figures.Reading;
import dev.firebreak.experiments.figures.Readings;
import dev.firebreak.experiments.figures.Results;
import dev.firebreak.experiments.figures.Setup;
import dev.firebreak.experiments.figures.Threshold;
import dev.firebreak.experiments.records.Run;
import dev.firebreak.experiments.statistics.Student;
import dev.firebreak.kernels.estimate.Estimate;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;

/** The multi-feature paper's Figures 4 and 5, which read two things off the same runs of Revised-IMM. */
abstract class MfrbSampling extends MfrbFigure {
    private MfrbSampling(String number, String title) {
        super(number, title, SMALL);
    }

    /** The paper takes the objective from 2,000 simulations. */
    @Override
    public List<Cell> cells(Setup setup) {
        return grid(setup, graphs(setup))
                .algorithms(IMM)
                .nodeBudgets(budgets(setup))
                .repeats(setup.pick(1, 5, 10))
                .runs(setup.pick(100, 2000, 2000))
                .cells();
    }

    static final class Counts extends MfrbSampling {
        private static final Metric COUNT = Metric.SAMPLES.on(Axis.linear("Multi-Samplings of both phases"));

        Counts() {
            super("fig4", "The number of Multi-Samplings by k");
        }

        @Override
        public List<Chart> charts(Setup setup, Results results) {
            return List.of(chart(
                    panels(results, MfrbFigure::graphName, new Plot(BUDGET, COUNT, MfrbFigure::layering)::lines)));
        }

        @Override
        public List<Claim> claims(Setup setup) {
            return List.of(
                    Claim.paper(
                            SECTION,
                            "The number of samples rises with each step of k",
                            "it increases as the budget increases",
                            results -> steps(results).every(Threshold.above(1), "x")),
                    Claim.paper(
                            SECTION,
                            "There are more samples at 2 features than at 3, at every k",
                            "more, as the largest weight is 0.7 against 0.4",
                            results -> Readings.ratios(
                                            results.where(cell -> features(cell) == 2),
                                            results.where(cell -> features(cell) == 3),
                                            COUNT,
                                            cell -> List.of(cell.graph(), cell.budget()))
                                    .every(Threshold.above(1), "x")));
        }

        /** Each count over the one before it on its line. */
        private static Readings steps(Results results) {
            return Readings.of(results.by(MfrbFigure::setting).values().stream()
                    .map(line -> List.copyOf(line.by(Cell::budget).values()))
                    .flatMap(line -> IntStream.range(1, line.size())
                            .mapToObj(k -> Reading.ratio(line.get(k), line.get(k - 1), COUNT))));
        }
    }

    static final class Errors extends MfrbSampling {
        private static final Metric ERROR = new Metric(Axis.linear("relative error (%)"), Errors::percent);

        Errors() {
            super("fig5", "The estimator's relative error by k");
        }

        /** An error is never negative, which an interval on a few repeats would suggest. */
        @Override
        public List<Chart> charts(Setup setup, Results results) {
            Plot plot = new Plot(BUDGET, ERROR, MfrbFigure::layering);
            return List.of(chart(panels(
                            results,
                            MfrbFigure::graphName,
                            (title, runs) ->
                                    plot.lines(title, runs).withoutIntervals().withReference("published", 0.2)))
                    .withNote("Each point is the mean over the repeats. The paper says generally under 0.2%."));
        }

        @Override
        public List<Claim> claims(Setup setup) {
            return List.of(Claim.paper(
                    SECTION,
                    "The mean relative error of the estimated objective is under 0.2%, for most graphs and numbers of features",
                    "generally under 0.2%",
                    results -> meanErrors(results).most(Threshold.below(0.2), "%")));
        }

        /** Each repeat gives one mean over k, and they give its interval. */
        private static Readings meanErrors(Results results) {
            return Readings.of(results.by(MfrbFigure::setting).entrySet().stream()
                    .map(line -> line.getValue()
                            .mean(ERROR)
                            .map(mean -> Reading.within(
                                    mean,
                                    Student.mean(line.getValue().means(ERROR, Cell::repeat).stream()
                                                    .mapToDouble(Double::doubleValue)
                                                    .toArray())
                                            .ci95(),
                                    line.getKey()))));
        }

        private static Optional<Estimate> percent(Run run) {
            Optional<Double> estimate = Optional.ofNullable(run.answer()).flatMap(MfrbFigure::estimate);
            return OBJECTIVE
                    .reader()
                    .apply(run)
                    .flatMap(simulated ->
                            estimate.map(own -> new Estimate(100 * Math.abs(own / simulated.mean() - 1), 0)));
        }
    }
}
