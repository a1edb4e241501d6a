package dev.firebreak.experiments.figures.hsaw;

import dev.firebreak.algorithms.StatisticKey;
import dev.firebreak.experiments.cells.Cell;
import dev.firebreak.experiments.cells.Grid;
import dev.firebreak.experiments.charts.Axis;
import dev.firebreak.experiments.charts.Chart;
import dev.firebreak.experiments.charts.Panel;
import dev.firebreak.experiments.figures.Claim;
import dev.firebreak.experiments.figures.Dimension;
import dev.firebreak.experiments.figures.Finding;
import dev.firebreak.experiments.figures.Metric;
import dev.firebreak.experiments.figures.Plot;
import dev.firebreak.experiments.figures.Readings;
import dev.firebreak.experiments.figures.Results;
import dev.firebreak.experiments.figures.Setup;
import dev.firebreak.kernels.devices.Backend;
import dev.firebreak.kernels.devices.Placement;
import dev.firebreak.kernels.estimate.Estimate;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;

/** Figure 8: nSIA on a graph cut in two and extended by 1 or 2 hops, against the whole graph on one device. */
final class Partitioned extends HsawFigure {
    private static final String SECTION = "6.3.2";
    private static final Dimension LAYOUT = Dimension.categories("graph", Partitioned::layout);
    private static final Metric LOST = Metric.of(
            Axis.linear("walks lost (%)"),
            answer ->
                    Optional.of(100 * answer.statistic(StatisticKey.LOST_SHARE).orElse(0.0)));

    /** A partition can be made once and kept, so its time is left out. */
    private static final Metric SOLVING = new Metric(
            Axis.linear("time without partitioning (s)"),
            run -> Optional.ofNullable(run.answer())
                    .map(answer -> new Estimate(
                            run.seconds()
                                    - answer.statistic(StatisticKey.PARTITION_SECONDS)
                                            .orElse(0.0),
                            0)));

    Partitioned() {
        super("fig8", "nSIA on a partitioned graph against the whole graph", PAPER_GRAPHS);
    }

    /** The paper's parts are on two GPUs. OpenCL shows the walks that are lost on any machine, with what devices it has. */
    @Override
    public List<Cell> cells(Setup setup) {
        Grid grid = grid(setup, graphs(setup, QUICK_GRAPHS))
                .nodeBudgets(budget(setup))
                .algorithms(NSIA)
                .timeoutSeconds(setup.pick(20.0, 60.0, 86_400.0))
                .warmUpSeconds(setup.pick(0, 3, 3))
                .runs(setup.pick(100, 1000, 10_000));
        return layouts(grid.backends(List.of(Backend.OPENCL)), Placement.on(List.of()))
                .and(layouts(Platforms.onCuda(grid).repeats(setup.pick(1, 5, 10)), Platforms.PAIR))
                .cells();
    }

    private static Grid layouts(Grid grid, Placement devices) {
        return grid.forEach(
                List.of(Placement.DEFAULT, devices.inParts(2, 1), devices.inParts(2, 2)),
                (cells, placement) -> cells.settings(settings -> settings.placement(placement)));
    }

    @Override
    public List<Chart> charts(Setup setup, Results results) {
        Function<Cell, String> backend = cell -> cell.backend() == Backend.CUDA ? "CUDA" : "OpenCL";
        List<Panel> panels = Stream.of(SOLVING, LOST, SUSPENSION)
                .flatMap(metric -> byGraph(results, new Plot(LAYOUT, metric, backend)::bars).stream())
                .toList();
        return List.of(chart(panels)
                .withColumns(Math.max(2, panels.size() / 3))
                .withNote("k = " + budget(setup)
                        + ". CUDA needs two GPUs for the parts; a single OpenCL device holds both."));
    }

    @Override
    public List<Claim> claims(Setup setup) {
        return List.of(
                Claim.paper(
                        SECTION,
                        "With 1 hop, the parts on two GPUs take twice as long as the whole graph on one, or longer",
                        "several times slower",
                        results -> Platforms.onGpu(
                                Readings.timeRatios(
                                        hops(cuda(results), 1), Platforms.gpu(results), SOLVING, Cell::instance),
                                2)),
                Claim.paper(
                        SECTION,
                        "On two GPUs, 2 hops are 1.5x faster than 1",
                        "2 hops address the slowdown",
                        results -> Platforms.onGpu(
                                Readings.timeRatios(
                                        hops(cuda(results), 1), hops(cuda(results), 2), SOLVING, Cell::instance),
                                1.5)),
                Claim.own(
                        "On any device, 2 hops lose under half as many walks as 1",
                        results -> Finding.every(
                                hops(results, 2)
                                        .ratios(
                                                hops(results, 1),
                                                LOST,
                                                cell -> List.of(cell.instance(), cell.backend())),
                                share -> share < 0.5,
                                "x")));
    }

    private static Results cuda(Results results) {
        return results.where(cell -> cell.backend() == Backend.CUDA);
    }

    private static Results hops(Results results, int hops) {
        return results.where(cell -> cell.settings().placement().partitioned()
                && cell.settings().placement().hops() == hops);
    }

    private static String layout(Cell cell) {
        Placement placement = cell.settings().placement();
        return placement.partitioned() ? placement.hops() + "-hop parts" : "whole";
    }
}
