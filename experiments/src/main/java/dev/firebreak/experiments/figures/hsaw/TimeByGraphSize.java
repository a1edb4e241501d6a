package dev.firebreak.experiments.figures.hsaw;

import dev.firebreak.experiments.cells.Cell;
import dev.firebreak.experiments.cells.GraphSpec;
import dev.firebreak.experiments.charts.Axis;
import dev.firebreak.experiments.charts.Chart;
import dev.firebreak.experiments.figures.Claim;
import dev.firebreak.experiments.figures.Dimension;
import dev.firebreak.experiments.figures.Finding;
import dev.firebreak.experiments.figures.Metric;
import dev.firebreak.experiments.figures.Plot;
import dev.firebreak.experiments.figures.Profile;
import dev.firebreak.experiments.figures.Protocol;
import dev.firebreak.experiments.figures.Reading;
import dev.firebreak.experiments.figures.Readings;
import dev.firebreak.experiments.figures.Results;
import dev.firebreak.experiments.figures.Setup;
import dev.firebreak.experiments.figures.Threshold;
import dev.firebreak.kernels.devices.Backend;
import dev.firebreak.kernels.estimate.Estimate;
import java.util.List;
import java.util.Optional;
import org.apache.commons.math3.stat.regression.SimpleRegression;

/**
 * Figure 7. A walk meets one of a fixed number of suspects once in a number of steps that is proportional to n. On a small
 * graph those steps cost less than the greedy, so the slope is fitted on the large graphs alone.
 */
final class TimeByGraphSize extends HsawFigure {
    private static final List<Integer> DENSITIES = List.of(5, 10, 15);
    private static final int LARGE = 1_000_000;
    private static final Dimension NODES =
            Dimension.numbers(Axis.log("nodes n"), cell -> rmat(cell).nodes());

    /** The stopping rule doubles its sample, so a time can jump twofold between sizes, which this does not. */
    private static final Metric PER_WALK = new Metric(
            Axis.log("time for each hitting walk (s)"),
            run -> Optional.ofNullable(run.answer()).map(answer -> new Estimate(run.seconds() / answer.samples(), 0)));

    TimeByGraphSize() {
        super("fig7", "nSIA's time by the size of an R-MAT graph", List.of());
    }

    @Override
    public List<Cell> cells(Setup setup) {
        List<Integer> sizes = setup.pick(
                List.of(200, 400),
                List.of(10_000, 100_000, LARGE, 2_000_000, 4_000_000),
                List.of(10_000, 100_000, LARGE, 10_000_000, 100_000_000));
        List<GraphSpec.Rmat> graphs = DENSITIES.stream()
                .flatMap(density -> sizes.stream().map(nodes -> new GraphSpec.Rmat(nodes, (long) density * nodes)))
                .toList();
        return grid(setup, graphs)
                .nodeBudgets(budget(setup))
                .algorithms(NSIA)
                .backends(List.of(Backend.CPU, Backend.CUDA))
                .timeoutSeconds(setup.pick(5.0, 60.0, 86_400.0))
                .warmUpSeconds(setup.pick(0, 2, 3))
                .repeats(setup.pick(1, 2, 10))
                .runs(0)
                .cells();
    }

    @Override
    public Protocol protocol(Setup setup) {
        return timed(Protocol.NONE)
                .andSubstitute("R-MAT", GraphSpec.Rmat.class::isInstance)
                .reducedIf(setup.profile() != Profile.PAPER, "up to 4 million of 100 million nodes");
    }

    @Override
    public List<Chart> charts(Setup setup, Results results) {
        Plot plot = new Plot(NODES, Metric.SECONDS, TimeByGraphSize::density);
        Results drawn =
                Platforms.gpu(results).means(Metric.SECONDS, Cell::graph).isEmpty() ? cpu(results) : results;
        return List.of(chart(panels(drawn, cell -> "R-MAT, " + Platforms.name(cell), plot::lines)));
    }

    @Override
    public List<Claim> claims(Setup setup) {
        String linear = " grows as n^0.8 to n^1.2 from a million nodes up, at each density";
        return List.of(
                Claim.paper(Platforms.SECTION, "On a GPU, time" + linear, "almost linear", results -> {
                    Readings slopes = slopes(Platforms.gpu(results), Metric.SECONDS);
                    return Platforms.orNoGpu(almostLinear(slopes), slopes.isEmpty());
                }),
                Claim.own(
                        "On the CPU too, time" + linear, results -> almostLinear(slopes(cpu(results), Metric.SECONDS))),
                Claim.own(
                        "On the CPU, the time for each hitting walk" + linear,
                        results -> almostLinear(slopes(cpu(results), PER_WALK))));
    }

    @Override
    public List<String> notes(Setup setup) {
        return List.of(settingsNote(setup) + " k = " + budget(setup)
                + ". The paper's figure is for a GPU. --datasets does not apply.");
    }

    private static Results cpu(Results results) {
        return results.where(cell -> cell.backend() == Backend.CPU);
    }

    private static Finding almostLinear(Readings slopes) {
        return slopes.every(Threshold.between(0.8, 1.2), "").about("exponent");
    }

    private static Readings slopes(Results results, Metric metric) {
        return Readings.of(
                results.where(cell -> rmat(cell).nodes() >= LARGE).by(TimeByGraphSize::density).values().stream()
                        .map(runs -> slope(runs, metric)));
    }

    /** Of a log-log fit to every run. Nothing if one did not finish, since the others alone would flatter it. */
    private static Optional<Reading> slope(Results runs, Metric metric) {
        SimpleRegression fit = new SimpleRegression();
        runs.by(cell -> cell)
                .forEach((cell, run) -> run.mean(metric)
                        .ifPresent(seconds -> fit.addData(Math.log(rmat(cell).nodes()), Math.log(seconds))));
        return fit.getN() == runs.runs().size() && fit.getN() > 2
                ? Optional.of(Reading.within(fit.getSlope(), fit.getSlopeConfidenceInterval(), density(runs.first())))
                : Optional.empty();
    }

    private static String density(Cell cell) {
        return "m/n = " + rmat(cell).arcs() / rmat(cell).nodes();
    }

    private static GraphSpec.Rmat rmat(Cell cell) {
        return (GraphSpec.Rmat) cell.graph();
    }
}
