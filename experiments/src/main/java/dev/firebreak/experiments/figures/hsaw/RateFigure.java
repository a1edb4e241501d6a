package dev.firebreak.experiments.figures.hsaw;

import dev.firebreak.experiments.cells.Cell;
import dev.firebreak.experiments.cells.Grid;
import dev.firebreak.experiments.charts.Axis;
import dev.firebreak.experiments.figures.Metric;
import dev.firebreak.experiments.figures.Readings;
import dev.firebreak.experiments.figures.Results;
import dev.firebreak.experiments.figures.Setup;
import dev.firebreak.kernels.lt.CycleCheck;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A figure of walks a second. */
abstract class RateFigure extends HsawFigure {
    static final Metric RATE = Metric.statistic(WalkRate.STATISTIC, Axis.log("walks a second"));

    RateFigure(String number, String title) {
        super(number, title, PAPER_GRAPHS);
    }

    /** The cells for one graph. */
    abstract Grid measurements(Grid grid, Setup setup);

    @Override
    public final List<Cell> cells(Setup setup) {
        return graphs(setup, QUICK_GRAPHS).stream()
                .map(graph -> measurements(grid(setup, List.of(graph)).repeats(setup.pick(1, 5, 10)), setup))
                .flatMap(grid -> grid.cells().stream())
                .toList();
    }

    static WalkRate rate(@Nullable CycleCheck check, Setup setup) {
        return new WalkRate(check, setup.pick(0.005, 0.25, 2.0));
    }

    /** How many times the second results' rate the first results reach, on each instance. */
    static Readings speedups(Results own, Results baseline) {
        return Readings.timeRatios(own, baseline, RATE, Cell::instance);
    }
}
