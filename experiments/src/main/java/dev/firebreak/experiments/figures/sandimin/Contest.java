package dev.firebreak.experiments.figures.sandimin;

import dev.firebreak.experiments.cells.Cell;
import dev.firebreak.experiments.cells.Grid;
import dev.firebreak.experiments.figures.Finding;
import dev.firebreak.experiments.figures.Metric;
import dev.firebreak.experiments.figures.Race;
import dev.firebreak.experiments.figures.Readings;
import dev.firebreak.experiments.figures.Results;
import dev.firebreak.experiments.figures.Setup;
import dev.firebreak.experiments.figures.Threshold;
import java.util.List;
import java.util.Locale;
import java.util.function.Function;
import java.util.stream.Stream;

/** SandIMIN and SandIMIN- against AG and GR, as in figures 3 to 6. */
final class Contest {
    static final String AG = "ag";
    static final String GR = "gr";

    private Contest() {}

    static Grid on(Setup setup, Grid grid) {
        return grid.algorithms(Experiment.SANDIMIN, Experiment.MINUS, Experiment.OURS)
                .settings(settings -> settings.epsilon(epsilon(setup))
                        .beta(betaAndGamma(setup))
                        .gamma(betaAndGamma(setup)))
                .and(grid.algorithms(AG, GR).samples(List.of(cascades(setup))));
    }

    static String note(Setup setup) {
        return String.format(
                Locale.ROOT,
                "SandIMIN: ε = %s, β = γ = %s. AG and GR: %,d realizations a round. Our sampler draws GSBM's sets backward; the paper's draws a cascade for each.",
                epsilon(setup),
                betaAndGamma(setup),
                cascades(setup));
    }

    /** SandIMIN and SandIMIN- against both rivals, on every instance. */
    static Race race(Results results) {
        return race(results, Experiment.SANDIMIN).and(race(results, Experiment.MINUS));
    }

    static Race race(Results results, String own) {
        return Race.of(results.of(own), results.of(AG)).and(Race.of(results.of(own), results.of(GR)));
    }

    /** Holds if each of these algorithms reaches 90% of each rival's decreased spread, on every instance. */
    static Finding similar(Results results, String... own) {
        return Stream.of(own)
                .flatMap(id -> Stream.of(AG, GR)
                        .map(rival -> Readings.ratios(results.of(id), results.of(rival), Experiment.DECREASE)))
                .reduce(Readings::and)
                .orElseThrow()
                .every(Threshold.atLeast(0.9), "x");
    }

    /** Holds if each algorithm takes a day or more on each instance. One that was stopped sooner decides nothing. */
    static Finding overADay(Results results) {
        Function<Cell, ?> setting = cell -> List.of(cell.instance(), cell.name());
        List<Double> finished = results.means(Metric.SECONDS, setting);
        if (finished.stream().anyMatch(seconds -> seconds < Experiment.DAY)) {
            return Finding.of(false, "finished in " + Finding.range(finished, " s"));
        }
        List<Double> atLeast = results.means(Metric.SECONDS_AT_LEAST, setting);
        return atLeast.stream().anyMatch(seconds -> seconds < Experiment.DAY)
                ? Finding.notRun("stopped at a limit of under a day")
                : Finding.every(atLeast, seconds -> seconds >= Experiment.DAY, " s")
                        .about("at least");
    }

    private static double epsilon(Setup setup) {
        return setup.pick(0.5, 0.2, 0.2);
    }

    private static double betaAndGamma(Setup setup) {
        return setup.pick(0.5, 0.1, 0.1);
    }

    private static int cascades(Setup setup) {
        return setup.pick(50, 10_000, 10_000);
    }
}
