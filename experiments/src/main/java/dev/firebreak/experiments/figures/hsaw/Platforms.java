package dev.firebreak.experiments.figures.hsaw;

import dev.firebreak.experiments.cells.Cell;
import dev.firebreak.experiments.cells.Grid;
import dev.firebreak.experiments.charts.Axis;
import dev.firebreak.experiments.figures.Claim;
import dev.firebreak.experiments.figures.Dimension;
import dev.firebreak.experiments.figures.Finding;
import dev.firebreak.experiments.figures.Metric;
import dev.firebreak.experiments.figures.Race;
import dev.firebreak.experiments.figures.Readings;
import dev.firebreak.experiments.figures.Results;
import dev.firebreak.experiments.figures.Setup;
import dev.firebreak.experiments.figures.Threshold;
import dev.firebreak.experiments.records.Run;
import dev.firebreak.kernels.devices.Backend;
import dev.firebreak.kernels.devices.Placement;
import dev.firebreak.kernels.estimate.Estimate;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;

/**
 * The hardware that the paper compares: one core, several, one GPU and two. An absent one is "not run". OpenCL may be a
 * CPU in disguise, so only CUDA, which the paper used, counts as a GPU.
 */
final class Platforms {
    static final Dimension DIMENSION = Dimension.categories("platform", Platforms::name);
    static final Placement PAIR = Placement.on(List.of(0, 1));
    static final String SECTION = "6.3.1";
    static final String ONE_GPU = "1 GPU";
    static final String TWO_GPUS = "2 GPUs";

    private static final int PAPER_CORES = 8;

    private Platforms() {}

    /** The grid on 1, 2, 4, ... and all of the user's threads, on each device back end, and on two GPUs. */
    static Grid sweep(Grid grid, Setup setup) {
        List<Integer> threads = IntStream.concat(
                        IntStream.iterate(1, count -> count < setup.threads(), count -> 2 * count),
                        IntStream.of(setup.threads()))
                .boxed()
                .toList();
        return grid.threads(threads)
                .and(onDevices(grid))
                .and(onCuda(grid).settings(settings -> settings.placement(PAIR)));
    }

    static Grid onDevices(Grid grid) {
        return grid.backends(List.of(Backend.OPENCL, Backend.CUDA));
    }

    static Grid onCuda(Grid grid) {
        return grid.backends(List.of(Backend.CUDA));
    }

    static String name(Cell cell) {
        return switch (cell.backend()) {
            case CPU -> cores(cell.threads());
            case OPENCL -> "OpenCL";
            case CUDA -> cell.settings().placement().devices().size() == 1 ? ONE_GPU : TWO_GPUS;
        };
    }

    static String cores(int count) {
        return count + (count == 1 ? " core" : " cores");
    }

    static Results on(String platform, Results results) {
        return results.where(cell -> name(cell).equals(platform));
    }

    static Results oneCore(Results results) {
        return on(cores(1), results);
    }

    static Results gpu(Results results) {
        return on(ONE_GPU, results);
    }

    /** Holds if every value reaches the least; without any, it says that no GPU ran. */
    static Finding onGpu(Readings speedups, double least) {
        return orNoGpu(speedups.every(Threshold.atLeast(least), "x"), speedups.isEmpty());
    }

    /** The finding, unless it had nothing to go by. */
    static Finding orNoGpu(Finding finding, boolean absent) {
        return absent ? Finding.notRun("the CUDA devices that it needs did not finish") : finding;
    }

    /**
     * What the text reads off Table 2, and says that Figure 3 confirms.
     *
     * @param settings which settings it must hold in, as the end of a sentence
     */
    static List<Claim> speedupClaims(Setup setup, String settings) {
        int cores = Math.min(PAPER_CORES, setup.threads());
        return List.of(
                Claim.paper(
                                SECTION,
                                "Each core adds 80% of one core's speed, averaged " + settings,
                                "80% a core: 6.5x on 8 cores",
                                results -> efficiency(
                                        Race.of(on(cores(cores), results), oneCore(results))
                                                .speedups()
                                                .mean(),
                                        cores,
                                        80))
                        .under(protocol -> protocol.reducedIf(cores < PAPER_CORES, cores + " of 8 cores")),
                Claim.paper(
                        SECTION,
                        "One GPU is 100x faster than one core, in every setting",
                        "100x to 200x",
                        results -> faster(gpu(results), oneCore(results), 100)),
                Claim.paper(
                        SECTION,
                        "Two GPUs are 1.5x faster than one, in every setting",
                        "almost double: 1.5x to 2x",
                        results -> faster(on(TWO_GPUS, results), gpu(results), 1.5)));
    }

    /** Holds if each speedup on so many cores is this share of their number. */
    static Finding efficiency(Readings speedups, int cores, int percent) {
        return cores == 1
                ? Finding.notRun("only one thread was allowed")
                : speedups.times(100.0 / cores).every(Threshold.atLeast(percent), "%");
    }

    private static Finding faster(Results gpus, Results slower, double factor) {
        return orNoGpu(
                Race.of(gpus, slower).every(factor),
                gpus.means(Metric.SECONDS_AT_LEAST, Cell::instance).isEmpty());
    }

    /**
     * Each run's speed as a multiple of the baseline's, given a number that grows, or falls, with speed. Runs are paired
     * by repeat: one seed may ask for twice the walks of another, and a ratio across seeds would overstate the speedup.
     */
    static Metric speedup(Results runs, Results baseline, Metric metric, boolean grows) {
        IdentityHashMap<Run, Double> units = new IdentityHashMap<>();
        runs.runs()
                .forEach((cell, run) -> baseline.where(other -> other.repeat() == cell.repeat())
                        .mean(metric)
                        .ifPresent(unit -> units.put(run, unit)));
        return new Metric(
                Axis.log("speedup factor"),
                run -> Optional.ofNullable(units.get(run))
                        .flatMap(base -> metric.reader()
                                .apply(run)
                                .map(own -> new Estimate(grows ? own.mean() / base : base / own.mean(), 0))));
    }
}
