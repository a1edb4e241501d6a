package dev.firebreak.experiments.figures.hsaw;

import dev.firebreak.experiments.cells.Grid;
import dev.firebreak.experiments.charts.Chart;
import dev.firebreak.experiments.figures.Claim;
import dev.firebreak.experiments.figures.Finding;
import dev.firebreak.experiments.figures.Plot;
import dev.firebreak.experiments.figures.Results;
import dev.firebreak.experiments.figures.Setup;
import dev.firebreak.kernels.lt.CycleCheck;
import java.util.List;

/** Figure 5. */
final class RateByPlatform extends RateFigure {
    private static final int PAPER_CORES = 16;

    RateByPlatform() {
        super("fig5", "Walks a second by platform");
    }

    @Override
    Grid measurements(Grid grid, Setup setup) {
        return Platforms.sweep(grid.tasks(List.of(rate(CycleCheck.BRENT_WINDOW, setup))), setup);
    }

    @Override
    public List<Chart> charts(Setup setup, Results results) {
        return List.of(
                chart(byGraph(results, new Plot(Platforms.DIMENSION, RATE, cell -> "walks, misses included")::bars)));
    }

    @Override
    public List<Claim> claims(Setup setup) {
        int cores = Math.min(PAPER_CORES, setup.threads());
        return List.of(
                Claim.paper(
                                Platforms.SECTION,
                                "Each core adds 70% of one core's rate, on every graph",
                                "70% to 80%, up to 16 cores",
                                results -> Platforms.efficiency(
                                        speedups(
                                                Platforms.on(Platforms.cores(cores), results),
                                                Platforms.oneCore(results)),
                                        cores,
                                        70))
                        .under(protocol -> protocol.reducedIf(cores < PAPER_CORES, cores + " of 16 cores")),
                Claim.paper(
                        Platforms.SECTION,
                        "A GPU draws 13 times as many walks as 16 cores, averaged over the graphs",
                        "139 million a second against 10.8 million",
                        results -> cores < PAPER_CORES
                                ? Finding.notRun("it needs a CUDA device and 16 threads")
                                : Platforms.onGpu(
                                        speedups(Platforms.gpu(results), Platforms.on(Platforms.cores(cores), results))
                                                .mean(),
                                        13)));
    }
}
