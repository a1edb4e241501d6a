package dev.firebreak.experiments.figures.hsaw;

import dev.firebreak.experiments.cells.Grid;
import dev.firebreak.experiments.charts.Chart;
import dev.firebreak.experiments.figures.Claim;
import dev.firebreak.experiments.figures.Dimension;
import dev.firebreak.experiments.figures.Metric;
import dev.firebreak.experiments.figures.Plot;
import dev.firebreak.experiments.figures.Readings;
import dev.firebreak.experiments.figures.Results;
import dev.firebreak.experiments.figures.Setup;
import dev.firebreak.experiments.figures.Threshold;
import dev.firebreak.kernels.lt.CycleCheck;
import java.util.List;
import java.util.stream.Stream;

/** Figure 6: each cycle check's rate of walks, against the textbook sampler's on one core. */
final class RateByCycleCheck extends RateFigure {
    private static final String SECTION = "6.3.3";

    /** One of the paper's three versions, with its mean speedup on a GPU. */
    private record Version(CycleCheck check, String name, String technique, int published) {}

    private static final List<Version> VERSIONS = List.of(
            new Version(CycleCheck.FLOYD, "PC¹", "Floyd", 14),
            new Version(CycleCheck.BRENT, "PC²", "Brent", 51),
            new Version(CycleCheck.BRENT_WINDOW, "SPC²", "Brent + window", 139));

    private static final Dimension SAMPLER = Dimension.categories(
            "version",
            cell -> VERSIONS.stream()
                    .filter(version -> version.check.id().equals(cell.name()))
                    .map(version -> version.name)
                    .findFirst()
                    .orElse(cell.name()));

    RateByCycleCheck() {
        super("fig6", "The cycle checks' speedup over the textbook sampler on one core");
    }

    @Override
    Grid measurements(Grid grid, Setup setup) {
        Grid versions = grid.tasks(
                VERSIONS.stream().map(version -> rate(version.check, setup)).toList());
        return grid.tasks(List.of(rate(null, setup)))
                .and(versions)
                .threads(List.of(1))
                .and(Platforms.onDevices(versions));
    }

    @Override
    public List<Chart> charts(Setup setup, Results results) {
        return List.of(chart(byGraph(results, (title, runs) -> {
                    Metric speedup = Platforms.speedup(runs, runs.of(WalkRate.TEXTBOOK), RATE, true);
                    return new Plot(SAMPLER, speedup, Platforms::name)
                            .bars(title, runs.where(cell -> !cell.name().equals(WalkRate.TEXTBOOK)));
                }))
                .withNote("PC¹ uses Floyd's check, PC² Brent's, and SPC² Brent's with a window."));
    }

    @Override
    public List<Claim> claims(Setup setup) {
        return Stream.concat(
                        VERSIONS.stream().map(RateByCycleCheck::onGpu),
                        Stream.of(
                                Claim.paper(
                                                "4.2.2",
                                                "On a GPU, Brent's check is 40% faster than Floyd's on some graph",
                                                "up to 40% faster",
                                                results -> {
                                                    Readings gains = over(
                                                            Platforms.gpu(results), CycleCheck.BRENT, CycleCheck.FLOYD);
                                                    return Platforms.orNoGpu(
                                                            gains.some(Threshold.atLeast(1.4), "x"), gains.isEmpty());
                                                })
                                        .overAllGraphs(),
                                onOneCore("Brent's check is faster than Floyd's", CycleCheck.BRENT, CycleCheck.FLOYD),
                                onOneCore(
                                        "the window makes Brent's check faster",
                                        CycleCheck.BRENT_WINDOW,
                                        CycleCheck.BRENT)))
                .toList();
    }

    private static Claim onGpu(Version version) {
        return Claim.paper(
                SECTION,
                "GPU-" + version.name + " (" + version.technique + ") averages " + version.published
                        + "x the textbook sampler on one core",
                version.published + "x",
                results -> Platforms.onGpu(
                        speedups(Platforms.gpu(results).of(version.check.id()), results.of(WalkRate.TEXTBOOK))
                                .mean(),
                        version.published));
    }

    private static Claim onOneCore(String statement, CycleCheck check, CycleCheck other) {
        return Claim.own(
                "On one core too, " + statement,
                results -> over(Platforms.oneCore(results), check, other).every(Threshold.above(1), "x"));
    }

    private static Readings over(Results results, CycleCheck check, CycleCheck other) {
        return speedups(results.of(check.id()), results.of(other.id()));
    }
}
