package dev.firebreak.experiments.figures.hsaw;

import dev.firebreak.experiments.cells.Cell;
import dev.firebreak.experiments.cells.Grid;
import dev.firebreak.experiments.charts.Axis;
import dev.firebreak.experiments.charts.Chart;
import dev.firebreak.experiments.figures.Claim;
import dev.firebreak.experiments.figures.Metric;
import dev.firebreak.experiments.figures.Plot;
import dev.firebreak.experiments.figures.Readings;
import dev.firebreak.experiments.figures.Results;
import dev.firebreak.experiments.figures.Setup;
import dev.firebreak.experiments.figures.Threshold;
import dev.firebreak.kernels.devices.Backend;
import java.util.List;
import java.util.stream.Stream;

/**
 * Our own figure. However fast a device is, the host must launch it and store its sets. One core's time over the host's
 * is therefore a cap on any device's speedup, and it can be measured without a GPU.
 */
final class HostShare extends HsawFigure {
    private static final Metric WHOLE = Metric.statistic(SetRate.NANOS, Axis.log("time for a walk (ns)"));
    private static final Metric HOST = Metric.statistic(SetRate.HOST_NANOS, Axis.log("host's time for a walk (ns)"));

    HostShare() {
        super("host", "The host's share of a device's time, and the speedup that it allows", PAPER_GRAPHS);
    }

    @Override
    public List<Cell> cells(Setup setup) {
        Grid grid = grid(setup, graphs(setup, QUICK_GRAPHS))
                .nodeBudgets(budget(setup))
                .tasks(List.of(new SetRate(setup.pick(0.005, 2.0, 4.0))))
                .threads(List.of(1))
                .warmUpSeconds(0)
                .repeats(setup.pick(1, 3, 10));
        return grid.and(Platforms.onDevices(grid)).cells();
    }

    @Override
    public List<Chart> charts(Setup setup, Results results) {
        return List.of(chart(Stream.of(WHOLE, HOST)
                .map(metric -> new Plot(Platforms.DIMENSION, metric, cell -> "walks, misses included"))
                .flatMap(plot -> byGraph(results, plot::bars).stream())
                .toList()));
    }

    @Override
    public List<Claim> claims(Setup setup) {
        return List.of(Claim.own(
                "With the host's work alone counted, a device could store sets 100x as fast as one core, on every graph",
                results -> caps(results).every(Threshold.atLeast(100), "x")));
    }

    @Override
    public List<String> notes(Setup setup) {
        return List.of(settingsNote(setup) + " The sets are nSIA's. The host's time leaves out waiting for the device"
                + " and its transfers, and also the upload of the graph and the greedy.");
    }

    private static Readings caps(Results results) {
        return Stream.of(Backend.OPENCL, Backend.CUDA)
                .map(backend -> results.where(cell -> cell.backend() == backend))
                .map(device -> Readings.timeRatios(Platforms.oneCore(results), device, HOST, Cell::instance))
                .reduce(Readings::and)
                .orElseThrow();
    }
}
