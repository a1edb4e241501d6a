package dev.firebreak.experiments.figures.counter;

import dev.firebreak.experiments.cells.Cell;
import dev.firebreak.experiments.cells.Grid;
import dev.firebreak.experiments.charts.Axis;
import dev.firebreak.experiments.charts.Chart;
import dev.firebreak.experiments.charts.Panel;
import dev.firebreak.experiments.charts.Point;
import dev.firebreak.experiments.charts.Series;
import dev.firebreak.experiments.charts.Value;
import dev.firebreak.experiments.figures.Claim;
import dev.firebreak.experiments.figures.Dimension;
import dev.firebreak.experiments.figures.Finding;
import dev.firebreak.experiments.figures.Metric;
import dev.firebreak.experiments.figures.Plot;
import dev.firebreak.experiments.figures.Protocol;
import dev.firebreak.experiments.figures.Results;
import dev.firebreak.experiments.figures.Setup;
import dev.firebreak.experiments.figures.Threshold;
import java.util.Collections;
import java.util.List;
import java.util.stream.Stream;

/** The RBR paper's Figure 3: the plan's quality by a fixed number of R-tuples, and whether Table III's are enough. */
final class RbrConvergence extends RbrFigure {
    private static final String SECTION = "5.1.2";
    private static final Threshold UNCHANGED = Threshold.atLeast(99.9);
    private static final Dimension TUPLES = Dimension.numbers(Axis.log("R-tuples"), RbrFigure::tuples);

    RbrConvergence() {
        super("fig3", "Quality by the number of R-tuples");
    }

    @Override
    public List<Cell> cells(Setup setup) {
        Grid grid = grid(setup, ownGraphs(setup));
        return grid.samples(counts(setup))
                .and(atTableCounts(setup, ownGraphs(setup)))
                .and(grid)
                .nodeBudgets(budget(setup))
                .algorithms(RBR)
                .repeats(setup.pick(2, 3, 10))
                .cells();
    }

    /** The text names 200K and 1,000K. */
    private static List<Integer> counts(Setup setup) {
        List<Integer> counts = List.of(1000, 10_000, 30_000, 100_000, 200_000, 500_000, 1_000_000, 2_000_000);
        return setup.pick(List.of(100, 1000), counts, counts);
    }

    @Override
    public Protocol protocol(Setup setup) {
        return super.protocol(setup).deviating("the counts and k = 20 are inferred");
    }

    @Override
    public List<Chart> charts(Setup setup, Results results) {
        return Stream.of(OBJECTIVE, Metric.SAVED)
                .map(metric -> chart(
                                metric.axis().label(),
                                panels(results, RbrFigure::setting, (title, runs) -> panel(setup, title, runs, metric)))
                        .withColumns(2))
                .toList();
    }

    private static Panel panel(Setup setup, String title, Results runs, Metric metric) {
        return Plot.of(TUPLES, metric)
                .lines(title, runs.where(cell -> counts(setup).contains(tuples(cell))))
                .with(List.of(
                        mark("at Table III's count", atTableCount(setup, runs), metric),
                        mark("at the derived formulas' count", at(0, runs), metric)));
    }

    private static Series mark(String name, Results runs, Metric metric) {
        return Series.of(
                name,
                runs.mean(Metric.SAMPLES).map(count -> Point.at(count, runs.value(metric))).stream()
                        .toList());
    }

    @Override
    public List<Claim> claims(Setup setup) {
        int most = Collections.max(counts(setup));
        return List.of(
                PaperGraph.POWER2500.subjectOf(Claim.paper(
                        SECTION,
                        "On Power2500 under CP, the objective at 200K tuples is 99.9% (our threshold) of that at 2,000K",
                        "no marked increase past 200K",
                        results -> objectiveReaches(UNCHANGED, at(200_000, under(CP, results)), at(most, results)))),
                Claim.paper(
                        SECTION,
                        "Except on Youtube under WC, the objective at Table III's count is 99.9% (our threshold) of that at 2,000K tuples",
                        "more tuples cannot improve the quality",
                        results -> objectiveReaches(
                                UNCHANGED,
                                atTableCount(setup, results).where(cell -> !isException(cell)),
                                at(most, results))),
                PaperGraph.YOUTUBE.subjectOf(Claim.paper(
                        SECTION,
                        "On Youtube under WC, the plans' worth varies twice as much at Table III's count as at 1,000K tuples",
                        "a standard deviation of 400 at 336K; converged at 1,000K",
                        results -> steadier(setup, results.where(RbrConvergence::isException)))),
                Claim.own(
                        "The saved nodes at Table III's count are 98% of those at 2,000K tuples",
                        results -> savesNearly(atTableCount(setup, results), at(most, results))),
                Claim.own(
                        "The saved nodes at the derived formulas' count are 98% of those at 2,000K tuples",
                        results -> savesNearly(at(0, results), at(most, results))));
    }

    private static Finding savesNearly(Results few, Results many) {
        return percents(few, many, Metric.SAVED).every(Threshold.atLeast(98), "%");
    }

    /** Both counts have as many repeats, so their intervals are in the ratio of their standard deviations. */
    private static Finding steadier(Setup setup, Results runs) {
        Results few = atTableCount(setup, runs);
        if (few.runs().size() > 1
                && few.value(Metric.SAVED) instanceof Value.Measured early
                && at(1_000_000, runs).value(Metric.SAVED) instanceof Value.Measured late) {
            return Finding.every(List.of(early.error() / late.error()), ratio -> ratio >= 2, "x");
        }
        return Finding.unfinished();
    }

    private static boolean isException(Cell cell) {
        return PaperGraph.YOUTUBE.is(cell.graph()) && cell.instance().weights().equals(WC);
    }

    private static Results atTableCount(Setup setup, Results results) {
        return results.where(cell -> tuples(cell) > 0 && !counts(setup).contains(tuples(cell)));
    }

    private static Results at(int count, Results results) {
        return results.where(cell -> tuples(cell) == count);
    }
}
